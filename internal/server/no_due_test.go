package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func TestAnAssignmentWithNoDueTimeNeverCloses(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	s.Problem(t, grace, apptest.TableDraft("table", "ABAB"))
	class := s.Class(t, grace, ada)
	teacher, learner := s.as(grace), s.as(ada)
	teachersToken, learnersToken := bearer(s.issue(model.APIToken, grace)), bearer(s.issue(model.APIToken, ada))
	classPath := fmt.Sprint("/classes/", class.ID)
	s.send(http.MethodPost, "/teach"+classPath+"/assign",
		"title=Undated&due=&modes=answer&problem=table&points-table=5&late.days=1&late.percent=50", teacher).
		is(http.StatusSeeOther)
	s.Assign(t, grace, class, apptest.Week("table"))
	apptest.OK(t, s.Classroom.Extend(t.Context(), grace, model.Extension{AssignmentID: 1, UserID: ada.ID, Days: 2}))

	for _, page := range []reply{
		s.get("/teach"+classPath, teacher), s.get("/classes", learner), s.get("/api/v1/me/assignments", learnersToken),
	} {
		if text := page.is(http.StatusOK, "Week 1").Body.String(); strings.Index(text, "Undated") < strings.Index(text, "Week 1") {
			t.Errorf("%s does not list the undated assignment last", page.what)
		}
	}
	s.Clock.Advance(20 * 24 * time.Hour)
	teacher, learner = s.as(grace), s.as(ada)
	_, err := s.Practice.Reveal(t.Context(), ada, s.Start(t, ada, "table").ID)
	if refusal := apptest.Refused(t, err, model.Forbidden); !strings.Contains(refusal.Message, "has no due time") {
		t.Errorf("Show me is refused with %q", refusal.Message)
	}
	before := s.get("/problems/table", learner)
	s.Solve(t, ada, "table")
	apptest.Must(s.Classroom.BeginPreview(t.Context(), grace, 1))(t)
	for _, page := range []reply{
		before, s.get("/", learner), s.get("/classes", learner), s.get("/teach"+classPath, teacher),
		s.get("/assignments/1", learner).is(http.StatusOK, "No due time", "5 of 5 points"),
		s.get("/assignments/1", teacher).is(http.StatusOK, "No due time"),
		s.get("/teach/assignments/1", teacher), s.get("/teach"+classPath+"/grades", teacher),
		s.get("/api/v1/me/assignments", learnersToken).is(http.StatusOK, `"due":null`),
	} {
		if text := page.is(http.StatusOK).Body.String(); strings.Contains(text, "0001-0") || strings.Contains(text, "0000-12") {
			t.Errorf("%s shows the zero time", page.what)
		}
	}

	undated := apptest.Must(s.Classroom.Assignment(t.Context(), grace, 1))(t)
	undated.SectionDue = map[string]time.Time{"A": s.Now().AddDate(0, 0, -2)}
	for section, closed := range map[string]bool{"A": true, "B": false} {
		if terms := (model.Terms{Assignment: &undated, Section: section}); terms.ClosedAt(s.Now()) != closed {
			t.Errorf("only section A has a due time, but %s closes at %v", section, terms.Closes())
		}
	}

	read := s.get("/api/v1/assignments/1", teachersToken).is(http.StatusOK, `"due":null`).Body.String()
	s.send(http.MethodPut, "/api/v1/assignments/1", read, teachersToken).is(http.StatusOK, `"due":null`)
	for due, status := range map[string]int{
		`"due": null,`: http.StatusCreated, `"due": "",`: http.StatusUnprocessableEntity, "": http.StatusUnprocessableEntity,
	} {
		s.send(http.MethodPost, "/api/v1"+classPath+"/assignments",
			`{`+due+`"title": "New", "problems": [{"slug": "table", "points": 5}]}`, teachersToken).is(status)
	}
}
