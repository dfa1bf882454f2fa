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

func (s *launchSite) deliver(form ltitest.Form, client *http.Client) reply {
	s.t.Helper()
	return s.read(form.Submit(client)) //nolint:bodyclose // read closes it.
}

func (s *launchSite) run(launch *ltitest.Launch, client *http.Client) reply {
	s.t.Helper()
	return s.deliver(launch.Form(client), client)
}

func (r reply) framers() []string {
	_, sources, _ := strings.Cut(r.Header().Get("Content-Security-Policy"), "frame-ancestors ")
	return strings.Fields(sources)
}

// refused checks that a launch ended in a page that the LMS can show, and that nobody was signed in.
func (s *launchSite) refused(page reply, text string) {
	s.t.Helper()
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
		student := s.enrolled(ltitest.Student)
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
			s.refused(s.run(s.link.Launch(student, c.change), apptest.NewClient(t)), c.want)
		}
		if classes := apptest.Must(s.db.Read(t.Context()).AllClasses())(t); len(classes) > 0 {
			t.Errorf("a refused launch made %+v", classes)
		}
	}
}

func TestAStateWorksOnceInItsOwnBrowser(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	launch, client := s.link.Launch(s.enrolled(ltitest.Student)), apptest.NewClient(t)
	first, second, late := launch.Form(client), launch.Form(client), launch.Form(client)

	s.refused(s.deliver(first, apptest.NewClient(t)), "did not send back the cookie")
	s.deliver(second, client).is(http.StatusOK)
	s.deliver(first, client).is(http.StatusOK)
	s.refused(s.deliver(first, client), "already been used")
	s.Clock.Advance(lms.StateLifetime + time.Second)
	s.refused(s.deliver(late, client), "has expired")

	form := launch.Form(client)
	state := form.Fields.Get("state")
	_, signature, _ := strings.Cut(state, ".")
	form.Fields.Set("state", "e30."+signature)
	s.refused(s.deliver(form, client), "not begun here")
	form.Fields = url.Values{"state": {state}, "error": {"login_required"}, "error_description": {"<b>Who?"}}
	s.refused(s.deliver(form, client), `said: "<b>Who?"`)
}

func TestOnlyDeepLinkingNeedsNoCookie(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	teacher := s.enrolled(ltitest.Teacher)
	disguised := s.course.AddLink(ltitest.Link{URL: s.url + "/lti/launch?choose=1"})
	s.refused(s.run(disguised.Launch(teacher), &http.Client{}), "did not send back the cookie")

	page := s.run(s.course.DeepLink(teacher, ltitest.LinkSelection), &http.Client{}).is(http.StatusOK)
	if cookies := strings.Join(page.Header().Values("Set-Cookie"), " "); strings.Contains(cookies, sessionCookie) {
		t.Errorf("Deep Linking set %s", cookies)
	}
	s.deliver(s.link.Launch(teacher).Login(), &http.Client{}).is(http.StatusOK, "Open kmpjudge in a new window")
}

func TestUnknownAndDisabledPlatformsAreRefused(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	launch, client := s.link.Launch(s.enrolled(ltitest.Student)), apptest.NewClient(t)
	signedIn, _ := apptest.Launch(t, launch)
	login := launch.Login()
	login.Fields.Set("client_id", "another")
	s.refused(s.deliver(login, client), "not registered")

	begun := launch.Form(client)
	s.editPlatform(func(p *model.Platform) { p.Disabled = true })
	s.refused(s.deliver(begun, client), "turned off")
	s.refused(s.deliver(launch.Login(), client), "turned off")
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

func TestAnUnregisteredSiteCannotFrameARefusal(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	const other = "https://other.example"
	for _, page := range []reply{
		s.post("/lti/login", url.Values{"iss": {other}, "login_hint": {"1"}}, header("Origin", other)),
		s.post("/lti/launch", nil, header("Origin", other)),
		s.get("/lti/login?sender="+other, header("Referer", other)),
	} {
		if got := strings.Join(page.framers(), " "); got != s.lms.URL {
			t.Errorf("%s may be framed by %s", page.what, got)
		}
	}
}
