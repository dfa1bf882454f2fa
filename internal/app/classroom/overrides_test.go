package classroom_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func points(n float64) classroom.OverrideEdit { return classroom.OverrideEdit{Points: &n} }

var excuse = classroom.OverrideEdit{Excused: new(true)}

func (r classFixture) override(a model.Assignment, learner model.User, slug string, edit classroom.OverrideEdit) error {
	target := classroom.GradedProblem{AssignmentID: a.ID, UserID: learner.ID, Slug: slug}
	return r.Classroom.Override(r.t.Context(), r.grace, target, edit)
}

// edit saves a draft over an assignment, whose opening it keeps.
func (r classFixture) edit(a model.Assignment, draft classroom.Draft) {
	r.t.Helper()
	draft.Revision = apptest.Must(r.Classroom.Assignment(r.t.Context(), r.grace, a.ID))(r.t).Revision
	draft.Opens = "2026-03-02T09:00"
	apptest.Must(r.Classroom.UpdateAssignment(r.t.Context(), r.grace, a.ID, draft))(r.t)
}

// rejudge makes a new version of a problem, on which its one program is accepted.
func (r classFixture) rejudge(judge *apptest.Judge, slug string) {
	r.t.Helper()
	r.Revise(r.t, r.grace, slug, apptest.MoreTime)
	apptest.OK(r.t, r.Programs.StartRejudge(r.t.Context(), r.grace, slug))
	judge.Next(r.t).Accept()
	apptest.OK(r.t, r.Programs.ApplyRejudge(r.t.Context(), r.grace, slug, r.Rejudged(r.t, r.grace, slug).ID))
}

func TestAnOverrideOutlastsARejudgeARemovalAndEdits(t *testing.T) {
	r, ctx, judge := newClassFixture(t), t.Context(), apptest.NewJudge()
	r.App = r.Reopen(t, judge)
	r.Problem(t, r.grace, apptest.SearchDraft("search"))
	week := r.Assign(t, r.grace, r.class, apptest.Week("search", "one"))
	r.RunQueue(t, 1)
	sent := r.Send(t, r.ada, "search", "pass")
	judge.Next(t).End(apptest.SkipsOverlapsReport())
	r.Judged(t, r.ada, sent.ID)
	apptest.OK(t, r.override(week, r.ada, "search", points(7.35)))

	r.rejudge(judge, "search")
	r.wantGrades("Ada 7.35 0 = 7.35", "Bob 0 0 = 0")
	apptest.Must(r.Classroom.Remove(ctx, r.grace, r.class.ID, r.ada.ID))(t)
	apptest.Refused(t, r.override(week, r.ada, "search", points(1)), model.NotFound)
	apptest.Must(r.Classroom.Join(ctx, r.ada, r.class.Code))(t)
	r.wantGrades("Ada 7.35 0 = 7.35", "Bob 0 0 = 0")

	lowered := apptest.Week("search")
	lowered.Problems[0].Points = 5
	r.edit(week, lowered)
	r.wantGrades("Ada 5 = 5", "Bob 0 = 0")
	r.edit(week, apptest.Week("one"))
	r.wantGrades("Ada 0 = 0", "Bob 0 = 0")
	r.edit(week, apptest.Week("search"))
	r.wantGrades("Ada 7.35 = 7.35", "Bob 0 = 0")
	apptest.OK(t, r.override(week, r.ada, "search", classroom.TakeBack()))
	r.wantGrades("Ada 10 = 10", "Bob 0 = 0")
}

func TestAnOverrideIsCheckedAndRecordedOnce(t *testing.T) {
	r := newClassFixture(t)
	week := r.Assign(t, r.grace, r.class, apptest.Week("one"))
	for _, bad := range []float64{-0.01, 10.01, 1.005, math.NaN(), math.Inf(1)} {
		if got := errorFields(t, r.override(week, r.ada, "one", points(bad))); got != "points" {
			t.Errorf("%v points give errors at %q", bad, got)
		}
	}
	for _, bad := range []string{"a\x00", "\xff", strings.Repeat("é", 2001)} {
		if got := errorFields(t, r.override(week, r.ada, "one", classroom.OverrideEdit{Comment: &bad})); got != "comment" {
			t.Errorf("the comment %.10q gives errors at %q", bad, got)
		}
	}
	apptest.Refused(t, r.override(week, r.ada, "two", points(1)), model.NotFound)
	apptest.Refused(t, r.override(week, r.grace, "one", points(1)), model.NotFound)
	apptest.OK(t, r.override(week, r.ada, "one", classroom.TakeBack()))

	first := classroom.OverrideEdit{Points: new(0.0), Replaces: new(int64(0))}
	apptest.OK(t, r.override(week, r.ada, "one", first))
	apptest.OK(t, r.override(week, r.ada, "one", first)) // as after a double click
	first.Points = new(3.0)
	if err := r.override(week, r.ada, "one", first); !errors.Is(err, classroom.ErrOverrideChanged) {
		t.Errorf("a stale edit gives the error %v", err)
	}
	history := apptest.Must(r.Classroom.OverrideHistory(t.Context(), r.grace, week.ID, r.ada.ID))(t)
	if len(history) != 1 || *history[0].Score != 0 || history[0].AuthorName != "Grace" || history[0].Slug != "one" ||
		!history[0].CreatedAt.Equal(r.Now()) {
		t.Errorf("the history is %+v", history)
	}
}
