package api

import (
	"context"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

type mergeRequest struct {
	ID   int64 `path:"id"`
	Body struct {
		Keep    int64                  `json:"keep" doc:"The id of the learner whose account stays in the class. The two are exchanged if only the other account has been used."`
		Other   int64                  `json:"other" doc:"The id of the learner whose row goes."`
		Outcome classroom.MergeOutcome `json:"outcome,omitempty" enum:"deletes_unused_account,moves_work,keeps_account" doc:"The outcome that you expect. Any other is refused with a 409. Without it, a merge that would delete an account in use is refused."`
		Preview bool                   `json:"preview,omitempty" doc:"Store nothing, and say what would happen."`
	}
}

type merge struct {
	Result      Member                 `json:"result" doc:"The one row that is left."`
	Other       Member                 `json:"other" doc:"The row that goes."`
	Outcome     classroom.MergeOutcome `json:"outcome" enum:"deletes_unused_account,moves_work,keeps_account" doc:"What happens to the other account. With moves_work it is deleted too."`
	Submissions int                    `json:"submissions" doc:"How many submissions the other account has."`
	IDsDiffer   bool                   `json:"ids_differ" doc:"True if the rows have different IDs of one kind, as two people would."`
}

func (h handlers) mergeMembers(ctx context.Context, me model.User, in *mergeRequest) (merge, error) {
	act := h.app.Classroom.Merge
	if in.Body.Preview {
		act = h.app.Classroom.PreviewMerge
	}
	m, err := act(ctx, me, in.ID, classroom.MergeRequest{
		Keep: in.Body.Keep, Other: in.Body.Other, Outcome: in.Body.Outcome,
	})
	if err != nil {
		return merge{}, err
	}
	return merge{memberOf(m.Result), memberOf(m.Other.Member), m.Outcome, m.Other.Submissions, m.IDsDiffer()}, m.Refusal
}
