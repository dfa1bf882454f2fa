package practice_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

// The table of ABAB, and a mistake in its last entry.
const right, wrong = "0 0 1 2", "0 0 1 0"

// problemFixture has the problem "table" and a guest, ada, to solve it.
type problemFixture struct {
	*apptest.App
	teacher, ada model.User
}

func newProblemFixture(t *testing.T, byHand ...string) problemFixture {
	t.Helper()
	a := apptest.New(t)
	f := problemFixture{a, a.Member(t, "teacher", model.Instructor), a.Guest(t).User}
	a.Problem(t, f.teacher, apptest.TableDraft("table", byHand...))
	return f
}

func (f problemFixture) submit(t *testing.T, attempt model.Attempt, output string) (model.Submission, error) {
	return f.Practice.Submit(t.Context(), f.ada, attempt.ID, output)
}

func (f problemFixture) wantProgress(t *testing.T, tries int, solved bool) {
	t.Helper()
	if got := f.Progress(t, f.ada, "table"); got.Tries != tries || got.Solved() != solved {
		t.Errorf("%d tries, solved %v; want %d, %v", got.Tries, got.Solved(), tries, solved)
	}
}

func TestWrongThenRight(t *testing.T) {
	t.Parallel()
	f := newProblemFixture(t, "ABAB")
	attempt := f.Start(t, f.ada, "table")
	apptest.Must(f.submit(t, attempt, wrong))(t)
	view := apptest.Must(f.Practice.AttemptView(t.Context(), f.ada, attempt.ID))(t)
	if view.Last.Verdict != model.WrongAnswer || view.Place.Entry != 3 || view.Answer != "" {
		t.Errorf("got %+v at %+v, with the answer %q", view.Last, view.Place, view.Answer)
	}
	f.wantProgress(t, 1, false)

	apptest.Must(f.submit(t, attempt, right))(t)
	_, err := f.submit(t, attempt, wrong)
	apptest.Refused(t, err, model.Conflict)

	apptest.OK(t, f.Close())
	f.App.App = apptest.Must(app.Open(t.Context(), app.Config{DataDir: f.DataDir, Now: f.Clock.Now}))(t)
	f.wantProgress(t, 2, true)
}

func TestDoubleClickCountsOnce(t *testing.T) {
	t.Parallel()
	f := newProblemFixture(t, "ABAB")
	attempt := f.Start(t, f.ada, "table")
	for i, output := range []string{wrong, right} {
		var ids [8]int64
		apptest.OK(t, errors.Join(apptest.Together(len(ids), func(click int) error {
			submission, err := f.submit(t, attempt, output)
			ids[click] = submission.ID
			return err
		})...))
		for _, id := range ids {
			if id != int64(i+1) {
				t.Fatalf("the clicks got the submissions %v", ids)
			}
		}
		f.wantProgress(t, i+1, output == right)
	}
}

func TestMalformedCostsNoTryAndIsKept(t *testing.T) {
	t.Parallel()
	f := newProblemFixture(t, "ABAB")
	attempt := f.Start(t, f.ada, "table")
	for typed, kept := range map[string]string{"0 0 one 2": "0 0 one 2", "0 0 \xff 2": "0 0 \uFFFD 2"} {
		apptest.Must(f.submit(t, attempt, typed))(t)
		last := apptest.Must(f.Practice.AttemptView(t.Context(), f.ada, attempt.ID))(t).Last
		if last.Verdict != model.Malformed || last.Output != kept {
			t.Errorf("%q: %s, kept as %q", typed, last.Verdict, last.Output)
		}
	}
	f.wantProgress(t, 0, false)
	apptest.Must(f.submit(t, attempt, right))(t)
	f.wantProgress(t, 1, true)
}

func TestLongOutputIsCutAndAHugeOneRefused(t *testing.T) {
	t.Parallel()
	f := newProblemFixture(t, "ABAB")
	attempt := f.Start(t, f.ada, "table")
	long := apptest.Must(f.submit(t, attempt, strings.Repeat("€", 10_000)))(t)
	if !long.OutputCut || len(long.Output) > 8<<10 || !utf8.ValidString(long.Output) {
		t.Errorf("kept %d bytes, cut %v", len(long.Output), long.OutputCut)
	}
	_, err := f.submit(t, attempt, strings.Repeat("0", model.MaxOutputBytes+1))
	apptest.Refused(t, err, model.TooLarge)
}

func TestGuestQuotaEndsWithAnAccount(t *testing.T) {
	t.Parallel()
	f := newProblemFixture(t)
	var err error
	var last model.Attempt
	stored := 0
	for ; err == nil && stored < 5<<20; stored += len(last.Input) {
		f.Clock.Advance(datasetPace)
		last, err = f.Practice.Start(t.Context(), f.ada, dataset)
	}
	apptest.Refused(t, err, model.Forbidden)
	if stored < 3<<20 {
		t.Errorf("the guest was stopped after only %d bytes", stored)
	}
	apptest.Must(f.Practice.Start(t.Context(), f.Guest(t).User, dataset))(t)
	f.Edit(t, f.ada, func(user *model.User) { user.Role = model.Learner })
	apptest.Must(f.Practice.Start(t.Context(), f.ada, dataset))(t)
}

func TestAllGuestsShareAQuota(t *testing.T) {
	t.Parallel()
	f := newProblemFixture(t, "ABAB")
	attempt := f.Start(t, f.ada, "table")
	f.Edit(t, f.Guest(t).User, func(crowd *model.User) { crowd.StoredBytes = 512 << 20 })
	_, err := f.submit(t, attempt, right)
	apptest.Refused(t, err, model.Forbidden)
	f.wantProgress(t, 0, false)
	f.Solve(t, f.teacher, "table")
}

func TestWorkIsPrivate(t *testing.T) {
	t.Parallel()
	f, ctx := newProblemFixture(t, "ABAB"), t.Context()
	learner := f.Member(t, "bob", model.Learner)
	f.Class(t, f.teacher, learner)
	submission := f.Solve(t, learner, "table")
	open := f.Start(t, learner, "table").ID
	for _, other := range []model.User{{}, f.ada, f.Member(t, "eve", model.Learner)} {
		_, view := f.Practice.AttemptView(ctx, other, open)
		_, reveal := f.Practice.Reveal(ctx, other, open)
		_, submit := f.Practice.Submit(ctx, other, open, right)
		_, read := f.Programs.Await(ctx, other, submission.ID, 0, nil)
		_, history := f.Practice.History(ctx, other, learner, 0, model.Page{Limit: 10})
		for _, err := range []error{view, reveal, submit, read, history} {
			apptest.Refused(t, err, model.NotFound)
		}
	}
	record := apptest.Must(f.Programs.Await(ctx, f.teacher, submission.ID, 0, nil))(t).HistoryEntry
	if input := apptest.Must(f.Practice.Input(ctx, record))(t); record.Learner.Name != "bob" || input != "ABAB\n" {
		t.Errorf("the instructor sees %q answering %q", record.Learner.Name, input)
	}
}

func TestHistoryIsPagedNewestFirst(t *testing.T) {
	t.Parallel()
	f := newProblemFixture(t, "ABAB")
	other := f.Problem(t, f.teacher, apptest.TableDraft("other"))
	for _, slug := range []string{"table", "other", "table"} {
		f.Solve(t, f.ada, slug)
	}
	for problemID, want := range map[int64]string{0: "3 table, 2 other, | 1 table, | ", other.ID: "2 other, | "} {
		got := ""
		for page := (model.Page{Limit: 2}); got == "" || page.Cursor != 0; got += "| " {
			list := apptest.Must(f.Practice.History(t.Context(), f.ada, f.ada, problemID, page))(t)
			for _, submission := range list.Items {
				got += fmt.Sprintf("%d %s, ", submission.ID, submission.ProblemSlug)
			}
			page.Cursor = list.Next
		}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
