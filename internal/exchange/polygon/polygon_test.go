package polygon_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/exchange/polygon"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/judge/compare"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

const descriptor = `<?xml version="1.0" encoding="utf-8" standalone="no"?>
<problem revision="3" short-name="border">
<names><name language="russian" value="Грань"/><name language="english" value="Border"/></names>
<statements><statement charset="windows-1251" language="russian" path="statements/russian/problem.tex"/></statements>
<judging input-file="" output-file="">
<testset name="pretests"><test-count>2</test-count>
<input-path-pattern>pre/%d</input-path-pattern><answer-path-pattern>pre/%d.a</answer-path-pattern></testset>
<testset name="tests"><time-limit>1500</time-limit><memory-limit>67108864</memory-limit><test-count>2</test-count>
<input-path-pattern>tests/%02d</input-path-pattern><answer-path-pattern>tests/%02d.a</answer-path-pattern>
<tests><test method="manual" sample="true"/><test cmd="gen 1" method="generated"/></tests></testset>
</judging>
<files><resources><file path="files/testlib.h"/></resources></files>
<assets><checker name="std::ncmp.cpp" type="testlib"><source path="files/check.cpp" type="cpp.g++17"/></checker>
<solutions><solution tag="main"><source path="solutions/kmp.cpp" type="cpp.g++17"/></solution>
<solution tag="wrong-answer"><source path="solutions/zero.py" type="python.3"/></solution>
<solution tag="accepted"><source path="solutions/old.py" type="python.2"/></solution></solutions></assets>
</problem>`

const english = "statement-sections/english/"

// files are changes to the package, where "" removes a file.
type files map[string]string

var border = files{
	"problem.xml": descriptor, "tests/01": "abab\r\n", "tests/01.a": "2\r\n", "tests/02": "a\r\n", "tests/02.a": "0\r\n",
	"pre/1": "abab\n", "pre/1.a": "2\n", "pre/2": "aa\n", "pre/2.a": "1\n",
	english + "legend.tex": `Find the \textbf{border} of $s$. \includegraphics{b.png}`,
	english + "input.tex":  "A word.", english + "b.png": "picture", english + "spoiler.png": "picture",
	english + "tutorial.tex": "Use KMP.", "statement-sections/russian/legend.tex": "\xC3\xF0\xE0\xED\xFC",
	"files/check.cpp": "#include \"testlib.h\"\n#include <vector>\nint main() {}\n", "files/testlib.h": "// ours\n",
	"solutions/kmp.cpp": `int main() { fopen("in.txt", "r"); }`, "solutions/zero.py": "print(0)", "solutions/old.py": "print 1",
}

func edited(oldAndNew ...string) files {
	return files{"problem.xml": strings.NewReplacer(oldAndNew...).Replace(descriptor)}
}

func with(changes ...files) archive.Archive {
	all := maps.Clone(border)
	for _, change := range changes {
		maps.Copy(all, change)
	}
	a := archive.Archive{Files: map[string][]byte{}}
	for name, content := range all {
		if content != "" {
			a.Files[name] = []byte(content)
		}
	}
	return a
}

func read(t *testing.T, changes ...files) problemfile.Result {
	t.Helper()
	problems := polygon.Read(with(changes...), toolchain.Languages())
	if len(problems) != 1 || len(problems[0].Errors) > 0 {
		t.Fatalf("got %+v", problems)
	}
	return problems[0]
}

func same(t *testing.T, got any, want string) {
	t.Helper()
	if fmt.Sprint(got) != want {
		t.Errorf("got %q, want %q", fmt.Sprint(got), want)
	}
}

func pathsOf(p problemfile.Result) (paths []string) {
	for _, file := range p.Files {
		paths = append(paths, file.Path)
	}
	return paths
}

func TestAFullPackage(t *testing.T) {
	p := read(t)
	same(t, []any{p.Problem.Slug, p.Problem.Title, p.Problem.Limits, p.Problem.Flags},
		"[border Border {1500 64} [case_sensitive]]")
	same(t, p.Problem.Statement, "Find the **border** of $s$. ![Illustration](b.png)\n\n## Input\n\nA word.\n")
	same(t, p.Problem.Explanation, "Use KMP.\n")
	var tests []any
	for _, test := range p.Tests {
		tests = append(tests, test.Name, test.Use == model.SampleTest, test.Input+test.Answer)
	}
	same(t, tests, "[01 true abab\n2\n 02 false a\n0\n pretests/2 false aa\n1\n]")
	same(t, pathsOf(p),
		"[statement/b.png submissions/accepted/kmp.cpp submissions/other/old.py submissions/wrong_answer/zero.py]")
}

func TestASampleIsShownAsInTheStatement(t *testing.T) {
	sample := read(t, files{english + "example.01": "abab", english + "example.01.a": "two\r\n"}).Tests[0]
	if sample.Answer != "2\n" || sample.Shown.Input != nil || *sample.Shown.Output != "two\n" {
		t.Errorf("got %+v", sample)
	}
}

func TestEachSourceOfAStatement(t *testing.T) {
	none := files{english + "legend.tex": "", english + "input.tex": ""}
	p := read(t, none)
	same(t, p.Problem.Title+" "+p.Problem.Statement, "Грань Грань\n")

	p = read(t, none, files{"statements/english/problem-properties.json": `{"legend":"A\r\n\r\nB","notes":null}`})
	same(t, p.Problem.Statement, "A\n\nB\n")

	p = read(t, none, files{"statements/.html/english/x.png": "picture", "statements/.html/english/problem.html": `
		<DIV class="header">1 second</DIV><DIV class="section-title">Input</DIV>$$$$$$n$$$$$$<IMG src="x.png">`})
	same(t, p.Problem.Statement,
		`<html><head></head><body><h2 class="section-title">Input</h2>$$n$$<img src="x.png"/></body></html>`)
	same(t, pathsOf(p)[0], "statement/x.png")

	p = read(t, none, files{"statements/.pdf/english/problem.pdf": "%PDF-1.4"})
	same(t, pathsOf(p)[0], model.StatementPDF)
}

func TestAPackageNeedsNoStatement(t *testing.T) {
	p := read(t, files{english + "legend.tex": "", english + "input.tex": "", "statement-sections/russian/legend.tex": ""})
	if !strings.Contains(fmt.Sprint(p.Notes), "has no statement") ||
		!strings.Contains(p.Problem.Statement, "not been written") {
		t.Errorf("got %q and %q", p.Problem.Statement, p.Notes)
	}
}

func TestASampleMayBeTheLastTest(t *testing.T) {
	p := read(t, files{"pre/2": ""}, edited(`sample="true"`, "", `cmd="gen 1"`, `sample="true"`))
	same(t, []any{p.Tests[len(p.Tests)-1].Use == model.SampleTest, p.Problem.Modes}, "[true [dataset code]]")
}

func TestStandardCheckersGiveTestlibsVerdicts(t *testing.T) {
	for _, c := range []struct{ checker, answer, right, wrong string }{
		{"wcmp", "a b\n", "a\nb", "a B"},
		{"ncmp", "1 2\n", "1\n2", "01 2"},
		{"hcmp", "10\n", " 10", "10.0"},
		{"yesno", "YES\n", "yEs", "NO"},
		{"nyesno", "YES\nNO\n", "yes no", "yes"},
		{"lcmp", "a b\nc\n", "a  b \nc", "a\nb c\n"},
		{"fcmp", "a b\n", "a b", "a  b\n"},
		{"rcmp4", "0.5\n", "0.5001", "0.50011"},
		{"rcmp4", "0.0003\n", "0.0004", "0.00041"},
		{"rcmp6", "1000\n", "1000.0009", "1000.0011"},
		{"rcmp9", "1\n", "1.000000001", "1.000000002"},
		{"acmp", "1000\n", "1000.000001", "1000.0001"},
	} {
		p := read(t, edited("ncmp", c.checker))
		rules, err := compare.Parse(p.Problem.Flags)
		if err != nil || p.Problem.Checker != nil ||
			rules.Difference(c.answer, c.right) != "" || rules.Difference(c.answer, c.wrong) == "" {
			t.Errorf("%+v: flags %q, %v", c, p.Problem.Flags, err)
		}
	}
}

func TestAnyOtherCheckerIsKeptThroughExport(t *testing.T) {
	for _, p := range []problemfile.Result{
		read(t, edited(`name="std::ncmp.cpp"`, "")), read(t, edited("ncmp", "uncmp")),
		read(t, edited("ncmp", "yesno"), files{"tests/02.a": "YES\n1 2\n"}),
	} {
		same(t, []any{p.Problem.Checker.Protocol, p.Problem.Checker.Files}, "[testlib map[testlib.h:// ours\n]]")
		for _, format := range []kattis.Format{kattis.Legacy, kattis.Current} {
			exported, _, err := kattis.Write(p.Package, format, toolchain.Languages())
			again := kattis.Read(exported, toolchain.Languages())[0]
			if err != nil || len(again.Errors) > 0 || again.Problem.Checker.Hash() != p.Problem.Checker.Hash() {
				t.Errorf("%s: %v %q %+v", format, err, again.Errors, again.Problem.Checker)
			}
		}
	}
}

func TestASolutionThatOpensFilesIsNotVerified(t *testing.T) {
	p := read(t, edited(`input-file=""`, `input-file="in.txt"`))
	if !slices.Contains(pathsOf(p), "submissions/other/kmp.cpp") || !strings.Contains(fmt.Sprint(p.Notes), "use in.txt") {
		t.Errorf("got %q and %q", pathsOf(p), p.Notes)
	}
}

func TestEachRefusalNamesItsCause(t *testing.T) {
	own := edited("std::ncmp", "mine")
	for want, changes := range map[string][]files{
		"lacks tests/02, tests/02.a": {{"tests/02": "", "tests/02.a": ""}},
		"interactive":                {edited("<assets>", "<assets><interactor/>")},
		"run-twice":                  {edited("<judging", `<judging run-count="2"`)},
		"grader":                     {edited(`testlib.h"/>`, `g.cpp"><assets><asset name="solution"/></assets></file>`)},
		"must be like tests/%02d":    {edited("tests/%02d<", "tests/%999999999d<")},
		"more than a package":        {edited("<test-count>2", "<test-count>2000000000")},
		"needs testlib.h":            {own, {"files/testlib.h": ""}},
		"Rewrite it in":              {edited("std::ncmp", "mine", "check.cpp", "check.pas"), {"files/check.pas": "end."}},
		"entity &x;":                 {edited("<problem ", `<!DOCTYPE problem [<!ENTITY x "y">]><problem `, "Border", "&x;")},
	} {
		if errs := polygon.Read(with(changes...), toolchain.Languages())[0].Errors; len(errs) != 1 ||
			!strings.Contains(errs[0], want) {
			t.Errorf("got %q, want %q", errs, want)
		}
	}
}

func TestAContestKeepsItsOrder(t *testing.T) {
	contest := archive.Archive{Files: map[string][]byte{"contest.xml": []byte(
		`<contest><problems><problem url="https://p/u/z"/><problem url="https://p/u/a"/></problems></contest>`)}}
	for _, name := range []string{"a", "z"} {
		for file, content := range with(edited(`"border"`, `"`+name+`"`)).Files {
			contest.Files["problems/"+name+"/"+file] = content
		}
	}
	var got []any
	for _, p := range polygon.Read(contest, toolchain.Languages()) {
		got = append(got, p.Problem.Slug, len(p.Tests), len(p.Errors), pathsOf(p)[0])
	}
	same(t, got, "[z 3 0 statement/b.png a 3 0 statement/b.png]")
}

func FuzzRead(f *testing.F) {
	f.Add(descriptor, english+"legend.tex", border[english+"legend.tex"])
	f.Add(edited("std::ncmp", "mine")["problem.xml"], "files/testlib.h", `#include "check.cpp"`)
	f.Add(descriptor, "statements/english/problem-properties.json", `{"output":"$x$"}`)
	f.Add(edited("russian", "english")["problem.xml"], "statements/.html/english/problem.html", `<p class="header">`)
	f.Fuzz(func(t *testing.T, xml, name, content string) {
		changes := files{"problem.xml": xml}
		if strings.HasSuffix(name, ".html") {
			changes[english+"legend.tex"], changes[english+"input.tex"] = "", ""
		}
		for _, p := range polygon.Read(with(changes, files{name: content}), toolchain.Languages()) {
			if len(p.Errors) == 0 && (p.Problem.Title == "" || len(p.Tests) == 0 || p.Problem.StatementFormat == "") {
				t.Errorf("no error for %+v", p)
			}
		}
	})
}
