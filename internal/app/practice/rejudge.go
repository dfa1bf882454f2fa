package practice

import (
	"context"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// StartRejudge starts a dry run of a problem's outdated submissions.
// An unapplied rejudge of an older version is discarded. An unapplied rejudge of the current version just continues.
func (p *Programs) StartRejudge(ctx context.Context, instructor model.User, slug string) error {
	// Until then, the last rejudge's submissions would look outdated.
	if err := p.finishApplying(ctx); err != nil {
		return err
	}
	defer p.inFlight.notifyRejudger()
	return p.store.Write(ctx, func(tx store.Tx) error {
		problem, last, err := lastRejudge(tx.Reader, instructor, slug)
		if err != nil || last.AppliedAt == nil && last.ProblemVersion == problem.Version {
			return err
		}
		if err := tx.DiscardRejudge(problem.ID); err != nil {
			return err
		}
		items, err := tx.AddRejudge(problem)
		if err == nil && items == 0 {
			return model.Errorf(model.Conflict,
				"There is nothing to rejudge: no submission was judged with an older version of this problem.")
		}
		return err
	})
}

// DiscardRejudge ends a problem's rejudge that is not yet applied, if it has one. No verdict changes.
func (p *Programs) DiscardRejudge(ctx context.Context, instructor model.User, slug string) error {
	return p.store.Write(ctx, func(tx store.Tx) error {
		problem, _, err := lastRejudge(tx.Reader, instructor, slug)
		if err != nil {
			return err
		}
		return tx.DiscardRejudge(problem.ID)
	})
}

// lastRejudge finds a problem that the instructor may rejudge, and its latest rejudge, or the zero Rejudge.
func lastRejudge(
	db store.Reader, instructor model.User, slug string,
) (problem model.Problem, last model.Rejudge, err error) {
	if err := instructor.NeedInstructor(); err != nil {
		return problem, last, err
	}
	if problem, err = db.ProblemFor(instructor, slug); err != nil {
		return problem, last, err
	}
	if !problem.EditableBy(instructor) {
		return problem, last, model.Errorf(model.Forbidden, "Only its author or an admin can rejudge this problem.")
	}
	if last, err = db.LatestRejudge(problem.ID); model.Is(err, model.NotFound) {
		err = nil
	}
	return problem, last, err
}
