package formats_test

import (
	"fmt"
	"strings"
	"testing"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/model"
)

const (
	dmojCases   = "\ntest_cases: [{in: 1.in, out: 1.out}]"
	dmojBatches = `archive: t.zip
wall_time_factor: 2
pretest_test_cases: [{in: t/a.2.1.in, out: 1.out}]
test_cases:
- &one {in: 1.in, out: 1.out, points: 5}
- out: t/a.2.1.out
  batched: [*one, {in: t/a.10.in}, {<<: *one, in: 1.out}]`
)

var (
	dmojFolder = folder{"init.yml": dmojCases, "1.in": "aab", "1.out": "0 1 0"}
	dmojZip    = zipped("t/a.10.in", "c", "t/a.10.out", "d", "t/a.2.1.in", "e", "t/a.2.1.out", "f")
)

func dmojWith(config string) folder {
	return dmojFolder.with(folder{"init.yml": config, "t.zip": dmojZip})
}

func TestDMOJBatchesInheritKeys(t *testing.T) {
	r := dmojWith(dmojBatches).problem(t, "DMOJ")
	equal(t, testsIn(r), []string{
		"secret t/a.2.1 e\n>0 1 0\n", "secret 1 aab\n>0 1 0\n", "secret t/a.10 c\n>f\n", "secret 1.out 0 1 0\n>0 1 0\n",
	})
	contains(t, r.Notes, "no statement", "wall_time_factor", "points", "t/a.10.out")
}

func TestDMOJFindsTestsByTheirNames(t *testing.T) {
	equal(t, testsIn(dmojWith("archive: t.zip").problem(t, "DMOJ")),
		[]string{"secret t/a.2.1 e\n>f\n", "secret t/a.10 c\n>d\n"})
	const own = "archive: t.zip\ntest_cases:\n  input_format: T/a.(?P<case>\\d+).in\n  output_format: t/a.(?P<case>\\d+).out"
	equal(t, testsIn(dmojWith(own).problem(t, "DMOJ")), []string{"secret t/a.10 c\n>d\n"})
}

func TestADMOJStatement(t *testing.T) {
	p := dmojFolder.with(folder{"problem.md": "# Borders\nRead ~n~, not `~a~`."}).problem(t, "DMOJ").Problem
	equal(t, []string{p.Title, p.Statement}, []string{"Borders", "Read $n$, not `~a~`."})
}

func TestDMOJCheckers(t *testing.T) {
	for checker, want := range map[string]string{
		"identical": "case_sensitive space_change_sensitive",
		"floats":    "case_sensitive float_tolerance 1e-6 line_break_sensitive",
		"{name: floatsabs, args: {precision: 2}}": "case_sensitive float_absolute_tolerance 1e-2 line_break_sensitive",
	} {
		equal(t, strings.Join(dmojWith("checker: "+checker+dmojCases).problem(t, "DMOJ").Problem.Flags, " "), want)
	}
	bridged := dmojWith("checker: {name: bridged, args: {files: c.cpp, type: testlib}}" + dmojCases).with(folder{"c.cpp": "c"})
	equal(t, bridged.problem(t, "DMOJ").Problem.Checker.Protocol, model.TestlibProtocol)
}

func TestInnerZipsShareTheLimits(t *testing.T) {
	var entries []string
	for i := range archive.MaxFiles / 2 {
		entries = append(entries, fmt.Sprint(i), "")
	}
	config, inner := "archive: t.zip\ntest_cases: [{in: 1, out: 2}]", zipped(entries...)
	results := folder{"a/init.yml": config, "a/t.zip": inner, "b/init.yml": config, "b/t.zip": inner}.readAs(t, "DMOJ")
	equal(t, len(results[0].Errors), 0)
	contains(t, results[1].Errors, "more than 2000 files")
}

var refusedDMOJ = map[string]string{
	"generator":          "generator: g.cpp\ntest_cases: [{generator_args: [1]}]",
	"Python module":      "checker: c.py" + dmojCases,
	"signature_grader":   "signature_grader: {entry: a.c}" + dmojCases,
	"interactive":        "interactive: {files: a.cpp}" + dmojCases,
	"custom_judge":       "custom_judge: a.py" + dmojCases,
	"never run":          "test_cases+: '[]'",
	"different checkers": "test_cases: [{in: 1.in}, {in: 1.in, checker: sorted}]",
	"not in the folder":  "archive: gone.zip",
	"not a zip":          "archive: 1.in",
	"lookahead":          "archive: t.zip\ntest_cases: {input_format: '(?=a)(?P<case>1)'}",
	"no answer":          "test_cases: [{in: 1.in}]",
	"no name":            "checker: {args: {precision: 2}}" + dmojCases,
	"no tests":           "points: 1",
	"nested too deeply":  "a: " + strings.Repeat("[", 200),
	"aliases": "a: &a [" + strings.Repeat("word,", 99) + "]\nb: &b [" + strings.Repeat("*a, ", 99) + "]\nc: [" +
		strings.Repeat("*b, ", 99) + "]",
}

func TestDMOJThatWouldBeJudgedWronglyIsRefused(t *testing.T) {
	for want, config := range refusedDMOJ {
		contains(t, dmojWith(config).readAs(t, "DMOJ")[0].Errors, want)
	}
}

func FuzzDMOJ(f *testing.F) {
	f.Add(dmojBatches, "a.in", "a.out")
	f.Add("archive: u.zip\nchecker: {name: floats, args: {precision: 2}}", "in1-2", "out1-2")
	for _, config := range refusedDMOJ {
		f.Add(config, "1.in", "1.out")
	}
	f.Fuzz(func(t *testing.T, config, input, answer string) {
		files := dmojWith(config)
		if strings.Contains(config, "u.zip") { // packing takes longer than all the rest
			files["u.zip"] = zipped(input, "a", answer, "b")
		}
		checkResults(t, files)
	})
}
