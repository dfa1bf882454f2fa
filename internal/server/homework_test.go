package server_test

import (
	"fmt"
	"net/http"
	"path/filepath"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestALearnerSeesWhyEachProblemHasItsPoints(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	draft, ids := apptest.Week("excused", "regraded", "partial", "guessed"), map[string]int64{}
	for _, problem := range draft.Problems {
		ids[problem.Slug] = s.Problem(t, grace, apptest.TableDraft(problem.Slug, "ABAB")).ID
	}
	draft.PartialCredit = true
	assignment := s.Assign(t, grace, s.Class(t, grace, ada), draft)
	apptest.OpenSQL(t, filepath.Join(s.DataDir, store.FileName)).Do(`
		INSERT INTO overrides (assignment_id, user_id, problem_id, score, excused, comment, created_at)
		VALUES (?1, ?2, ?3, NULL, TRUE, '', ?5), (?1, ?2, ?4, 750, FALSE, 'Good <idea>', ?5)`,
		assignment.ID, ada.ID, ids["excused"], ids["regraded"], s.Clock.Now())
	apptest.Must(s.Practice.Submit(t.Context(), ada, s.Start(t, ada, "partial").ID, "0 0 1 1"))(t)
	guessed := s.Start(t, ada, "guessed")
	for _, output := range []string{"3 3 3 3", "2 2 2 3", "1 1 3 3", "1 2 3 3", "0 0 1 2"} {
		apptest.Must(s.Practice.Submit(t.Context(), ada, guessed.ID, output))(t)
	}

	page := s.get(fmt.Sprint("/assignments/", assignment.ID), s.as(ada)).is(http.StatusOK,
		"You have 15 of 30 points", "Excused", "7.5 / 10", "Good &lt;idea&gt;", "3 of 4 right", "Solve a new input")
	if next := page.find(".page-heading .button").AttrOr("href", ""); next != "/problems/partial" {
		t.Errorf("the next problem is %s", next)
	}
	s.get("/problems/excused", s.as(ada)).is(http.StatusOK, "You are excused from this problem")
	if s.get("/problems/guessed", s.as(ada)).is(http.StatusOK, "Take a new input").find(".page-heading .accepted").Length() > 0 {
		t.Error("the guessed problem is marked as solved")
	}
}
