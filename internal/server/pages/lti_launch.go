package pages

import (
	"cmp"
	"net/http"
	"net/url"
	"strings"

	"github.com/gin-gonic/gin"

	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
)

const (
	loginPath  = "/lti/login"
	launchPath = "/lti/launch"
	// A login's cookie is named by one of these and its lms.Binding.
	bindingCookie, plainBindingCookie = "kmpjudge_login_", "kmpjudge_plain_login_"
	// enteringCookie holds a launch's session for the one redirect to /lti/enter.
	enteringCookie = "kmpjudge_entering"
	// launchForm has room for a token with a long history of course copies.
	launchForm = 256 << 10
)

// TakesCrossSitePosts reports whether a request is for one of the two routes to which an LMS posts.
func TakesCrossSitePosts(c *gin.Context) bool {
	return c.FullPath() == loginPath || c.FullPath() == launchPath
}

// explained shows a handler's error on a page that can be read in an LMS's frame.
func (s *Site) explained(h handler) handler {
	return func(r *request) error {
		if err := h(r); err != nil {
			return s.renderLaunchMessage(r, "lti_refused", nil, err)
		}
		return nil
	}
}

// renderLaunchMessage answers with a page that has nothing of any account on it, so it needs no session to be framed.
func (s *Site) renderLaunchMessage(r *request, name string, data any, refusal error) error {
	origins, err := s.app.LMS.MessageFramers(r.ctx, r.Request.PostForm.Get("state"))
	if err != nil {
		return err
	}
	r.setFramers(origins)
	r.User, r.frame = model.User{}, frameView{Bare: true}
	return s.renderRefusal(r, name, data, refusal)
}

func (s *Site) ltiLogin(r *request) error {
	request := lti.ReadLogin(r.Request.Form)
	login, err := s.app.LMS.Login(r.ctx, request, r.origin()+launchPath)
	if err != nil {
		return err
	}
	// The LMS's hints work only once, so whether the frame keeps cookies must be known before they are used.
	if r.isFramed() && !login.Choosing {
		query := request.Values()
		if r.Query("checked") == "" {
			r.setBinding(lms.Binding{Name: "check", Secret: "1"}, 60)
			query.Set("checked", "1")
			return r.redirect(loginPath + "?" + query.Encode())
		}
		if r.bindingSecret("check") == "" {
			return s.renderLaunchMessage(r, "lti_no_cookies", loginPath+"?"+query.Encode(), nil)
		}
	}
	r.setBinding(login.Binding, int(lms.StateLifetime.Seconds()))
	r.Redirect(http.StatusFound, login.AuthURL)
	return nil
}

// setBinding sets a cookie that comes back with a cross-site post. Without TLS it sets a plain one too,
// because some clients drop a Secure cookie there even on loopback.
func (r *request) setBinding(binding lms.Binding, maxAge int) {
	r.setPartitionedCookie(bindingCookie+binding.Name, binding.Secret, "/lti/", maxAge)
	if r.Request.URL.Scheme == "http" {
		http.SetCookie(r.Writer, &http.Cookie{ //nolint:gosec // See above.
			Name: plainBindingCookie + binding.Name, Value: binding.Secret, Path: "/lti/", MaxAge: maxAge, HttpOnly: true,
		})
	}
}

func (r *request) bindingSecret(name string) string {
	return cmp.Or(r.cookie(bindingCookie+name), r.cookie(plainBindingCookie+name))
}

// ltiLaunchPage is for someone who opens a link's address by itself, or reloads it.
func ltiLaunchPage(*request) error {
	return model.Errorf(model.Invalid, "This address works only from an LMS. Please open the link in your course.")
}

func (s *Site) ltiLaunch(r *request) error {
	request := lms.LaunchRequest{Form: r.Request.PostForm, Secret: r.bindingSecret}
	launched, err := s.app.LMS.Launch(r.ctx, r.Visitor, request)
	if err != nil {
		return err
	}
	r.setBinding(lms.Binding{Name: launched.Binding}, -1)
	if launched.Launch.MessageType == lti.DeepLinkingRequest {
		return r.redirect(launched.Path)
	}
	next := launchDestination(launched)
	inWindow := r.GetHeader("Sec-Fetch-Dest") == "document"
	if inWindow && r.cookie(sessionCookie) == "" {
		// The browser may have a session, such as a guest's, that it sends only once the post has become a GET.
		r.setCookie(enteringCookie, launched.Session, 60)
		return r.redirect("/lti/enter?next=" + url.QueryEscape(next))
	}
	r.setSession(launched.Session)
	if !inWindow {
		r.setPartitionedCookie(frameCookie, launched.Session, "/", 0)
	}
	if r.GetHeader("Sec-Fetch-Dest") == "" && r.Request.URL.Scheme == "http" {
		r.setCookie(frameCookie, launched.Session, 0) // as in setBinding
	}
	return r.redirect(next)
}

// launchDestination is the launch's page, with a notice if the work done there will not be graded.
func launchDestination(launched lms.Launched) string {
	separator := "?"
	if strings.Contains(launched.Path, "?") {
		separator = "&"
	}
	switch {
	case launched.Archived:
		return launched.Path + separator + "done=launched-archived"
	case launched.Ungraded:
		return launched.Path + separator + "done=launched-ungraded"
	}
	return launched.Path
}

func (s *Site) ltiEnter(r *request) error {
	session := r.cookie(enteringCookie)
	// Of two launches at once, the other may have used the cookie already.
	if session != "" || !r.User.HasAccount() {
		if err := s.app.LMS.Enter(r.ctx, r.Visitor, session); err != nil {
			return err
		}
		r.setCookie(enteringCookie, "", -1)
		r.setSession(session)
	}
	return r.redirect(r.next())
}
