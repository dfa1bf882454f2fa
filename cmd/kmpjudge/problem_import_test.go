package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"testing/fstest"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func TestProblemImportAndExport(t *testing.T) {
	a, dir := apptest.New(t), t.TempDir()
	a.User(t, "Ada", model.Instructor)
	folder, zip := filepath.Join(dir, "echo"), filepath.Join(dir, "out.kpp")
	apptest.OK(t, os.CopyFS(folder, fstest.MapFS{
		"problem.yaml":                  {Data: []byte("type: scoring\n\"\\e[2J\": 1")},
		"problem_statement/problem.tex": {Data: []byte(`\problemname{Echo} Echo it.`)},
		"data/secret/1.in":              {}, "data/secret/1.ans": {},
	}))
	contest := fstest.MapFS{}
	for name, assets := range map[string]string{"a": "", "b": "<interactor/>"} {
		contest[name+"/problem.xml"] = &fstest.MapFile{Data: []byte(`<problem><judging><testset><test-count>1</test-count>
			<input-path-pattern>%d</input-path-pattern></testset></judging><assets>` + assets + `</assets></problem>`)}
		for _, file := range []string{"/1", "/1.a", "/statement-sections/english/legend.tex"} {
			contest[name+file] = &fstest.MapFile{Data: []byte("x")}
		}
	}
	apptest.OK(t, os.CopyFS(filepath.Join(dir, "contest"), contest))
	for _, c := range []struct {
		args   []string
		status int
		want   string
	}{
		{[]string{"import", folder, "--publish"}, 0, `^note +Partial scores[^\x1b]*Imported "Echo" as echo .* published\. Only admins`},
		{[]string{"export", "echo", zip, "--format", "2025-09"}, 0, `Exported echo to .*out.kpp, in the 2025-09 format`},
		{[]string{"import", zip, "--slug", "again", "--author", "Ada"}, 0, `^note +Dataset mode[^\n]*\nImported "Echo" as again .* a draft\. Ada and admins`},
		{[]string{"import", zip, "--slug", "find-all"}, 1, `^FAULT +Another problem .*\nkmpjudge: Nothing was imported`},
		{[]string{"import", filepath.Join(folder, "problem.yaml")}, 1, `^FAULT +This is not a zip`},
		{[]string{"import", filepath.Join(dir, "absent.zip")}, 1, `^kmpjudge: cannot read the package: .*absent.zip`},
		{[]string{"import", filepath.Join(dir, "contest"), "--slug", "w"}, 1,
			`(?s)as w-1 .*Problem 2 of 2.*interactive.*Polygon file has 2 problems. Imported now: 1`},
		{[]string{"export", "absent", zip}, 1, `no such problem`},
	} {
		var out strings.Builder
		status := run(append([]string{"problem"}, append(c.args, "--data", a.DataDir)...),
			&console{out: &out, err: &out})
		if status != c.status || !regexp.MustCompile(c.want).MatchString(out.String()) {
			t.Errorf("%s: status %d and %q, want %d and %q", c.args, status, &out, c.status, c.want)
		}
	}
}

func TestProblemAttach(t *testing.T) {
	a := apptest.New(t)
	a.Problem(t, a.User(t, "Ada", model.Instructor), apptest.CountDraft("old"))
	for _, c := range []struct {
		args   []string
		status int
		want   string
	}{
		{nil, 0, "kmpjudge problem attach old count --set order=text-first"},
		{[]string{"count", "--set", "order=pattern-first"}, 1, "count (order=text-first)"},
		{[]string{"count", "--set", "order=text-first", "--no-sweep"}, 0, "the task count, and a sweep of 0 inputs"},
		{nil, 0, "There is no task to attach"},
	} {
		var out strings.Builder
		args := append([]string{"problem", "attach", "old", "--data", a.DataDir}, c.args...)
		if status := run(args, &console{out: &out, err: &out}); status != c.status || !strings.Contains(out.String(), c.want) {
			t.Errorf("%s: status %d and %q, want %d and %q", c.args, status, &out, c.status, c.want)
		}
	}
}
