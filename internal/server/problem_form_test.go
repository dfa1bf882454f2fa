package server_test

import (
	"archive/zip"
	"bytes"
	"crypto/rand"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// editor is an instructor at the problem form.
type editor struct {
	*site
	user model.User
}

func newEditor(t *testing.T) editor {
	t.Helper()
	s := newSite(t)
	return editor{s, s.Member(t, "teacher", model.Instructor)}
}

const editPath = "/teach/problems/mine"

// open stores a draft under the slug "mine", and returns its form.
func (e editor) open(draft authoring.Draft) url.Values {
	draft.Slug = "mine"
	e.Problem(e.t, e.user, draft)
	return e.reopen()
}

func (e editor) reopen() url.Values {
	return e.get(editPath, e.as(e.user)).is(http.StatusOK).form("#problem-form")
}

func (e editor) stored() authoring.Draft {
	return apptest.Must(e.Authoring.Draft(e.t.Context(), e.user, "mine"))(e.t)
}

type chosenFile struct{ field, name, content string }

// press sends the form as a browser does.
func (e editor) press(action string, form url.Values, files ...chosenFile) reply {
	var body bytes.Buffer
	writer := multipart.NewWriter(&body)
	form.Set("action", action)
	for name, values := range form {
		for _, value := range values {
			apptest.OK(e.t, writer.WriteField(name, strings.ReplaceAll(value, "\n", "\r\n")))
		}
	}
	for _, file := range files {
		apptest.Must(io.WriteString(apptest.Must(writer.CreateFormFile(file.field, file.name))(e.t), file.content))(e.t)
	}
	apptest.OK(e.t, writer.Close())
	return e.send(http.MethodPost, editPath, body.String(), e.as(e.user),
		header("Content-Type", writer.FormDataContentType()))
}

// zipOf takes names and contents in turn.
func (e editor) zipOf(entries ...string) chosenFile {
	var packed strings.Builder
	writer := zip.NewWriter(&packed)
	for i := 0; i < len(entries); i += 2 {
		apptest.Must(io.WriteString(apptest.Must(writer.Create(entries[i]))(e.t), entries[i+1]))(e.t)
	}
	apptest.OK(e.t, writer.Close())
	return chosenFile{"zip", "tests.zip", packed.String()}
}

func (e editor) hasTests(want ...string) {
	e.t.Helper()
	var got []string
	for _, test := range e.stored().Tests {
		line := fmt.Sprintf("%s %s %.20q", test.Name, test.Use, test.Input)
		if test.Answer != nil {
			line += fmt.Sprintf(" %.20q", *test.Answer)
		}
		got = append(got, strings.TrimSpace(line))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		e.t.Errorf("the tests (-want +got):\n%s", diff)
	}
}

const sumSample, sumSecret = `sample "1 2\n" "Sum 3\n"`, `secret "1111 2222\n" "Sum 3333\n"`

func TestEditingAnImportedProblemLosesNothing(t *testing.T) {
	t.Parallel()
	e := newEditor(t)
	draft := apptest.SumDraft("")
	draft.StatementFormat, draft.Statement, draft.Credits = model.HTMLStatement, "\n<p>Add.</p></textarea>", "Ours"
	draft.Files = []model.ProblemFile{{Path: "attachments/a.bin", Content: []byte{0, 255}}}
	draft.Flags = []string{"two words"}
	draft.Checker = &model.Program{Language: "c", Name: "check.c", Source: "\nint main;", Files: map[string]string{"a.h": "int a;"}}
	draft.Solution = &model.Program{Language: "python", Source: "solve()\n"}
	draft.Tests = append(draft.Tests,
		authoring.TestDraft{Input: "no line end", Answer: new("nor here")}, authoring.TestDraft{Input: "solved\n"},
		authoring.TestDraft{Input: "", Answer: new("")},
		authoring.TestDraft{Input: "1\n", Answer: new("1\n"), Flags: []string{"own"}},
		authoring.TestDraft{Input: strings.Repeat("LARGE", 100_000), Answer: new("1\n")})
	for len(draft.Tests) < authoring.MaxTests {
		draft.Tests = append(draft.Tests,
			authoring.TestDraft{Input: fmt.Sprintln(len(draft.Tests)), Answer: new("0\n")})
	}
	form := e.open(draft)
	if strings.Contains(form.Encode(), "LARGE") {
		t.Error("a large test is in the form")
	}
	want := e.stored()
	want.Revision++
	e.press("publish", form).is(http.StatusSeeOther)
	if diff := cmp.Diff(want, e.stored()); diff != "" {
		t.Errorf("the problem changed (-was +is):\n%s", diff)
	}
}

func TestAZipOfTestsIsListedStoredAndDeletable(t *testing.T) {
	t.Parallel()
	e := newEditor(t)
	form := e.open(apptest.SumDraft(""))
	form.Set("title", "")
	upload := e.zipOf(
		`all\10.IN`, "\uFEFF5 5\r\n", `all\10.out`, "\xff\xfe1\x000\x00\r\x00\n\x00",
		"all/2.in", "1 1\n", "all/2.ans", "2\n",
		"all/input01.txt", "0 1\n", "all/output01.txt", "1\n",
		"all/\xb2\xe2\xca\xd4.in", "3 3\n", "all/\xb2\xe2\xca\xd4.ans", "6\n",
		"all/README.md", "Mine.", "__MACOSX/all/._2.in", "\x00", "all/.DS_Store", "\x00")
	form = e.press("publish", form, upload).is(http.StatusUnprocessableEntity, "Read 4 tests", "README.md", "测试").
		form("#problem-form")
	e.hasTests(sumSample, sumSecret)

	form.Set("title", "Mine")
	form["use"][2] = strings.Replace(form["use"][2], "secret", "sample", 1)
	e.press("publish", form).is(http.StatusSeeOther)
	e.hasTests(sumSample, sumSecret,
		`2 sample "1 1\n" "2\n"`, `10 secret "5 5\n" "10\n"`, `input01 secret "0 1\n" "1\n"`, `测试 secret "3 3\n" "6\n"`)

	form = e.reopen()
	form["delete"] = []string{"4", "5"}
	form["answer"][1] = "3333"
	e.press("publish", form, e.zipOf("2.in", "1 1\n", "2.ans", "two\n")).is(http.StatusSeeOther)
	e.hasTests(sumSample, `secret "1111 2222\n" "3333\n"`, `2 sample "1 1\n" "two\n"`, `10 secret "5 5\n" "10\n"`)
}

func TestAnInvalidZipIsRefusedByName(t *testing.T) {
	t.Parallel()
	e := newEditor(t)
	form := e.open(apptest.SumDraft(""))
	var many []string
	for i := range authoring.MaxTests {
		many = append(many, fmt.Sprint(i, ".in"), "", fmt.Sprint(i, ".ans"), "")
	}
	for want, upload := range map[string]chosenFile{
		"RAR":                {"zip", "tests.zip", "Rar!\x1A\x07\x00"},
		"2.in has no answer": e.zipOf("1.in", "1", "1.ans", "1", "2.in", "2"),
		"../1.in":            e.zipOf("../1.in", "1", "1.ans", "1"),
		"502 tests":          e.zipOf(many...),
	} {
		page := e.press("publish", form, upload).
			is(http.StatusUnprocessableEntity, "No tests were added from tests.zip", want)
		if listed := page.find(".listed").Length(); listed > 0 {
			t.Errorf("%s: %d tests are listed", want, listed)
		}
	}
	e.hasTests(sumSample, sumSecret)
}

func TestAnUploadTooLargeToCarryIsNotLostInSilence(t *testing.T) {
	t.Parallel()
	e := newEditor(t)
	var noise strings.Builder
	for noise.Len() < 3<<20 {
		noise.WriteString(rand.Text())
	}
	upload := e.zipOf("big.in", strings.Repeat("n", 20)+noise.String(), "big.ans", "1\n")
	form := e.press("upload", e.open(apptest.SumDraft("")), upload).
		is(http.StatusOK, "Choose the zip again").form("#problem-form")
	e.press("publish", form).is(http.StatusConflict, "no longer has 1 test")
	e.press("publish", form, upload).is(http.StatusSeeOther)
	e.hasTests(sumSample, sumSecret, `big secret "nnnnnnnnnnnnnnnnnnnn" "1\n"`)
}

func TestAListedTestThatAnotherEditorChangedIsNotOverwrittenInSilence(t *testing.T) {
	t.Parallel()
	e := newEditor(t)
	draft := apptest.SumDraft("")
	draft.Tests[1].Name = "big"
	mine := e.open(draft)
	e.press("publish", e.reopen(), e.zipOf("big.in", "2 2\n", "big.ans", "4\n")).is(http.StatusSeeOther)
	e.press("publish", mine).is(http.StatusConflict, "someone else", "no longer has 1 test")
	e.hasTests(sumSample, `big secret "2 2\n" "4\n"`)
}

func TestUploadedAnswersAreComparedWithTheReferenceSolver(t *testing.T) {
	t.Parallel()
	e := newEditor(t)
	upload := e.zipOf("1.in", "aab\n", "1.ans", "0 1 0\n", "2.in", "ababaa\n", "2.ans", "-1 0 0 1 2 3\n")
	page := e.press("publish", e.open(apptest.TableDraft("", "AB")), upload).
		is(http.StatusUnprocessableEntity, "1 uploaded answer disagrees",
			"Test 2. Its answer disagrees", "The likely cause", "0 0 1 2 3 1")
	form := page.form("#problem-form")
	e.press("publish", form).is(http.StatusUnprocessableEntity)
	form.Set("without_answers", "yes")
	e.press("publish", form).is(http.StatusSeeOther)
	e.hasTests(`sample "AAB\n"`, `by-hand "AB\n"`, `1 secret "aab\n"`, `2 secret "ababaa\n"`)
}

func TestACheckersFilesSurviveARefusedSave(t *testing.T) {
	t.Parallel()
	e := newEditor(t)
	form := e.open(apptest.SumDraft(""))
	form.Set("title", "")
	form = e.press("publish", form,
		chosenFile{"checker-files", "util.c", "int util;"},
		chosenFile{"checker-files", "check.c", "\uFEFFint main() {}\r\n"},
	).is(http.StatusUnprocessableEntity).form("#problem-form")
	form.Set("title", "Mine")
	e.press("publish", form).is(http.StatusSeeOther)
	want := &model.Program{Language: "c", Name: "check.c", Source: "int main() {}\n", Files: map[string]string{"util.c": "int util;"}}
	if diff := cmp.Diff(want, e.stored().Checker); diff != "" {
		t.Error(diff)
	}
	if page := e.get("/problems/mine/code").is(http.StatusOK, "Sum 3", "sys.stdin").Body.String(); strings.Contains(page, "util") {
		t.Error("the checker is on a learner's page")
	}
}

func TestAnEditThatOutdatesVerdictsLeadsToTheRejudge(t *testing.T) {
	t.Parallel()
	e := newEditor(t)
	e.open(apptest.SumDatasetDraft(""))
	attempt := apptest.Must(e.Practice.Start(t.Context(), e.user, practice.StartRequest{Problem: "mine", Mode: model.DatasetMode}))(t)
	apptest.Must(e.Practice.Submit(t.Context(), e.user, attempt.ID, "sum 3333"))(t)
	for _, c := range [][3]string{
		{"flags", "case_sensitive", editPath + "/rejudge?done=revised"},
		{"title", "Renamed", "/problems/mine?done=published"},
	} {
		form := e.reopen()
		form.Set(c[0], c[1])
		if got := e.press("publish", form).Header().Get("Location"); got != c[2] {
			t.Errorf("a new %s leads to %q", c[0], got)
		}
	}
}
