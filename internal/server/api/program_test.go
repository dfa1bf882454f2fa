package api_test

import (
	"errors"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/gin-gonic/gin"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/server/api"
)

const submitPath, runPath = "/problems/search/submissions", "/problems/search/runs"

// coder is a learner on a site whose problem "search" takes programs.
func coder(t *testing.T, j practice.Judge) client {
	t.Parallel()
	s := site{apptest.WithJudge(t, j), t, gin.New()}
	api.Mount(s.router, s.App.App, "1.2.3")
	s.Problem(t, s.Member(t, "instructor", model.Instructor), apptest.SearchDraft("search"))
	return s.client("learner", model.Learner)
}

func (c client) program(path, language, source string) reply {
	return c.post(path, encode(c.t, map[string]string{"language": language, "source": source}))
}

// pending checks a submission that is not done.
func (r reply) pending(status string) reply {
	r.t.Helper()
	return r.has(`"search"`, "problem").has(`"`+status+`"`, "status").has(`null`, "verdict").has(`""`, "message").
		has(`[]`, "mistakes").has(`null`, "counterexample").has(`[]`, "tests")
}

func TestAProgramIsQueuedRunsAndIsDone(t *testing.T) {
	j := apptest.NewJudge()
	c := coder(t, j)
	path := fmt.Sprint("/submissions/", c.program(submitPath, "python", "pass").
		is(http.StatusAccepted).pending("queued").at("id"))
	c.get(path).is(http.StatusOK).pending("queued").has(`"waiting"`, "judging", "stage")
	c.get(path+"/content").has(`"pass"`, "source").has(`null`, "output")
	c.get(path + "?wait=0.01").is(http.StatusOK).pending("queued")

	c.RunQueue(t, 1)
	job := j.Next(t)
	c.get(path).pending("running")
	held := make(chan reply, 1)
	go func() { held <- c.get(path + "?wait=100000") }()
	job.Explain()
	c.get(path+"?wait=0.01").pending("running").
		has(`{"stage": "explaining", "ahead": 0, "tests_done": 1, "tests_total": 2, "verdict": "wrong_answer"}`,
			"judging")
	c.get("/me/submissions").has(`"running"`, "items", 0, "status").has(`null`, "items", 0, "verdict")

	job.End(apptest.SkipsOverlapsReport())
	done := fmt.Sprintf(`{"id": 1, "problem": "search", "attempt": null, "language": "python", "created_at": "2026-03-02T14:00:00Z",
		"status": "done", "verdict": "wrong_answer", "message": %q,
		"mistakes": [{"id": "search-skips-overlaps", "message": "It starts afresh."}],
		"counterexample": {"input": "aa\naaa\n", "expected": "2\n0 1\n", "got": "1\n0\n",
			"stderr": "", "verdict": "wrong_answer", "message": "A match is missing."},
		"mode": "code", "sweep": null, "counterexample_withheld": false,
		"explanation": null, "explanation_withheld": false,
		"tests": [{"verdict": "wrong_answer", "sample": true, "cpu_ms": 12, "memory_kib": 3400},
			{"verdict": null, "sample": false, "cpu_ms": 0, "memory_kib": 0}],
		"fix_taken": false, "partial_credit": null, "practice_only": false, "compiler_output": "", "diagnostics": []}`, apptest.SkipsOverlapsReport().Message)
	(<-held).is(http.StatusOK).has(done)
	c.get(path + "?wait=60").has(done)
	c.get("/me/progress").has(`[{"slug": "search", "solved": false, "submissions": 1}]`, "problems")
	c.get(path+"?wait=-1").fails(http.StatusUnprocessableEntity, "", "query.wait")
}

func TestEachProgramSentIsASubmissionWithItsOwnVerdict(t *testing.T) {
	j := apptest.NewJudge()
	c := coder(t, j)
	for range 3 {
		c.program(submitPath, "c", "int main;").is(http.StatusAccepted)
	}
	c.RunQueue(t, 1)
	j.Next(t).End(judge.Report{Verdict: model.CompileError, Details: model.Details{
		CompilerOutput: "main.c:1:5: no", Diagnostics: []model.Diagnostic{{Line: 1, Column: 5, Message: "no"}},
	}})
	for range 3 {
		j.Next(t).Fail(errors.New("the sandbox broke"))
	}
	j.Next(t).Accept()
	c.get("/submissions/1?wait=60").has(`"compile_error"`, "verdict").has(`"main.c:1:5: no"`, "compiler_output").
		has(`[{"line": 1, "column": 5, "message": "no"}]`, "diagnostics")
	c.get("/submissions/2?wait=60").has(`"judge_error"`, "verdict").has(`"done"`, "status")
	c.get("/submissions/3?wait=60").has(`"accepted"`, "verdict").has(`[]`, "mistakes").has(`null`, "counterexample")
	c.get("/me/progress").has(`[{"slug": "search", "solved": true, "submissions": 2}]`, "problems")
}

func TestARunShowsEachInputAndIsNotKept(t *testing.T) {
	c := coder(t, apptest.NewJudge())
	c.program(runPath, "python", "pass").is(http.StatusOK).
		has(`{"compiled": true, "message": "", "compiler_output": "", "diagnostics": [],
		"runs": [{"input": "aba\nababa\n", "expected": "the_expected_output", "got": "pass", "stderr": "", "verdict": "wrong_answer",
			"message": "", "cpu_ms": 0, "memory_kib": 0}]}`)
	c.post(runPath, `{"language": "c", "source": "int a;", "input": "x\r\nxy"}`).has(`"x\nxy\n"`, "runs", 0, "input")
	c.post(runPath, `{"language": "c", "source": "int a;", "input": "x\ny\nz"}`).
		fails(http.StatusUnprocessableEntity, "line 3", "body.input")
	c.get("/me/submissions").has(`[]`, "items")
}

func TestProgramsPastALimitAreRefused(t *testing.T) {
	c := coder(t, apptest.NewJudge())
	for _, path := range []string{submitPath, runPath} {
		c.program(path, "rust", "fn main() {}").
			fails(http.StatusUnprocessableEntity, "It has python, c.", "body.language")
		c.program(path, "python", " ").fails(http.StatusUnprocessableEntity, "empty", "body.source")
		c.program(strings.Replace(path, "search", "absent", 1), "python", "pass").
			fails(http.StatusNotFound, "no such problem")
		for _, size := range []int{practice.MaxSourceBytes + 1, 2 << 20} {
			c.program(path, "python", strings.Repeat("#", size)).
				fails(http.StatusRequestEntityTooLarge, "at most 64 KiB")
		}
	}
	// JSON spells each of these in six bytes.
	c.program(submitPath, "python", strings.Repeat("<", practice.MaxSourceBytes)).is(http.StatusAccepted)
	for range 24 {
		c.program(submitPath, "python", "pass").is(http.StatusAccepted)
	}
	if c.program(submitPath, "python", "pass").
		fails(http.StatusTooManyRequests, "25 programs").Header().Get("Retry-After") == "" {
		t.Error("there is no Retry-After")
	}
}

func TestLanguagesAreThoseOfTheJudge(t *testing.T) {
	c := coder(t, apptest.NewJudge())
	c.get("/languages").is(http.StatusOK).has(`"python"`, "items", 0, "id").has(`null`, "next").
		has(`{"id": "c", "name": "C", "version": "", "time_factor": 1}`, "items", 1)
}

func TestAServerThatCannotRunProgramsSaysSo(t *testing.T) {
	c := coder(t, nil)
	c.get("/languages").is(http.StatusOK).has(`{"items": [], "next": null}`)
	for _, path := range []string{submitPath, runPath} {
		c.program(path, "python", "pass").fails(http.StatusServiceUnavailable, "cannot run programs")
	}
	c.post("/problems/search/attempts", `{"mode": "dataset"}`).is(http.StatusCreated)
}
