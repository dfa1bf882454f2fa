package apptest

import (
	"testing"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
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

// StartClock begins a timed assignment for a learner, whether or not they may.
func (a *App) StartClock(t testing.TB, learner model.User, assignment model.Assignment) {
	t.Helper()
	a.write(t, func(tx store.Tx) error { return tx.StartClock(assignment.ID, learner.ID) })
}

// Quiz sets a class an assignment with a time limit of 30 minutes.
func (a *App) Quiz(t testing.TB, instructor model.User, class model.Class, draft classroom.Draft) model.Assignment {
	t.Helper()
	quiz := a.Assign(t, instructor, class, draft)
	quiz.Minutes = 30
	a.write(t, func(tx store.Tx) error { return tx.SaveAssignment(&quiz) })
	return quiz
}

// Assign sets a class an assignment.
func (a *App) Assign(t testing.TB, instructor model.User, class model.Class, draft classroom.Draft) model.Assignment {
	t.Helper()
	return Must(a.Classroom.CreateAssignment(t.Context(), instructor, class.ID, draft))(t)
}
