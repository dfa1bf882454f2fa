package store

import (
	"errors"
	"slices"

	"kmpjudge/internal/model"
)

// CanOpen reports whether the viewer may open a problem. Only a class-only problem takes any query.
func (r Reader) CanOpen(viewer model.User, problem model.Problem) (bool, error) {
	visible, err := r.openable(viewer, []model.Problem{problem})
	return len(visible) > 0, err
}

// ProblemsFor is Problems, narrowed to those that the viewer may open.
func (r Reader) ProblemsFor(viewer model.User) ([]model.Problem, error) {
	problems, err := r.Problems()
	if err != nil {
		return nil, err
	}
	return r.openable(viewer, problems)
}

func (r Reader) openable(viewer model.User, problems []model.Problem) (_ []model.Problem, err error) {
	var assigned []int64
	needsClass := func(p model.Problem) bool { return p.Published && !p.VisibleTo(viewer) }
	if viewer.HasAccount() && slices.ContainsFunc(problems, needsClass) {
		taught, taughtErr := r.taughtProblems(viewer)
		learnt, learntErr := r.shownClassOnly(viewer.ID)
		assigned, err = slices.Concat(taught, learnt), errors.Join(taughtErr, learntErr)
	}
	return slices.DeleteFunc(problems, func(p model.Problem) bool {
		return !p.VisibleTo(viewer) && (!p.Published || !slices.Contains(assigned, p.ID))
	}), err
}

// AssignableProblems is Problems without the class-only problems that an instructor may not assign. They may assign
// their own, and those of any class that they teach. It is not enough to have joined a class as a learner.
func (r Reader) AssignableProblems(instructor model.User) ([]model.Problem, error) {
	problems, problemsErr := r.Problems()
	taught, taughtErr := r.taughtProblems(instructor)
	return slices.DeleteFunc(problems, func(p model.Problem) bool {
		return p.ClassOnly() && !p.EditableBy(instructor) && !slices.Contains(taught, p.ID)
	}), errors.Join(problemsErr, taughtErr)
}

// taughtProblems lists the ids of the problems that are assigned in the classes that a user teaches.
func (r Reader) taughtProblems(user model.User) (ids []int64, err error) {
	if user.Teaches() {
		err = r.db.Raw(`SELECT DISTINCT problem_id FROM members JOIN assignments USING (class_id)
			JOIN assigned_problems ON assignment_id = assignments.id
			WHERE user_id = ? AND role = 'instructor'`, user.ID).Scan(&ids).Error
	}
	return ids, err
}

// shownClassOnly lists the ids of the class-only problems that a learner's assignments show them now.
func (r Reader) shownClassOnly(userID int64) (ids []int64, err error) {
	withClassOnly := r.assignmentsOfLearner(userID).Where(`EXISTS (
		SELECT 1 FROM assigned_problems JOIN problems ON problems.id = problem_id
		WHERE assignment_id = assignments.id AND audience = ?)`, model.Classes)
	terms, err := r.termsWithProblems(userID, withClassOnly, model.Terms.ShowsClassOnlyAt)
	for _, own := range terms {
		for _, problem := range own.Assignment.Problems {
			ids = append(ids, problem.ProblemID)
		}
	}
	return ids, err
}
