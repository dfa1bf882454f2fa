package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// Clock is a learner's time for a timed assignment.
type Clock struct {
	ExtraMinutes int        `json:"extension_minutes" doc:"The minutes that were added to the learner's time limit."`
	StartedAt    *time.Time `json:"started_at" doc:"When the learner started their clock, or null."`
	EndsAt       *time.Time `json:"ends_at" doc:"When their time is up, or null. Work must be sent before then."`
}

func clockOf(t model.Terms) Clock {
	clock := Clock{ExtraMinutes: t.ExtraMinutes}
	if t.Assignment.Timed() && t.Started() {
		clock.StartedAt, clock.EndsAt = new(t.Assignment.Local(t.StartedAt)), new(t.Ends())
	}
	return clock
}

// triesLeft is nil if the assignment does not limit tries.
func triesLeft(s model.Standing) *int {
	if s.Assignment.Tries == 0 {
		return nil
	}
	return new(s.TriesLeft())
}

func homeworkOf(w classroom.Homework) homework {
	return homework{assignmentOf(*w.Assignment), gradeOf(w.Grade)}
}

type startClockRequest struct {
	ID   int64 `path:"id"`
	Body *struct{}
}

func (h handlers) startClock(ctx context.Context, me model.User, in *startClockRequest) (homework, error) {
	started, err := h.app.Classroom.StartClock(ctx, me, in.ID)
	if err != nil {
		return homework{}, err
	}
	return homeworkOf(started), nil
}

func (h handlers) beginPreview(ctx context.Context, me model.User, in *byID) (homework, error) {
	previewed, err := h.app.Classroom.BeginPreview(ctx, me, in.ID)
	if err != nil {
		return homework{}, err
	}
	return homeworkOf(previewed), nil
}

func (h handlers) endPreview(ctx context.Context, me model.User, in *byID) (assignment, error) {
	found, err := h.app.Classroom.EndPreview(ctx, me, in.ID)
	return assignmentOf(found), err
}
