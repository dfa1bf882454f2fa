package ltitest

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"time"
)

const (
	canvasAuthorizePath = "/api/lti/authorize"
	canvasHintLifetime  = 5 * time.Minute
)

// hint is what an lti_message_hint stands for. In both LMSs it works only once.
type hint struct {
	launch    *Launch
	loginHint string
	window    bool
	issued    time.Time
	used      bool
}

func (p *Platform) initiateLogin(l *Launch, window bool) Form {
	userID := l.member.user.ID
	h := hint{launch: l, loginHint: byMode(p, "hint-"+userID, userID), window: window, issued: p.now()}
	// Moodle's is JSON, which shows whether the tool escapes it.
	key := byMode(p, opaqueID(), fmt.Sprintf(`{"cmid":%s,"launchid":"%s"}`, l.course.number, opaqueID()))
	p.hints[key] = h
	fields := url.Values{
		"iss": {p.Issuer}, "client_id": {p.ClientID}, "target_link_uri": {l.target()},
		"login_hint": {h.loginHint}, "lti_message_hint": {key},
		byMode(p, "deployment_id", "lti_deployment_id"): {p.DeploymentID},
	}
	if p.Mode == Canvas {
		fields.Set("canvas_environment", "production")
	}
	return Form{Action: p.tool.LoginURL, Fields: fields, platform: p, window: window}
}

// Authorize answers an authentication request, as AuthURL does, with the form that the browser would post to the tool.
// A refusal gives an error. If the LMS tells the tool of that refusal, it also gives the form that does so.
func (p *Platform) Authorize(request url.Values) (Form, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.authorize(request)
}

func (p *Platform) authorize(request url.Values) (Form, error) {
	key, redirect := request.Get("lti_message_hint"), request.Get("redirect_uri")
	h, ok := p.hints[key]
	switch {
	case !slices.Contains(p.tool.RedirectURLs, redirect):
		return Form{}, fmt.Errorf("The redirect_uri %q is not registered.", redirect)
	case !ok:
		return Form{}, errors.New("The lti_message_hint is not one that the platform sent.")
	case p.Mode == Canvas && p.now().Sub(h.issued) > canvasHintLifetime:
		return Form{}, errors.New("The lti_message_hint has expired.")
	case p.Mode == Moodle && h.used:
		return Form{}, errors.New("The lti_message_hint was used already.")
	}
	form := Form{Action: redirect, Fields: url.Values{}, platform: p, window: h.window}
	if request.Has("state") {
		form.Fields.Set("state", request.Get("state"))
	}
	if refused := p.checkAuthentication(request, h); refused != nil {
		form.Fields.Set("error", refused.code)
		form.Fields.Set("error_description", refused.reason)
		return form, errors.New(refused.reason)
	}
	h.used = true
	p.hints[key] = h
	token := Token{Claims: p.claims(h, request.Get("nonce")), key: p.key(1), issued: p.now()}
	for _, change := range h.launch.changes {
		change(&token)
	}
	signed, err := token.serialize()
	if err != nil {
		return Form{}, err
	}
	form.Fields.Set("id_token", signed)
	return form, nil
}

func (p *Platform) checkAuthentication(request url.Values, h hint) *refusal {
	invalid := byMode(p, "invalid_request_object", "invalid_request")
	for _, rule := range []struct{ name, value, code string }{
		{"scope", "openid", byMode(p, invalid, "invalid_scope")},
		{"response_type", "id_token", byMode(p, invalid, "unsupported_response_type")},
		{"response_mode", "form_post", invalid},
		{"prompt", "none", invalid},
		{"client_id", p.ClientID, "unauthorized_client"},
		{"login_hint", h.loginHint, byMode(p, "login_required", "access_denied")},
	} {
		if got := request.Get(rule.name); got != rule.value {
			return refuseOAuth(rule.code, "The %s must be %q, not %q.", rule.name, rule.value, got)
		}
	}
	if request.Get("nonce") == "" {
		return refuseOAuth(invalid, "The nonce is missing.")
	}
	if h.used {
		return refuseOAuth("launch_no_longer_valid", "The lti_message_hint was used already.")
	}
	return nil
}

// redirectToSchool sends the request on, as Canvas does, so that the launch is posted from the school's origin.
func (p *Platform) redirectToSchool(w http.ResponseWriter, r *http.Request) *refusal {
	if err := r.ParseForm(); err != nil {
		return refuse(http.StatusBadRequest, "The request could not be read: %v.", err)
	}
	w.Header().Set("Location", p.URL+canvasAuthorizePath+"?"+r.Form.Encode())
	w.WriteHeader(http.StatusFound)
	return nil
}

func (p *Platform) serveAuthorization(w http.ResponseWriter, r *http.Request) *refusal {
	if err := r.ParseForm(); err != nil {
		return refuse(http.StatusBadRequest, "The request could not be read: %v.", err)
	}
	form, err := p.authorize(r.Form)
	if form.Action == "" {
		return refuse(http.StatusBadRequest, "%v", err)
	}
	writePage(w, "form", form)
	return nil
}
