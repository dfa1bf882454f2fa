package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// rejudge is a problem's latest rejudge. Its counts cover everyone, but its lists have only the caller's learners.
type rejudge struct {
	ID          *int64                `json:"id" doc:"Null if the problem has no rejudge."`
	State       practice.RejudgeState `json:"state" enum:"none,running,ready,outdated,applied" doc:"A rejudge is running, then ready, then applied. It becomes outdated if the problem is edited again before it is applied."`
	Outdated    int                   `json:"outdated" doc:"How many submissions were judged under another version of the problem, got judge_error, or lack the count of tests for partial credit."`
	Total       int                   `json:"total" doc:"How many submissions the rejudge covers."`
	Done        int                   `json:"done" doc:"How many of them it has dealt with so far."`
	Changed     int                   `json:"changed" doc:"How many of those get a different verdict, or a different count of right entries or tests."`
	InputGone   int                   `json:"input_gone" doc:"How many outputs answer an input that is no longer a test. Their verdicts do not change."`
	Failed      int                   `json:"failed" doc:"How many submissions the judge failed on. Their verdicts do not change."`
	Transitions []transition          `json:"transitions" doc:"The changed submissions, counted by their old and new verdicts."`
	Gains       int                   `json:"gains" doc:"How many people go from unsolved to solved. This, losses, changes and failures are filled in once the rejudge is ready."`
	Losses      int                   `json:"losses" doc:"How many people go from solved to unsolved."`
	Changes     []verdictChange       `json:"changes" doc:"The changed verdicts of the learners whose work you may see."`
	Failures    []int64               `json:"failures" doc:"The ids of the submissions that the judge failed on, among those that you may see."`
	AppliedAt   *time.Time            `json:"applied_at"`
}

type transition struct {
	From        model.Verdict `json:"from"`
	To          model.Verdict `json:"to"`
	Submissions int           `json:"submissions"`
}

type verdictChange struct {
	Submission int64         `json:"submission"`
	Learner    int64         `json:"learner"`
	Name       string        `json:"name"`
	FullName   string        `json:"full_name,omitempty" doc:"The name that a class list gave them, if any."`
	From       model.Verdict `json:"from"`
	To         model.Verdict `json:"to"`
	Message    string        `json:"message"`
}

type earlierVerdict struct {
	Verdict    model.Verdict `json:"verdict"`
	Message    string        `json:"message"`
	ReplacedAt time.Time     `json:"replaced_at"`
}

func earlierVerdictOf(v model.EarlierVerdict) earlierVerdict {
	return earlierVerdict{v.Verdict, v.Message, v.ReplacedAt.UTC()}
}

func (h handlers) getRejudge(ctx context.Context, me model.User, in *bySlug) (rejudge, error) {
	r, err := h.app.Programs.Rejudge(ctx, me, in.Slug)
	rendered := rejudge{
		State: r.State, Outdated: r.Outdated, Total: r.Total, Done: r.Done,
		Changed: r.Changed, InputGone: r.InputGone,
		Failed: r.Failed, Gains: r.Gains.Count, Losses: r.Losses.Count, AppliedAt: inUTC(r.AppliedAt),
		Transitions: each(r.Transitions, func(c model.RejudgeCount) transition {
			return transition{c.OldVerdict, c.Verdict, c.Submissions}
		}),
		Changes: each(r.Changes, func(c practice.Change) verdictChange {
			return verdictChange{
				c.SubmissionID, c.Learner.ID, c.Learner.Name, c.Learner.FullName, c.OldVerdict, c.Verdict, c.Message,
			}
		}),
		Failures: each(r.Failures, func(c practice.Change) int64 { return c.SubmissionID }),
	}
	if r.ID != 0 {
		rendered.ID = &r.ID
	}
	return rendered, err
}

func (h handlers) startRejudge(ctx context.Context, me model.User, in *bySlug) (rejudge, error) {
	if err := h.app.Programs.StartRejudge(ctx, me, in.Slug); err != nil {
		return rejudge{}, err
	}
	return h.getRejudge(ctx, me, in)
}

type applyRequest struct {
	Slug string `path:"slug"`
	Body struct {
		ID int64 `json:"id" doc:"The id of the rejudge whose results you have seen. If it is running, outdated or replaced by another, the request is refused with a 409."`
	}
}

func (h handlers) applyRejudge(ctx context.Context, me model.User, in *applyRequest) (rejudge, error) {
	if err := h.app.Programs.ApplyRejudge(ctx, me, in.Slug, in.Body.ID); err != nil {
		return rejudge{}, err
	}
	return h.getRejudge(ctx, me, &bySlug{in.Slug})
}

func (h handlers) discardRejudge(ctx context.Context, me model.User, in *bySlug) (rejudge, error) {
	if err := h.app.Programs.DiscardRejudge(ctx, me, in.Slug); err != nil {
		return rejudge{}, err
	}
	return h.getRejudge(ctx, me, in)
}
