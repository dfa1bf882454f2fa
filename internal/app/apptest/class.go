package apptest

import (
	"testing"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// Class makes a class in New York, where the test's clock is, and has some learners join it.
func (a *App) Class(t testing.TB, instructor model.User, learners ...model.User) model.Class {
	t.Helper()
	class := Must(a.Classroom.Create(t.Context(), instructor, "Strings", "America/New_York"))(t)
	for _, learner := range learners {
		Must(a.Classroom.Join(t.Context(), learner, class.Code))(t)
	}
	return class
}

// Week is an assignment that opens at once and is due a week after the clock's start. Each problem is worth 10 points.
func Week(slugs ...string) classroom.Draft {
	draft := classroom.Draft{
		Title: "Week 1", Due: "2026-03-09T09:00", Modes: model.Modes(), Withheld: model.DefaultWithheld(),
	}
	for _, slug := range slugs {
		draft.Problems = append(draft.Problems, classroom.DraftProblem{Slug: slug, Points: 10})
	}
	return draft
}

// Assign sets a class an assignment.
func (a *App) Assign(t testing.TB, instructor model.User, class model.Class, draft classroom.Draft) model.Assignment {
	t.Helper()
	return Must(a.Classroom.CreateAssignment(t.Context(), instructor, class.ID, draft))(t)
}
