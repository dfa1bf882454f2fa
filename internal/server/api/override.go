package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// GradedProblem is one learner's problem in an assignment.
type GradedProblem struct {
	ID   int64  `path:"id"`
	User int64  `path:"user"`
	Slug string `path:"slug"`
}

type overrideRequest struct {
	GradedProblem
	Body struct {
		Points   nullable[*float64] `json:"points" required:"false" doc:"From 0 to the problem's points, with at most two decimal places. It also ends an excuse, unless excused is sent too. Null brings back the points that were earned."`
		Excused  *bool              `json:"excused,omitempty" doc:"If true, the problem is left out of the learner's score and of the points that they can earn."`
		Comment  *string            `json:"comment,omitempty" doc:"Plain text that the learner sees. An empty text removes the comment."`
		Replaces *int64             `json:"replaces,omitempty" doc:"The id of the problem's latest change in the history, or 0 if it has none. If there has been another since, the request is refused with a 409."`
	}
}

func (h handlers) setOverride(ctx context.Context, me model.User, in *overrideRequest) (grade, error) {
	return h.override(ctx, me, in.GradedProblem, classroom.OverrideEdit{
		Points: in.Body.Points.value, ClearPoints: in.Body.Points.present && in.Body.Points.value == nil,
		Excused: in.Body.Excused, Comment: in.Body.Comment, Replaces: in.Body.Replaces,
	})
}

func (h handlers) deleteOverride(ctx context.Context, me model.User, in *GradedProblem) (grade, error) {
	return h.override(ctx, me, *in, classroom.TakeBack())
}

func (h handlers) override(
	ctx context.Context, me model.User, in GradedProblem, edit classroom.OverrideEdit,
) (grade, error) {
	target := classroom.GradedProblem{AssignmentID: in.ID, UserID: in.User, Slug: in.Slug}
	if err := h.app.Classroom.Override(ctx, me, target, edit); err != nil {
		return grade{}, err
	}
	return h.learnersGrade(ctx, me, in.ID, in.User)
}

// overrideRecord is a problem's override as one change left it.
type overrideRecord struct {
	ID        int64     `json:"id"`
	Slug      string    `json:"slug"`
	Points    *float64  `json:"points" doc:"The points that were set, or null if the learner keeps what they earned."`
	Excused   bool      `json:"excused"`
	Comment   string    `json:"comment"`
	Author    *string   `json:"author" doc:"The instructor who made the change, or null if their account has been deleted."`
	CreatedAt time.Time `json:"created_at"`
}

type overridesRequest struct {
	ID   int64 `path:"id"`
	User int64 `path:"user"`
	Paging
}

func (h handlers) listOverrides(
	ctx context.Context, me model.User, in *overridesRequest,
) (list[overrideRecord], error) {
	history, err := h.app.Classroom.OverrideHistory(ctx, me, in.ID, in.User)
	if err != nil {
		return list[overrideRecord]{}, err
	}
	page, err := pageOf(history, in.page(), func(r model.OverrideRecord) int64 { return r.ID })
	return listOf(page, func(r model.OverrideRecord) overrideRecord {
		record := overrideRecord{
			ID: r.ID, Slug: r.Slug, Excused: r.Excused, Comment: r.Comment,
			Author: orNull(r.AuthorName), CreatedAt: r.CreatedAt.UTC(),
		}
		if r.Score != nil {
			record.Points = new(r.Score.Float())
		}
		return record
	}), err
}
