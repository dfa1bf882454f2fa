package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

// hush is in both the slug and the title of the class-only problem.
const hush = "hush-hush"

func withClassOnlyProblem(t *testing.T) (s *site, grace model.User) {
	t.Helper()
	s = newSite(t)
	grace = s.Member(t, "Grace", model.Instructor)
	topic := authoring.TopicDraft{Title: "Tables", Published: true}
	apptest.Must(s.Authoring.CreateTopic(t.Context(), grace, topic))(t)
	open, closed := apptest.TableDraft("open"), apptest.TableDraft(hush, "ABAB")
	open.Topic, closed.Topic, closed.Audience, closed.Modes = "tables", "tables", model.Classes, model.Modes()
	closed.Files = []model.ProblemFile{{Path: "attachments/a.txt", Content: []byte("a")}}
	s.Problem(t, grace, open)
	s.Problem(t, grace, closed)
	return s, grace
}

// wantClassOnly checks that the class-only problem opens and is listed for a user, or else is nowhere at all.
func (s *site) wantClassOnly(user model.User, visible bool, morePages ...string) {
	s.t.Helper()
	credentials := []option{s.as(user), bearer(s.issue(model.APIToken, user))}
	for request, body := range map[string]string{
		"GET /problems/%s": "", "GET /problems/%s/code": "", "GET /problems/%s/files/attachments/a.txt": "",
		"POST /problems/%s/attempts": "mode=answer", "GET /api/v1/problems/%s": "", "GET /api/v1/problems/%s/starters": "",
		"POST /api/v1/problems/%s/runs": programJSON, "POST /api/v1/problems/%s/submissions": programJSON,
	} {
		method, path, _ := strings.Cut(fmt.Sprintf(request, hush), " ")
		if got := s.send(method, path, body, credentials...).Code; visible && got >= 400 || !visible && got != 404 {
			s.t.Errorf("%s gets %d from %s", user.Name, got, request)
		}
	}
	pages := []string{"/problems", "/problems?search=hush", "/api/v1/problems", "/api/v1/topics", "/api/v1/me/progress"}
	pages = append(pages, morePages...)
	if !visible {
		pages = append(pages, "/", "/topics/tables", "/progress", "/classes", "/problems/open", "/api/v1/me/export")
	}
	for _, path := range pages {
		if got := s.get(path, credentials...).is(http.StatusOK); strings.Contains(got.Body.String(), hush) != visible {
			s.t.Errorf("for %s, it is not %t that %s names the problem", user.Name, visible, path)
		}
	}
}

func TestAClassOnlyProblemIsHiddenUntilItsAssignmentOpensAndItsClockStarts(t *testing.T) {
	t.Parallel()
	s, grace := withClassOnlyProblem(t)
	ada, bob, cy := s.Member(t, "Ada", model.Learner), s.Member(t, "Bob", model.Learner), s.Member(t, "Cy", model.Learner)
	draft := apptest.Week("open", hush)
	draft.Opens = "2026-03-02T10:00"
	class := s.Class(t, grace, cy)
	s.Assign(t, grace, class, draft)
	draft.Minutes = 30
	quiz := s.Assign(t, grace, s.Class(t, grace, ada, bob), draft)
	own := []string{fmt.Sprint("/assignments/", quiz.ID), "/api/v1/me/assignments"}
	s.get("/problems/" + hush).is(http.StatusNotFound)
	s.wantClassOnly(cy, false)

	s.Clock.Advance(time.Hour)
	s.wantClassOnly(cy, true)
	s.wantClassOnly(s.Member(t, "Stranger", model.Instructor), false, "/teach", "/api/v1/catalogue")
	s.wantClassOnly(ada, false, own...)
	apptest.Must(s.Classroom.StartClock(t.Context(), ada, quiz.ID))(t)
	s.wantClassOnly(ada, true, own...)
	s.Clock.Advance(30 * 24 * time.Hour)
	s.wantClassOnly(ada, true, own...)
	s.wantClassOnly(bob, false, own...)

	// Whoever leaves the class keeps their submissions, and loses the problem.
	attempt, solved := s.Start(t, cy, hush), s.Solve(t, cy, hush)
	apptest.Must(s.Classroom.Remove(t.Context(), grace, class.ID, cy.ID))(t)
	s.get(fmt.Sprint("/submissions/", solved.ID), s.as(cy)).is(http.StatusOK)
	s.get(fmt.Sprint("/attempts/", attempt.ID), s.as(cy)).is(http.StatusNotFound)
	_, err := s.Practice.Submit(t.Context(), cy, attempt.ID, "0 0 1 2")
	apptest.Refused(t, err, model.NotFound)
}

func TestAPreviewHidesAClassOnlyProblemUntilItsClockStarts(t *testing.T) {
	t.Parallel()
	s, grace := withClassOnlyProblem(t)
	draft := apptest.Week("open", hush)
	draft.Minutes = 30
	quiz := s.Assign(t, grace, s.Class(t, grace), draft)
	apptest.Must(s.Classroom.BeginPreview(t.Context(), grace, quiz.ID))(t)
	for _, path := range []string{"/problems/" + hush, "/problems/" + hush + "/code"} {
		s.get(path, s.as(grace)).is(http.StatusForbidden, "Start the quiz, or leave the preview")
	}
	s.get("/problems/open", s.as(grace)).is(http.StatusOK)
	s.get("/teach/problems/"+hush, s.as(grace)).is(http.StatusOK)
	apptest.Must(s.Classroom.StartClock(t.Context(), grace, quiz.ID))(t)
	s.get("/problems/"+hush, s.as(grace)).is(http.StatusOK)
}

func TestATopicDoesNotNeedItsClassOnlyProblem(t *testing.T) {
	t.Parallel()
	s, grace := withClassOnlyProblem(t)
	ada := s.Member(t, "Ada", model.Learner)
	s.Assign(t, grace, s.Class(t, grace, ada), apptest.Week(hush))
	if quiz := apptest.Must(s.Practice.StartQuiz(t.Context(), ada, "tables", model.SkipQuiz))(t); len(quiz.Questions) != 1 {
		t.Errorf("the topic quiz has %d questions", len(quiz.Questions))
	}
	if n := s.get("/teach/topics/tables", s.as(grace)).find("[name=test]").Length(); n != 1 {
		t.Errorf("the topic's form offers %d problems for its quiz", n)
	}
	if s.Solve(t, ada, "open"); !s.Section(t, ada, "tables").Done {
		t.Error("the topic is not done")
	}
}

func TestOnlyThoseWhoTeachAClassOnlyProblemMayAssignIt(t *testing.T) {
	t.Parallel()
	s, grace := withClassOnlyProblem(t)
	di := s.Member(t, "Di", model.Instructor)
	own, class := s.Class(t, di), s.Class(t, grace, di)
	s.Assign(t, grace, class, apptest.Week(hush))
	_, err := s.Classroom.CreateAssignment(t.Context(), di, own.ID, apptest.Week(hush))
	apptest.Refused(t, err, model.Invalid)

	shared := s.Class(t, grace)
	apptest.Must(s.AddInstructor(t.Context(), grace, shared.ID, "Di"))(t)
	s.Assign(t, grace, shared, apptest.Week(hush))
	s.wantClassOnly(di, true, "/teach", fmt.Sprintf("/teach/classes/%d/assign", own.ID))
	s.Assign(t, di, own, apptest.Week(hush))
}

func TestAProblemKeepsItsAudience(t *testing.T) {
	t.Parallel()
	s, grace := withClassOnlyProblem(t)
	token := bearer(s.issue(model.APIToken, grace))
	const classes, path = `"audience":"classes"`, "/api/v1/problems/" + hush
	s.send(http.MethodPut, path, `{"revision": 1, "published": true, `+problemJSON+"}", token).is(http.StatusOK, classes)
	s.send(http.MethodPost, path+"/copy", "", token).is(http.StatusCreated, classes)
	_, zip, _ := strings.Cut(s.get(path+"/package", token).Body.String(), `"file":`)
	zip, _, _ = strings.Cut(zip, ",")
	s.send(http.MethodPost, "/api/v1/packages", `{"file":`+zip+"}", token).is(http.StatusCreated, classes)
	s.send(http.MethodPost, "/api/v1/problems", `{"audience": "few", `+problemJSON+"}", token).
		is(http.StatusUnprocessableEntity)
	s.get("/teach", s.as(grace)).is(http.StatusOK, "Classes only")

	form := s.get("/teach/problems/"+hush, s.as(grace)).form("#problem-form")
	if form.Get("audience") != "classes" {
		t.Errorf("the form has the audience %q", form.Get("audience"))
	}
	form.Set("audience", "everyone")
	form.Set("action", "publish")
	s.post("/teach/problems/"+hush, form, s.as(grace)).is(http.StatusSeeOther)
	s.get("/problems/" + hush).is(http.StatusOK)
}
