package api_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
)

const weekOfABAB = `{"title": "Week 1", "due": "2026-03-07 20:00", "problems": [{"slug": "abab", "points": 5}]}`

func TestAnInstructorHasTheLastWordThroughTheAPI(t *testing.T) {
	t.Parallel()
	instructor, learner := class(t)
	instructor.post("/classes/1/assignments", weekOfABAB).is(http.StatusCreated)
	learner.submit(learner.attempt("abab"), "0 0 1 2 0")
	history := fmt.Sprint("/assignments/1/overrides/", learner.id)
	put := func(body string) reply { return instructor.send(http.MethodPut, history+"/abab", body) }

	put(`{"points": 6}`).fails(http.StatusUnprocessableEntity, "from 0 to 5", "body.points")
	put(`{"points": "6"}`).is(http.StatusUnprocessableEntity)
	put(`{"points": 2.5}`).is(http.StatusOK).has("2.5", "score").has("true", "problems", 0, "overridden")
	put(`{"comment": "See <me>."}`).has("2.5", "score").has("5", "problems", 0, "earned")
	put(`{"points": 1, "replaces": 1}`).fails(http.StatusConflict, "someone else")
	put(`{"excused": true}`).has("0", "score").has("0", "points").has("true", "problems", 0, "excused")
	instructor.get("/classes/1/grades?sort=1:abab&order=desc&search=LEARN").has("0", "items", 0, "points")
	instructor.get("/classes/1/grades/summary").has("null", "average")
	learner.get("/me/assignments").has(`"See <me>."`, "items", 0, "grade", "problems", 0, "comment")
	learner.get("/me/export").has("true", "grades", 0, "problems", 0, "excused").has("0", "grades", 0, "points")
	put(`{"points": 0}`).has("0", "score").has("5", "points")
	put(`{"points": null}`).has("5", "score").has(`"See <me>."`, "problems", 0, "comment")
	instructor.send(http.MethodDelete, history+"/abab", "").has("5", "score").has(`""`, "problems", 0, "comment")

	instructor.get(history).has("6", "items", 0, "id").has(`{"id": 1, "slug": "abab", "points": 2.5, "excused": false,
		"comment": "", "author": "instructor", "created_at": "2026-03-02T14:00:00Z"}`, "items", 5)
	instructor.get("/classes/1/grades/summary").has(`{"learners": 1, "points": 5, "average": 5, "assignments": [
		{"assignment": 1, "points": 5, "average": 5, "judge_errors": 0,
		 "problems": [{"slug": "abab", "points": 5, "average": 5}]}]}`)
	instructor.get("/classes/1/grades?search=nobody").has("[]", "items")
	instructor.get("/classes/1/grades?sort=height").fails(http.StatusUnprocessableEntity, "student_id")
}

func TestUnpublishingAnAssignedProblemAnswersWithAWarning(t *testing.T) {
	t.Parallel()
	instructor, _ := class(t)
	instructor.post("/classes/1/assignments", weekOfABAB).is(http.StatusCreated)
	warns := func(r reply, want bool) {
		t.Helper()
		warning, _ := r.is(http.StatusOK).at().(map[string]any)["warning"].(string)
		if strings.Contains(warning, "“Week 1”") != want {
			t.Errorf("the warning is %q", warning)
		}
	}
	warns(instructor.send(http.MethodPut, "/problems/abab/status", `{"status": "draft"}`), true)
	warns(instructor.send(http.MethodPut, "/problems/abab/status", `{"status": "published"}`), false)
	draft := strings.Replace(instructor.get("/problems/abab/draft").Body.String(), `"published":true`, `"published":false`, 1)
	warns(instructor.send(http.MethodPut, "/problems/abab", draft), true)
	instructor.get("/catalogue").has(`"draft"`, "problems", 0, "status")
}
