package practice

import (
	"context"
	"fmt"
	"slices"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// StartRequest asks for an input.
type StartRequest struct {
	Problem string // its slug
	Mode    model.Mode
	// Resume returns the learner's latest attempt, if it is still open, in place of a new one.
	Resume bool
	// Different asks for an input other than that of the latest attempt.
	// If the author wrote no other, one is generated.
	Different bool

	// clockStarted is when the learner began a quiz that has the problem, or the zero time.
	clockStarted time.Time
}

// early reports whether an input was handed out before the learner's quiz began.
func (r StartRequest) early(attempt model.Attempt) bool {
	return attempt.CreatedAt.Before(r.clockStarted)
}

// resumes reports whether the learner's latest attempt, the first in recent, should be returned in place of a new one.
func (r StartRequest) resumes(recent []model.Attempt, problem model.Problem) bool {
	if !r.Resume || len(recent) == 0 || r.early(recent[0]) {
		return false
	}
	return recent[0].State == model.Open && recent[0].ProblemVersion == problem.Version && recent[0].QuizID == nil
}

// Offered finds the requested problem. It fails unless the viewer may start an attempt at it in the requested mode.
func (s *Service) Offered(ctx context.Context, viewer model.User, request StartRequest) (model.Problem, error) {
	problem, err := s.store.Read(ctx).ProblemFor(viewer, request.Problem)
	if err != nil || slices.Contains(problem.AttemptModes(), request.Mode) {
		return problem, err
	}
	usual := append(problem.AttemptModes(), model.CodeMode)[0]
	message := fmt.Sprintf("This problem does not offer that mode. Please use the mode %q.", usual)
	return problem, model.FieldError(model.Invalid, "mode", message)
}

// Start hands the user an input.
func (s *Service) Start(ctx context.Context, user model.User, request StartRequest) (model.Attempt, error) {
	problem, err := s.Offered(ctx, user, request)
	if err != nil {
		return model.Attempt{}, err
	}
	db := s.store.Read(ctx)
	recent, err := db.RecentAttempts(user.ID, problem.ID, request.Mode, rememberedAttempts)
	if err != nil {
		return model.Attempt{}, err
	}
	if request.clockStarted, err = clockStarted(db, user, problem.ID, request.Mode); err != nil {
		return model.Attempt{}, err
	}
	if request.resumes(recent, problem) {
		return db.Attempt(user.ID, recent[0].ID)
	}
	limit := s.attempts
	if request.Mode == model.DatasetMode {
		limit = s.datasets
	}
	if err := limit.TakeFor(user); err != nil {
		return model.Attempt{}, err
	}
	attempt, err := s.chooseAttempt(ctx, user, problem, request, recent)
	if err != nil {
		return model.Attempt{}, err
	}
	err = s.store.Write(ctx, func(tx store.Tx) error {
		// After a double click, the other request may have stored an attempt already.
		latest, err := tx.RecentAttempts(user.ID, problem.ID, request.Mode, 1)
		if err != nil {
			return err
		}
		if request.resumes(latest, problem) {
			attempt, err = tx.Attempt(user.ID, latest[0].ID)
			return err
		}
		if err := recordActivity(tx, user, len(attempt.Input)+len(attempt.Answer), s.store.Now()); err != nil {
			return err
		}
		return tx.AddAttempt(&attempt)
	})
	return attempt, err
}

func (s *Service) chooseAttempt(
	ctx context.Context, user model.User, problem model.Problem, request StartRequest, recent []model.Attempt,
) (model.Attempt, error) {
	if !problem.HasTask() {
		return s.tasklessAttempt(ctx, user, problem, recent)
	}
	db := s.store.Read(ctx)
	exercise, err := taughtTask(db, problem)
	if err != nil {
		return model.Attempt{}, err
	}
	input, err := chooseInput(db, exercise, user, problem, request, recent, s.store.Now())
	return newAttempt(user, problem, exercise, request.Mode, input), err
}

func newAttempt(
	user model.User, problem model.Problem, exercise *task.Task, mode model.Mode, input string,
) model.Attempt {
	return model.Attempt{
		UserID: user.ID, ProblemID: problem.ID, ProblemVersion: problem.Version, Mode: mode,
		Task: problem.Task, Options: exercise.Options(), Input: input, InputHash: model.Hash(input), State: model.Open,
	}
}
