package api_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"
)

const quizCore = `"title": "Quiz", "due": "2026-03-09T09:00", "problems": [{"slug": "abab", "points": 10}]`

func TestAnEditKeepsTheFieldsThatItLeavesOut(t *testing.T) {
	t.Parallel()
	instructor, learner := class(t)
	made := instructor.post("/classes/1/assignments", `{"instructions": "No *notes*.", "tries": 2, "minutes": 10,
		"partial_credit": true, "modes": ["answer"], "late": {"days": 1, "percent": 5}, "withheld": {"show_me": true}, `+
		quizCore+"}").is(http.StatusCreated)
	learner.post("/assignments/1/start", "{}").is(http.StatusOK).
		has(`"2026-03-02T09:10:00-05:00"`, "grade", "ends_at").has("2", "grade", "problems", 0, "tries_left")
	learner.submit(learner.attempt("abab"), "0 0 1 2 0").is(http.StatusCreated).has("1", "tries_left")
	instructor.Clock.Advance(time.Hour)

	bare := `{"revision": 1, ` + quizCore + "}"
	instructor.post("/assignments/1/dry-run", bare).is(http.StatusOK).has(`{"up": 0, "down": 0, "changes": []}`)
	saved := instructor.send(http.MethodPut, "/assignments/1", bare).is(http.StatusOK)
	for _, field := range []string{"opens", "instructions", "tries", "minutes", "partial_credit", "modes", "late", "withheld"} {
		saved.has(encode(t, made.at(field)), field)
	}
	instructor.post("/assignments/1/dry-run", `{"revision": 2, "opens": "2026-03-03T09:00", `+quizCore+"}").
		is(http.StatusOK).has("1", "down").has("10", "changes", 0, "score_before")
	instructor.send(http.MethodPut, "/assignments/1", `{"revision": 2, "tries": 0, `+quizCore+"}").
		fails(http.StatusUnprocessableEntity, "1", "body.tries")
	cleared := instructor.send(http.MethodPut, "/assignments/1",
		`{"revision": 2, "instructions": null, "tries": null, "minutes": null, `+quizCore+"}").
		is(http.StatusOK).has("null", "instructions").has("null", "tries").has("null", "minutes")
	instructor.send(http.MethodPut, "/assignments/1", cleared.Body.String()).is(http.StatusOK)
}

func TestAnExtensionKeepsThePartThatItLeavesOut(t *testing.T) {
	t.Parallel()
	instructor, learner := class(t)
	instructor.post("/classes/1/assignments", `{"minutes": 10, `+quizCore+"}").is(http.StatusCreated)
	path := fmt.Sprint("/assignments/1/extensions/", learner.id)
	instructor.send(http.MethodPut, path, `{"minutes": 5}`).is(http.StatusOK)
	instructor.send(http.MethodPut, path, `{"days": 2}`).is(http.StatusOK).has("5", "extension_minutes")
	instructor.send(http.MethodPut, path, `{"minutes": 0}`).is(http.StatusOK).
		has("2", "extension_days").has("0", "extension_minutes")
}
