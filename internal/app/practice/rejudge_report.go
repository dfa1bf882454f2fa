package practice

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// RejudgeState is how a problem's latest rejudge stands.
type RejudgeState string

// The states of a rejudge.
const (
	NoRejudge       RejudgeState = "none"
	RejudgeRunning  RejudgeState = "running"
	RejudgeReady    RejudgeState = "ready"
	RejudgeOutdated RejudgeState = "outdated" // the problem was edited again before it was applied
	RejudgeApplied  RejudgeState = "applied"
)

// RejudgeReport is a problem's latest rejudge.
// Its counts include everyone, but its lists name only the people whose work the viewer may see.
type RejudgeReport struct {
	model.Rejudge
	Problem model.Problem
	State   RejudgeState
	// Outdated counts the submissions that a new rejudge would cover.
	Outdated int
	// Done of Total submissions have been dealt with. Each of those is Changed, Unchanged, InputGone or Failed.
	Done, Total                           int
	Changed, Unchanged, InputGone, Failed int
	// Transitions counts the Changed by their old and new verdicts. Those are the same if only the tally changes.
	Transitions []model.RejudgeCount

	// The rest is empty unless it is ready or applied.
	Gains, Losses     Solvers
	Changes, Failures []Change
}

// Solvers are the people for whom the problem becomes solved, or those for whom it becomes unsolved.
type Solvers struct {
	Count int
	Named []model.User
}

// Change is the result of rejudging one learner's submission.
type Change struct {
	model.RejudgeItem
	Learner model.User
}

// Outdated counts the verdicts on a problem that a rejudge could change. It is 0 for a viewer who may not start one.
func (p *Programs) Outdated(ctx context.Context, viewer model.User, problem model.Problem) (int, error) {
	if !problem.EditableBy(viewer) {
		return 0, nil
	}
	return p.store.Read(ctx).CountOutdated(problem)
}

// Rejudge reports on a problem's latest rejudge.
func (p *Programs) Rejudge(ctx context.Context, instructor model.User, slug string) (report RejudgeReport, err error) {
	db := p.store.Read(ctx)
	if report.Problem, report.Rejudge, err = lastRejudge(db, instructor, slug); err != nil {
		return RejudgeReport{}, err
	}
	if report.Outdated, err = db.CountOutdated(report.Problem); err != nil {
		return RejudgeReport{}, err
	}
	counts, err := db.RejudgeCounts(report.ID)
	if err != nil {
		return RejudgeReport{}, err
	}
	report.sum(counts)
	if report.State = report.state(); report.State != RejudgeReady && report.State != RejudgeApplied {
		return report, nil
	}
	changes, err := db.RejudgeChanges(report.ID)
	if err != nil {
		return RejudgeReport{}, err
	}
	solves, err := db.SolveChanges(report.Rejudge, cmp.Or(report.AppliedAt, new(p.store.Now())).UTC())
	if err != nil {
		return RejudgeReport{}, err
	}
	visible, err := visibleLearners(db, instructor, changes)
	report.fillLists(changes, solves, visible)
	return report, err
}

func (r *RejudgeReport) sum(counts []model.RejudgeCount) {
	for _, count := range counts {
		r.Total += count.Submissions
		switch {
		case count.Outcome == model.Pending:
		case count.Outcome == model.InputGone:
			r.InputGone += count.Submissions
		case count.Outcome == model.JudgeFailed:
			r.Failed += count.Submissions
		case count.Verdict == count.OldVerdict && !count.Recounted:
			r.Unchanged += count.Submissions
		default:
			r.Changed, r.Transitions = r.Changed+count.Submissions, append(r.Transitions, count)
		}
	}
	r.Done = r.Changed + r.Unchanged + r.InputGone + r.Failed
}

func (r *RejudgeReport) state() RejudgeState {
	switch {
	case r.ID == 0:
		return NoRejudge
	case r.AppliedAt != nil:
		return RejudgeApplied
	case r.ProblemVersion != r.Problem.Version:
		return RejudgeOutdated
	case r.Done < r.Total:
		return RejudgeRunning
	default:
		return RejudgeReady
	}
}

// visibleLearners finds, by id, those of the items' authors whose work the viewer may see.
func visibleLearners(db store.Reader, viewer model.User, items []model.RejudgeItem) (map[int64]model.User, error) {
	visible, asked := map[int64]model.User{}, map[int64]bool{}
	for _, item := range items {
		if asked[item.UserID] {
			continue
		}
		asked[item.UserID] = true
		if learner, err := db.VisibleUser(viewer, item.UserID); err == nil {
			visible[learner.ID] = learner
		} else if !model.Is(err, model.NotFound) {
			return nil, err
		}
	}
	return visible, nil
}

// fillLists fills in the lists, each in the order of the learners' names.
func (r *RejudgeReport) fillLists(items []model.RejudgeItem, solves []store.SolveChange, visible map[int64]model.User) {
	key := func(id int64) string { return strings.ToLower(visible[id].DisplayName()) }
	byName := func(a, b int64) int { return cmp.Or(cmp.Compare(key(a), key(b)), cmp.Compare(a, b)) }
	slices.SortStableFunc(items, func(a, b model.RejudgeItem) int { return byName(a.UserID, b.UserID) })
	slices.SortStableFunc(solves, func(a, b store.SolveChange) int { return byName(a.UserID, b.UserID) })
	for _, item := range items {
		switch learner, ok := visible[item.UserID]; {
		case !ok:
		case item.Outcome == model.JudgeFailed:
			r.Failures = append(r.Failures, Change{item, learner})
		default:
			r.Changes = append(r.Changes, Change{item, learner})
		}
	}
	for _, solve := range solves {
		solvers := &r.Losses
		if solve.Gains {
			solvers = &r.Gains
		}
		solvers.Count++
		if learner, ok := visible[solve.UserID]; ok {
			solvers.Named = append(solvers.Named, learner)
		}
	}
}
