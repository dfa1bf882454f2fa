package classroom

import (
	"fmt"
	"slices"
	"time"

	"kmpjudge/internal/model"
)

// withHiddenProblems leaves only the number and the points of each class-only problem that the learner may not see yet.
// It leaves the zero Homework as it is.
func (h Homework) withHiddenProblems(now time.Time) Homework {
	if h.Assignment == nil || h.ShowsClassOnlyAt(now) {
		return h
	}
	assignment := *h.Assignment
	assignment.Problems = slices.Clone(assignment.Problems)
	for i := range assignment.Problems {
		if problem := &assignment.Problems[i]; problem.Audience == model.Classes {
			problem.Slug, problem.Title, problem.Task = "", fmt.Sprintf("Problem %d", i+1), ""
			problem.Published, problem.Hidden = false, true
		}
	}
	h.Assignment = &assignment
	return h
}
