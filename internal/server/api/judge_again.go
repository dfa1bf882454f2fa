package api

import (
	"context"

	"kmpjudge/internal/model"
)

func (h handlers) judgeAgain(ctx context.Context, me model.User, in *byID) (submission, error) {
	if err := h.app.Programs.JudgeAgain(ctx, me, in.ID); err != nil {
		return submission{}, err
	}
	return h.getSubmission(ctx, me, &submissionRequest{ID: in.ID})
}

type requeued struct {
	Queued int `json:"queued" doc:"How many programs were put back in the queue."`
	Left   int `json:"left" doc:"How many more found no room in the queue. Ask again when the others have been judged."`
}

func (h handlers) judgeAssignmentAgain(ctx context.Context, me model.User, in *byID) (requeued, error) {
	_, result, err := h.app.JudgeAssignmentAgain(ctx, me, in.ID)
	return requeued(result), err
}
