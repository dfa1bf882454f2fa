package model_test

import (
	"fmt"
	"testing"
	"time"

	"kmpjudge/internal/model"
)

func TestWhatSubmissionsEarn(t *testing.T) {
	t.Parallel()
	opens := time.Date(2026, 3, 2, 9, 0, 0, 0, time.UTC)
	minute := func(n int) time.Time { return opens.Add(time.Duration(n) * time.Minute) }
	sent := func(n int, verdict model.Verdict) model.Outcome {
		return model.Outcome{SentAt: minute(n), Verdict: verdict, Mode: model.CodeMode}
	}
	right := func(n int) model.Outcome { return sent(n, model.Accepted) }
	wrong := func(n, thirds int) model.Outcome {
		o := sent(n, model.WrongAnswer)
		o.Tally = model.Tally{Right: thirds, Total: 3}
		return o
	}
	guided := func(o model.Outcome) model.Outcome { o.Guided = true; return o }
	free := func(o model.Outcome) model.Outcome { o.FreeTry = true; return o }
	type (
		rules = model.Assignment
		terms = model.Terms
		work  = []model.Outcome
	)
	// The assignment is due at minute 100, and late work earns half for a day.
	const late, closed = 101, 101 + 24*60
	for name, c := range map[string]struct {
		rules rules
		terms terms
		work  work
		want  string
	}{
		"before opening":           {work: work{right(-1)}, want: "0 in 0"},
		"on time":                  {work: work{wrong(1, 2), right(100), wrong(late, 0)}, want: "10 in 3"},
		"late":                     {work: work{right(late)}, want: "5 in 1"},
		"closed":                   {work: work{right(closed)}, want: "0 in 1"},
		"a section's own due time": {rules{SectionDue: map[string]time.Time{"B": minute(200)}}, terms{Section: "B"}, work{right(200)}, "10 in 1"},
		"another section's":        {rules{SectionDue: map[string]time.Time{"B": minute(200)}}, terms{Section: "A"}, work{right(200)}, "5 in 1"},

		"the last try":        {rules{Tries: 2}, terms{}, work{wrong(1, 0), sent(2, model.Malformed), right(3)}, "10 in 2"},
		"after the last try":  {rules{Tries: 2}, terms{}, work{wrong(1, 0), wrong(2, 0), right(3)}, "0 in 2"},
		"a try that was free": {rules{Tries: 1}, terms{}, work{free(wrong(1, 0)), right(3)}, "10 in 1"},

		"never started":    {rules{Minutes: 30}, terms{}, work{right(5)}, "0 in 0"},
		"before the start": {rules{Minutes: 30}, terms{StartedAt: minute(10)}, work{right(9)}, "0 in 0"},
		"within the time":  {rules{Minutes: 30}, terms{StartedAt: minute(10)}, work{right(39)}, "10 in 1"},
		"out of time":      {rules{Minutes: 30}, terms{StartedAt: minute(10)}, work{right(40)}, "0 in 0"},
		"extra time":       {rules{Minutes: 30}, terms{StartedAt: minute(10), ExtraMinutes: 1}, work{right(40)}, "10 in 1"},
		"cut short":        {rules{Minutes: 30}, terms{StartedAt: minute(closed - 1)}, work{right(closed)}, "0 in 0"},

		"no partial credit":   {work: work{wrong(1, 2)}, want: "0 in 1"},
		"the best try":        {rules{PartialCredit: true}, terms{}, work{wrong(1, 2), wrong(2, 1)}, "6.67 in 2"},
		"late partial credit": {rules{PartialCredit: true}, terms{}, work{wrong(late, 2)}, "3.33 in 1"},
		"solved for less":     {rules{PartialCredit: true}, terms{}, work{wrong(1, 2), right(late)}, "6.67 in 2"},

		"guided":                  {rules{PartialCredit: true}, terms{}, work{guided(wrong(1, 2)), guided(right(2))}, "0 in 2"},
		"guided, then a new one":  {work: work{guided(right(1)), right(2)}, want: "10 in 2"},
		"guided, within the cap":  {rules{Tries: 9}, terms{}, work{guided(right(1))}, "10 in 1"},
		"the judge failed":        {work: work{sent(1, model.JudgeError), right(late)}, want: "5 in 1, judge failed"},
		"it failed, to no effect": {work: work{sent(1, model.JudgeError), right(2)}, want: "10 in 1"},
	} {
		a := c.rules
		a.OpensAt, a.DueAt, a.Late = opens, minute(100), model.LatePolicy{Days: 1, Percent: 50}
		a.Modes, a.Problems, c.terms.Assignment = model.Modes(), []model.AssignedProblem{{Points: 10}}, &a
		grade := c.terms.Grade(func(int64) model.Work { return model.Work{Outcomes: c.work} })
		got := fmt.Sprintf("%s in %d", grade.Score, grade.Problems[0].Tries)
		if grade.Problems[0].JudgeErrors > 0 {
			got += ", judge failed"
		}
		if got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestAnExcusedProblemLeavesTheTotal(t *testing.T) {
	t.Parallel()
	a := model.Assignment{Problems: []model.AssignedProblem{{ProblemID: 0, Points: 5}, {ProblemID: 1, Points: 5}}}
	overrides := []*model.Override{{Score: new(model.Score(400))}, {Score: new(model.Score(100)), Excused: true}}
	grade := model.Terms{Assignment: &a}.Grade(func(id int64) model.Work { return model.Work{Override: overrides[id]} })
	if grade.Score != 400 || grade.Points() != 5 || grade.Scaled() != 800 || grade.Excused() {
		t.Errorf("%s of %d, or %s of 10", grade.Score, grade.Points(), grade.Scaled())
	}
}

func TestAPreviewIgnoresTheDueTimeOfTheInstructorsSection(t *testing.T) {
	t.Parallel()
	opens := time.Date(2026, 3, 2, 9, 0, 0, 0, time.UTC)
	now := opens.AddDate(0, 1, 0)
	quiz := model.Assignment{
		OpensAt: opens, DueAt: opens.Add(time.Hour), SectionDue: map[string]time.Time{"A": opens.Add(2 * time.Hour)},
		PreviewedAt: &now,
	}
	quiz.OpenForPreview()
	if terms := (model.Terms{Assignment: &quiz, Section: "A"}); !terms.OpenAt(now) {
		t.Errorf("the preview began on %v, and closed on %v", now, terms.Closes())
	}
}
