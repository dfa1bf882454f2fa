package classroom_test

import (
	"errors"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func TestTimesAreOnTheClassesClock(t *testing.T) {
	r := newClassFixture(t)
	for _, c := range []struct {
		typed     string
		extension int
		want      string
	}{
		{"2026-10-31 20:00", 0, "2026-10-31T20:00:00-04:00"},
		{"2026-10-31T20:00", 1, "2026-11-01T20:00:00-05:00"}, // that day has 25 hours
		{"2026-11-01T01:30", 0, "2026-11-01T01:30:00-05:00"}, // it comes twice
		{"2026-11-01T00:00:59Z", 0, "2026-10-31T20:00:00-04:00"},
		{"2026-10-31T20:00:30", 0, "2026-10-31T20:00:00-04:00"},
	} {
		draft := apptest.Week("one")
		draft.Due = c.typed
		stored := apptest.Must(r.Classroom.Assignment(t.Context(), r.grace, r.Assign(t, r.grace, r.class, draft).ID))(t)
		if got := (model.Terms{Assignment: &stored, ExtraDays: c.extension}).Due().Format(time.RFC3339); got != c.want {
			t.Errorf("%s and %d days is %s, want %s", c.typed, c.extension, got, c.want)
		}
	}
	for _, typed := range []string{"", "2026-03-08T02:30", "2026-03-01T00:00", "31/10/2026 20:00", "2026-02-30T10:00", "9999-12-31T23:59"} {
		draft := apptest.Week("one")
		draft.Due = typed
		if _, err := r.Classroom.CreateAssignment(t.Context(), r.grace, r.class.ID, draft); errorFields(t, err) != "due" {
			t.Errorf("%q: %v", typed, err)
		}
	}
}

func TestEveryErrorOfAnAssignmentIsNamedAtOnce(t *testing.T) {
	r := newClassFixture(t)
	hidden := apptest.TableDraft("hidden")
	hidden.Published = false
	r.Problem(t, r.grace, hidden)
	r.Problem(t, r.grace, apptest.SearchDraft("program"))
	draft := apptest.Week("one", "two", "two", "hidden", "program")
	draft.Title, draft.Late, draft.Modes = "a\x00", model.LatePolicy{Days: -1, Percent: 101}, []model.Mode{model.AnswerMode}
	draft.Problems[0].Points = 1001
	_, err := r.Classroom.CreateAssignment(t.Context(), r.grace, r.class.ID, draft)
	got := errorFields(t, err)
	if got != "late.days late.percent problems.hidden problems.one problems.program problems.two title" {
		t.Errorf("errors at %s", got)
	}
	if _, err = r.Classroom.CreateAssignment(t.Context(), r.grace, r.class.ID, classroom.Draft{}); errorFields(t, err) != "due modes problems title" {
		t.Error(err)
	}
}

func TestTwoEditorsDoNotOverwriteEachOther(t *testing.T) {
	r := newClassFixture(t)
	assignment := r.Assign(t, r.grace, r.class, apptest.Week("one"))
	failures := apptest.Together(4, func(int) error {
		_, err := r.Classroom.UpdateAssignment(t.Context(), r.grace, assignment.ID, classroom.DraftOf(assignment))
		return err
	})
	if len(failures) != 3 || !errors.Is(failures[0], classroom.ErrChanged) {
		t.Errorf("four edits of one revision failed with %v", failures)
	}
}

func TestLearnersSeeAnAssignmentOnceItOpens(t *testing.T) {
	r := newClassFixture(t)
	draft := apptest.Week("one")
	draft.Opens = "2026-03-02T10:00"
	assignment := r.Assign(t, r.grace, r.class, draft)
	sees := func(user model.User, want int) {
		t.Helper()
		_, err := r.Classroom.OwnHomework(t.Context(), user, assignment.ID)
		all := apptest.Must(r.Classroom.Homework(t.Context(), user))(t)
		if len(all) != want || model.Is(err, model.NotFound) != (want == 0) {
			t.Errorf("%s has %d assignments, want %d; opening it: %v", user.Name, len(all), want, err)
		}
	}
	sees(r.ada, 0)
	r.Clock.Advance(time.Hour)
	sees(r.ada, 1)
	sees(r.Member(t, "Stranger", model.Learner), 0)
}

func TestAnArchivedClassGetsNoNewAssignment(t *testing.T) {
	r := newClassFixture(t)
	apptest.Must(r.Classroom.Update(t.Context(), r.grace, r.class.ID, classroom.Settings{Archived: new(true)}))(t)
	_, err := r.Classroom.CreateAssignment(t.Context(), r.grace, r.class.ID, apptest.Week("one"))
	apptest.Refused(t, err, model.Conflict)
}
