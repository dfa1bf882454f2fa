package practice

import (
	"context"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// MistakePlaybacks plays the mistakes of a submission, which the viewer has been shown, on its own input: that of its
// attempt, or a program's counterexample. The keys are mistakes' ids. A mistake is left out if it has no run to show,
// and all are left out where the right run would give away an answer that is withheld.
func (s *Service) MistakePlaybacks(
	ctx context.Context, viewer model.User, submission model.Submission,
) (map[string]task.Playback, error) {
	playbacks := map[string]task.Playback{}
	if len(submission.Mistakes) == 0 {
		return playbacks, nil
	}
	db := s.store.Read(ctx)
	rule, err := help.For(db, viewer)
	if err != nil || !rule.Over(submission.UserID).On(model.Problem{ID: submission.ProblemID}).Playback.Offered {
		return nil, err
	}
	problem, err := db.ProblemByID(submission.ProblemID)
	if err != nil {
		return nil, err
	}
	attempt, output := model.Attempt{Task: problem.Task, Options: problem.Options}, submission.Output
	if example := submission.Details.Counterexample; example != nil {
		attempt.Input, output = example.Input, example.Got
	} else if submission.AttemptID == nil {
		return playbacks, nil
	} else if attempt, err = db.Attempt(submission.UserID, *submission.AttemptID); err != nil || attempt.QuizID != nil {
		return nil, err
	}
	syllabus, err := syllabusOf(db, problem)
	if err != nil {
		return nil, err
	}
	// A counterexample cannot be read if the problem's task has changed since. There is then nothing to play.
	if _, instance, err := parseAttempt(attempt); err == nil {
		for _, named := range submission.Mistakes {
			if playback, ok := instance.Within(syllabus).MistakePlayback(named.ID, output); ok {
				playbacks[named.ID] = playback
			}
		}
	}
	return playbacks, nil
}

// CounterexamplePlayback plays the right run on the counterexample of a submission, which the viewer has been shown,
// by the problem's rules and the method of its topic. It is nil if there is nothing that the visualiser can play.
func (s *Service) CounterexamplePlayback(ctx context.Context, submission model.Submission) (*task.Playback, error) {
	example := submission.Details.Counterexample
	if example == nil || example.Pattern == "" {
		return nil, nil //nolint:nilnil // There is nothing to play.
	}
	db := s.store.Read(ctx)
	problem, err := db.ProblemByID(submission.ProblemID)
	if err != nil {
		return nil, err
	}
	syllabus, err := syllabusOf(db, problem)
	if err != nil {
		return nil, err
	}
	// A counterexample cannot be read if the problem's task has changed since.
	attempt := model.Attempt{Task: problem.Task, Options: problem.Options, Input: example.Input}
	if _, instance, err := parseAttempt(attempt); err == nil {
		if playback, ok := instance.Within(syllabus).Playback(); ok {
			return &playback, nil
		}
	}
	return nil, nil //nolint:nilnil // There is nothing to play.
}

// showWorking adds the working to the view of a revealed attempt.
func (view *AttemptView) showWorking(db store.Reader, instance *task.Instance) error {
	syllabus, err := syllabusOf(db, view.Problem)
	if err != nil {
		return err
	}
	instance = instance.Within(syllabus)
	view.Working = instance.Working()
	if playback, ok := instance.Playback(); ok {
		view.Playback = &playback
	}
	return nil
}
