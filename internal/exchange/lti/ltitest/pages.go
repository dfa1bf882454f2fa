package ltitest

import (
	"html/template"
	"net/http"
	"net/url"
)

var pages = template.Must(template.New("").Parse(`
{{define "head"}}<!doctype html><html lang="en"><meta charset="utf-8"><title>Test LMS</title>
<meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">{{end}}

{{define "form"}}{{template "head"}}
<form method="post" action="{{.Action}}">
{{range $name, $values := .Fields}}<input type="hidden" name="{{$name}}" value="{{index $values 0}}">
{{end}}<noscript><button>Continue</button></noscript></form>
<script>document.forms[0].submit()</script>{{end}}

{{define "frame"}}{{template "head"}}<h1>{{.Title}}</h1>
<iframe id="tool" name="tool" title="Tool" src="{{.URL}}" style="width: 100%; height: 80vh; border: 0"></iframe>
<p id="closed" hidden>The tool has asked to be closed.</p>
<script>addEventListener("message", (event) => {
  if (event.data?.subject === "org.imsglobal.lti.close") document.getElementById("closed").hidden = false
})</script>{{end}}

{{define "window"}}{{template "head"}}<h1>{{.Title}}</h1>
<a id="open" href="{{.URL}}" target="_blank">Open in a new window</a>{{end}}

{{define "selected"}}{{template "head"}}<p id="selected">Links added: {{.}}.</p>{{end}}`))

type page struct{ Title, URL string }

func writePage(w http.ResponseWriter, name string, data any) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	if err := pages.ExecuteTemplate(w, name, data); err != nil {
		panic(err) // w is a recorder, so the template is at fault
	}
}

// FrameURL is the address of a course page that makes the launch in the frame #tool.
func (l *Launch) FrameURL() string { return l.pageURL("frame") }

// WindowURL is the address of a course page whose link #open makes the launch in a new window.
func (l *Launch) WindowURL() string { return l.pageURL("window") }

// DirectURL is the address that the link of WindowURL opens. It makes the launch in the tab that visits it.
func (l *Launch) DirectURL() string { return l.pageURL("direct") }

func (l *Launch) pageURL(view string) string {
	return l.course.platform.URL + "/test/launches/" + l.id + "/" + view
}

func (p *Platform) serveLaunchPage(w http.ResponseWriter, r *http.Request) *refusal {
	l := p.launches[r.PathValue("id")]
	switch view := r.PathValue("view"); {
	case l == nil:
		return refuse(http.StatusNotFound, "There is no such launch.")
	case view == "frame":
		writePage(w, view, page{l.course.Title, l.pageURL("framed")})
	case view == "window":
		writePage(w, view, page{l.course.Title, l.DirectURL()})
	default:
		writePage(w, "form", p.initiateLogin(l, view == "direct"))
	}
	return nil
}

// RegistrationFrameURL is the address of an admin's page that opens RegistrationURL in the frame #tool.
// It shows #closed once the tool has sent the message that ends a registration.
func (p *Platform) RegistrationFrameURL(pasted string) string {
	p.t.Helper()
	return p.URL + "/test/registration?" + url.Values{"url": {p.RegistrationURL(pasted)}}.Encode()
}

func (p *Platform) serveRegistrationPage(w http.ResponseWriter, r *http.Request) *refusal {
	writePage(w, "frame", page{"Register a tool", r.FormValue("url")})
	return nil
}
