package kattis_test

import (
	"strings"
	"testing"

	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

func TestEachFormatHasItsOwnLayout(t *testing.T) {
	p := problemfile.Package{
		Problem: model.Problem{
			Slug: "week-3", Title: "no", Statement: "Echo *it*.", Credits: "Author: A\nLicence: cc by\nThanks, B", Flags: []string{"x"},
			Limits: model.Limits{CPUMillis: 1500, MemoryMiB: 64}, Checker: &model.Program{Language: "java", Source: "public class Check {}"},
		},
		Tests: []problemfile.Test{{TestCase: model.TestCase{Name: "é 1", Input: "a"}}, {TestCase: model.TestCase{Flags: []string{"1e-6"}}}},
	}
	for format, want := range map[kattis.Format]files{
		kattis.Legacy: {
			"problem.yaml":         "author: \"A\"\nsource: \"Thanks, B\"\nlicense: \"cc by\"\nvalidation: \"custom\"\nvalidator_flags: \"x\"\nlimits:\n  memory: 64\n",
			"domjudge-problem.ini": "timelimit = 1.5\n", "problem_statement/problem.en.tex": "\\problemname{no}\n\nEcho \\emph{it}.\n",
			"data/secret/001/001-1.in": "a\n", "data/secret/002/testdata.yaml": `output_validator_flags: "1e-6"`,
			"output_validators/checker/Check.java": "{}\n", "input_validators/plain_text.py": "42",
		},
		kattis.Current: {
			"problem.yaml":            "problem_format_version: \"2025-09\"\nname: \"no\"\nuuid: ",
			"statement/problem.en.md": "Echo *it*.\n", "data/secret/002.yaml": "output_validator_args:\n- \"x\"\n- \"1e-6\"\n",
			"output_validator/Check.java": "{}\n",
		},
	} {
		written, notes, err := kattis.Write(p, format, languages)
		if err != nil || written.Root != "week3" {
			t.Fatalf("%s: the folder %q, %v", format, written.Root, err)
		}
		for name, content := range want {
			says(t, name+"\n"+string(written.Files[name]), content)
		}
		says(t, strings.Join(notes, "\n"), "asks for an accepted program")
	}
}

func TestAnEditToAnExportWins(t *testing.T) {
	p, _ := read(t, nil)
	p.Problem.Limits, p.Problem.Credits = model.DefaultLimits(), "Mine"
	written, _, err := kattis.Write(p, kattis.Legacy, languages)
	if err != nil {
		t.Fatal(err)
	}
	for name, content := range (files{
		"problem_statement/problem.en.tex": `Shout \emph{it}.`, "problem.yaml": "name: Shout\nauthor: A", "data/secret/0.in": "", "data/secret/0.ans": "",
	}) {
		written.Files[name] = []byte(content)
	}
	got, errs, notes := readParts(written)
	same(t, errs, []string(nil))
	same(t, []string{got.Problem.Title, got.Problem.Statement, got.Problem.Credits}, []string{"Shout", "Shout *it*.\n", "Author: A"})
	same(t, testsOf(got), []string{"secret/1 secret []", "secret/0 secret []"})
	says(t, strings.Join(notes, "\n"), "has changed since it was exported")
}

var languages = model.Languages{
	{ID: "java", Name: "Java", SourceFile: "Main.java"},
	{ID: "python", Name: "Python", SourceFile: "main.py"},
	{ID: "cpp", Name: "C++", SourceFile: "main.cpp", OtherExtensions: []string{".cc"}},
	{ID: "c", Name: "C", SourceFile: "main.c"},
}
