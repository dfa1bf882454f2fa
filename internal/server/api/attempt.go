package api

import (
	"context"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

type attempt struct {
	ID      int64              `json:"id"`
	Problem string             `json:"problem" doc:"The problem's slug."`
	Mode    model.Mode         `json:"mode" enum:"answer,dataset"`
	State   model.AttemptState `json:"state" enum:"open,solved,revealed" doc:"An attempt takes submissions while it is open. Revealing the answer to an open attempt ends it without credit."`
	Input   string             `json:"input" doc:"The input to solve, as text in the problem's input format."`
	Answer  *string            `json:"answer" doc:"The correct output once the attempt is revealed, and otherwise null. An assignment may forbid revealing it, and it is null during a quiz."`
	Working []string           `json:"working" nullable:"true" doc:"The steps from the input to the answer once the attempt is revealed, as plain text. It is null before that, and for a problem with no task."`

	LastChance   bool `json:"last_chance,omitempty" doc:"True if one more wrong answer would make this input practice_only. Only GET /attempts/{id} includes it."`
	PracticeOnly bool `json:"practice_only,omitempty" doc:"True if this input no longer earns an assignment's points, after too many wrong answers. Only GET /attempts/{id} includes it."`
}

type attemptRequest struct {
	Slug string `path:"slug"`
	Body struct {
		Mode model.Mode `json:"mode" enum:"answer,dataset" doc:"Use answer for a small input to solve by hand, or dataset for a large one to solve with a program on your own computer."`
	}
}

func (h handlers) startAttempt(ctx context.Context, me model.User, in *attemptRequest) (attempt, error) {
	started, err := h.app.Practice.Start(ctx, me, practice.StartRequest{Problem: in.Slug, Mode: in.Body.Mode})
	return attemptOf(started, in.Slug), err
}

func (h handlers) getAttempt(ctx context.Context, me model.User, in *byID) (attempt, error) {
	view, err := h.app.Practice.AttemptView(ctx, me, in.ID)
	return attemptViewOf(view), err
}

func (h handlers) revealAttempt(ctx context.Context, me model.User, in *byID) (attempt, error) {
	view, err := h.app.Practice.Reveal(ctx, me, in.ID)
	return attemptViewOf(view), err
}

func attemptOf(a model.Attempt, slug string) attempt {
	return attempt{ID: a.ID, Problem: slug, Mode: a.Mode, State: a.State, Input: a.Input}
}

func attemptViewOf(view practice.AttemptView) attempt {
	rendered := attemptOf(view.Attempt, view.Problem.Slug)
	rendered.LastChance, rendered.PracticeOnly = view.LastChance, view.PracticeOnly
	if view.ShowsAnswer() {
		rendered.Answer, rendered.Working = &view.Answer, view.Working
	}
	return rendered
}
