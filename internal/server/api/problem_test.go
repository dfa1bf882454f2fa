package api_test

import (
	"net/http"
	"strings"
	"testing"
	"testing/fstest"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

func describeTable(t *testing.T) task.Description {
	t.Helper()
	table, err := task.New("table", nil)
	if err != nil {
		t.Fatal(err)
	}
	return table.Describe()
}

// addTopics adds "first", and "second" which requires it.
func (s site) addTopics() {
	s.t.Helper()
	err := s.Authoring.Sync(s.t.Context(), fstest.MapFS{
		"01-first/topic.md":  {Data: []byte("---\ntitle: First\nsummary: To begin.\nminutes: 20\n---\nA **lesson**.\n")},
		"02-second/topic.md": {Data: []byte("---\ntitle: Second\nsummary: To go on.\nrequires: [first]\n---\nMore.\n")},
	})
	if err != nil {
		s.t.Fatal(err)
	}
}

func TestProblemShapes(t *testing.T) {
	s := newSite(t)
	instructor, learner := s.client("instructor", model.Instructor), s.client("learner", model.Learner)
	learner.get("/problems").has(`{"items": [], "next": null}`)

	const summary = `"slug": "abab", "title": "ABAB", "difficulty": "", "task": "table", "options": {}, "modes": ["answer"], "published": true,
		"audience": "everyone"`
	format := describeTable(t)
	whole := `{` + summary + `, "statement": "Fill it *in*.", "limits": {"output_bytes": 4194304, "source_bytes": 65536, "cpu_ms": 2000, "memory_mib": 256},
		"input_format": ` + encode(t, format.Input) + `, "output_format": ` + encode(t, format.Output) + `,
		"samples": [{"input": "AAB\n", "output": "0 1 0\n"}], "hints": [], "explanation": ""}`
	instructor.post("/problems", abab).is(http.StatusCreated).has(whole)
	learner.get("/problems").has(`{"items": [{` + summary + `}], "next": null}`)
	if link := learner.get("/problems/abab").has(whole).Header().Get("Link"); link != "" {
		t.Errorf("Link: %s", link)
	}
	instructor.post("/problems", abab).fails(http.StatusConflict, "already", "body.slug")
}

func TestProblemDefaults(t *testing.T) {
	instructor, learner := class(t)
	instructor.post("/problems", `{"title": "Week 3", "task": "table", "modes": ["answer"], "options": null}`).
		is(http.StatusCreated)
	learner.get("/problems/week-3").has(encode(t, describeTable(t).Goal), "statement").at("samples", 0, "output")
	instructor.get("/problems/week-3/draft").has("true", "generate").has("[]", "tests").has(`""`, "statement")

	instructor.post("/problems", `{"slug": "exam", "title": "Exam", "statement": "", "task": "table", "modes": ["answer"],
		"tests": [{"input": "AB"}], "published": false}`).is(http.StatusCreated).has("false", "published").
		has("[]", "samples")
	learner.get("/problems/exam").fails(http.StatusNotFound, "no such problem")
}

func TestDraftGoesBackAsItCame(t *testing.T) {
	instructor, learner := class(t)
	const stored = `{"slug": "abab", "title": "ABAB", "statement": "Fill it *in*.", "task": "table", "options": {},
		"audience": "everyone", "difficulty": "", "hints": [], "explanation": "", "limits": {"cpu_ms": 2000, "memory_mib": 256},
		"modes": ["answer"], "topic": "", "generate": false, "sweep": false, "published": true, "revision": 1, "tests": [
		{"input": "AAB\n", "sample": true, "secret": false},
		{"input": "ABABC\n", "sample": false, "secret": false},
		{"input": "HUSH\n", "sample": false, "secret": true}]}`
	instructor.get("/problems/abab/draft").has(stored)
	put := func(old, replacement string) reply {
		return instructor.send(http.MethodPut, "/problems/abab", strings.Replace(stored, old, replacement, 1))
	}

	put(`"abab"`, `"moved"`).fails(http.StatusUnprocessableEntity, "cannot change", "body.slug")
	put(`"published": true,`, "").fails(http.StatusUnprocessableEntity, "published", "body")
	put(`"revision": 1,`, "").fails(http.StatusUnprocessableEntity, "revision", "body")
	put(`"ABAB"`, `"Edited"`).is(http.StatusOK).has(`"Edited"`, "title")
	put(`"ABAB"`, `"Stale"`).fails(http.StatusConflict, "saved by someone else")
	instructor.get("/problems/abab/draft").
		has(strings.NewReplacer(`"ABAB"`, `"Edited"`, `"revision": 1`, `"revision": 2`).Replace(stored))

	// The small secret test is never the one handed out.
	for range 3 {
		learner.get(learner.attempt("abab")).has(`"ABABC\n"`, "input")
	}
}

func TestHelpSurvivesAnEditAndTheExplanationWaits(t *testing.T) {
	instructor, learner := class(t)
	instructor.post("/problems", strings.Replace(abab, `"abab"`,
		`"helped", "difficulty": "hard", "hints": ["Look.", "Look *again*."], "explanation": "Because."`, 1)).
		is(http.StatusCreated)
	instructor.send(http.MethodPut, "/problems/helped", instructor.get("/problems/helped/draft").Body.String()).
		is(http.StatusOK).has(`"Because."`, "explanation")

	attempt := learner.attempt("helped")
	learner.submit(attempt, "9 9 9 9 9").has(`"wrong_answer"`, "verdict")
	learner.get("/problems/helped").has(`"hard"`, "difficulty").has(`["Look.", "Look *again*."]`, "hints").
		has("null", "explanation")
	learner.submit(attempt, "0 0 1 2 0")
	learner.get("/problems/helped").has(`"Because."`, "explanation")
}

func TestProblemErrors(t *testing.T) {
	instructor, _ := class(t)
	for _, c := range []struct {
		fields, words string
		locations     []string
	}{
		{`"title": " ", "slug": "A B", "topic": "absent"`, "title", []string{"body.slug", "body.title", "body.topic"}},
		{`"task": "sort"`, "find-all", []string{"body.task"}},
		{`"options": {"colour": "red"}`, "colour", []string{"body.options"}},
		{`"options": {"base": 1}`, "string", []string{"body.options.base"}},
		{`"difficulty": "fiendish"`, "easy, medium or hard", []string{"body.difficulty"}},
		{`"modes": []`, "at least one", []string{"body.modes"}},
		{`"modes": ["oral"]`, "dataset", []string{"body.modes[0]"}},
		{`"tests": [{"input": "AB"}, {"input": ""}]`, "Input 2", []string{"body.tests[1]"}},
		{`"tests": [{"input": "AB", "sample": true, "secret": true}]`, "both", []string{"body.tests[0]"}},
		{`"tests": [{"input": "AB", "expected": "0 0"}]`, "reference solver", []string{"body.tests[0].expected"}},
		{`"tests": [{"input": "AB", "output": "0 0"}]`, "reference solver", []string{"body.tests[0].output"}},
		{`"publish": false`, "unexpected", []string{"body.publish"}},
	} {
		// Of two equal keys the later one counts.
		instructor.post("/problems", `{"title": "T", "task": "table", "modes": ["answer"], "tests": [{"input": "A"}], `+c.fields+`}`).
			fails(http.StatusUnprocessableEntity, c.words, c.locations...)
	}
}

func TestTopics(t *testing.T) {
	instructor, learner := class(t)
	instructor.addTopics()
	instructor.post("/problems", strings.Replace(abab, `"abab"`, `"inside", "topic": "first"`, 1)).
		is(http.StatusCreated)

	const first = `"slug": "first", "title": "First", "minutes": 20, "requires": [], "problems": ["inside"]`
	learner.get("/topics").has(`{"next": null, "items": [{` + first + `},
		{"slug": "second", "title": "Second", "minutes": 0, "requires": ["first"], "problems": []}]}`)
	learner.get("/topics/first").
		has(`{` + first + `, "status": "published", "summary": "To begin.", "lesson": "A **lesson**.\n",
		"created_at": "2026-03-02T14:00:00Z", "updated_at": "2026-03-02T14:00:00Z",
		"completions": 0, "last_completed_at": null, "likes": 0, "dislikes": 0, "opinion": "none"}`)
	learner.get("/topics/third").fails(http.StatusNotFound, "no such topic")

	learner.get("/me/progress").has(`"inside"`, "next").has("false", "topics", 0, "completed")
	learner.submit(learner.attempt("inside"), "0 0 1 2 0")
	learner.get("/me/progress").has(`"abab"`, "next").has(`[
		{"slug": "first", "title": "First", "solved": 1, "total": 1, "completed": true, "skipped": false, "review_due_at": "2026-03-03T14:00:00Z"},
		{"slug": "second", "title": "Second", "solved": 0, "total": 0, "completed": false, "skipped": false, "review_due_at": null}]`, "topics")
	instructor.get("/topics/first").has("1", "completions").has(`"2026-03-02T14:00:00Z"`, "last_completed_at")
}
