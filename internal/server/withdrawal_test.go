package server_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

func TestEveryWayToTakeAnAssignedProblemAwayAsksFirst(t *testing.T) {
	t.Parallel()
	s, ctx := newSite(t), t.Context()
	grace, di := s.Member(t, "Grace", model.Instructor), s.Member(t, "Di", model.Instructor)
	ada, bob := s.Member(t, "Ada", model.Learner), s.Member(t, "Bob", model.Learner)
	apptest.Must(s.Authoring.CreateTopic(ctx, grace, authoring.TopicDraft{Title: "Tables", Published: true}))(t)
	problem := apptest.TableDraft("table")
	problem.Topic = "tables"
	s.Problem(t, grace, problem)
	class, week := s.Class(t, grace, ada, bob), apptest.Week("table")
	week.Modes = []model.Mode{model.AnswerMode}
	open := s.Assign(t, grace, class, week)
	week.Title, week.Opens = "Week 2", "2026-03-05T09:00"
	s.Assign(t, grace, class, week)
	week.Title = "Hush"
	s.Assign(t, di, s.Class(t, di, s.Member(t, "Stranger", model.Learner)), week)
	s.Solve(t, ada, "table")

	const problemPath, topicPath = "/teach/problems/table", "/teach/topics/tables"
	formAt := func(path, action string) url.Values {
		form := s.get(path, s.as(grace)).form("form.authoring")
		form.Set("action", action)
		return form
	}
	datasetOnly := func() url.Values {
		form := formAt(problemPath, "publish")
		form.Set("modes", "dataset")
		return form
	}
	status := func(state string) func() url.Values {
		return func() url.Values { return url.Values{"status": {state}} }
	}
	harmed := func() bool {
		stored := apptest.Must(s.db.Read(ctx).Problem("table"))(t)
		return !stored.Published || !stored.ByHand() || !apptest.Must(s.db.Read(ctx).TopicIsPublished("tables"))(t)
	}
	for _, way := range []struct {
		path, says string
		form       func() url.Values
	}{
		{problemPath + "/status", "cannot open it", status("draft")},
		{problemPath + "/status", "Archive it anyway", status("archived")},
		{problemPath, "cannot open it", func() url.Values { return formAt(problemPath, "draft") }},
		{problemPath, "offers no answer mode", datasetOnly},
		{topicPath + "/status", "cannot read its lesson", status("draft")},
		{topicPath, "cannot read its lesson", func() url.Values { return formAt(topicPath, "draft") }},
	} {
		asked := s.post(way.path, way.form(), s.as(grace)).is(http.StatusConflict, way.says,
			"is open, and has 1 learner with this work left to do: Bob.", "opens on Thu 5 Mar 2026, for 2 learners",
			"this affects 1 assignment, and 1 learner")
		if body := asked.Body.String(); harmed() || strings.Contains(body, "Hush") || strings.Contains(body, "Stranger") {
			t.Fatalf("%s changed something, or named another class's work", way.path)
		}
		form := asked.form("form:has([name=confirmed])")
		form.Set("confirmed", asked.find("[name=confirmed]").AttrOr("value", ""))
		if s.post(way.path, form, s.as(grace)).is(http.StatusSeeOther); !harmed() {
			t.Errorf("%s changed nothing when it was confirmed", way.path)
		}
		s.Revise(t, grace, "table", func(d *authoring.Draft) { d.Published, d.Modes = true, problem.Modes })
		apptest.OK(t, s.Authoring.SetTopicPublication(ctx, grace, "tables", model.Published))
	}
	s.post(problemPath, formAt(problemPath, "publish"), s.as(grace)).is(http.StatusSeeOther)

	s.Clock.Advance(8 * 24 * time.Hour)
	apptest.OK(t, s.Classroom.Extend(ctx, grace, model.Extension{AssignmentID: open.ID, UserID: bob.ID, Days: 2}))
	s.post(problemPath+"/status", status("draft")(), s.as(grace)).is(http.StatusConflict, "Bob")
	s.Clock.Advance(2 * 24 * time.Hour)
	s.post(problemPath+"/status", status("draft")(), s.as(grace)).is(http.StatusSeeOther)
}
