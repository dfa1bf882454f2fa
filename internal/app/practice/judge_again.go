package practice

import (
	"context"
	"slices"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const (
	// maxOwnRetries is how often learners may send one program of their own back, since it may be what breaks the judge.
	maxOwnRetries = 3
	// A whole assignment's programs fill the queue only this far, to leave room for new ones.
	maxRequeued        = maxQueued / 4
	maxRequeuedPerUser = maxQueuedPerUser - 5
)

// JudgeAgain puts a program that the judge failed on back in the queue. It keeps the time at which it was sent, and
// uses up no try. Whoever may see the submission may ask. Asking again while it is in the queue changes nothing.
func (p *Programs) JudgeAgain(ctx context.Context, viewer model.User, id int64) error {
	if _, err := historyEntryFor(p.store.Read(ctx), viewer, id); err != nil {
		return err
	}
	if err := p.submissions.TakeFor(viewer); err != nil {
		return err
	}
	defer p.wakeQueue()
	return p.store.Write(ctx, func(tx store.Tx) error {
		program, err := tx.Submission(id)
		if err != nil || program.FreeTry && !program.Done() {
			return err
		}
		if err := checkCanJudgeAgain(tx.Reader, viewer, program); err != nil {
			return err
		}
		turn, err := nextTurn(tx, program.UserID)
		if err != nil {
			return err
		}
		return tx.Requeue(program, turn)
	})
}

func checkCanJudgeAgain(db store.Reader, viewer model.User, program model.Submission) error {
	if program.Mode != model.CodeMode || program.Verdict != model.JudgeError || !program.Done() {
		return model.Errorf(model.Conflict, "Only a program on which the judge failed can be judged again.")
	}
	earlier, err := db.EarlierVerdicts(program.ID)
	if err == nil && !viewer.Teaches() && len(earlier) >= maxOwnRetries {
		return model.Errorf(model.Conflict, "The judge has failed on this program %d times. Please tell your "+
			"instructor, who can have it judged again. It will keep the time at which you sent it.", len(earlier)+1)
	}
	return err
}

// Requeued says how many of an assignment's programs went back in the queue, and how many found no room in it.
type Requeued struct{ Queued, Left int }

// JudgeAssignmentAgain queues an assignment's programs that the judge failed on, and those whose tests were not counted
// for partial credit. The caller has checked that the user teaches its class.
func (p *Programs) JudgeAssignmentAgain(ctx context.Context, assignment model.Assignment) (Requeued, error) {
	defer p.wakeQueue()
	var result Requeued
	err := p.store.Write(ctx, func(tx store.Tx) error {
		programs, err := tx.ProgramsToJudgeAgain(assignment.ID)
		if err != nil {
			return err
		}
		result = Requeued{Left: len(programs)}
		full := map[int64]bool{}
		for _, program := range programs {
			if full[program.UserID] {
				continue
			}
			load, err := tx.QueueLoad(program.UserID)
			if err != nil || load.Total >= maxRequeued {
				return err
			}
			if full[program.UserID] = load.Own >= maxRequeuedPerUser; full[program.UserID] {
				continue
			}
			if err := tx.Requeue(program, load.NextTurn); err != nil {
				return err
			}
			result.Queued, result.Left = result.Queued+1, result.Left-1
		}
		return nil
	})
	return result, err
}

// countTests judges a program that has its verdict already, and keeps only the tally. Only a rejudge changes a verdict,
// so a program that now passes every test, as after an edit of the problem, still falls one short.
func (p *Programs) countTests(ctx context.Context, id int64, job judge.Job) error {
	report, err := p.judge.Judge(ctx, job, func(update judge.Update) { p.inFlight.setProgress(id, update) })
	if err != nil {
		return err
	}
	if report.Verdict == model.Accepted {
		passed := len(slices.DeleteFunc(slices.Clone(job.Tests), func(t judge.Test) bool { return t.Sample }))
		report.Tally = model.Tally{Right: passed}.OfWrong()
	}
	return p.store.Write(ctx, func(tx store.Tx) error { return tx.FinishCounting(id, report.Tally) })
}
