package kattis_test

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

type files = map[string]string

// absent takes a file out of the minimal package.
const absent = "\x00"

// with is the minimal package, changed.
func with(changes files) archive.Archive {
	all := files{"problem.yaml": "name: Echo", "statement/problem.en.md": "Echo it.\n", "data/secret/1.in": "a\n", "data/secret/1.ans": "a\n"}
	maps.Copy(all, changes)
	a := archive.Archive{Root: "echo", Files: map[string][]byte{}}
	for name, content := range all {
		if content != absent {
			a.Files[name] = []byte(content)
		}
	}
	return a
}

// readParts returns the one problem of a package, its errors and its notes.
func readParts(files archive.Archive) (p problemfile.Package, errs, notes []string) {
	result := kattis.Read(files, languages)[0]
	return result.Package, result.Errors, result.Notes
}

func read(t *testing.T, changes files) (problemfile.Package, string) {
	t.Helper()
	p, errs, notes := readParts(with(changes))
	if len(errs) > 0 {
		t.Fatal(errs)
	}
	return p, strings.Join(notes, "\n")
}

func says(t *testing.T, text string, wants ...string) {
	t.Helper()
	for _, want := range wants {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

func same(t *testing.T, got, want any) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func testsOf(p problemfile.Package) (lines []string) {
	for _, test := range p.Tests {
		lines = append(lines, fmt.Sprint(test.Name, " ", test.Use, " ", test.Flags))
	}
	return lines
}

func pathsOf(p problemfile.Package) (paths []string) {
	for _, file := range p.Files {
		paths = append(paths, file.Path)
	}
	return paths
}

var legacyPackage = files{
	"problem.yaml": "\uFEFFauthor: A. Setter <a@example.org>\r\nsource: A course\r\nlicense: cc by\r\ntype: scoring\r\ncolour: red\r\n" +
		"validator_flags: case_sensitive\r\nlimits:\r\n  memory: 512\r\n  output: 4\r\n",
	"domjudge-problem.ini":             "; a remark\ntimelimit = '1.5'\ncolor = #f00\n",
	"statement/problem.en.md":          absent,
	"problem_statement/problem.tex":    `\problemname{Echo $n$}\illustration{1}{cave}{}\includegraphics{lost.png}\shout{Hi}`,
	"problem_statement/problem.sv.tex": "Eko", "problem_statement/cave.png": "PNG", "problem_statement/analysis.html": "The method",
	"attachments/tool.py": "", "graders/g.py": "", "input_format_validators/v.ctd": "", "submissions/accepted/a.rb": "",
	"data/sample/z.in": "", "data/sample/z.ans": "",
	"data/secret/10.in": "\xFF\xFEb\x00\r\x00\n\x00", "data/secret/10.ans": "b\r\n", "data/secret/2.IN": "", "data/secret/2.out": "",
	"data/secret/g/testdata.yaml": "output_validator_flags: float_tolerance 1e-6\naccept_score: 5",
	"data/secret/g/h/1.in":        "", "data/secret/g/h/1.ans": "",
	"data/secret/g/i/testdata.yaml": "output_validator_flags: {name: x, flags: space_change_sensitive}",
	"data/secret/g/i/1.in":          "", "data/secret/g/i/1.ans": "",
}

func TestALegacyPackage(t *testing.T) {
	p, notes := read(t, legacyPackage)
	same(t, p.Problem, model.Problem{
		Slug: "echo", Title: "Echo n", Statement: "![Illustration](cave)\n\n![Illustration](lost.png)Hi\n", StatementFormat: model.MarkdownStatement,
		Credits: "Author: A. Setter\nSource: A course\nLicence: cc by", Flags: []string{"case_sensitive"},
		Modes: []model.Mode{model.DatasetMode, model.CodeMode}, Limits: model.Limits{CPUMillis: 1500, MemoryMiB: 512},
	})
	same(t, testsOf(p), []string{
		"sample/z sample []", "secret/1 secret []", "secret/10 secret []", "secret/2 secret []",
		"secret/g/h/1 secret [float_tolerance 1e-6]", "secret/g/i/1 secret [space_change_sensitive]",
	})
	same(t, p.Tests[2].Input+p.Tests[2].Answer, "b\nb\n")
	same(t, pathsOf(p), []string{"attachments/tool.py", "input_validators/v.ctd", "statement/cave.png", "submissions/accepted/a.rb"})
	says(t, notes, "Partial scores", "colour, limits.output", "ini are not used: color", `\shout`, "lost.png", "accept_score",
		"accepted/a.rb", "Input validators", "Graders", "analysis.html", "problem.sv.tex")
}

var currentPackage = files{
	"problem.yaml": `problem_format_version: 2025-09
name: {sv: Eko, en: Echo}
credits: {authors: [A, {name: B}], translators: {sv: C}}
source: [{name: D, url: "https://example.org"}]
limits: {time_limit: 0.5, time_resolution: 0.5}
languages: [cpp]
embargo_until: 2031-01-01
constants: {n: 9, k: {value: 1000, tex: 10^3}}`,
	"statement/problem.en.md": "Up to {{n}} of ${{k.tex}}$.{{nextsample}}", "solution/solution.md": "Print it.",
	"data/secret/test_group.yaml": "output_validator_args: [a b, {{k}}]",
	"data/secret/2.in":            "", "data/secret/2.ans": "", "data/secret/2.yaml": "output_validator_args: []\nhint: Think",
	"output_validator/check.cc": "int main() { return {{n}}; }", "output_validator/util.cc": "", "output_validator/util.h": "",
}

func TestACurrentPackage(t *testing.T) {
	p, notes := read(t, currentPackage)
	same(t, p.Problem, model.Problem{
		Slug: "echo", Title: "Echo", Statement: "Up to 9 of $10^3$.", StatementFormat: model.MarkdownStatement, Explanation: "Print it.",
		Credits: "Author: A, B\nWith: C (translators)\nSource: D (https://example.org)",
		Checker: &model.Program{Language: "cpp", Name: "check.cc", Source: "int main() { return 9; }", Files: files{"util.cc": "", "util.h": ""}},
		Modes:   []model.Mode{model.DatasetMode, model.CodeMode}, Limits: model.Limits{CPUMillis: 500},
	})
	same(t, testsOf(p), []string{"secret/1 secret [a b 1000]", "secret/2 secret []"})
	says(t, notes, "only cpp", "2031-01-01", "becomes the explanation", "hint")
}

func TestFlagsThatAllTestsShareAreTheProblems(t *testing.T) {
	p, notes := read(t, files{"problem.yaml": "name: Echo\noutput_validator_flags: case_sensitive", "data/testdata.yaml": "output_validator_flags: x"})
	same(t, p.Problem.Flags, []string{"case_sensitive", "x"})
	same(t, testsOf(p), []string{"secret/1 secret []"})
	says(t, notes, "does not belong in problem.yaml")
}

func TestOtherStatements(t *testing.T) {
	p, _ := read(t, files{"statement/problem.en.md": absent, "problem_statement/problem.html": `<img src="data:image/png;base64,UE5H">`})
	same(t, p.Problem.Statement, `<img src="embedded-1.png">`)
	same(t, p.Files, []model.ProblemFile{{Path: "statement/embedded-1.png", Content: []byte("PNG")}})

	p, _ = read(t, files{"statement/problem.en.md": absent, "problem.yaml": absent, "domjudge-problem.ini": "name=Old", "problem.pdf": "%PDF-1.4"})
	same(t, fmt.Sprint(p.Problem.Title, " ", p.Problem.StatementFormat, pathsOf(p)), "Old pdf[statement/problem.pdf]")

	p, _ = read(t, files{"statement/problem.en.md": "[a](../data/secret/1.ans) [b](../submissions/accepted/a.py)"})
	same(t, len(p.Files), 0)
}

const custom = "name: Echo\nvalidation: custom"

var invalidPackages = map[string]files{
	"no problem.yaml":                 {"problem.yaml": absent},
	"problem.yaml is not valid YAML":  {"problem.yaml": "name: [Echo"},
	"must hold lines":                 {"problem.yaml": "Echo"},
	"aliases are filled in":           {"problem.yaml": "a: &a [*a, *a]"},
	"larger than 32 KiB":              {"problem.yaml": strings.Repeat("#", 33<<10)},
	"or rewrite it so":                {"problem.yaml": "validation: custom interactive"},
	"is interactive":                  {"problem.yaml": "validation: custom interactive"},
	"is multi-pass":                   {"problem.yaml": "type: [pass-fail, multi-pass]"},
	`time limit "soon"`:               {"problem.yaml": "limits: {time_limit: soon}"},
	"constants come to more":          {"problem.yaml": "constants: {a: " + strings.Repeat("x", 2000) + "}", "statement/problem.en.md": strings.Repeat("{{a}}", 600)},
	"no statement":                    {"statement/problem.en.md": absent},
	"not a PDF":                       {"statement/problem.en.md": absent, "statement/problem.en.pdf": "text"},
	"data/secret/2.in has no answer":  {"data/secret/2.in": ""},
	"2.ans is an answer with no":      {"data/secret/2.ans": ""},
	"1.in: line 1 is not UTF-8":       {"data/secret/1.in": "caf\xE9"},
	"no tests":                        {"data/secret/1.in": absent, "data/secret/1.ans": absent},
	"the file words.txt":              {"data/secret/1.files/words.txt": ""},
	"arguments (args)":                {"data/secret/1.yaml": "args: [-v]"},
	"include/cpp/main.cc":             {"include/cpp/main.cc": ""},
	"there is no checker":             {"problem.yaml": custom},
	"Only one checker":                {"problem.yaml": custom, "output_validators/a.py": "", "output_validators/b.py": ""},
	"a.rs is not supported: it is no": {"problem.yaml": custom, "output_validators/a.rs": ""},
	"run script":                      {"problem.yaml": custom, "output_validators/a/run": "", "output_validators/a/a.py": ""},
	"kmpjudge.json cannot be read":    {"kmpjudge.json": "{"},
}

func TestErrorsAreNamed(t *testing.T) {
	for want, changes := range invalidPackages {
		_, errs, _ := readParts(with(changes))
		says(t, strings.Join(errs, "\n"), want)
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []files{legacyPackage, currentPackage, {"kmpjudge.json": `{"flags": ["a"], "solution": {}, "tests": [{"file": "secret/1"}]}`}} {
		for name, content := range seed {
			f.Add(name, content, len(seed) == len(legacyPackage))
		}
	}
	f.Fuzz(func(t *testing.T, name, content string, legacy bool) {
		changes := maps.Clone(map[bool]files{true: legacyPackage, false: currentPackage}[legacy])
		changes[name] = content
		p, errs, _ := readParts(with(changes))
		if len(errs) > 0 {
			return
		}
		p.Problem.Limits = model.DefaultLimits()
		// Whatever can be read can be written, and read again.
		for _, format := range []kattis.Format{kattis.Legacy, kattis.Current} {
			written, _, err := kattis.Write(p, format, languages)
			if err != nil {
				t.Fatal(err)
			}
			if again, errs, _ := readParts(written); len(errs) > 0 || len(again.Tests) != len(p.Tests) {
				t.Errorf("%s: %d of %d tests came back, with %q", format, len(again.Tests), len(p.Tests), errs)
			}
		}
	})
}
