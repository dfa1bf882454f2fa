package judge

import (
	"strings"
	"testing"
	"unicode/utf8"

	"kmpjudge/internal/model"
)

func TestTryShowsEverything(t *testing.T) {
	t.Parallel()
	source := edited(t, pythonFindAll, "table[j - 1]  # match", "0",
		"starts = []", "starts = []\nprint('m is', m, file=sys.stderr)\nif p == 'z': print('x' + '€' * 5000); sys.exit(7)")
	trial, err := judgeFor(t, "python").Try(t.Context(), pythonJob("find-all", source, secret("aa\naaa\n", "ab\r\nab", "z\nz\n", "\nab\n")))
	if err != nil || !trial.Compiled || trial.Message != "Your program is right on 1 of these 4 inputs." {
		t.Fatal(trial, err)
	}
	for i, want := range []TrialRun{
		{
			Input: "aa\naaa\n", Expected: "2\n0 1\n", Got: "1\n0\n", Stderr: "m is 2\n", Verdict: model.WrongAnswer,
			Message: "Your program counts 1, but the right count is 2. A match is missing after position 0.",
		},
		{Input: "ab\nab\n", Expected: "1\n0\n", Got: "1\n0\n", Stderr: "m is 2\n", Verdict: model.Accepted, Message: "That is right."},
		{
			Input: "z\nz\n", Expected: "1\n0\n", Got: "x" + strings.Repeat("€", 1365) + "…", Stderr: "m is 1\n", Verdict: model.RuntimeError,
			Message: "Your program stopped with exit code 7. What it wrote to standard error may say why.",
		},
		{Input: "\nab\n", Verdict: model.Malformed, Message: "This input cannot be read: line 1: the pattern is empty; it needs at least one letter."},
	} {
		got := trial.Runs[i]
		if got.CPUMillis, got.MemoryKiB = 0, 0; got != want {
			t.Errorf("got  %+v\nwant %+v", got, want)
		}
	}
}

func TestAnUnansweredInputGetsNeitherItsAnswerNorAVerdict(t *testing.T) {
	t.Parallel()
	job := pythonJob("find-all", pythonFindAll, []Test{{Input: "aa\naaa\n", Unanswered: true}})
	trial, err := judgeFor(t, "python").Try(t.Context(), job)
	if err != nil || trial.Message != "Your program ran to its end." {
		t.Fatal(trial, err)
	}
	if run := trial.Runs[0]; !run.Unanswered || run.Expected != "" || run.Verdict != "" || run.Got != "2\n0 1\n" {
		t.Errorf("the run is %+v", run)
	}
}

func TestTryReportsACompileError(t *testing.T) {
	t.Parallel()
	trial, err := judgeFor(t, "c").Try(t.Context(), Job{Language: "c", Source: "\nint main() { return x; }", Task: "table", Tests: secret("a\n")})
	if err != nil || trial.Compiled || trial.Message == "" || len(trial.Diagnostics) == 0 || trial.Diagnostics[0].Line != 2 {
		t.Error(trial, err)
	}
}

func TestAnExcerptIsShortValidText(t *testing.T) {
	for lead := range 4 {
		got := excerpt(strings.Repeat("x", lead) + strings.Repeat("😀", excerptBytes))
		if len(got) > excerptBytes+len("…") || !strings.HasSuffix(got, "😀…") {
			t.Errorf("after %d bytes it ends with %q", lead, got[len(got)-8:])
		}
	}
	if got := excerpt("a\x00\xe2\x82"); got != "a\uFFFD\uFFFD" || !utf8.ValidString(excerpt(strings.Repeat("\x80", 9999))) {
		t.Errorf("%q", got)
	}
}
