package practice

import (
	"context"
	"errors"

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
	for i := 0; err == nil && i < len(submissions.Items); i++ {
		err = errors.Join(withholdHelp(db, viewer, &submissions.Items[i]), showCredit(db, &submissions.Items[i]))
	}
	return submissions, err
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

// Input returns the input that a submission answered.
func (s *Service) Input(ctx context.Context, entry HistoryEntry) (string, error) {
	if entry.AttemptID == nil {
		return "", model.NoSuch("input")
	}
	attempt, err := s.store.Read(ctx).Attempt(entry.UserID, *entry.AttemptID)
	return attempt.Input, err
}
