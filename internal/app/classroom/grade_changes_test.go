package classroom_test

import (
	"fmt"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

func describeChanges(changes classroom.GradeChanges) string {
	var up, down []model.Member
	for _, change := range changes.Up {
		up = append(up, change.Learner)
	}
	for _, change := range changes.Down {
		down = append(down, change.Learner)
	}
	return fmt.Sprintf("up [%s] down [%s]", names(up), names(down))
}

func TestAnEditSaysWhoseGradesItWouldChange(t *testing.T) {
	r := newClassFixture(t)
	assignment := r.Assign(t, r.grace, r.class, apptest.Week("one"))
	r.Solve(t, r.ada, "one")
	r.Clock.Advance(7*24*time.Hour + time.Hour)
	r.Solve(t, r.bob, "one")
	for _, c := range []struct {
		what, want string
		edit       func(*classroom.Draft)
	}{
		{"no opening time", "up [] down []", func(d *classroom.Draft) { d.Opens = "" }},
		{"a later opening", "up [] down [Ada]", func(d *classroom.Draft) { d.Opens = "2026-03-03T09:00" }},
		{"late work", "up [Bob] down []", func(d *classroom.Draft) { d.Late.Days = 1 }},
		{"a time limit", "up [] down [Ada]", func(d *classroom.Draft) { d.Minutes = 30 }},
		{"another problem", "up [] down [Ada]", func(d *classroom.Draft) { d.Problems = apptest.Week("one", "two").Problems }},
	} {
		draft := classroom.DraftOf(assignment)
		c.edit(&draft)
		changes := apptest.Must(r.Classroom.ChangesOfEdit(t.Context(), r.grace, assignment.ID, draft))(t)
		if got := describeChanges(changes); got != c.want {
			t.Errorf("%s: %s, want %s", c.what, got, c.want)
		}
	}
	deletion := apptest.Must(r.Classroom.ChangesOfDeletion(t.Context(), r.grace, assignment.ID))(t)
	if got := describeChanges(deletion); got != "up [] down [Ada]" {
		t.Errorf("deleting it: %s", got)
	}
}

func TestATimeZoneCanMoveTheEndOfLateWork(t *testing.T) {
	r := newClassFixture(t)
	draft := apptest.Week("one")
	draft.Due, draft.Late.Days = "2026-03-07T12:00", 1 // New York's clocks go forward that night.
	assignment := r.Assign(t, r.grace, r.class, draft)
	r.Clock.Advance(assignment.DueAt.Add(23*time.Hour + 30*time.Minute).Sub(r.Clock.Now()))
	r.Solve(t, r.ada, "one")
	settings := classroom.Settings{TimeZone: new("UTC")}
	changes := apptest.Must(r.Classroom.ChangesOfSettings(t.Context(), r.grace, r.class.ID, settings))(t)
	if got := describeChanges(changes); got != "up [Ada] down []" {
		t.Errorf("moving to UTC: %s", got)
	}
}

func TestASectionHasItsOwnDueTime(t *testing.T) {
	r := newClassFixture(t)
	roster := spreadsheet.Roster{People: []spreadsheet.Entry{{Person: spreadsheet.Person{Login: "cy", Section: "Lab B"}}}}
	cy := apptest.Must(r.Classroom.ImportRoster(t.Context(), r.grace, r.class.ID, roster, false))(t).Rows[0].Member
	draft := apptest.Week("one")
	draft.SectionDue = map[string]string{"Lab B": "2026-03-01T09:00", "Lab Z": "2026-03-11T09:00"}
	_, err := r.Classroom.CreateAssignment(t.Context(), r.grace, r.class.ID, draft)
	if got := errorFields(t, err); got != "section_due.Lab B section_due.Lab Z" {
		t.Errorf("the errors are in %s", got)
	}
	draft.SectionDue = map[string]string{"Lab B": "2026-03-11T09:00"}
	assignment := r.Assign(t, r.grace, r.class, draft)
	his, _, err := r.Classroom.HomeworkOf(t.Context(), r.grace, assignment.ID, cy.UserID)
	if apptest.OK(t, err); his.Due().Day() != 11 || r.own(r.ada, assignment).Due().Day() != 9 {
		t.Errorf("it is due for him on %v", his.Due())
	}
}
