package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// TaskInput is an input of a task, with the problem that it belongs to and the options that it is read under.
type TaskInput struct {
	ProblemID int64
	// Task is read only where the inputs can be of several tasks.
	Task    string
	Options map[string]string `gorm:"serializer:json"`
	Input   string            `gorm:"serializer:deflate"`
}

// ByHandInputs lists the inputs of a user's latest by-hand attempts that are in one of the states,
// at all the problems of a task.
func (r Reader) ByHandInputs(userID int64, task string, limit int, states ...model.AttemptState) ([]TaskInput, error) {
	return all[TaskInput](r.db.Table("attempts").Select("problem_id, options, input").
		Where("user_id = ? AND problem_id IN (?) AND state IN ?", userID, r.problemsOfTask(task), states).
		Where("task = ? AND mode = ?", task, model.AnswerMode).Order("id DESC").Limit(limit))
}

// ShortSamples lists the samples of all the problems that share a problem's task, its own first.
// It leaves out those that have more than maxBytes when compressed.
func (r Reader) ShortSamples(problem model.Problem, maxBytes, limit int) ([]TaskInput, error) {
	return all[TaskInput](r.db.Raw(`SELECT problem_id, options, input
		FROM problems CROSS JOIN test_cases ON problem_id = problems.id
		WHERE task = ? AND use = ? AND length(input) <= ? ORDER BY problem_id <> ?, problem_id LIMIT ?`,
		problem.Task, model.SampleTest, maxBytes, problem.ID, limit))
}

func (r Reader) problemsOfTask(task string) *gorm.DB {
	return r.db.Model(&model.Problem{}).Select("id").Where("task = ?", task)
}
