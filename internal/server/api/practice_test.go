package api_test

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

func TestJourney(t *testing.T) {
	instructor, learner := class(t)
	progress := func(solved bool, tries int, next string) string {
		return fmt.Sprintf(`{"problems": [{"slug": "abab", "solved": %t, "submissions": %d}], "topics": [], "mistakes": [], "next": %s}`,
			solved, tries, next)
	}
	learner.get("/me/progress").has(progress(false, 0, `"abab"`))
	learner.get("/me/submissions").has(`{"items": [], "next": null}`)
	learner.post("/problems/abab/attempts", `{"mode": "answer"}`).is(http.StatusCreated).
		has(`{"id": 1, "problem": "abab", "mode": "answer", "state": "open", "input": "ABABC\n", "answer": null, "working": null}`)

	wrong := learner.submit("/attempts/1", "0 0 1 7 0").is(http.StatusCreated)
	wrong.has(`{"id": 1, "problem": "abab", "attempt": 1, "status": "done", "verdict": "wrong_answer",
		"language": null, "fix_taken": false, "partial_credit": null, "practice_only": false, "tests": [], "compiler_output": "", "diagnostics": [],
		"mode": "answer", "sweep": null, "counterexample_withheld": false,
		"mistakes": [], "counterexample": null, "created_at": "2026-03-02T14:00:00Z",
		"explanation": "At index 3 you wrote 7. That stands for a border at least as long as “ABAB” itself, but a ` +
		`border must be shorter than its string.", "explanation_withheld": false,
		"message": ` + encode(t, wrong.at("message")) + `}`)
	for _, query := range []string{"", "?wait=0", "?wait=0.5", "?wait=600"} {
		learner.get("/submissions/1" + query).is(http.StatusOK).has(wrong.Body.String())
	}
	learner.get("/submissions/1/content").has(`null`, "source").has(`"ABABC\n"`, "input").has(`"0 0 1 7 0"`, "output")
	for _, unreadable := range []string{"0 0 one 2 0", ""} {
		learner.submit("/attempts/1", unreadable).is(http.StatusCreated).has(`"malformed"`, "verdict")
	}
	learner.get("/me/progress").has(progress(false, 1, `"abab"`))

	learner.submit("/attempts/1", "0 0 1 2 0\r\n").is(http.StatusCreated).has(`"accepted"`, "verdict")
	learner.get("/me/progress").has(progress(true, 2, "null"))
	learner.get("/attempts/1").has(`"solved"`, "state").has("null", "answer")
	learner.submit("/attempts/1", "0").fails(http.StatusConflict, "already solved")

	history := learner.get("/me/submissions").has(`"accepted"`, "items", 0, "verdict").
		has(wrong.Body.String(), "items", 3)
	path := fmt.Sprint("/learners/", learner.id)
	instructor.get(path + "/submissions").has(history.Body.String())
	instructor.get(path + "/progress").has(progress(true, 2, "null"))
	instructor.get("/learners").
		has(`{"items": [{"id": 2, "name": "learner", "solved": 1, "total": 1, "submissions": 2}], "next": null}`)
	instructor.get("/me/progress").has(progress(false, 0, `"abab"`))
}

func TestDataset(t *testing.T) {
	instructor, learner := class(t)
	instructor.post("/problems", `{"slug": "big", "title": "Big", "task": "find-all", "options": {"base": "1"},
		"modes": ["dataset"], "tests": [{"input": "A\nAA"}]}`).is(http.StatusCreated)
	learner.post("/problems/big/attempts", `{"mode": "answer"}`).
		fails(http.StatusUnprocessableEntity, "dataset", "body.mode")

	input := learner.post("/problems/big/attempts", `{"mode": "dataset"}`).is(http.StatusCreated).at("input").(string)
	lines := strings.Split(input, "\n")
	var starts []string
	for i := range lines[1] {
		if strings.HasPrefix(lines[1][i:], lines[0]) {
			starts = append(starts, fmt.Sprint(i+1))
		}
	}
	learner.submit("/attempts/1", fmt.Sprintf("%d\n%s\n", len(starts), strings.Join(starts, " "))).
		has(`"accepted"`, "verdict")
}

func TestDoubleSubmitCountsOnce(t *testing.T) {
	_, learner := class(t)
	attempt := learner.attempt("abab")
	for i, output := range []string{"0 0 0 0 0", "0 0 1 2 0"} {
		replies := make([]reply, 8)
		var clicks sync.WaitGroup
		for click := range replies {
			clicks.Go(func() { replies[click] = learner.submit(attempt, output) })
		}
		clicks.Wait()
		for _, r := range replies {
			r.is(http.StatusCreated).has(replies[0].Body.String())
		}
		learner.get("/me/progress").has(fmt.Sprint(i+1), "problems", 0, "submissions")
	}
}

func TestRevealEndsTheAttemptWithoutCredit(t *testing.T) {
	_, learner := class(t)
	attempt := learner.attempt("abab")
	learner.get(attempt).has("null", "answer").has("null", "working")
	revealed := learner.post(attempt+"/reveal", "").is(http.StatusOK).has(`"revealed"`, "state").
		has(`"0 0 1 2 0\n"`, "answer").has(`"So the answer is 0 0 1 2 0."`, "working", 7)
	learner.get(attempt).has(revealed.Body.String())
	learner.submit(attempt, "0 0 1 2 0").fails(http.StatusConflict, "has been shown")
	learner.get("/me/progress").has(`{"slug": "abab", "solved": false, "submissions": 0}`, "problems", 0)
}

func TestHistoryOfOneProblem(t *testing.T) {
	instructor, learner := class(t)
	instructor.post("/problems", strings.Replace(abab, "abab", "other", 1)).is(http.StatusCreated)
	first := learner.submit(learner.attempt("abab"), "0 0 1 2 0")
	learner.submit(learner.attempt("other"), "0 0 1 2 0").is(http.StatusCreated)

	want := "[" + first.Body.String() + "]"
	learner.get("/me/submissions?problem=abab").has(want, "items")
	instructor.get(fmt.Sprintf("/learners/%d/submissions?problem=abab", learner.id)).has(want, "items")
	learner.get("/me/submissions?problem=absent").fails(http.StatusNotFound, "no such problem")
}

func TestTooManyAnswersSaysWhenToRetry(t *testing.T) {
	_, learner := class(t)
	attempt := learner.attempt("abab")
	last := learner.submit(attempt, "0")
	for sent := 1; last.Code == http.StatusCreated && sent < 1000; sent++ {
		last = learner.submit(attempt, "0")
	}
	wait, err := time.ParseDuration(last.fails(http.StatusTooManyRequests, "answers").Header().Get("Retry-After") + "s")
	if err != nil {
		t.Fatal(err)
	}
	learner.Clock.Advance(wait)
	learner.submit(attempt, "0").is(http.StatusCreated)
}

func TestTasks(t *testing.T) {
	tasks := newSite(t).client("learner", model.Learner).get("/tasks")
	for i, kind := range task.Kinds() {
		tasks.has(encode(t, kind.Name), "items", i, "name")
		switch kind.Name {
		case "find-all":
			tasks.has(`{"key": "base", "label": "Positions count from", "default": "0",
				"choices": [{"value": "0", "label": "0"}, {"value": "1", "label": "1"}]}`, "items", i, "options", 1)
		case "borders":
			tasks.has("[]", "items", i, "options")
		}
	}
}
