package api

import (
	"context"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

type statusRequest struct {
	Slug string `path:"slug"`
	Body struct {
		Status model.Publication `json:"status" enum:"draft,published,archived"`
	}
}

type moveRequest struct {
	Slug string `path:"slug"`
	Body struct {
		Direction model.Direction `json:"direction" enum:"up,down"`
	}
}

// catalogueEntry is a topic or a problem in the catalogue, which lists them in order for instructors.
type catalogueEntry struct {
	Slug     string            `json:"slug"`
	Title    string            `json:"title"`
	Status   model.Publication `json:"status" enum:"draft,published,archived"`
	Audience model.Audience    `json:"audience,omitempty" enum:"everyone,classes" doc:"Only a problem has one."`
}

// Warned is part of the answer to a change of a problem or a topic.
type Warned struct {
	Warning string `json:"warning,omitempty" doc:"Present in the answer to a change that took something away from an assignment that is open or has yet to open."`
}

type catalogue struct {
	Warned
	Topics   []catalogueEntry `json:"topics" doc:"The topics, in course order."`
	Problems []catalogueEntry `json:"problems" doc:"The problems in course order, topic by topic."`
}

func (h handlers) getCatalogue(ctx context.Context, me model.User, _ *noParams) (catalogue, error) {
	topics, err := h.app.Authoring.Topics(ctx, me)
	if err != nil {
		return catalogue{}, err
	}
	problems, err := h.app.Course.Problems(ctx, me)
	return catalogue{
		Topics: each(topics, func(t model.Topic) catalogueEntry {
			return catalogueEntry{t.Slug, t.Title, t.Publication(), ""}
		}),
		Problems: each(problems, func(p model.Problem) catalogueEntry {
			return catalogueEntry{p.Slug, p.Title, p.Publication(), p.Audience}
		}),
	}, err
}

// catalogueAfter returns the error of a change, or the updated catalogue if there was none.
func (h handlers) catalogueAfter(ctx context.Context, me model.User, changeErr error) (catalogue, error) {
	if changeErr != nil {
		return catalogue{}, changeErr
	}
	return h.getCatalogue(ctx, me, nil)
}

func (h handlers) setStatus(
	ctx context.Context, me model.User, in *statusRequest,
	warn func(context.Context, model.User, string, model.Publication) (authoring.Warning, error),
	set func(context.Context, model.User, string, model.Publication) error,
) (catalogue, error) {
	warning, err := warn(ctx, me, in.Slug, in.Body.Status)
	if err != nil {
		return catalogue{}, err
	}
	changed, err := h.catalogueAfter(ctx, me, set(ctx, me, in.Slug, in.Body.Status))
	changed.Warning = warning.String()
	return changed, err
}

func (h handlers) setProblemStatus(ctx context.Context, me model.User, in *statusRequest) (catalogue, error) {
	return h.setStatus(ctx, me, in, h.app.Authoring.ProblemStatusWarning, h.app.Authoring.SetProblemPublication)
}

func (h handlers) setTopicStatus(ctx context.Context, me model.User, in *statusRequest) (catalogue, error) {
	return h.setStatus(ctx, me, in, h.app.Authoring.TopicStatusWarning, h.app.Authoring.SetTopicPublication)
}

func (h handlers) moveProblem(ctx context.Context, me model.User, in *moveRequest) (catalogue, error) {
	return h.catalogueAfter(ctx, me, h.app.Authoring.MoveProblem(ctx, me, in.Slug, in.Body.Direction))
}

func (h handlers) moveTopic(ctx context.Context, me model.User, in *moveRequest) (catalogue, error) {
	return h.catalogueAfter(ctx, me, h.app.Authoring.MoveTopic(ctx, me, in.Slug, in.Body.Direction))
}

func (h handlers) copyProblem(ctx context.Context, me model.User, in *bySlug) (problem, error) {
	copied, err := h.app.Authoring.CopyProblem(ctx, me, in.Slug)
	if err != nil {
		return problem{}, err
	}
	return h.getProblem(ctx, me, &bySlug{copied.Slug})
}
