package practice

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// rejudgePollInterval is how often an idle rejudger looks for work without being notified.
// That is needed because undoing an edit makes an outdated rejudge current again.
const rejudgePollInterval = 10 * time.Second

// livePerRejudged is how many learners' programs are judged before a paused rejudge gets one turn.
const livePerRejudged = 10

// rejudger works through rejudges while the queue is empty. It does not use the queue's workers, and it cancels its
// jobs as soon as a learner's program is claimed, so that learners never wait for a sandbox box. So that a busy queue
// cannot stall it for ever, it finishes one submission after every livePerRejudged programs.
type rejudger struct {
	*Programs
	capacity func() capacity
	log      *slog.Logger
	// problem and tests are those of the current rejudge. They can be many MiB, so they are read only once.
	problem model.Problem
	tests   []model.TestCase
}

// step judges the next few submissions of a rejudge if the queue is empty or its turn has come, and else waits.
func (r *rejudger) step(ctx context.Context) error {
	if err := r.finishApplying(ctx); err != nil {
		return err
	}
	// This must come before the queue is read, so that a new program is either seen there or cancels the context.
	untilLive, cancel := r.inFlight.untilClaim(ctx)
	defer cancel()
	rejudge, ids, ownTurn, err := r.next(r.store.Read(ctx))
	if err != nil {
		return err
	}
	if len(ids) == 0 {
		r.problem, r.tests = model.Problem{}, nil
		select {
		case <-r.inFlight.wakeRejudger:
		case <-time.After(rejudgePollInterval):
		case <-ctx.Done():
		}
		return nil
	}
	if r.problem.ID != rejudge.ProblemID || r.problem.Version != rejudge.ProblemVersion {
		problem, tests, err := r.store.Read(ctx).ProblemWithTests(rejudge.ProblemID)
		if err != nil || problem.Version != rejudge.ProblemVersion {
			return err
		}
		r.problem, r.tests = problem, tests
	}
	if ownTurn {
		return r.rejudge(ctx, rejudge, ids[0])
	}
	var jobs sync.WaitGroup
	errs := make([]error, len(ids))
	for i, id := range ids {
		jobs.Go(func() { errs[i] = r.rejudge(untilLive, rejudge, id) })
	}
	if jobs.Wait(); untilLive.Err() != nil {
		return nil
	}
	return errors.Join(errs...)
}

// next finds the submissions to rejudge now.
// It reads the queue after the rejudge, so an empty queue proves that none of the rejudge's submissions is still in it.
func (r *rejudger) next(db store.Reader) (rejudge model.Rejudge, ids []int64, ownTurn bool, err error) {
	if rejudge, err = db.RunningRejudge(); model.Is(err, model.NotFound) {
		return rejudge, nil, false, nil
	} else if err != nil {
		return rejudge, nil, false, err
	}
	if r.inFlight.sinceRejudged.Load() >= livePerRejudged {
		// Which version judges a submission is known only once it has left the queue.
		if ids, err = db.PendingOutsideQueue(rejudge.ID, 1); err != nil || len(ids) > 0 {
			return rejudge, ids, true, err
		}
	}
	// Help runs only while nothing is being judged, so a long rejudge would otherwise keep it waiting.
	if !r.helpQueue.idle() {
		return rejudge, nil, false, nil
	}
	// Programs that no machine can run do not count: they may wait for ever.
	available := r.capacity()
	if _, live, err := db.NextInQueue(available.freeLanguages(nil), nil); err != nil || live {
		return rejudge, nil, false, err
	}
	ids, err = db.PendingSubmissions(rejudge.ID, max(1, available.jobs()/2))
	return rejudge, ids, false, err
}

// rejudge judges a submission with the current version of its problem, and stores the result in its rejudge item.
// If ctx ends first, or the judge is unavailable for a while, the item stays pending.
func (r *rejudger) rejudge(ctx context.Context, rejudge model.Rejudge, id int64) error {
	submission, err := r.store.Read(ctx).Submission(id)
	if model.Is(err, model.NotFound) {
		return nil // its user was deleted, which also deleted the rejudge item
	} else if err != nil {
		return err
	}
	current := submission.ProblemVersion == rejudge.ProblemVersion && submission.Verdict != model.JudgeError
	if current && submission.Uncounted() {
		counts, err := countsTests(r.store.Read(ctx), submission)
		if err != nil {
			return err
		}
		current = !counts
	}
	if !submission.Done() || current {
		// It was in the queue at the edit, and the new version has judged it or will.
		return r.store.Write(ctx, func(tx store.Tx) error { return tx.DropRejudgeItem(rejudge.ID, id) })
	}
	var report judge.Report
	outcome := model.JudgeFailed
	err = retryJudging(ctx, r.log, id, func(int) (err error) {
		outcome, report, err = r.judgeAgain(ctx, submission)
		return err
	})
	if model.Is(err, model.Unavailable) && model.AsError(err).RetryAfter > 0 {
		pause(ctx, outagePause)
		return nil
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	r.inFlight.sinceRejudged.Store(0)
	item := model.RejudgeItem{RejudgeID: rejudge.ID, SubmissionID: id, Outcome: outcome, OldVerdict: submission.Verdict}
	if outcome == model.Judged {
		item.Verdict, item.Message = report.Verdict, report.Message
		item.Mistakes, item.Details, item.Tally = report.Mistakes, report.Details, report.Tally
		item.Recounted = item.Verdict == submission.Verdict && item.Tally != submission.Tally
	}
	return r.store.Write(ctx, func(tx store.Tx) error { return tx.SetRejudgeItem(item) })
}

func (r *rejudger) judgeAgain(
	ctx context.Context, submission model.Submission,
) (outcome model.RejudgeItemState, report judge.Report, err error) {
	if submission.Mode == model.CodeMode {
		job := judge.NewJob(r.problem, r.tests, submission.Language, submission.Source)
		if job.CountTests, err = countsTests(r.store.Read(ctx), submission); err != nil {
			return model.JudgeFailed, report, err
		}
		if report, err = r.judge.Judge(ctx, job, func(judge.Update) {}); err == nil {
			err = keepFittingMistakes(r.store.Read(ctx), r.problem, &report)
		}
	} else if report, err = r.judgeOutput(ctx, submission); errors.Is(err, errInputGone) {
		return model.InputGone, report, nil
	}
	switch {
	case err == nil && report.Verdict == model.JudgeError:
		return model.JudgeFailed, report, nil
	case err != nil:
		return model.JudgeFailed, report, err
	}
	return model.Judged, report, nil
}

var errInputGone = errors.New("the problem no longer has this input")

// judgeOutput checks an output against the current answer for its input.
func (r *rejudger) judgeOutput(ctx context.Context, submission model.Submission) (judge.Report, error) {
	db := r.store.Read(ctx)
	attempt, err := db.Attempt(submission.UserID, *submission.AttemptID)
	if err != nil {
		return judge.Report{}, err
	}
	i := slices.IndexFunc(r.tests, func(test model.TestCase) bool { return test.InputHash == attempt.InputHash })
	if i < 0 {
		return judge.Report{}, errInputGone
	}
	if submission.Verdict == model.Malformed {
		// The output was not text, so no edit can change its verdict. Only its readable part was stored.
		return judge.Report{Verdict: submission.Verdict, Message: submission.Message}, nil
	}
	output, err := db.WholeOutput(submission)
	if err != nil {
		return judge.Report{}, err
	}
	result, err := JudgeOutput(ctx, r.judge, r.problem, r.tests[i], output)
	tally := tallyTaskless(r.problem, r.tests[i], output, result.Verdict)
	return judge.Report{Verdict: result.Verdict, Message: result.Message, Tally: tally}, err
}
