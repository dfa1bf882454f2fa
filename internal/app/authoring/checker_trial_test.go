package authoring_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/judge/toolchain/toolchaintest"
	"kmpjudge/internal/model"
)

// hintChecker accepts the output "a", if it is given the private answer.
const hintChecker = "import sys\nexit(42 if input() == 'a' and open(sys.argv[2]).read() == 'private\\n' else 43)"

func checkedPackage(checker string, more ...string) archive.Archive {
	return echoPackage(append([]string{
		"problem.yaml", "problem_format_version: 2025-09\nname: Echo", "output_validator/check.py", checker,
		"data/secret/1.ans", "private\n",
	}, more...)...)
}

func withSandbox(t *testing.T, a *apptest.App) *apptest.App {
	t.Helper()
	toolchaintest.Need(t, "python")
	sandbox := app.NewLocalJudge(t.Context(), toolchain.Config{AllowWeak: true})
	t.Cleanup(func() { apptest.OK(t, sandbox.Close()) })
	return a.Reopen(t, sandbox)
}

func TestACheckerIsTried(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	report := apptest.Must(a.Authoring.Import(t.Context(), teacher, opening(checkedPackage("exit(0)"))))(t)
	mentions(t, report.Notes[len(report.Notes)-1:], "The checker could not be tried")

	a = withSandbox(t, a)
	draft := apptest.Must(a.Authoring.Draft(t.Context(), teacher, report.Problem.Slug))(t)
	draft.Revision = apptest.Must(a.Authoring.Update(t.Context(), teacher, draft.Slug, draft))(t).Revision
	draft.Checker.Source = "exit(7)"
	_, err := a.Authoring.Update(t.Context(), teacher, draft.Slug, draft)
	mentions(t, []string{apptest.Refused(t, err, model.Invalid).Fields["checker"]}, "exit code 7")

	wrongOut := []string{"data/sample/1.in", "a\n", "data/sample/1.ans", "private\n", "data/sample/1.out", "b\n"}
	for _, c := range []struct {
		files   archive.Archive
		refused bool
		want    string
	}{
		{checkedPackage("exit(0)"), true, "exit code 0"},
		{checkedPackage(hintChecker, wrongOut...), true, "must be accepted"},
		{checkedPackage(hintChecker), false, "written only for the checker"},
		{checkedPackage("exit(42)"), false, "may accept every program"},
	} {
		report, err := a.Authoring.Import(t.Context(), teacher, opening(c.files))
		if said := fmt.Sprint(report.Errors, report.Notes); (err != nil) != c.refused || !strings.Contains(said, c.want) {
			t.Errorf("got %v, %s, want %q", err, said, c.want)
		}
	}
}

func TestASampleNeverShowsThePrivateAnswer(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	a = withSandbox(t, a)
	files := checkedPackage(hintChecker,
		"data/sample/1.in", "a\n", "data/sample/1.ans", "private\n", "data/sample/1.out", "a\n",
		"data/sample/2.in", "a\nprivate\n", "data/sample/2.ans", "private\n",
		"data/sample/2.in.statement", "a…\n", "data/sample/2.ans.statement", "one letter\n")
	slug := apptest.Must(a.Authoring.Import(t.Context(), teacher, opening(files)))(t).Problem.Slug
	draft := apptest.Must(a.Authoring.Draft(t.Context(), teacher, slug))(t)
	for i := range draft.Tests {
		draft.Tests[i].Shown = nil // as from a client that does not know the field
	}
	apptest.Must(a.Authoring.Update(t.Context(), teacher, slug, draft))(t)
	for _, format := range []kattis.Format{kattis.Legacy, kattis.Current} {
		files = exportedFiles(t, a, teacher, slug, format)
		slug = apptest.Must(a.Authoring.Import(t.Context(), teacher, opening(files)))(t).Problem.Slug
	}

	want := []string{"a\n", "a\n", "a…\n", "one letter\n"}
	var stated, run []string
	for _, sample := range apptest.Must(a.Course.Statement(t.Context(), teacher, slug))(t).Samples {
		stated = append(stated, sample.Input, sample.Output)
	}
	program := practice.Program{Problem: slug, Language: "python", Source: "print(input())"}
	for _, r := range apptest.Must(a.Programs.Try(t.Context(), teacher, program, ""))(t).Runs {
		if run = append(run, r.Input, r.Expected); r.Verdict != model.Accepted {
			t.Errorf("a right program got %+v", r)
		}
	}
	if !slices.Equal(stated, want) || !slices.Equal(run, want) {
		t.Errorf("the statement shows %q, and Run %q", stated, run)
	}
	a.RunQueue(t, 1)
	wrong := a.Judged(t, teacher, a.Send(t, teacher, slug, "print('b')").ID)
	if got := wrong.Details.Counterexample; got == nil || got.Expected != "a\n" {
		t.Errorf("the counterexample is %+v", got)
	}
}
