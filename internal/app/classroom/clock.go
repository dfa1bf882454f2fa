package classroom

import (
	"context"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// StartClock starts the user's clock for a timed assignment. A second call changes nothing, and neither does a call
// for an assignment that has no time limit.
func (s *Service) StartClock(ctx context.Context, user model.User, assignmentID int64) (homework Homework, err error) {
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if homework, err = s.ownHomework(tx.Reader, user, assignmentID); err != nil {
			return err
		}
		if !homework.Assignment.Timed() || homework.Started() {
			return nil
		}
		class, err := tx.Class(homework.Assignment.ClassID)
		if err != nil {
			return err
		}
		if homework.Closed || class.Archived && !homework.Assignment.Previewed() {
			return model.Errorf(model.Forbidden,
				"This quiz has closed, so it cannot be started. If you need more time, please ask your instructor.")
		}
		if err := tx.StartClock(assignmentID, user.ID); err != nil {
			return err
		}
		homework, err = s.ownHomework(tx.Reader, user, assignmentID)
		return err
	})
	return homework, err
}

// RunningClocks lists the user's terms for the quizzes that they are in the middle of.
func (s *Service) RunningClocks(ctx context.Context, user model.User) ([]model.Terms, error) {
	if !user.HasAccount() {
		return nil, nil
	}
	return s.store.Read(ctx).RunningClocks(user.ID)
}
