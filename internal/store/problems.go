package store

import (
	"cmp"

	"kmpjudge/internal/model"
)

// SlugTaken is the message for a new problem whose slug is in use.
const SlugTaken = "Another problem already has that address."

// Problems lists all problems, drafts included, in course order and without their long texts.
// Those in no topic come last.
func (r Reader) Problems() ([]model.Problem, error) {
	return all[model.Problem](r.db.
		Omit("statement", "hints", "explanation", "credits", "checker", "solution", "sweep", "datasets").
		Order("(SELECT position FROM topics WHERE id = topic_id) NULLS LAST, topic_id, position, id"))
}

// Problem finds a problem by its slug.
func (r Reader) Problem(slug string) (model.Problem, error) {
	return one[model.Problem](r.db.Where("slug = ?", slug), "problem")
}

// ProblemByID finds a problem.
func (r Reader) ProblemByID(id int64) (model.Problem, error) {
	return one[model.Problem](r.db.Where("id = ?", id), "problem")
}

// ProblemFor finds a problem that the viewer may open.
func (r Reader) ProblemFor(viewer model.User, slug string) (model.Problem, error) {
	problem, err := r.Problem(slug)
	if err != nil {
		return problem, err
	}
	if visible, err := r.CanOpen(viewer, problem); err != nil || !visible {
		return model.Problem{}, cmp.Or[error](err, model.NoSuch("problem"))
	}
	return problem, nil
}

// LastPosition is the highest position that any problem has.
func (r Reader) LastPosition() (int, error) {
	var last int
	err := r.db.Model(&model.Problem{}).Select("coalesce(max(position), 0)").Scan(&last).Error
	return last, err
}

// SaveProblem adds a problem that has no ID yet, and overwrites one that has.
func (tx Tx) SaveProblem(problem *model.Problem) error {
	problem.Audience = cmp.Or(problem.Audience, model.Everyone)
	if problem.ID == 0 {
		return orConflict(tx.db.Create(problem).Error, "slug", SlugTaken)
	}
	return tx.overwrite(problem)
}
