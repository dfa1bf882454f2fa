package classroom

import (
	"context"
	"errors"
	"slices"

	"kmpjudge/internal/model"
)

// LearnerWork is one learner's grade for an assignment, with what an instructor needs to check one of its problems.
type LearnerWork struct {
	Homework
	Learner model.Member
	Problem model.AssignedProblem
	// Credits has what each submission to the Problem earns, by the submission's id.
	Credits map[int64]model.Credit
	// History has the overrides of all the assignment's problems, the newest first.
	History []model.OverrideRecord
}

// LearnerWork explains a learner's grade. If the assignment has no problem with the slug, it takes the first.
func (s *Service) LearnerWork(
	ctx context.Context, instructor model.User, target GradedProblem,
) (work LearnerWork, err error) {
	work.Homework, work.Learner, err = s.HomeworkOf(ctx, instructor, target.AssignmentID, target.UserID)
	if err != nil {
		return LearnerWork{}, err
	}
	db, problems := s.store.Read(ctx), work.Assignment.Problems
	asked := func(p model.AssignedProblem) bool { return p.Slug == target.Slug }
	work.Problem = problems[max(0, slices.IndexFunc(problems, asked))]
	var creditsErr error
	work.Credits, creditsErr = db.Credits(work.Terms, target.UserID, work.Problem)
	work.History, err = db.OverrideHistory(target.AssignmentID, target.UserID)
	return work, errors.Join(creditsErr, err)
}
