package app

import (
	"context"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// JudgeAssignmentAgain puts an assignment's programs back in the queue, if the judge failed on them or did not count
// their tests. The instructor must teach its class, and need not be the author of its problems.
func (a *App) JudgeAssignmentAgain(
	ctx context.Context, instructor model.User, id int64,
) (model.Assignment, practice.Requeued, error) {
	assignment, err := a.Classroom.Assignment(ctx, instructor, id)
	if err != nil {
		return model.Assignment{}, practice.Requeued{}, err
	}
	requeued, err := a.Programs.JudgeAssignmentAgain(ctx, assignment)
	return assignment, requeued, err
}
