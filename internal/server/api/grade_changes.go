package api

import (
	"context"
	"slices"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// gradeChanges is what an edit would do to the grades.
type gradeChanges struct {
	Up      int           `json:"up" doc:"How many grades would go up."`
	Down    int           `json:"down" doc:"How many grades would go down. The same score out of more points goes down."`
	Changes []gradeChange `json:"changes" doc:"The first 200 of them, those that go down first."`
}

type gradeChange struct {
	Learner      Member  `json:"learner"`
	Assignment   int64   `json:"assignment" doc:"The id of the assignment."`
	ScoreBefore  float64 `json:"score_before"`
	PointsBefore int     `json:"points_before"`
	ScoreAfter   float64 `json:"score_after"`
	PointsAfter  int     `json:"points_after"`
}

func gradeChangesOf(changes classroom.GradeChanges) gradeChanges {
	rendered := gradeChanges{Up: len(changes.Up), Down: len(changes.Down), Changes: []gradeChange{}}
	all := slices.Concat(changes.Down, changes.Up)
	for _, c := range all[:min(len(all), model.MaxPageSize)] {
		rendered.Changes = append(rendered.Changes, gradeChange{
			memberOf(c.Learner), c.Before.Assignment.ID,
			c.Before.Score.Float(), c.Before.Points(), c.After.Score.Float(), c.After.Points(),
		})
	}
	return rendered
}

func (h handlers) dryRunAssignment(ctx context.Context, me model.User, in *reassignRequest) (gradeChanges, error) {
	draft, err := h.editedDraft(ctx, me, in)
	if err != nil {
		return gradeChanges{}, err
	}
	changes, err := h.app.Classroom.ChangesOfEdit(ctx, me, in.ID, draft)
	return gradeChangesOf(changes), err
}

func (h handlers) dryRunDeletion(ctx context.Context, me model.User, in *byID) (gradeChanges, error) {
	changes, err := h.app.Classroom.ChangesOfDeletion(ctx, me, in.ID)
	return gradeChangesOf(changes), err
}

func (h handlers) dryRunClass(ctx context.Context, me model.User, in *classRequest) (gradeChanges, error) {
	changes, err := h.app.Classroom.ChangesOfSettings(ctx, me, in.ID, classroom.Settings(in.Body))
	return gradeChangesOf(changes), err
}
