package judge

import (
	"strings"
	"testing"

	"kmpjudge/internal/model"
)

func TestAFailedProgramsTestsAreCounted(t *testing.T) {
	j := judgeFor(t, "python")
	tests := []Test{{Input: "1", Answer: "1", Sample: true}, {Input: "1", Answer: "1"}, {Input: "01", Answer: "1"}}
	for _, digit := range "23456" {
		tests = append(tests, Test{Input: strings.Repeat(string(digit), 8-int(digit-'0')), Answer: string(digit)})
	}
	const last = "d = int(input()[-1])\n"
	for name, c := range map[string]struct {
		source string
		want   model.Tally
	}{
		"it fails only the sample's answer": {last + "print(d if d > 1 else 0)", model.Tally{Right: 5, Total: 6}},
		"it fails only the sample":          {"s = input()\nprint(0 if s == '1' else s[-1])", model.Tally{Right: 6, Total: 7}},
		"it prints the shown answer":        {"print(1)", model.Tally{Total: 6}},
		"it does not compile":               {"print(", model.Tally{}},
		// The smallest come first: 6 passes, 5 to 3 run out of time, and so 2 is never run.
		"it keeps running out of time": {last + "while 3 <= d <= 5: pass\nprint(d if d > 1 else 0)", model.Tally{Right: 1, Total: 6}},
	} {
		job := Job{Language: "python", Source: c.source, Limits: model.Limits{CPUMillis: 100}, Tests: tests, CountTests: true}
		if report, err := j.Judge(t.Context(), job, nil); err != nil || report.Tally != c.want {
			t.Errorf("%s: got %v (%s, %v), want %v", name, report.Tally, report.Message, err, c.want)
		}
	}
}

func TestTheSweepCountsAsATestAndTheTallyComesWithTheVerdict(t *testing.T) {
	const source = "p, t = input(), input()\nprint(0 if len(t) == 9 else sum(t.startswith(p, i) for i in range(len(t))))"
	job := pythonJob("count", source, secret("a\naaaaaaaaa\n", "ab\nabab\n"))
	job.Sweep, job.CountTests = []string{"aa\naaa\n"}, true
	var early model.Tally
	report, err := judgeFor(t, "python").Judge(t.Context(), job, func(update Update) {
		if update.Report != nil {
			early = update.Report.Tally
		}
	})
	if want := (model.Tally{Right: 2, Total: 3}); err != nil || report.Tally != want || early != want {
		t.Errorf("got %v and then %v, %v", early, report.Tally, err)
	}
}
