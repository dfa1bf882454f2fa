package formats_test

import (
	"strings"
	"testing"

	"kmpjudge/internal/model"
)

const (
	hydroConfig    = "testdata/config.yaml"
	hydroStatement = "Print it. ![p](file://p.png?type=x)\n\n## Example\n\n```input1\naab\n```\n\n```output1\n0 1 0\n```\n\n## Hint\n"
	hydroSubtasks  = `time: 500
subtasks:
  - {score: 40, cases: [&first {input: 1.in, output: 1.out}]}
  - {time: 1.5s, memory: 1g, cases: [*first, {input: 1.out, output: /dev/null}]}`
)

var hydroFolder = folder{
	"problem.yaml": "title: Borders\ntag: [kmp]\npid: P1\nowner: 2", "problem_en.md": "Print the table.",
	"testdata/1.in": "aab\n", "testdata/1.out": "0 1 0\n", hydroConfig: "time: 2s\nmemory: 64MB",
}

func TestAHydroFolder(t *testing.T) {
	r := hydroFolder.with(folder{
		"problem_en.md": hydroStatement, "problem_zh.md": "前缀", "additional_file/p.png": "p", "std/a.py": "s",
		"testdata/10.in": "c", "testdata/10.ans": "d", "testdata/2.IN": "e", "testdata/2.OUT": "f", "testdata/3.in": "alone",
		"testdata/input4.txt": "g", "testdata/output4.txt": "h", "testdata/k.in5": "i", "testdata/k.ou5": "j",
	}).problem(t, "Hydro")
	equal(t, []string{r.Problem.Slug, r.Problem.Title}, []string{"P1", "Borders"})
	equal(t, r.Problem.Statement, "Print it. ![p](p.png)\n\n## Hint\n")
	equal(t, r.Problem.Limits, model.Limits{CPUMillis: 2000, MemoryMiB: 64})
	equal(t, testsIn(r), []string{
		"sample 1 aab\n>0 1 0\n", "secret 2.IN e>f", "secret 10 c>d", "secret input4.txt g>h", "secret k.in5 i>j",
	})
	equal(t, filesIn(r), folder{"attachments/p.png": "p", "submissions/accepted/a.py": "s"})
	contains(t, r.Notes, "tag", "problem_zh.md", "testdata/3.in")
}

func TestHydroSubtasks(t *testing.T) {
	r := hydroFolder.with(folder{hydroConfig: hydroSubtasks + "\nfilename: kmp"}).problem(t, "Hydro")
	equal(t, testsIn(r), []string{"secret 1 aab\n>0 1 0\n", "secret 1.out 0 1 0\n>"})
	equal(t, r.Problem.Limits, model.Limits{CPUMillis: 1500, MemoryMiB: 1024})
	contains(t, r.Notes, "points", "different limits", "kmp.in")
	contains(t, r.Problem.Statement, "standard input")
}

var hydroStatements = map[string]string{
	`{"zh": "x", "en": "Go.\n` + "```input1\\na<\\n```\\n```output1\\n0\\n```" + `"}`:     "Go.",
	`{"description": "Go.", "input": "A word.", "samples": [["a<", "0"]]}`:                "## Input\n\nA word.",
	`[{"type": "Text", "sectionTitle": "Task", "text": "Go."}, {"payload": ["a<", "0"]}]`: "## Task\n\nGo.",
	`*Go* <sub>$a_1<b_1$</sub><pre><code class="language-input1">a&lt;</code></pre>` +
		`<pre><code class="language-output1">0</code></pre>`: "<em>Go</em> <sub>$a_1&lt;b_1$</sub>",
}

func TestTheFormsOfAHydroStatement(t *testing.T) {
	for source, want := range hydroStatements {
		r := hydroFolder.with(folder{"problem.md": source}).problem(t, "Hydro")
		contains(t, r.Problem.Statement, want)
		equal(t, testsIn(r)[0], "sample sample-1 a<\n>0\n")
	}
}

func TestHydroCheckers(t *testing.T) {
	r := hydroFolder.with(folder{hydroConfig: "checker_type: testlib\nchecker: rcmp4"}).problem(t, "Hydro")
	contains(t, r.Problem.Flags, "float_tolerance")
	r = hydroFolder.with(folder{
		hydroConfig: "checker_type: testlib\nchecker: {file: c.cc}", "testdata/c.cc": "c", "testdata/testlib.h": "h",
	}).problem(t, "Hydro")
	equal(t, *r.Problem.Checker, model.Program{
		Language: "cpp", Name: "c.cc", Source: "c", Files: map[string]string{"testlib.h": "h"}, Protocol: model.TestlibProtocol,
	})
}

func TestSeveralHydroFolders(t *testing.T) {
	several := folder{"notes.txt": ""}
	for name, content := range hydroFolder {
		several["10/"+name], several["9/"+name] = content, strings.Replace(content, "Borders", "First", 1)
	}
	results := several.readAs(t, "Hydro")
	equal(t, []string{results[0].Problem.Title, results[1].Problem.Title}, []string{"First", "Borders"})
	contains(t, results[0].Notes, "notes.txt")
}

var refusedHydro = map[string]string{
	"interactive":        "type: interactive",
	"another site":       "type: remote_judge",
	"every submission":   "user_extra_files: [a.h]",
	"not understood":     "time: fast",
	"2.in is named":      "cases: [{input: 2.in, output: 1.out}]",
	"type max":           "subtasks: [{type: max, cases: [{input: 1.in}, {input: 1.out}]}]",
	`"lemon"`:            "checker_type: lemon\nchecker: c.cc",
	"not in the package": "checker_type: hustoj\nchecker: c.cc",
	"no output":          "cases: [{input: 1.in}]",
	"not valid YAML":     "time: [",
}

func TestHydroThatWouldBeJudgedWronglyIsRefused(t *testing.T) {
	for want, config := range refusedHydro {
		contains(t, hydroFolder.with(folder{hydroConfig: config}).readAs(t, "Hydro")[0].Errors, want)
	}
}

func FuzzHydro(f *testing.F) {
	for statement := range hydroStatements {
		f.Add(hydroSubtasks, statement, "2.in")
	}
	for _, config := range refusedHydro {
		f.Add(config, hydroStatement, "c.cc")
	}
	f.Fuzz(func(t *testing.T, config, statement, name string) {
		checkResults(t, hydroFolder.with(folder{hydroConfig: config, "problem.md": statement, "testdata/" + name + "0": ""}))
	})
}
