package practice

import (
	"context"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const (
	// applyPartSize is the most submissions of one learner that change together.
	applyPartSize = 10
	// applyTime is after how long a transaction takes no further part, so that other writes get their turn.
	applyTime = 15 * time.Millisecond
)

// ApplyRejudge stores the verdicts of a finished dry run, and updates progress and mistakes to match.
// The id is that of the rejudge that the instructor has seen. Applying it again changes nothing.
// One short transaction decides it. The changes follow in many more, which the next start finishes after a kill.
func (p *Programs) ApplyRejudge(ctx context.Context, instructor model.User, slug string, id int64) error {
	err := p.store.Write(ctx, func(tx store.Tx) error {
		problem, rejudge, err := lastRejudge(tx.Reader, instructor, slug)
		if err != nil {
			return err
		}
		pending, err := tx.PendingSubmissions(rejudge.ID, 1)
		switch {
		case err != nil:
			return err
		case rejudge.ID == 0 || rejudge.ID != id:
			return model.Errorf(model.Conflict, "That rejudge has been discarded or replaced, so nothing was changed.")
		case rejudge.AppliedAt != nil:
			return nil
		case rejudge.ProblemVersion != problem.Version:
			return model.Errorf(model.Conflict,
				"The problem was edited after this rejudge began, so nothing was changed.")
		case len(pending) > 0:
			return model.Errorf(model.Conflict, "This rejudge is still running. Apply it once it has finished.")
		}
		return tx.BeginApplying(rejudge, p.store.Now())
	})
	if err != nil {
		return err
	}
	defer p.inFlight.notifyRejudger() // which goes on if this request is cancelled
	return p.finishApplying(ctx)
}

// finishApplying works through the backlog of applied rejudges until it is empty. Several callers may do so at once.
func (p *Programs) finishApplying(ctx context.Context) error {
	part, err := p.store.Read(ctx).NextBacklogPart(1)
	for more := len(part.SubmissionIDs) > 0; more && err == nil; {
		err = p.store.Write(ctx, func(tx store.Tx) (err error) {
			for began := time.Now(); more && err == nil && time.Since(began) < applyTime; {
				more, err = applyNextPart(tx)
			}
			return err
		})
	}
	return err
}

func applyNextPart(tx store.Tx) (found bool, err error) {
	part, err := tx.NextBacklogPart(applyPartSize)
	if err != nil || len(part.SubmissionIDs) == 0 {
		return false, err
	}
	submissions, err := tx.ApplyBacklogPart(part)
	if err != nil || !part.Changes || len(submissions) == 0 {
		return true, err
	}
	// Half of a learner's new verdicts could take away a completion that the other half gives back.
	if part.Last {
		if err := tx.SyncWithVerdicts(submissions[0].UserID, part.Rejudge.ProblemID); err != nil {
			return true, err
		}
	}
	// This covers programs that were not rejudged, because an accepted one marks the mistakes of earlier ones as fixed.
	for _, submission := range submissions {
		if submission.Mode == model.CodeMode && submission.Done() && err == nil {
			err = noteMistakes(tx, submission)
		}
	}
	return true, err
}
