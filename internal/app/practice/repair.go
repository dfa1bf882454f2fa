package practice

import (
	"context"
	"fmt"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Repair gives a small change that makes a failed program pass the problem's current tests, if the judge finds one.
// It waits as Diagnose does, and the result is stored. A learner who gets a fix for their own program has taken it.
func (p *Programs) Repair(ctx context.Context, viewer model.User, id int64) (model.Repair, error) {
	return withinMaxWait(ctx, func(ctx context.Context) (model.Repair, error) {
		program, repair, err := p.offeredRepair(ctx, viewer, id)
		if err == nil && repair == nil {
			if err = p.searchForFix(ctx, viewer, program); err == nil {
				// The search takes a while, in which the tests or the assignment may have changed.
				program, repair, err = p.offeredRepair(ctx, viewer, id)
			}
		}
		switch {
		case err != nil:
			return model.Repair{}, err
		case repair == nil:
			return model.Repair{}, errChanged
		case program.wouldTake(viewer, *repair):
			if err := p.store.Write(ctx, func(tx store.Tx) error { return tx.TakeFix(id) }); err != nil {
				return model.Repair{}, err
			}
		}
		return *repair, nil
	})
}

// offeredRepair fails unless the viewer may have a fix. The repair is nil if none is known yet.
func (p *Programs) offeredRepair(
	ctx context.Context, viewer model.User, id int64,
) (program failedProgram, repair *model.Repair, err error) {
	if program, err = p.awaitFailedProgram(ctx, viewer, id); err != nil {
		return program, nil, err
	}
	if err := program.Fix.Err(); err != nil {
		return program, nil, err
	}
	repair, err = ifFound(program.knownRepair(p.store.Read(ctx)))
	return program, repair, err
}

// knownRepair is the repair if it needs no search, or is stored. Otherwise the error is NotFound.
func (f failedProgram) knownRepair(db store.Reader) (model.Repair, error) {
	if f.Verdict == model.CompileError {
		return model.Repair{}, nil
	}
	return db.Repair(f.ID, f.problem.Version)
}

// wouldTake reports whether showing a repair to the viewer is the learner's first sight of a fix.
func (f failedProgram) wouldTake(viewer model.User, repair model.Repair) bool {
	return repair.Source != "" && viewer.ID == f.UserID && !f.FixTaken
}

// searchForFix has the judge search at the user's expense, and stores the result.
func (p *Programs) searchForFix(ctx context.Context, user model.User, program failedProgram) error {
	// The lines only guide the search, so it goes ahead even if the judge failed to find them.
	diagnosis, err := p.diagnosis(ctx, user, program)
	if ctx.Err() != nil {
		return ctx.Err()
	} else if err != nil && !model.Is(err, model.Internal) {
		return err
	}
	request := judge.RepairRequest{Input: program.input()}
	for _, note := range diagnosis.Lines {
		request.Lines = append(request.Lines, note.Line)
	}
	key := fmt.Sprintf("repair %d %s %s", program.ID, program.ProblemVersion, program.problem.Version)
	return p.helpQueue.run(ctx, user, key, func(ctx context.Context) error {
		db := p.store.Read(ctx)
		if _, err := program.knownRepair(db); !model.Is(err, model.NotFound) {
			return err // another job has stored it since the caller looked
		}
		set, release, err := p.tests.acquire(db, program.ProblemID)
		if err != nil {
			return err
		}
		defer release()
		request.Job = judge.NewJob(set.problem, set.tests, program.Language, program.Source)
		repair, err := p.judge.Repair(ctx, request)
		if err != nil {
			return err
		}
		return p.storeResult(ctx, program.Submission, func(tx store.Tx) error {
			return tx.SetRepair(program.ID, set.problem.Version, repair)
		})
	})
}
