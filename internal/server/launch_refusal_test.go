package server_test

import (
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// read turns a response into a reply.
func (s *launchSite) read(response *http.Response) reply {
	defer func() { _ = response.Body.Close() }()
	recorder := httptest.NewRecorder()
	recorder.Code = response.StatusCode
	maps.Copy(recorder.Header(), response.Header)
	apptest.Must(io.Copy(recorder.Body, response.Body))(s.t)
	return reply{recorder, s.t, response.Request.URL.Path}
}

func (r reply) framers() []string {
	_, sources, _ := strings.Cut(r.Header().Get("Content-Security-Policy"), "frame-ancestors ")
	return strings.Fields(sources)
}

// refused checks that a launch ended in a page that the LMS can show, and that nobody was signed in.
func (s *launchSite) refused(response *http.Response, text string) {
	s.t.Helper()
	page := s.read(response)
	if page.Code/100 != 4 || !strings.Contains(page.find("main").Text(), text) {
		s.t.Errorf("want a refusal with %q, got %d: %s", text, page.Code, page.find("main").Text())
	}
	if framers := strings.Join(page.framers(), " ") + " "; !strings.Contains(framers, s.lms.URL+" ") {
		s.t.Errorf("%q may be framed only by %s", text, framers)
	}
	if cookies := page.Header().Values("Set-Cookie"); len(cookies) > 0 {
		s.t.Errorf("%q came with the cookies %q", text, cookies)
	}
}

func (s *launchSite) write(change func(store.Tx) error) {
	s.t.Helper()
	apptest.OK(s.t, s.db.Write(s.t.Context(), change))
}

func (s *launchSite) editPlatform(edit func(*model.Platform)) {
	s.t.Helper()
	edit(&s.lms.Record)
	s.write(func(tx store.Tx) error { return tx.SavePlatform(&s.lms.Record) })
}

func TestSpoiledLaunchesAreRefused(t *testing.T) {
	t.Parallel()
	for _, mode := range []ltitest.Mode{ltitest.Canvas, ltitest.Moodle} {
		s := newLaunchSite(t, mode)
		student := s.enrolled(ltitest.Student, ltitest.User{})
		for _, c := range []struct {
			change ltitest.Change
			want   string
		}{
			{ltitest.Unsigned, "valid signature"},
			{ltitest.OtherKey, "valid signature"},
			{ltitest.UnknownKey, "valid signature"},
			{ltitest.Expired, "has expired"},
			{ltitest.OtherAudience, "audience"},
			{ltitest.OtherIssuer, "another issuer"},
			{ltitest.OtherNonce, "nonce"},
			{ltitest.OtherDeployment, "deployment"},
			{ltitest.Without("sub"), "who you are"},
		} {
			s.refused(s.link.Launch(student, c.change).Run(apptest.NewClient(t)), c.want)
		}
		if classes := apptest.Must(s.db.Read(t.Context()).AllClasses())(t); len(classes) > 0 {
			t.Errorf("a refused launch made %+v", classes)
		}
	}
}

func TestAStateWorksOnceInItsOwnBrowser(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	launch, client := s.link.Launch(s.enrolled(ltitest.Student, ltitest.User{})), apptest.NewClient(t)
	first, second, late := launch.Form(client), launch.Form(client), launch.Form(client)

	s.refused(first.Submit(apptest.NewClient(t)), "did not send back the cookie")
	s.read(second.Submit(client)).is(http.StatusOK)
	s.read(first.Submit(client)).is(http.StatusOK)
	s.refused(first.Submit(client), "already been used")
	s.Clock.Advance(lms.StateLifetime + time.Second)
	s.refused(late.Submit(client), "has expired")

	form := launch.Form(client)
	state := form.Fields.Get("state")
	form.Fields.Set("state", "e30"+state[strings.Index(state, "."):])
	s.refused(form.Submit(client), "not begun here")
	form.Fields = url.Values{"state": {state}, "error": {"login_required"}, "error_description": {"<b>Who?"}}
	s.refused(form.Submit(client), `said: "<b>Who?"`)
}

func TestOnlyDeepLinkingNeedsNoCookie(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	teacher := s.enrolled(ltitest.Teacher, ltitest.User{})
	disguised := s.course.AddLink(ltitest.Link{URL: s.url + "/lti/launch?choose=1"})
	s.refused(disguised.Launch(teacher).Run(&http.Client{}), "did not send back the cookie")

	page := s.read(s.course.DeepLink(teacher, ltitest.LinkSelection).Run(&http.Client{})).is(http.StatusOK)
	if cookies := strings.Join(page.Header().Values("Set-Cookie"), " "); strings.Contains(cookies, sessionCookie) {
		t.Errorf("Deep Linking set %s", cookies)
	}
	s.read(s.link.Launch(teacher).Login().Submit(&http.Client{})).is(http.StatusOK, "Open kmpjudge in a new window")
}

func TestUnknownAndDisabledPlatformsAreRefused(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	launch, client := s.link.Launch(s.enrolled(ltitest.Student, ltitest.User{})), apptest.NewClient(t)
	signedIn, _ := apptest.Launch(t, launch)
	login := launch.Login()
	login.Fields.Set("client_id", "another")
	s.refused(login.Submit(client), "not registered")

	begun := launch.Form(client)
	s.editPlatform(func(p *model.Platform) { p.Disabled = true })
	s.refused(begun.Submit(client), "turned off")
	s.refused(launch.Login().Submit(client), "turned off")
	s.visit(signedIn, "/", inFrame).is(http.StatusForbidden, "has ended")
}

func TestTheRedirectURIIsOursAndNotTheSenders(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	form := url.Values{"iss": {s.lms.Issuer}, "login_hint": {"1"}, "target_link_uri": {"https://lms.example/"}}
	for host, want := range map[string]string{
		"kmp.example": "https://kmp.example/lti/launch", "127.0.0.1:8080": "http://127.0.0.1:8080/lti/launch",
	} {
		answer := s.post("/lti/login", form, header("Origin", "https://lms.example"), func(r *http.Request) { r.Host = host })
		location := apptest.Must(url.Parse(answer.is(http.StatusFound).Header().Get("Location")))(t)
		if got := location.Query().Get("redirect_uri"); got != want {
			t.Errorf("the redirect URI is %s, want %s", got, want)
		}
	}
}
