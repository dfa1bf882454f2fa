package server_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
)

// adminSite is a site that listens on loopback, where a platform can fetch its keys.
type adminSite struct {
	*site
	url   string
	admin model.User
}

func newAdminSite(t *testing.T) adminSite {
	t.Helper()
	s := newSite(t)
	s.AddToolKey(t)
	web := httptest.NewServer(s.router)
	t.Cleanup(web.Close)
	return adminSite{s, web.URL, s.Member(t, "root", model.Admin)}
}

func (s adminSite) registrationLink() string {
	return s.post(s.url+"/admin/registration-link", nil, s.as(s.admin)).is(http.StatusOK).find("#secret").Text()
}

func (s adminSite) platforms() []model.Platform {
	return apptest.Must(s.LMS.Operator().Platforms(s.t.Context()))(s.t)
}

func (r reply) mayBeFramedBy(sources string) {
	r.t.Helper()
	if policy := r.Header().Get("Content-Security-Policy"); !strings.HasSuffix(policy, "; frame-ancestors "+sources) {
		r.t.Errorf("%s: the policy is %q, want frame-ancestors %s", r.what, policy, sources)
	}
}

func TestAPlatformRegistersItselfAndLaunches(t *testing.T) {
	t.Parallel()
	for _, mode := range []ltitest.Mode{ltitest.Canvas, ltitest.Moodle} {
		t.Run(string(mode), func(t *testing.T) {
			s := newAdminSite(t)
			lms, link := ltitest.New(t, mode, s.Clock.Now), s.registrationLink()
			s.get(link).is(http.StatusUnprocessableEntity, "paste it into your LMS")
			opened := lms.RegistrationURL(link)

			lms.FailOnce(ltitest.Unavailable, ltitest.Registration)
			s.get(opened).is(http.StatusUnprocessableEntity, "status 503").mayBeFramedBy("*")
			apptest.Together(4, func(int) error { // as if the page were reloaded while it loads
				s.get(opened).is(http.StatusOK, "kmpjudge is registered").mayBeFramedBy("*")
				return nil
			})
			s.get(lms.RegistrationURL(link)).is(http.StatusConflict, "already registered")
			if requests := lms.Requests(); len(requests) != 3 {
				t.Errorf("want a failure, the configuration and one registration, got %+v", requests)
			}

			platforms, tool := s.platforms(), lms.Tool()
			if len(platforms) != 1 || !slices.Contains(lti.Origins(platforms[0]), lms.URL) ||
				slices.Contains(platforms[0].Deployments, lms.DeploymentID) != (mode == ltitest.Moodle) {
				t.Fatalf("stored %+v", platforms)
			}
			if !tool.Names || !tool.Emails || tool.Custom["history"] != "$Context.id.history" ||
				!slices.Contains(tool.Scopes, ltitest.ScopeScore) || !slices.Contains(tool.Scopes, ltitest.ScopeMemberships) ||
				tool.DeepLinkingURLs[ltitest.LinkSelection] != s.url+"/lti/launch?choose=1" ||
				tool.DeepLinkingURLs[ltitest.AssignmentSelection] != s.url+"/lti/launch?choose=1" {
				t.Errorf("the platform has %+v", tool)
			}

			s.launchAsTeacher(lms)
			s.post("/admin/platforms/1/remove", nil, s.as(s.admin)).is(http.StatusConflict, "disable it instead")
		})
	}
}

func TestWithoutAWorkingLinkNoRequestIsMade(t *testing.T) {
	t.Parallel()
	s := newAdminSite(t)
	lms := ltitest.New(t, ltitest.Moodle, s.Clock.Now)
	replaced, link := s.registrationLink(), s.registrationLink()
	for _, guess := range []string{s.url + "/lti/register", link[:len(link)-1]} {
		s.get(lms.RegistrationURL(guess), s.as(s.admin)).is(http.StatusNotFound).mayBeFramedBy("'none'")
	}
	s.get(lms.RegistrationURL(replaced)).is(http.StatusConflict, "replaced")
	s.get(lms.RegistrationURL(strings.Replace(link, s.url, "http://kmp.test", 1))).is(http.StatusConflict, "--public-url")
	s.Clock.Advance(72 * time.Hour)
	s.get(lms.RegistrationURL(link)).is(http.StatusConflict, "expired").mayBeFramedBy("*")
	if len(lms.Requests())+len(s.platforms()) > 0 {
		t.Errorf("sent %+v and stored %+v", lms.Requests(), s.platforms())
	}
}

func TestABadConfigurationIsExplainedAndLeavesTheLink(t *testing.T) {
	t.Parallel()
	s, other := newAdminSite(t), ltitest.New(t, ltitest.Moodle, time.Now)
	var registrations atomic.Int64
	// The query says which field of the configuration to spoil.
	lms := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		own := "http://" + r.Host
		switch r.URL.Path {
		case "/lms/moved":
			http.Redirect(w, r, other.URL, http.StatusFound)
		case "/lms/page":
			_, _ = fmt.Fprint(w, "<b>Sign in</b>")
		case "/lms/huge":
			_, _ = fmt.Fprint(w, strings.Repeat(" ", 5<<20))
		case "/lms/cut":
			panic(http.ErrAbortHandler)
		case "/register":
			registrations.Add(1)
			_, _ = fmt.Fprint(w, `{"client_id": 12}`)
		default:
			_ = json.NewEncoder(w).Encode(map[string]string{
				"issuer": own + "/lms", "registration_endpoint": own + "/register", "jwks_uri": own + "/keys",
				"authorization_endpoint": own + "/auth", "token_endpoint": own + "/token",
				r.FormValue("field"): r.FormValue("value"),
			})
		}
	}))
	defer lms.Close()
	link := s.registrationLink() + "&registration_token=THE_TOKEN&openid_configuration="
	for path, want := range map[string]string{
		"/lms/c?field=issuer&value=" + other.URL:            "not under it",
		"/lms/c?field=issuer&value=" + lms.URL + "/lms%3Fa": "not under it",
		"/lms-other/c?":         "not under it",
		"/lms/../uploads/c?":    "not under it",
		"/lms/c?field=jwks_uri": "no usable jwks_uri",
		"/lms/c?field=token_endpoint&value=http://lms.test/":  "must begin with https://",
		"/lms/c?field=registration_endpoint&value=" + lms.URL: "no client ID",
		"/lms/moved?": "redirected",
		"/lms/page?":  "&lt;b&gt;Sign in",
		"/lms/huge?":  "4 MiB",
		"/lms/cut?":   "no answer from " + lms.URL,
	} {
		got := s.get(link+url.QueryEscape(lms.URL+path+"&token=THE_TOKEN")).is(http.StatusUnprocessableEntity, want)
		if strings.Contains(got.Body.String()+s.log.String(), "THE_TOKEN") {
			t.Errorf("%s: the token is shown or logged", path)
		}
	}
	if registrations.Load() > 0 || len(other.Requests())+len(s.platforms()) > 0 {
		t.Fatal("a bad configuration was acted on")
	}
	s.get(link+url.QueryEscape(lms.URL+"/lms/c")).is(http.StatusOK, "<code>12</code>")
}
