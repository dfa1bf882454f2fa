package server_test

import (
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
)

var inFrame, inWindow = header("Sec-Fetch-Dest", "iframe"), header("Sec-Fetch-Dest", "document")

func (s *launchSite) do(client *http.Client, method, path, form string, options []option) reply {
	s.t.Helper()
	request := apptest.Must(http.NewRequestWithContext(s.t.Context(), method, s.url+path, strings.NewReader(form)))(s.t)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	for _, change := range append([]option{inWindow}, options...) {
		change(request)
	}
	return s.read(apptest.Must(client.Do(request))(s.t)) //nolint:bodyclose // read closes it.
}

func (s *launchSite) visit(client *http.Client, path string, options ...option) reply {
	s.t.Helper()
	return s.do(client, http.MethodGet, path, "", options)
}

func (s *launchSite) submit(client *http.Client, path, form string, options ...option) reply {
	s.t.Helper()
	return s.do(client, http.MethodPost, path, form, options)
}

func credentialsOf(name string) string {
	return url.Values{"name": {name}, "password": {apptest.Password}}.Encode()
}

func TestOnlyALaunchsSessionIsFramedAndOnlyByItsPlatform(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	s.editPlatform(func(p *model.Platform) { p.Origins = nil }) // as when it is registered by hand
	student := s.enrolled(ltitest.Student)
	elsewhere := map[string]any{"return_url": "https://other.example/x"}
	s.launch(student, ltitest.Set(ltitest.Claim+"launch_presentation", elsewhere))
	client := s.launch(student)

	framers := s.visit(client, "/problems", inFrame).is(http.StatusOK, "Open in a new window").framers()
	if len(framers) != 3 || !slices.Contains(framers, s.lms.URL) {
		t.Errorf("the page may be framed by %q", framers)
	}
	stored := apptest.Must(s.db.Read(t.Context()).Platform(s.lms.Record.ID))(t)
	if !slices.Equal(stored.SeenOrigins, []string{"https://other.example", s.lms.URL}) || len(stored.Origins) > 0 {
		t.Errorf("the platform is %+v", stored)
	}
	for _, page := range []reply{
		s.visit(client, "/problems"), s.visit(client, "/account"),
		s.get("/problems", inFrame), s.get("/problems", inFrame, s.as(s.accountOf(student))),
	} {
		if framers := page.is(http.StatusOK).framers(); !slices.Equal(framers, []string{"'none'"}) {
			t.Errorf("%s may be framed by %q", page.what, framers)
		}
	}
	s.submit(client, "/signout", "", inFrame, header("Origin", s.lms.URL)).is(http.StatusForbidden, "another site")
}

// insecureJar drops Secure cookies, as simple clients do even on loopback.
type insecureJar struct{ http.CookieJar }

func (j insecureJar) SetCookies(address *url.URL, cookies []*http.Cookie) {
	j.CookieJar.SetCookies(address, slices.DeleteFunc(cookies, func(c *http.Cookie) bool { return c.Secure }))
}

func TestASimpleClientLaunchesOverPlainHTTP(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	launch := s.link.Launch(s.enrolled(ltitest.Student))
	client := &http.Client{Jar: insecureJar{apptest.NewClient(t).Jar}}
	silent := func(r *http.Request) { r.Header.Del("Sec-Fetch-Dest") }
	login := s.visit(client, "/lti/login?"+launch.Login().Fields.Encode(), silent).is(http.StatusOK)

	page := s.submit(client, "/lti/launch", login.form("form").Encode(), silent).is(http.StatusOK, "Sign out")
	if !slices.Contains(page.framers(), s.lms.URL) {
		t.Errorf("the page may be framed by %q", page.framers())
	}
	if framers := s.visit(client, "/account", silent).is(http.StatusOK).framers(); framers[0] != "'none'" {
		t.Errorf("the account page may be framed by %q", framers)
	}
}

func TestANewWindowIsSignedInOnceAndSoon(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	client := s.launch(s.enrolled(ltitest.Student), ltitest.Set("name", "Ada Lovelace"))
	button := func() string {
		return s.visit(client, "/account", inFrame).is(http.StatusOK, "opens in a new window").form("#new-window").Encode()
	}
	form, window := button(), apptest.NewClient(t)
	s.submit(window, "/lti/window", form, header("Sec-Fetch-Site", "cross-site")).is(http.StatusForbidden, "another site")
	s.submit(window, "/lti/window", form).is(http.StatusOK, "Ada Lovelace", "Make a token")
	s.submit(apptest.NewClient(t), "/lti/window", form).is(http.StatusForbidden)
	form = button()
	s.Clock.Advance(2 * time.Minute)
	s.submit(apptest.NewClient(t), "/lti/window", form).is(http.StatusForbidden)
}

func TestALaunchReplacesTheSessionAndLinksNothing(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	ada, student := s.User(t, "ada@example.edu", model.Learner), s.enrolled(ltitest.Student)
	client := apptest.NewClient(t)
	s.submit(client, "/signin", credentialsOf(ada.Name)).is(http.StatusOK)
	s.run(s.link.Launch(student, ltitest.Set("email", ada.Name)), client).is(http.StatusOK, "Already have an account?")
	if sessions := apptest.Must(s.db.Read(t.Context()).Tokens(ada.ID, model.SessionToken))(t); len(sessions) > 0 {
		t.Error("the earlier session goes on")
	}
	if s.accountOf(student).ID == ada.ID {
		t.Error("the launch signed in to the account that the browser had")
	}
}

func TestAnAccountIsLinkedWithItsPassword(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	ada, root := s.User(t, "Ada", model.Learner), s.User(t, "Root", model.Admin)
	s.Problem(t, root, apptest.TableDraft("table", "ABAB"))
	teacher := s.enrolled(ltitest.Teacher)
	frame, window := s.launch(teacher), s.launch(teacher)
	made := s.accountOf(teacher)
	s.Problem(t, made, apptest.TableDraft("mine", "ABAB"))
	attempt := s.submit(window, "/problems/table/attempts", "mode=answer").is(http.StatusOK).what

	s.submit(window, "/account/link", "name=Ada&password=wrong").is(http.StatusUnprocessableEntity, "do not match")
	s.submit(window, "/account/link", credentialsOf("Root")).is(http.StatusForbidden, "cannot be linked")
	s.submit(window, "/account/link", credentialsOf("Ada")).is(http.StatusOK, "are now one")
	cookies := window.Jar.Cookies(apptest.Must(url.Parse(s.url))(t))
	if !slices.ContainsFunc(cookies, func(c *http.Cookie) bool { return c.Name == "kmpjudge_browser" }) {
		t.Error("the password did not make the browser known to the account")
	}
	if now := s.accountOf(teacher); now.ID != ada.ID || !now.Teaches() || s.row(teacher).Role != model.Instructor {
		t.Errorf("the account is %+v, and its row is %+v", now, s.row(teacher))
	}
	s.visit(frame, attempt, inFrame).is(http.StatusOK, "Ada")
	s.visit(window, "/teach/problems/mine").is(http.StatusOK)
	s.visit(window, "/account/data.json").is(http.StatusOK, teacher.ID, "Test LMS")
	s.visit(s.launch(teacher), "/account/link").is(http.StatusConflict, "nothing to link")

	classmate := s.launch(s.enrolled(ltitest.Student))
	s.submit(classmate, "/account/link", credentialsOf("Ada")).is(http.StatusConflict, "already linked to another person")
}

func TestAnAccountIsLinkedBySigningInAndConfirming(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	ada, student := s.User(t, "Ada", model.Learner), s.enrolled(ltitest.Student)
	client := s.launch(student)
	s.submit(client, "/account/link", "action=confirm").is(http.StatusConflict)
	s.submit(client, "/account/link", "action=sign-in").is(http.StatusOK, `action="/signin"`)
	s.submit(client, "/signin", credentialsOf("Ada")+"&next=/account/link").is(http.StatusOK, "only if")
	if s.accountOf(student).ID == ada.ID {
		t.Error("the accounts were linked before the confirmation")
	}
	s.submit(client, "/account/link", "action=confirm").is(http.StatusOK, "are now one")
	if s.accountOf(student).ID != ada.ID || s.row(student).Role != model.Learner {
		t.Errorf("the row is %+v", s.row(student))
	}
}

func TestAnInstructorCannotGiveAwayAnAccountWithAnIdentity(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	teacher, student := s.enrolled(ltitest.Teacher), s.enrolled(ltitest.Student)
	s.launch(teacher)
	s.launch(student)
	grace, launched, other := s.accountOf(teacher), s.accountOf(student), s.User(t, "Ada", model.Learner)
	class := apptest.Must(s.Classroom.Update(t.Context(), grace, s.class().ID, classroom.Settings{Joinable: new(true)}))(t)
	apptest.Must(s.Classroom.Join(t.Context(), other, class.Code))(t)

	if _, err := s.Classroom.NewResetLink(t.Context(), grace, class.ID, launched.ID); !model.Is(err, model.Conflict) {
		t.Errorf("a reset link: %v", err)
	}
	s.send(http.MethodPost, fmt.Sprintf("/api/v1/classes/%d/members/%d/link", class.ID, launched.ID), "{}",
		bearer(s.issue(model.APIToken, grace))).is(http.StatusConflict, "needs no link")
	classmate := s.enrolled(ltitest.Student)
	s.launch(classmate)
	s.Class(t, s.Member(t, "Stranger", model.Instructor), other)
	for _, keep := range []model.User{other, s.accountOf(classmate)} {
		request := classroom.MergeRequest{Keep: keep.ID, Other: launched.ID, Outcome: classroom.MovesWork}
		if _, err := s.Classroom.Merge(t.Context(), grace, class.ID, request); !model.Is(err, model.Conflict) {
			t.Errorf("a merge into %s: %v", keep.Name, err)
		}
	}
	if s.accountOf(student).ID != launched.ID {
		t.Error("the identity has moved")
	}
}
