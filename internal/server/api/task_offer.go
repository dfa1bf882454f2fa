package api

import (
	"context"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

type taskOffer struct {
	Choices  []offeredTask `json:"choices" doc:"The tasks that give every answer. It is empty if there is none, if the tests are too few to tell, or if the problem has a task."`
	Changes  []string      `json:"changes" doc:"What attaching any of them would change."`
	Revision int           `json:"revision" doc:"The problem's revision."`
}

type offeredTask struct {
	Task          string            `json:"task" example:"count"`
	Options       map[string]string `json:"options"`
	Input         string            `json:"input" doc:"The task's rule for the input, in Markdown."`
	Output        string            `json:"output" doc:"The task's rule for the output, in Markdown."`
	Unsettled     []string          `json:"unsettled" doc:"What the task decides and no test does. Check these against the statement."`
	Caught        int               `json:"caught" doc:"How many known mistakes the problem's own tests catch."`
	CaughtBySweep []string          `json:"caught_by_sweep" doc:"The ids of the mistakes that the tests let through, and that the sweep would catch."`
	Missed        []string          `json:"missed" doc:"The ids of the mistakes that both the tests and the sweep let through."`
	Unexamined    int               `json:"unexamined" doc:"How many of the largest tests there was no time to try the mistakes on."`
}

func taskOfferOf(offer authoring.TaskOffer) taskOffer {
	id := func(m task.Mistake) string { return m.ID }
	choices := each(offer.Choices, func(c authoring.TaskChoice) offeredTask {
		return offeredTask{
			Task: c.Task, Options: object(c.Options), Input: c.Format.Input, Output: c.Format.Output,
			Unsettled: array(c.Unsettled),
			Caught:    c.Caught, CaughtBySweep: each(c.CaughtBySweep, id), Missed: each(c.Missed, id),
			Unexamined: c.Unexamined,
		}
	})
	return taskOffer{choices, array(offer.Changes), offer.Revision}
}

func (h handlers) getTaskOffer(ctx context.Context, me model.User, in *bySlug) (taskOffer, error) {
	offer, err := h.app.Authoring.TaskOffer(ctx, me, in.Slug)
	return taskOfferOf(offer), err
}

type chosenTask struct {
	Task     string            `json:"task" required:"false" doc:"One of the offered tasks. It may be left out if only one is offered."`
	Options  map[string]string `json:"options" required:"false" doc:"Enough of its options to tell it from the other choices."`
	Sweep    *bool             `json:"sweep,omitempty" doc:"Whether programs must pass a sweep of small inputs after the tests. The default is true."`
	Revision int               `json:"revision" required:"false" doc:"The revision of the offer that you read. If it is given and another has been saved since, the answer is a 409."`
}

type attachRequest struct {
	Slug string `path:"slug"`
	Body chosenTask
}

func (h handlers) attachTask(ctx context.Context, me model.User, in *attachRequest) (problem, error) {
	_, err := h.app.Authoring.AttachTask(ctx, me, authoring.AttachRequest{
		Slug: in.Slug, Task: in.Body.Task, Options: in.Body.Options,
		NoSweep: in.Body.Sweep != nil && !*in.Body.Sweep, Revision: in.Body.Revision,
	})
	if err != nil {
		return problem{}, err
	}
	return h.getProblem(ctx, me, &bySlug{in.Slug})
}
