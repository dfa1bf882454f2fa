package store

import (
	"errors"

	"kmpjudge/internal/model"
)

// workKey names one learner's work on one problem.
type workKey struct{ userID, problemID int64 }

// Grades gives each of some learners their grade for each of some assignments, in order.
// An assignment need not be stored as it is, so an edit can be tried out before it is saved.
func (r Reader) Grades(assignments []model.Assignment, userIDs []int64) (map[int64][]model.Grade, error) {
	grades := make(map[int64][]model.Grade, len(userIDs))
	if len(assignments) == 0 || len(userIDs) == 0 {
		return grades, nil
	}
	terms, termsErr := r.Terms(assignments, userIDs)
	overrides, overridesErr := r.overridesInForce(assignments, userIDs)
	fixes, fixesErr := r.firstFixes(problemIDsOf(assignments), userIDs)
	if err := errors.Join(termsErr, overridesErr, fixesErr); err != nil {
		return nil, err
	}
	err := r.eachLearnersOutcomes(assignments, userIDs, func(userID int64, outcomes map[int64][]model.Outcome) {
		grades[userID] = make([]model.Grade, len(assignments))
		for i, own := range terms[userID] {
			grades[userID][i] = own.Grade(func(problemID int64) model.Work {
				key := workKey{userID, problemID}
				return model.Work{
					Outcomes: outcomes[problemID], FixTakenAt: fixes[key],
					Override: overrides[overrideKey{own.Assignment.ID, key}],
				}
			})
		}
	})
	return grades, err
}

type overrideKey struct {
	assignmentID int64
	workKey
}

func (r Reader) overridesInForce(
	assignments []model.Assignment, userIDs []int64,
) (map[overrideKey]*model.Override, error) {
	history, err := all[model.Override](r.db.
		Where("assignment_id IN ? AND user_id IN ?", idsOf(assignments), userIDs).Order("id"))
	inForce := map[overrideKey]*model.Override{}
	for i, override := range history {
		key := overrideKey{override.AssignmentID, workKey{override.UserID, override.ProblemID}}
		if inForce[key] = &history[i]; override.Blank() {
			delete(inForce, key)
		}
	}
	return inForce, err
}

// Credits says what an assignment makes of each of a learner's submissions to one of its problems, by their ids.
func (r Reader) Credits(
	terms model.Terms, userID int64, problem model.AssignedProblem,
) (map[int64]model.Credit, error) {
	submissions, err := all[model.Submission](r.db.
		Select("id, "+outcomeColumns).
		Where("user_id = ? AND problem_id = ?", userID, problem.ProblemID).Order("created_at, id"))
	credits := make(map[int64]model.Credit, len(submissions))
	for i, credit := range terms.Credits(problem.Points, outcomesOf(submissions)) {
		credits[submissions[i].ID] = credit
	}
	return credits, err
}
