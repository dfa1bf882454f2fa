package api

import (
	"context"

	"kmpjudge/internal/app/course"
	"kmpjudge/internal/model"
)

type learner struct {
	ID          int64  `json:"id"`
	Name        string `json:"name" doc:"The name that they sign in with."`
	FullName    string `json:"full_name,omitempty" doc:"The name that a class list gave them, if any."`
	Solved      int    `json:"solved" doc:"How many of the published problems they have solved."`
	Total       int    `json:"total" doc:"How many problems are published."`
	Submissions int    `json:"submissions" doc:"How many tries they have made at those problems."`
}

func (h handlers) listLearners(ctx context.Context, me model.User, in *Paging) (list[learner], error) {
	page, err := h.app.Course.LearnerSummaries(ctx, me, in.page())
	return listOf(page, func(s course.LearnerSummary) learner {
		all := s.Outline.All()
		return learner{
			ID: s.Learner.ID, Name: s.Learner.Name, FullName: s.Learner.FullName,
			Solved: all.Solved(), Total: len(all), Submissions: all.Tries(),
		}
	}), err
}

func (h handlers) getLearnerProgress(ctx context.Context, me model.User, in *byID) (progress, error) {
	summary, err := h.app.Course.LearnerSummary(ctx, me, in.ID)
	if err != nil {
		return progress{}, err
	}
	return h.progress(ctx, me, summary)
}

type learnerHistory struct {
	ID int64 `path:"id"`
	History
}

func (h handlers) listLearnerSubmissions(
	ctx context.Context, me model.User, in *learnerHistory,
) (list[submission], error) {
	summary, err := h.app.Course.LearnerSummary(ctx, me, in.ID)
	if err != nil {
		return list[submission]{}, err
	}
	return h.history(ctx, me, summary.Learner, &in.History)
}
