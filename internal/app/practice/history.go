package practice

import (
	"context"
	"errors"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// History lists a learner's submissions, newest first: to one problem, or to all if problemID is 0.
func (s *Service) History(
	ctx context.Context, viewer, learner model.User, problemID int64, page model.Page,
) (model.List[model.Submission], error) {
	db := s.store.Read(ctx)
	if err := db.CheckCanSeeWork(viewer, learner.ID); err != nil {
		return model.List[model.Submission]{}, err
	}
	submissions, err := db.Submissions(learner.ID, problemID, page)
	if err != nil || len(submissions.Items) == 0 {
		return submissions, err
	}
	rule, err := help.For(db, viewer)
	listed := make([]*model.Submission, len(submissions.Items))
	for i := range submissions.Items {
		listed[i] = &submissions.Items[i]
		rule.Withhold(listed[i])
	}
	return submissions, errors.Join(err, showCredit(db, listed...))
}

// HistoryEntry is a submission with who made it.
type HistoryEntry struct {
	model.Submission
	Learner model.User
}

// historyEntryFor finds a submission that the viewer may see.
func historyEntryFor(db store.Reader, viewer model.User, id int64) (HistoryEntry, error) {
	submission, err := db.Submission(id)
	if err != nil {
		return HistoryEntry{}, err
	}
	learner, err := db.VisibleUser(viewer, submission.UserID)
	if model.Is(err, model.NotFound) {
		return HistoryEntry{}, model.NoSuch("submission")
	} else if err != nil {
		return HistoryEntry{}, err
	}
	entry := HistoryEntry{Submission: submission, Learner: learner}
	err = errors.Join(withholdHelp(db, viewer, &entry.Submission), showCredit(db, &entry.Submission))
	return entry, err
}

// withholdHelp takes out of a submission all that the viewer may not see now.
func withholdHelp(db store.Reader, viewer model.User, submission *model.Submission) error {
	if submission.Verdict == "" || submission.Verdict == model.Accepted {
		return nil // There is no help in it, so the rule need not be read.
	}
	rule, err := help.For(db, viewer)
	rule.Withhold(submission)
	return err
}

// Input returns the input that a submission answered.
func (s *Service) Input(ctx context.Context, entry HistoryEntry) (string, error) {
	if entry.AttemptID == nil {
		return "", model.NoSuch("input")
	}
	attempt, err := s.store.Read(ctx).Attempt(entry.UserID, *entry.AttemptID)
	return attempt.Input, err
}
