package api_test

import (
	"net/http"
	"testing"
)

func TestAttachingATaskKeepsOldWork(t *testing.T) {
	t.Parallel()
	instructor, learner := class(t)
	instructor.post("/problems", `{"slug": "old", "title": "Borders", "statement": "Find them.", "modes": ["dataset"],
		"tests": [{"input": "abcababcab\n", "answer": "2 5\n", "sample": true, "shown": {"output": "2 …\n"}},
			{"input": "aaaa\n", "answer": "1 2 3\n"}]}`).is(http.StatusCreated).has(`"2 …\n"`, "samples", 0, "output")
	id := encode(t, learner.post("/problems/old/attempts", `{"mode": "dataset"}`).at("id"))

	instructor.get("/problems/old/task-offer").has(`"borders"`, "choices", 0, "task")
	instructor.post("/problems/old/task", `{"task": "periods"}`).is(http.StatusUnprocessableEntity)
	instructor.post("/problems/old/task", `{}`).is(http.StatusOK).
		has(`"borders"`, "task").has(`"2 5\n"`, "samples", 0, "output")
	instructor.get("/problems/old/task-offer").has(`[]`, "choices")

	learner.post("/attempts/"+id+"/submissions", `{"output": "1 2 3"}`).has(`"accepted"`, "verdict")
	learner.post("/problems/old/attempts", `{"mode": "answer"}`).is(http.StatusCreated)
}
