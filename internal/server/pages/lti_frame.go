package pages

import (
	"net/http"
	"slices"
	"strings"

	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/model"
)

// frameCookie holds the session in an LMS's frame, where the browser does not send sessionCookie.
const frameCookie = "kmpjudge_frame"

// frameView is what the layout needs to know of an LMS's frame.
type frameView struct {
	// Inside is set if the page is in a frame, with a launch's session.
	Inside bool
	// Bare is set for a page with no header.
	Bare bool
}

// isFramed reports whether the browser says that the page is for a frame.
func (r *request) isFramed() bool {
	destination := r.GetHeader("Sec-Fetch-Dest")
	return destination == "iframe" || destination == "frame"
}

// setPartitionedCookie sets a cookie that is also sent in a cross-site frame, but only under the site that framed
// this request. maxAge is as for setCookie.
func (r *request) setPartitionedCookie(name, value, path string, maxAge int) {
	http.SetCookie(r.Writer, &http.Cookie{ //nolint:gosec // Other sites' forms are refused by their headers.
		Name: name, Value: value, Path: path, MaxAge: maxAge, HttpOnly: true,
		SameSite: http.SameSiteNoneMode, Secure: true, Partitioned: true,
	})
}

// setFramers says which origins may frame the response. They must be as remote.Origin returns them, or empty.
func (r *request) setFramers(origins []string) {
	sources := strings.TrimSpace(strings.Join(slices.Compact(slices.Sorted(slices.Values(origins))), " "))
	if sources == "" {
		sources = "'none'"
	}
	// This directive is the policy's last.
	policy, _, _ := strings.Cut(r.Writer.Header().Get("Content-Security-Policy"), "frame-ancestors ")
	r.Header("Content-Security-Policy", policy+"frame-ancestors "+sources)
}

// isWindowOnly reports whether a path is of a page that no LMS may frame, because it manages accounts.
func isWindowOnly(path string) bool {
	first, _, _ := strings.Cut(strings.TrimPrefix(path, "/"), "/")
	return slices.Contains([]string{"account", "admin", "signin", "signup", "setup", "reset", "oidc"}, first)
}

// identifyFrame lets the LMS frame the response if the request has a launch's session.
func (s *Site) identifyFrame(r *request) error {
	// A browser that is too old to say what a request is for is known by its cookie.
	silent := r.GetHeader("Sec-Fetch-Dest") == "" && r.cookie(frameCookie) == r.Session
	if !r.isFramed() && (!silent || isWindowOnly(r.Request.URL.Path)) || TakesCrossSitePosts(r.Context) {
		return nil
	}
	origins, err := s.app.LMS.Framers(r.ctx, r.Session)
	if model.Is(err, model.Forbidden) {
		return nil
	}
	r.setFramers(origins)
	r.frame.Inside = err == nil && r.isFramed()
	return err
}

// inFrame runs a handler, unless the request is from a launch's frame that could not show the answer.
func (s *Site) inFrame(r *request, h handler) error {
	path := r.Request.URL.Path
	switch {
	case r.frame.Inside && isWindowOnly(path):
		return s.offerWindow(r, path)
	case !r.frame.Inside && r.isFramed() && r.cookie(frameCookie) != "" && !strings.HasPrefix(path, "/lti/"):
		return s.renderLaunchMessage(r, "lti_refused", nil, lms.ErrLaunchEnded)
	}
	return h(r)
}

// windowView is a button that opens a page in a new window, signed in.
type windowView struct{ Secret, Next string }

func (s *Site) windowForm(r *request) error { return s.offerWindow(r, r.next()) }

func (s *Site) offerWindow(r *request, next string) error {
	secret, err := s.app.LMS.WindowToken(r.ctx, r.Session)
	if err != nil {
		return err
	}
	return s.render(r, "lti_window", windowView{secret, next})
}

// openWindow takes a post and not a link, so that another site cannot sign a visitor in to someone else's account.
func (s *Site) openWindow(r *request) error {
	session, err := s.app.LMS.OpenWindow(r.ctx, r.Visitor, r.PostForm("secret"))
	if err != nil {
		return err
	}
	r.setSession(session)
	return r.redirect(r.next())
}
