package server_test

import (
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// linkSite has a platform with one course, the topic borders, the public problems one and two, and a draft.
type linkSite struct {
	*site
	url              string
	sql              apptest.SQL
	author           model.User
	platform         *ltitest.Platform
	course           *ltitest.Course
	teacher, student *ltitest.User
}

func inBothLMSs(t *testing.T, test func(*testing.T, *linkSite)) {
	t.Parallel()
	for _, mode := range []ltitest.Mode{ltitest.Canvas, ltitest.Moodle} {
		t.Run(string(mode), func(t *testing.T) { test(t, newLinkSite(t, mode)) })
	}
}

func newLinkSite(t *testing.T, mode ltitest.Mode) *linkSite {
	t.Helper()
	s := &linkSite{site: newSite(t)}
	web := httptest.NewServer(s.router)
	t.Cleanup(web.Close)
	s.url, s.sql = web.URL, apptest.OpenSQL(t, filepath.Join(s.DataDir, store.FileName))
	s.AddToolKey(t)
	s.author = s.Member(t, "Author", model.Instructor)
	lesson := fstest.MapFS{"01-borders/topic.md": {Data: []byte("---\ntitle: Borders\n---\nA lesson.\n")}}
	apptest.OK(t, s.Authoring.Sync(t.Context(), lesson))
	for _, slug := range []string{"one", "two", "draft"} {
		draft := byHandDraft(slug)
		draft.Topic, draft.Published = "borders", slug != "draft"
		s.Problem(t, s.author, draft)
	}
	s.addPlatform(mode)
	return s
}

func byHandDraft(slug string) authoring.Draft {
	draft := apptest.TableDraft(slug, "ABAB")
	draft.Modes = []model.Mode{model.AnswerMode}
	return draft
}

func (s *linkSite) addClassOnlyExam(author model.User) {
	draft := byHandDraft("exam")
	draft.Audience = model.Classes
	s.Problem(s.t, author, draft)
}

// addPlatform registers a platform, and makes it and its course the site's.
func (s *linkSite) addPlatform(mode ltitest.Mode) {
	p := s.AddLMS(s.t, mode, s.url).Platform
	tool := p.Tool()
	tool.Custom = map[string]string{"history": "$Context.id.history"}
	p.Install(tool)
	s.platform, s.teacher, s.student = p, p.AddUser(ltitest.User{}), p.AddUser(ltitest.User{})
	s.teach(p.AddCourse("Strings"))
}

// teach makes a course the site's, with the same teacher and student.
func (s *linkSite) teach(course *ltitest.Course) {
	s.course = course
	course.Enroll(s.teacher, ltitest.Teacher)
	course.Enroll(s.student, ltitest.Student)
}

func (s *linkSite) link(parameter, value string) *ltitest.Link {
	return s.course.AddLink(ltitest.Link{Title: "Homework", Points: 100, Custom: map[string]string{parameter: value}})
}

// open makes a launch in a new browser. The reply is named by the path on which it ends.
func (s *linkSite) open(launch *ltitest.Launch) reply {
	s.t.Helper()
	response := launch.Run(apptest.NewClient(s.t))
	defer func() { apptest.OK(s.t, response.Body.Close()) }()
	recorder := httptest.NewRecorder()
	maps.Copy(recorder.Header(), response.Header)
	recorder.WriteHeader(response.StatusCode)
	apptest.Must(io.Copy(recorder, response.Body))(s.t)
	return reply{recorder, s.t, response.Request.URL.Path}
}

func (r reply) endsOn(path ...any) reply {
	r.t.Helper()
	if want := fmt.Sprint(path...); r.what != want || r.Code != http.StatusOK {
		r.t.Fatalf("the launch ended on %s with %d, want %s: %s", r.what, r.Code, want, r.find("main").Text())
	}
	return r
}

func (s *linkSite) account(user *ltitest.User) model.User {
	id := s.sql.Column("SELECT user_id FROM identities WHERE subject = '" + user.ID + "'")[0]
	var number int64
	apptest.Must(fmt.Sscan(id, &number))(s.t)
	return apptest.Must(s.db.Read(s.t.Context()).User(number))(s.t)
}

func (s *linkSite) assignment(id int64) model.Assignment {
	return apptest.Must(s.db.Read(s.t.Context()).Assignment(id))(s.t)
}

func (s *linkSite) edit(id int64, change func(*classroom.Draft)) {
	draft := classroom.DraftOf(s.assignment(id))
	change(&draft)
	apptest.Must(s.Classroom.UpdateAssignment(s.t.Context(), s.account(s.teacher), id, draft))(s.t)
}

func (s *linkSite) studentsScore(assignment int64) float64 {
	return apptest.Must(s.Classroom.OwnHomework(s.t.Context(), s.account(s.student), assignment))(s.t).Score.Float()
}

func TestALearnersFirstLaunchOfAProblemIsGraded(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, s *linkSite) {
		s.Clock.Advance(30 * time.Second)
		link, noGrades := s.link("problem", " One "), ltitest.Without("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint")
		link.Edit(func(l *ltitest.Link) { l.Title = "Week\x00\n1 " + strings.Repeat("é", 200) })
		s.open(link.Launch(s.student, noGrades)).endsOn("/problems/one").is(http.StatusOK, "This problem is part of", "Week 1 é")
		s.Solve(t, s.account(s.student), "one")
		if score := s.studentsScore(1); score != 10 {
			t.Errorf("an answer in the minute of the launch earns %v", score)
		}
		const links = "SELECT assignment_id || ' ' || line_item FROM lms_links"
		s.sql.Want(links, "1 ")
		s.open(link.Launch(s.teacher)).endsOn("/problems/one")
		s.open(link.Launch(s.student, noGrades)).endsOn("/problems/one")
		s.sql.Want(links, "1 "+s.course.LineItems()[0].ID)
		s.sql.Want("SELECT id FROM assignments", "1")
	})
}

func TestLearnersWhoLaunchAtOnceMakeOneAssignment(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Moodle)
	links := []*ltitest.Link{s.link("problem", "one"), s.link("problem", "one")}
	failures := apptest.Together(4, func(i int) error {
		user := s.platform.AddUser(ltitest.User{})
		s.course.Enroll(user, ltitest.Student)
		if page := s.open(links[i%2].Launch(user)); page.what != "/problems/one" {
			return fmt.Errorf("a launch ended on %s with %d", page.what, page.Code)
		}
		return nil
	})
	if len(failures) > 0 {
		t.Error(failures)
	}
	s.sql.Want("SELECT id FROM assignments", "1")
	s.sql.Want("SELECT assignment_id FROM lms_links", "1", "1")
}

func TestALinkFollowsItsParameter(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Canvas)
	link := s.link("problem", "one")
	for _, step := range []struct{ parameter, value, path, assignment string }{
		{"problem", "one", "/problems/one", "1"},
		{"problem", "two", "/problems/two", "2"},
		{"topic", "borders", "/topics/borders", "none"},
		{"problem", "one", "/problems/one", "1"},
		{"other", "one", "/classes", "none"},
	} {
		link.Edit(func(l *ltitest.Link) { l.Custom = map[string]string{step.parameter: step.value} })
		s.open(link.Launch(s.student)).endsOn(step.path)
		s.sql.Want("SELECT coalesce(assignment_id, 'none') FROM lms_links", step.assignment)
	}
	s.open(link.Launch(s.teacher)).endsOn("/teach/classes/1")

	link = s.link("problem", "one")
	s.open(link.Launch(s.student, ltitest.Without(ltitest.Claim+"context"))).endsOn("/problems/one")
	s.edit(1, func(d *classroom.Draft) { d.Minutes = 20 })
	s.open(link.Launch(s.student)).endsOn("/assignments/1").is(http.StatusOK, "Before you start")
	s.edit(1, func(d *classroom.Draft) { d.Opens = "2026-04-01T08:00" })
	s.open(link.Launch(s.student)).is(http.StatusForbidden, "opens on Wed 1 Apr 2026, 08:00")
}

func TestALinkThatCannotOpenSaysWhatToDo(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Moodle)
	deleted, working := s.link("problem", "one"), s.link("problem", "two")
	s.open(deleted.Launch(s.teacher))
	s.open(working.Launch(s.teacher))
	teacher := s.account(s.teacher)
	s.addClassOnlyExam(teacher)
	apptest.Must(s.Classroom.DeleteAssignment(t.Context(), teacher, 1))(t)
	check := func(link *ltitest.Link, status int, toTeacher, toStudent string) {
		t.Helper()
		s.open(link.Launch(s.teacher)).is(status, toTeacher)
		s.open(link.Launch(s.student)).is(status, toStudent)
	}
	for _, slug := range []string{"draft", "exam"} {
		check(s.link("problem", slug), http.StatusNotFound, "published for everyone", "tell your instructor")
	}
	check(s.link("problem", "<b>%s"), http.StatusNotFound, "“&lt;b&gt;%s”", "“&lt;b&gt;%s”")
	check(s.link("topic", "none"), http.StatusNotFound, "no published topic", "tell your instructor")
	check(s.link("assignment", "2"), http.StatusNotFound, "choose its content again", "tell your instructor")
	check(deleted, http.StatusNotFound, "add a new link", "has removed this assignment")
	s.sql.Want("SELECT id FROM assignments", "2")
	s.open(s.link("problem", "one").Launch(s.student)).endsOn("/problems/one")

	s.sql.Do(`WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 198)
		INSERT INTO assignments (class_id, title, opens_at, due_at, late_days, late_percent, late_daily, modes,
			no_hints, no_show_me, no_counterexamples, revision, created_at)
		SELECT 1, title, opens_at, due_at, 0, 0, 0, modes, 0, 0, 0, 1, created_at FROM n, assignments WHERE id = 2`)
	s.Problem(t, s.author, byHandDraft("three"))
	check(s.link("problem", "three"), http.StatusConflict, "delete an assignment", "ask your instructor")
	s.open(working.Launch(s.teacher)).endsOn("/problems/two")
	s.sql.Do("UPDATE problems SET published = FALSE WHERE slug = 'two'")
	check(working, http.StatusNotFound, "Publish it", "tell your instructor")
}
