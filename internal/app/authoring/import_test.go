package authoring_test

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/judge/toolchain/toolchaintest"
	"kmpjudge/internal/model"
	"kmpjudge/problems"
)

var topicOnly = fstest.MapFS{"01-basics/topic.md": file("---\ntitle: Basics\n---\n")}

func packageOf(namesAndContents ...string) archive.Archive {
	files := map[string][]byte{}
	for i := 0; i < len(namesAndContents); i += 2 {
		files[namesAndContents[i]] = []byte(namesAndContents[i+1])
	}
	return archive.Archive{Root: "Week 3", Files: files}
}

func echoPackage(more ...string) archive.Archive {
	return packageOf(append([]string{
		"problem.yaml", "name: Echo", "statement/problem.en.md", "Echo it.",
		"data/secret/1.in", "a\n", "data/secret/1.ans", "a\n",
	}, more...)...)
}

func opening(files archive.Archive) authoring.ImportRequest {
	return authoring.ImportRequest{Open: func() (archive.Archive, error) { return files, nil }}
}

func exportedFiles(t *testing.T, a *apptest.App, author model.User, slug string, format kattis.Format) archive.Archive {
	t.Helper()
	exported := apptest.Must(a.Authoring.Export(t.Context(), author,
		authoring.ExportRequest{Slug: slug, Format: format}))(t)
	return apptest.Must(archive.ReadZip(bytes.NewReader(exported.Zip), int64(len(exported.Zip))))(t)
}

func mentions(t *testing.T, got []string, want ...string) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("got %q, want %q", got, want)
	}
	for i := range want {
		if !strings.Contains(got[i], want[i]) {
			t.Errorf("got %q, want %q", got[i], want[i])
		}
	}
}

func roundTripDrafts() []authoring.Draft {
	answer, code := new("b"), []model.Mode{model.CodeMode}
	picture := model.ProblemFile{Path: "statement/a.png", Content: []byte("PNG")}
	solution := &model.Program{Language: "python", Name: "mine.py", Source: "print('b')"}
	return []authoring.Draft{{
		Title: "With a task: “50%”", Statement: "Find ![it](a.png) in `P$T`.",
		Credits: "From our\nlecture", Difficulty: "hard", Topic: "basics",
		Task: "find-all", Options: map[string]string{"base": "1"},
		Modes: []model.Mode{model.AnswerMode, model.DatasetMode},
		Hints: []string{"One", "Two\n"}, Explanation: "Because",
		Limits: model.Limits{CPUMillis: 1250, MemoryMiB: 64}, Generate: true,
		Tests: []authoring.TestDraft{
			{Input: "a \nba a ", Use: model.ByHandTest},
			{Input: "a\nb", Use: model.SecretTest, Name: "测试"}, {Input: "é\néé", Use: model.SampleTest},
		},
		Files: []model.ProblemFile{picture},
	}, {
		Title: "By hand only", Task: "break-it", Modes: []model.Mode{model.AnswerMode},
	}, {
		Title: "HTML", Statement: "<h1>Sum</h1><p>$$$n$$$<img src=a.png>",
		StatementFormat: model.HTMLStatement, Modes: code,
		Credits: "Author: A\nLicence: cc0", Flags: []string{"strict"},
		Checker: &model.Program{
			Language: "cpp", Source: `#include "a.h"`, Files: map[string]string{"a.h": "int main() {}", "b.cc": ""},
		},
		Solution: solution,
		Tests: []authoring.TestDraft{
			{Input: "a", Answer: answer, Flags: []string{"1e-6"}},
			{Answer: answer, SolvedBy: model.Hash(solution.Hash(), model.Hash(""))},
			{Input: "c\n", Answer: answer, Use: model.SampleTest},
		},
		Files: []model.ProblemFile{
			{Path: "attachments/t.bin", Content: []byte{0, '\r'}},
			{Path: "input_validators/v.ctd", Content: []byte("EOF")}, picture,
			{Path: "submissions/wrong_answer/w.py", Content: []byte("pass")},
		},
	}, {
		Title: "PDF", StatementFormat: model.PDFStatement, Modes: code,
		Tests: []authoring.TestDraft{{Answer: answer, Flags: []string{"case_sensitive"}}},
		Files: []model.ProblemFile{{Path: model.StatementPDF, Content: []byte("%PDF-1.4\r\n")}},
	}}
}

func TestExportThenImportGivesTheSameProblem(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	teacher := a.Member(t, "Ada", model.Instructor)
	apptest.OK(t, a.Authoring.Sync(t.Context(), topicOnly))
	for _, draft := range roundTripDrafts() {
		original := a.Problem(t, teacher, draft)
		want := apptest.Must(a.Authoring.Draft(t.Context(), teacher, original.Slug))(t)
		for i, format := range []kattis.Format{kattis.Legacy, kattis.Current} {
			report, err := a.Authoring.Import(t.Context(), teacher,
				opening(exportedFiles(t, a, teacher, original.Slug, format)))
			if err != nil {
				t.Fatalf("%s, %s: %v %q", draft.Title, format, err, report.Errors)
			}
			got := apptest.Must(a.Authoring.Draft(t.Context(), teacher, fmt.Sprint(original.Slug, "-", i+2)))(t)
			got.Slug = want.Slug
			diff := cmp.Diff(want, got, cmpopts.EquateEmpty(), cmpopts.IgnoreFields(model.ProblemFile{}, "ProblemID"))
			if diff != "" || report.Problem.Version != original.Version ||
				strings.Contains(fmt.Sprint(report.Notes), "left out") {
				t.Errorf("%s, %s: %q\n%s", draft.Title, format, report.Notes, diff)
			}
		}
	}
}

func TestAnswersThatDisagreeWithTheTaskAreNamed(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	teacher := a.Member(t, "Ada", model.Instructor)
	draft := apptest.TableDraft("table", "AAB")
	draft.Generate = true
	a.Problem(t, teacher, draft)
	files := exportedFiles(t, a, teacher, "table", kattis.Legacy)
	files.Files["data/secret/001.ans"] = []byte("0 0 0")
	generated := slices.DeleteFunc(files.Paths(), func(name string) bool {
		return !strings.HasPrefix(name, "data/secret/002")
	})[0]
	files.Files[generated] = []byte("7")
	report, err := a.Authoring.Import(t.Context(), teacher, opening(files))
	apptest.Refused(t, err, model.Invalid)
	mentions(t, report.Errors, "Test secret/001. Its answer disagrees with the reference solver", "Test secret/002")
}

func TestAnImportReportsEveryErrorAndStoresNothing(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	teacher := a.Member(t, "Ada", model.Instructor)
	a.Problem(t, teacher, apptest.TableDraft("taken", "A"))
	in := opening(packageOf("problem.yaml",
		"type: interactive\nvalidator_flags: fuzzy\nname: "+strings.Repeat("a", 200), "data/secret/1.in", "a"))
	in.Slug = "taken"
	report, err := a.Authoring.Import(t.Context(), teacher, in)
	if !errors.Is(err, authoring.ErrNotImported) {
		t.Fatal(err)
	}
	mentions(t, report.Errors, "interactive", "no statement", "1.in has no answer", "already has the address", "fuzzy",
		"at most 120")
	if stored := apptest.Must(a.Course.Problems(t.Context(), teacher))(t); len(stored) != 1 {
		t.Errorf("%d problems are stored", len(stored))
	}
}

func TestAnImportSaysWhatItChanges(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	author := apptest.Must(a.Authoring.CommandAuthor(t.Context()))(t)
	files := echoPackage("problem.yaml", "name: Echo\nlimits: {time_limit: 40, memory: 2048}",
		"data/sample/big.in", strings.Repeat("a", 65<<10), "data/sample/big.ans", "")
	report := apptest.Must(a.Authoring.Import(t.Context(), author, opening(files)))(t)
	mentions(t, report.Notes, "so it is 10000 ms", "so it is 1024 MiB", "sample/big has more than 64 KiB",
		"Dataset mode gives away the input of 1 of the problem's 2 secret tests")
	if p := report.Problem; p.Slug != "week-3" || p.Published || p.EditableBy(a.Member(t, "Ada", model.Instructor)) {
		t.Errorf("got %+v, want a draft at week-3 that no instructor can edit", p)
	}
	if again := apptest.Must(a.Authoring.CommandAuthor(t.Context()))(t); again.ID != author.ID || !again.Disabled {
		t.Errorf("the author is now %+v", again)
	}
}

func TestAShippedProblemIsExportedWithItsRightPrograms(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	teacher := a.Member(t, "Ada", model.Instructor)
	a.Problem(t, teacher, authoring.Draft{
		Slug: "periods", Title: "Periods", Task: "periods",
		Modes: []model.Mode{model.CodeMode}, Tests: []authoring.TestDraft{{Input: "aba"}},
	})
	want := apptest.Must(problems.Files.ReadFile("solutions/periods/accepted/kmp.py"))(t)
	got := exportedFiles(t, a, teacher, "periods", "").Files["submissions/accepted/kmp.py"]
	if !bytes.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestVerifyRunsTheImportedSubmissions(t *testing.T) {
	t.Parallel()
	toolchaintest.Need(t, "python")
	a := apptest.New(t)
	apptest.Must(a.Authoring.Import(t.Context(), a.Member(t, "Ada", model.Instructor), opening(echoPackage(
		"submissions/accepted/caps.py", "print(input().upper())", "submissions/accepted/echo.rb", "puts gets",
		"submissions/run_time_error/crash/main.py", "1 / 0", "submissions/wrong_answer/right.py", "print(input())",
	))))(t)
	judge := app.NewLocalJudge(t.Context(), toolchain.Config{AllowWeak: true})
	t.Cleanup(func() { apptest.OK(t, judge.Close()) })
	verifies(t, a, judge, "ok week-3 tests", "skipped week-3 accepted/echo.rb", "ok week-3 accepted/caps.py: accepted",
		"ok week-3 run_time_error/crash: runtime_error", "FAULT week-3 wrong_answer/right.py: should be wrong_answer, but is accepted")
}
