package pages

import (
	"bytes"
	"fmt"
	"html/template"
	"net/http"
	"strconv"

	"github.com/gin-gonic/gin"

	"kmpjudge/internal/app/proxy"
	"kmpjudge/internal/model"
)

// TemplateHeader names the template that drew a page, so that a test can tell that it has seen them all.
const TemplateHeader = "Kmpjudge-Template"

// neverReturnedTo has the pages that signing in must not lead back to.
var neverReturnedTo = map[string]bool{"credentials": true, "error": true, "sso_failed": true, "sso_link": true}

// layoutView is what every page's template receives: what the layout needs, and the page's own view as Data.
type layoutView struct {
	User model.User
	// Path is the page's path, and Return is where signing in should lead back to.
	Path, Return string
	Notice       string
	SignUpOpen   bool
	Frame        frameView
	// OffersLink is set if a launch made the account, and its owner may have had one before.
	OffersLink   bool
	PasswordsOff bool
	// SSOLabel is the text of the single sign-on button, or "" if there is none.
	SSOLabel string
	Banners  banners
	// Error says why the form on this page was refused, or is nil.
	Error *model.Error
	Data  any
}

// FieldError is what is wrong with a field of the form, or "".
func (f layoutView) FieldError(field string) string {
	if f.Error == nil {
		return ""
	}
	return f.Error.Fields[field]
}

// render answers with a page.
func (s *Site) render(r *request, name string, data any) error {
	return s.renderRefusal(r, name, data, nil)
}

// renderRefusal answers with a page that shows an error, such as why its form was refused, under that error's
// HTTP status. With a nil error it is the same as render.
func (s *Site) renderRefusal(r *request, name string, data any, refusal error) error {
	f := layoutView{User: r.User, Path: r.Request.URL.Path, Return: "/", Notice: notices[r.Query("done")], Data: data}
	f.SignUpOpen, f.Banners = s.app.Accounts.SignUpOpen(), s.banners(r)
	f.Frame, f.OffersLink = r.frame, s.offersLink(r)
	f.PasswordsOff, f.SSOLabel = s.app.Accounts.PasswordsOff(), s.app.SSO.Label()
	// A lesson's questions post to the page that they are on.
	if (r.Request.Method == http.MethodGet || name == "step") && !neverReturnedTo[name] {
		f.Return = f.Path
	}
	status := http.StatusOK
	if refusal != nil {
		f.Error, f.Notice = model.AsError(refusal), ""
		status = f.Error.Code.Status()
		if f.Error.BelongsInLog() {
			_ = r.Error(refusal)
		}
		if f.Error.Code == model.Internal {
			f.Error = model.Errorf(model.Internal, "%s If it keeps happening, give an admin this request id: %s",
				f.Error.Message, r.Writer.Header().Get(proxy.RequestIDHeader))
		}
		if f.Error.RetryAfter > 0 {
			r.Header("Retry-After", strconv.Itoa(int(f.Error.RetryAfter.Seconds())))
		}
	}
	// A template that fails halfway must not leave half a page.
	var page bytes.Buffer
	if err := s.templates.ExecuteTemplate(&page, pageTemplate(name), f); err != nil {
		return fmt.Errorf("render %s: %w", name, err)
	}
	r.Header(TemplateHeader, name)
	r.Data(status, "text/html; charset=utf-8", page.Bytes())
	return nil
}

// Fail answers with the error page.
func (s *Site) Fail(c *gin.Context, err error) {
	r, _ := s.identify(c) // at worst the page is drawn as for a visitor
	s.fail(r, err)
}

func (s *Site) fail(r *request, err error) {
	r.Abort()
	if model.Is(err, model.Unauthenticated) && r.Request.Method != http.MethodPost {
		r.Redirect(http.StatusSeeOther, "/signin?next="+template.URLQueryEscaper(r.Request.URL.Path))
		return
	}
	if err := s.renderRefusal(r, "error", nil, err); err != nil {
		_ = r.AbortWithError(http.StatusInternalServerError, err)
	}
}
