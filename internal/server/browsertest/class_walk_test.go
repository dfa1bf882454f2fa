package browsertest

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestAClassesPagesAreAccessibleAndFitAPhone(t *testing.T) {
	t.Parallel()
	a := newAuditor(newTutorSite(t))
	b, grace := a.signedIn(longName, model.Learner), a.signedIn("Grace", model.Instructor)
	a.walk([]stop{
		{"classes-errors", grace, "/teach/classes", "give the class a name", following(`"Make the class"`)},
		{"assign-errors", grace, "", "Choose from 1", func(b *tab) {
			b.makeClass("Algorithms, spring")
			following(`"Set an assignment"`, `"Save the assignment"`)(b)
		}},
		{"class", grace, "", "Week 1", func(b *tab) {
			b.fill("#title", "Week 1: the prefix function")
			b.fill(`[name="late.days"]`, "2")
			b.fill(`[name="late.percent"]`, "25")
			b.click(`[value="one"]`)
			b.click(`[value="two"]`)
			b.click(`[name="hints"]`)
			b.follow(`"Save the assignment"`)
		}},
	})
	code := eval[string](grace, `document.querySelector("#code").textContent`)
	a.workAsAClass(code)
	a.walk([]stop{
		{"invitation", b, "/join/" + code, "Taught by Grace", nil},
		{"joined", b, "", "You are in the class", following(`"Join the class"`)},
		{"home-due", b, "/", "Overdue", nil},
		{"homework", b, "", "penalty of 25%", following("#due a")},
		{"problem-assigned", b, "", "Late work counts until Wed 11 Mar", following(`"Begin"`)},
		{"assignment-edit", grace, "", "Edit the assignment", following(`"Edit"`)},
		{"class-people", grace, "/teach/classes/1/people", longName, func(b *tab) { b.click(`"Remove"`) }},
		{"class-settings", grace, "", "Archive the class", following(`"Settings"`)},
		{"insight", grace, "", "3 of 6", func(b *tab) { b.follow(`"Insight"`); b.click(`"Who made it"`) }},
		{"grades", grace, "", "7.5", following(`"Grades"`)},
		{"learner-work", grace, "", "when work was worth 75%", following(".gradebook .late a")},
		{"learner-work-overridden", grace, "", "Grace set the points", func(b *tab) {
			b.fill("#points", "9,5")
			b.fill("#comment", "You told me in time.\n"+longTitle)
			b.follow(`"Save the grade"`)
		}},
		{"grades-sorted", grace, "/teach/classes/1/grades", "found 5 learners of 6", func(b *tab) {
			apptest.OpenSQL(t, filepath.Join(a.DataDir, store.FileName)).
				Do("UPDATE members SET student_id = '00' || user_id, section = 'Lab A'")
			b.fill("#search", "LEARNER")
			following(`"Show"`, `"Sum"`, `"Sum"`)(b)
			b.has(".gradebook tbody .sum", "textContent", "10|10|10|9.5|0")
		}},
		{"unpublish-assigned", a.signedIn("Root", model.Admin), "/problems/one", "Learner 3", following(`"Unpublish"`)},
	})
}

func (b *tab) makeClass(name string) {
	b.t.Helper()
	b.fill("#name", name)
	b.fill("#time_zone", "America/New_York")
	b.follow(`"Make the class"`)
}

// workAsAClass has five learners join. Three make a mistake, one of them is stuck on it, and the last is late.
// Each also sends a wrong program.
func (s *site) workAsAClass(code string) {
	t, judge := s.t, apptest.NewJudge()
	programs := s.Reopen(t, judge)
	defer programs.RunQueue(t, 1)()
	s.Problem(t, s.author, apptest.SearchDraft("search"))
	for i, wrongTries := range []int{0, 1, 4, 2, 0} {
		learner := s.Member(t, fmt.Sprint("Learner ", i+1), model.Learner)
		apptest.Must(s.Classroom.Join(t.Context(), learner, code))(t)
		for range wrongTries {
			apptest.Must(s.Practice.Submit(t.Context(), learner, s.Start(t, learner, "one").ID, mistakenTable))(t)
		}
		id := programs.Send(t, learner, "search", "pass").ID
		judge.Next(t).End(apptest.SkipsOverlapsReport())
		apptest.Must(programs.Programs.Diagnose(t.Context(), learner, id))(t)
		if i == 4 {
			s.Clock.Advance(8 * 24 * time.Hour)
		}
		if wrongTries < 3 {
			s.Solve(t, learner, "one")
		}
	}
}
