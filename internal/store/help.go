package store

import (
	"slices"
	"time"

	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// UnclosedTerms lists a user's terms for those of their assignments that have not closed, opened or not.
// It is on the path of a typed answer, so a learner in no class costs one quick query.
func (r Reader) UnclosedTerms(user model.User) ([]model.Terms, error) {
	if !user.HasAccount() {
		return nil, nil
	}
	if !user.Teaches() { // An instructor can preview an assignment without being a member.
		var member bool
		err := r.row("SELECT EXISTS (SELECT 1 FROM members WHERE user_id = ?)", user.ID).Scan(&member)
		if err != nil || !member {
			return nil, err
		}
	}
	unclosed := func(t model.Terms, now time.Time) bool { return !t.ClosedAt(now) }
	return r.termsWithProblems(user.ID, r.assignmentsOfLearner(user.ID), unclosed)
}

// termsWithProblems runs a query for assignments, and returns those of a learner's terms for them that are wanted now.
// Only their assignments' problems are read.
func (r Reader) termsWithProblems(
	userID int64, query *gorm.DB, wanted func(model.Terms, time.Time) bool,
) ([]model.Terms, error) {
	assignments, err := readAssignments(query)
	if err != nil {
		return nil, err
	}
	byUser, err := r.Terms(assignments, []int64{userID})
	if err != nil {
		return nil, err
	}
	terms := slices.DeleteFunc(byUser[userID], func(t model.Terms) bool { return !wanted(t, r.Now()) })
	byID := make(map[int64]*model.Assignment, len(terms))
	for _, own := range terms {
		byID[own.Assignment.ID] = own.Assignment
	}
	return terms, r.fillProblems(byID)
}

// OpenInputs lists the inputs of a user's latest open attempts at some problems.
// It leaves out those that have more than maxBytes when compressed.
func (r Reader) OpenInputs(userID int64, problemIDs []int64, maxBytes, limit int) ([]TaskInput, error) {
	return all[TaskInput](r.db.Table("attempts").Select("problem_id, task, options, input").
		Where("user_id = ? AND problem_id IN ? AND state = ?", userID, problemIDs, model.Open).
		Where("length(input) <= ?", maxBytes).Order("id DESC").Limit(limit))
}

// HasAcceptedProgram reports whether a program of the user's has passed every test of a problem.
func (r Reader) HasAcceptedProgram(userID, problemID int64) (found bool, err error) {
	err = r.row(`SELECT EXISTS (SELECT 1 FROM submissions
		WHERE user_id = ? AND problem_id = ? AND verdict = ? AND mode = ?)`,
		userID, problemID, model.Accepted, model.CodeMode).Scan(&found)
	return found, err
}
