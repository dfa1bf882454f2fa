package store_test

import (
	"fmt"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/app/throttle"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestTheNumberOfQueriesDoesNotGrowWithTheClass(t *testing.T) {
	t.Parallel()
	a, ctx := apptest.New(t), t.Context()
	db := apptest.Must(store.Open(ctx, a.DataDir, a.Now))(t)
	t.Cleanup(func() { apptest.OK(t, db.Close()) })
	queries := db.CountReads()
	grace := a.Member(t, "Grace", model.Instructor)
	class := a.Class(t, grace)

	var first int64
	for size := 1; size <= 4; size++ {
		slug, learner := fmt.Sprint("p", size), a.Member(t, fmt.Sprint("learner", size), model.Learner)
		a.Problem(t, grace, apptest.TableDraft(slug))
		apptest.Must(a.Classroom.Join(ctx, learner, class.Code))(t)
		assignment := a.Assign(t, grace, class, apptest.Week(slug))
		a.Solve(t, learner, slug)

		service := classroom.New(db, throttle.Policy{Off: true}, false) // with nothing in its cache
		queries.Store(0)
		for _, scope := range []int64{0, assignment.ID} {
			book := apptest.Must(service.Gradebook(ctx, grace, class.ID, scope, model.Page{}))(t)
			apptest.Must(service.SummarizeGrades(ctx, grace, book))(t)
			apptest.Must(service.Insight(ctx, grace, class.ID, scope))(t)
		}
		if size == 1 {
			first = queries.Load()
		}
		if queries.Load() != first || first == 0 {
			t.Errorf("%d learners, problems and assignments take %d queries, and one of each takes %d",
				size, queries.Load(), first)
		}
	}
}

func TestTheListOfProblemsTakesThreeQueries(t *testing.T) {
	t.Parallel()
	a, ctx := apptest.New(t), t.Context()
	db := apptest.Must(store.Open(ctx, a.DataDir, a.Now))(t)
	t.Cleanup(func() { apptest.OK(t, db.Close()) })
	service, queries := course.New(db, throttle.Policy{Off: true}), db.CountReads()
	grace := a.Member(t, "Grace", model.Instructor)
	for _, slug := range []string{"a", "b", "c", "d"} {
		a.Problem(t, grace, apptest.TableDraft(slug))
		a.Solve(t, grace, slug)
	}
	if listed := apptest.Must(service.ListProblems(ctx, grace))(t); len(listed) != 4 || queries.Load() != 3 {
		t.Errorf("%d problems took %d queries", len(listed), queries.Load())
	}
}
