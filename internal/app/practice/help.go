package practice

import (
	"cmp"
	"context"
	"errors"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Help is the help that a viewer can get with a submission. It is the zero Help unless that is a failed program
// that is done, and whose problem the viewer can still open.
type Help struct {
	Where, Watch, Fix help.Offer
	// Diagnosis and Repair are what is known already and may be shown, or nil.
	// A learner gets a fix here only after they have taken it with Programs.Repair.
	Diagnosis *model.Diagnosis
	Repair    *model.Repair
	// FixTaken is set once the submission's learner has been shown a fix.
	FixTaken bool
}

// Help says what help the viewer can get with a submission. It runs nothing.
func (p *Programs) Help(ctx context.Context, viewer model.User, submission model.Submission) (Help, error) {
	if !submission.FailedProgram() || !submission.Done() {
		return Help{}, nil
	}
	db := p.store.Read(ctx)
	program, err := failedProgramFor(db, viewer, submission.ID)
	if model.Is(err, model.Conflict) {
		return Help{}, nil
	} else if err != nil {
		return Help{}, err
	}
	known := Help{Where: program.Where, Watch: program.Watch, Fix: program.Fix, FixTaken: program.FixTaken}
	var diagnosisErr, repairErr error
	if known.Where.Offered {
		if known.Diagnosis, diagnosisErr = ifFound(program.knownDiagnosis(db)); known.Diagnosis != nil {
			*known.Diagnosis = program.shown(*known.Diagnosis)
		}
	}
	if known.Fix.Offered {
		known.Repair, repairErr = ifFound(program.knownRepair(db))
		if known.Repair != nil && program.wouldTake(viewer, *known.Repair) {
			known.Repair = nil
		}
	}
	return known, errors.Join(diagnosisErr, repairErr)
}

// ifFound turns a NotFound error into nil.
func ifFound[T any](value T, err error) (found *T, _ error) {
	if err == nil {
		found = &value
	} else if model.Is(err, model.NotFound) {
		err = nil
	}
	return found, err
}

// failedProgram is a submission that can be helped with, and the help that its viewer is offered.
type failedProgram struct {
	model.Submission
	help.Offers
	problem model.Problem
}

// failedProgramFor finds a failed program that the viewer may see.
func failedProgramFor(db store.Reader, viewer model.User, id int64) (program failedProgram, err error) {
	entry, err := historyEntryFor(db, viewer, id)
	switch program.Submission = entry.Submission; {
	case err != nil:
		return program, err
	case entry.Mode != model.CodeMode:
		return program, model.Errorf(model.Invalid,
			"This submission is an answer and not a program, so it cannot be run.")
	case !entry.Done():
		return program, errHelpBusy
	case entry.Verdict == model.Accepted:
		return program, model.Errorf(model.Conflict, "This program was accepted, so there is no fault to look for.")
	case !entry.FailedProgram():
		return program, model.Errorf(model.Conflict, "The judge failed on this program. Please submit it again.")
	}
	if program.problem, err = db.ProblemByID(entry.ProblemID); err != nil {
		return program, err
	}
	if visible, err := db.CanOpen(viewer, program.problem); err != nil || !visible {
		return program, cmp.Or[error](err,
			model.Errorf(model.Conflict, "This problem has been withdrawn, so its programs cannot be run."))
	}
	rule, err := help.For(db, viewer)
	program.Offers = rule.Over(entry.UserID).On(program.problem)
	return program, err
}

// shown leaves out of a diagnosis what is withheld.
func (f failedProgram) shown(diagnosis model.Diagnosis) model.Diagnosis {
	if !f.Watch.Offered {
		return withSteps(diagnosis, 0)
	}
	return diagnosis
}

// awaitFailedProgram is failedProgramFor, after waiting for the submission to be judged.
func (p *Programs) awaitFailedProgram(ctx context.Context, viewer model.User, id int64) (failedProgram, error) {
	if _, err := p.Await(ctx, viewer, id, MaxWait, func(SubmissionStatus) bool { return false }); err != nil {
		return failedProgram{}, err
	}
	return failedProgramFor(p.store.Read(ctx), viewer, id)
}

// storeResult runs write, unless the submission has been deleted or rejudged while the result was worked out.
func (p *Programs) storeResult(ctx context.Context, submission model.Submission, write func(store.Tx) error) error {
	return p.store.Write(ctx, func(tx store.Tx) error {
		now, err := tx.Submission(submission.ID)
		if err != nil {
			return err
		}
		if now.ProblemVersion != submission.ProblemVersion {
			return errChanged
		}
		return write(tx)
	})
}

var errChanged = model.Errorf(model.Conflict, "The problem changed while the judge was working. Please ask again.")
