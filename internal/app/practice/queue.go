package practice

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"runtime/debug"
	"sync"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const (
	// judgeTries is how many times a program is sent to a failing judge before its verdict is JudgeError.
	judgeTries = 3
	retryPause = 200 * time.Millisecond
	// storePause is the wait after the database has failed, as on a full disk.
	storePause = 2 * time.Second
	// outagePause is the wait before a program is sent again to a judge that had no machine for it.
	outagePause = 2 * time.Second
	// capacityPollInterval is how often the queue checks for new machines.
	capacityPollInterval = 500 * time.Millisecond
)

// RunQueue judges queued programs until ctx ends, and meanwhile runs rejudges and examines failed programs. workers is
// the number of programs to judge at once, or FollowMachines. Unfinished programs are judged after the next start.
func (p *Programs) RunQueue(ctx context.Context, workers int, log *slog.Logger) {
	defer p.inFlight.stopServing()
	var running sync.WaitGroup
	defer running.Wait()
	repeat := func(step func(context.Context) error) {
		running.Go(func() {
			for ctx.Err() == nil {
				if err := step(ctx); err != nil && ctx.Err() == nil {
					log.Error("the queue cannot reach the database", "error", err)
					pause(ctx, storePause)
				}
			}
		})
	}
	currentCapacity := func() capacity { return capacityOf(p.judge.Machines()) }
	var poll <-chan time.Time
	if workers == FollowMachines {
		poll = time.Tick(capacityPollInterval)
	} else if _, err := p.judge.Languages(ctx); err == nil {
		currentCapacity = func() capacity { return fixedCapacity(workers) }
	}
	repeat((&rejudger{Programs: p, capacity: currentCapacity, log: log}).step)
	repeat((&examiner{Programs: p, capacity: currentCapacity, log: log}).step)
	repeat(func(ctx context.Context) error {
		id, found, err := p.inFlight.claim(p.store.Read(ctx), currentCapacity())
		if found {
			running.Go(func() { p.judgeClaimed(ctx, id, log) })
		} else if err == nil {
			select {
			case <-p.queueChanged:
			case <-poll:
			case <-ctx.Done():
			}
		}
		return err
	})
}

func (p *Programs) wakeQueue() { notify(p.queueChanged) }

func pause(ctx context.Context, d time.Duration) {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
}

// judgeClaimed judges a submission.
// If the judge or the database is unavailable, the submission keeps its place in the queue.
func (p *Programs) judgeClaimed(ctx context.Context, id int64, log *slog.Logger) {
	defer p.wakeQueue() // a worker is now free
	defer p.inFlight.release(id)
	err := retryJudging(ctx, log, id, func(try int) error { return p.judgeOnce(ctx, id, try) })
	if err != nil && ctx.Err() == nil && !model.Is(err, model.Unavailable) {
		err = p.record(ctx, id, "", judge.Report{
			Verdict: model.JudgeError,
			Message: "The judge failed, through no fault of your program. This did not count as a try.",
		}, true)
	}
	if err != nil && ctx.Err() == nil {
		log.Warn("a program must wait", "submission", id, "why", err)
		p.inFlight.postpone(id)
		p.wakeQueue()
		pause(ctx, outagePause)
	}
}

// retryJudging calls judgeOnce up to judgeTries times.
// It stops early on success, on cancellation, or if the judge is unavailable.
func retryJudging(ctx context.Context, log *slog.Logger, id int64, judgeOnce func(try int) error) (err error) {
	for try := 1; try <= judgeTries; try++ {
		err = recovering(func() error { return judgeOnce(try) })
		if err == nil || ctx.Err() != nil || model.Is(err, model.Unavailable) {
			return err
		}
		log.Error("judging failed", "submission", id, "try", try, "error", err)
		pause(ctx, retryPause)
	}
	return err
}

func recovering(call func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return call()
}

func (p *Programs) judgeOnce(ctx context.Context, id int64, try int) error {
	db := p.store.Read(ctx)
	submission, err := db.Submission(id)
	if err != nil {
		return err
	}
	counts, countsErr := countsTests(db, submission)
	earlier, earlierErr := db.EarlierVerdicts(id)
	if err := errors.Join(countsErr, earlierErr); err != nil {
		return err
	}
	onlyCount := counts && submission.Uncounted()
	if submission.Verdict != "" && !onlyCount {
		// Judging was interrupted during the search for a counterexample. The verdict is kept without one.
		return p.record(ctx, id, "", judge.Report{}, true)
	}
	set, release, err := p.tests.acquire(db, submission.ProblemID)
	if err != nil {
		return err
	}
	defer release()
	problem := set.problem
	job := judge.NewJob(problem, set.tests, submission.Language, submission.Source)
	// The id alone is not unique: it can be used again after a restore, and by other sites that share the workers.
	// A program that is sent back to the queue must not get its earlier result either.
	job.Key = fmt.Sprint(id, submission.UserID, submission.CreatedAt.UnixNano(), try, len(earlier), counts)
	job.CountTests = counts
	if onlyCount {
		return p.countTests(ctx, id, job)
	}
	report, err := p.judge.Judge(ctx, job, func(update judge.Update) {
		if update.Report != nil {
			// If this fails, the same verdict is recorded a moment later with its explanation.
			_ = p.record(ctx, id, problem.Version, *update.Report, false)
		}
		p.inFlight.setProgress(id, update)
	})
	if err == nil {
		err = keepFittingMistakes(db, problem, &report)
	}
	if err != nil {
		return err
	}
	return p.record(ctx, id, problem.Version, report, true)
}

// record stores a report on a submission and updates the learner's progress. If done is set, the submission leaves the
// queue. Only a rejudge can change a stored verdict, so a report with a different verdict is ignored.
func (p *Programs) record(ctx context.Context, id int64, problemVersion string, report judge.Report, done bool) error {
	return p.store.Write(ctx, func(tx store.Tx) error {
		submission, err := tx.Submission(id)
		if model.Is(err, model.NotFound) || err == nil && submission.Done() {
			return nil
		} else if err != nil {
			return err
		}
		first := submission.Verdict == ""
		if first || submission.Verdict == report.Verdict {
			submission.Verdict, submission.Message = report.Verdict, report.Message
			submission.Mistakes, submission.Details, submission.Tally = report.Mistakes, report.Details, report.Tally
		}
		if problemVersion != "" {
			submission.ProblemVersion = problemVersion
		}
		if done {
			submission.Turn = nil
		}
		if err := tx.SetReport(submission, first); err != nil || !done {
			return err
		}
		if submission.FreeTry { // Later programs may have fixed its mistakes.
			return rebuildMistakeNotes(tx, submission.UserID, submission.ProblemID)
		}
		// A program that came back only to have its tests counted has its notes already.
		if err := tx.DeleteMistakeNotes([]model.Submission{submission}); err != nil {
			return err
		}
		return noteMistakes(tx, submission)
	})
}

func noteMistakes(tx store.Tx, program model.Submission) error {
	evidence, mistakes, err := programEvidence(tx.Reader, program)
	if err != nil {
		return err
	}
	return tx.AddMistakeNotes(program, evidence, mistakes)
}
