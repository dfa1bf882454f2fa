package practice

import (
	"context"
	"errors"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

const (
	// MaxWait is the longest that anyone is kept waiting for a submission to change.
	MaxWait = 2 * time.Minute
	// queuePositionInterval is how often a waiting submission's place in the queue is counted again.
	queuePositionInterval = time.Second
)

// SubmissionStatus is a submission with how far its judging has come.
type SubmissionStatus struct {
	HistoryEntry
	// Stage is empty while it waits and once it is done.
	Stage judge.Stage
	// TestsDone of TestsTotal have been run.
	TestsDone, TestsTotal int
	// Ahead counts the waiting submissions that come before it, while it waits.
	Ahead int
	// Earlier holds the verdicts that rejudges have replaced, the latest first.
	Earlier []model.EarlierVerdict
	// Withdrawn is set if the submission is done and the viewer can no longer open its problem.
	Withdrawn bool
}

// Waiting reports whether judging has yet to begin.
func (s SubmissionStatus) Waiting() bool { return !s.Done() && s.Stage == "" && s.Verdict == "" }

// Started reports whether the judge has started on a submission.
func (p *Programs) Started(submission model.Submission) bool {
	_, running := p.inFlight.progressOf(submission.ID)
	return running || submission.Verdict != ""
}

// Await returns the status of a submission that the viewer may see.
// It waits until the submission is done, enough returns true, or the wait has passed.
func (p *Programs) Await(
	ctx context.Context, viewer model.User, id int64, wait time.Duration, enough func(SubmissionStatus) bool,
) (SubmissionStatus, error) {
	changes, stop := p.inFlight.watch(id)
	defer stop()
	deadline := time.After(min(wait, MaxWait))
	status, err := p.submissionStatus(ctx, viewer, id)
	for timedOut := wait <= 0; ; {
		if err != nil || timedOut || status.Done() || enough(status) {
			return status, err
		}
		select {
		case <-changes:
		case <-time.After(queuePositionInterval):
		case <-deadline:
			timedOut = true
		case <-p.inFlight.serving.Done():
			timedOut = true
		case <-ctx.Done():
			return status, ctx.Err()
		}
		// Nothing stored changes from one test to the next, so the database is not asked again.
		update, running := p.inFlight.progressOf(id)
		if running && update.Stage == judge.Testing && status.Stage == judge.Testing {
			status.TestsDone = update.Done
		} else {
			status, err = p.submissionStatus(ctx, viewer, id)
		}
	}
}

func (p *Programs) submissionStatus(ctx context.Context, viewer model.User, id int64) (SubmissionStatus, error) {
	// inFlight is read first, because a submission that has left it is already done in the database.
	update, running := p.inFlight.progressOf(id)
	db := p.store.Read(ctx)
	entry, err := historyEntryFor(db, viewer, id)
	status := SubmissionStatus{HistoryEntry: entry}
	switch {
	case err != nil:
	case entry.Done():
		problem, problemErr := db.ProblemByID(entry.ProblemID)
		visible, visibleErr := db.CanOpen(viewer, problem)
		earlier, earlierErr := db.EarlierVerdicts(id)
		status.Withdrawn, status.Earlier = !visible, earlier
		err = errors.Join(problemErr, visibleErr, earlierErr)
	case running:
		status.Stage, status.TestsDone, status.TestsTotal = update.Stage, update.Done, update.Total
	default:
		status.Ahead, err = db.CountAhead(entry.Submission, p.inFlight.runningIDs())
	}
	return status, err
}
