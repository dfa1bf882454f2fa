package classroom

import (
	"context"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// BeginPreview makes an assignment the instructor's own homework, opened at this moment. It ends any earlier preview,
// so beginning again gives a new clock and new tries. They are no learner of the class, so no report includes them.
func (s *Service) BeginPreview(ctx context.Context, instructor model.User, id int64) (homework Homework, err error) {
	err = s.writeAssignment(ctx, instructor, id, func(tx store.Tx, assignment model.Assignment) error {
		// An admin may be one, and a preview would restart their real clock.
		if _, err := learnerOf(tx.Reader, assignment.ClassID, instructor.ID); err == nil {
			return model.Errorf(model.Conflict,
				"You are a learner in this class, so you cannot preview its assignments.")
		} else if !model.Is(err, model.NotFound) {
			return err
		}
		if err := tx.BeginPreview(instructor.ID, id); err != nil {
			return err
		}
		homework, err = s.ownHomework(tx.Reader, instructor, id)
		return err
	})
	return homework, err
}

// EndPreview ends the instructor's preview of an assignment, if they have one, and returns the assignment.
func (s *Service) EndPreview(ctx context.Context, instructor model.User, id int64) (found model.Assignment, err error) {
	err = s.writeAssignment(ctx, instructor, id, func(tx store.Tx, assignment model.Assignment) error {
		found = assignment
		return tx.EndPreview(instructor.ID, id)
	})
	return found, err
}

// Previewed is the assignment that a user is previewing, or nil.
func (s *Service) Previewed(ctx context.Context, user model.User) (previewed *model.Assignment, err error) {
	if user.Teaches() {
		previewed, err = s.store.Read(ctx).Previewed(user.ID)
	}
	return previewed, err
}

// CheckPreview fails if the user's preview is at a point where a learner could not open the problem yet.
// It keeps the preview true, and is no guard: they can leave the preview, and can still edit the problem.
func (s *Service) CheckPreview(ctx context.Context, user model.User, problem model.Problem) error {
	if !problem.ClassOnly() {
		return nil
	}
	previewed, err := s.Previewed(ctx, user)
	isIt := func(p model.AssignedProblem) bool { return p.ProblemID == problem.ID }
	if err != nil || previewed == nil || !slices.ContainsFunc(previewed.Problems, isIt) {
		return err
	}
	own, err := s.ownHomework(s.store.Read(ctx), user, previewed.ID)
	if err != nil || own.ShowsClassOnlyAt(s.store.Now()) {
		return err
	}
	return model.Errorf(model.Forbidden, "You are previewing “%s”, and a learner cannot open this problem before they "+
		"start. Start the quiz, or leave the preview.", previewed.Title)
}
