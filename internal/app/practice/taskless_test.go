package practice_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

var sumDataset = practice.StartRequest{Problem: "sum", Mode: model.DatasetMode}

func withSum(
	t *testing.T, judge practice.Judge, change func(*authoring.Draft),
) (a *apptest.App, teacher, ada model.User) {
	t.Helper()
	a = apptest.WithJudge(t, judge)
	teacher, draft := a.Member(t, "teacher", model.Instructor), apptest.SumDatasetDraft("sum")
	change(&draft)
	a.Problem(t, teacher, draft)
	return a, teacher, a.Member(t, "Ada", model.Learner)
}

func asItIs(*authoring.Draft) {}

func TestATasklessDatasetIsJudgedWithoutASandbox(t *testing.T) {
	t.Parallel()
	a, _, ada := withSum(t, nil, func(d *authoring.Draft) { d.Flags = []string{"space_change_sensitive"} })
	for output, want := range map[string]model.Verdict{
		"sum 3333": model.Accepted, "\uFEFFSum 3333\r\n": model.Accepted, "\xff\xfeS\x00u\x00m\x00 \x003\x003\x003\x003\x00": model.Accepted,
		"Sum  3333\n": model.WrongAnswer, "Sum 1\n": model.WrongAnswer, "Sum \xe9": model.Malformed,
	} {
		attempt := apptest.Must(a.Practice.Start(t.Context(), ada, sumDataset))(t)
		got := apptest.Must(a.Practice.Submit(t.Context(), ada, attempt.ID, output))(t)
		if attempt.Input != "1111 2222\n" || got.Verdict != want ||
			want != model.Accepted && strings.Contains(got.Message, "Sum 3333") {
			t.Errorf("%q on %q: %s, %s", output, attempt.Input, got.Verdict, got.Message)
		}
	}
}

func TestSecretTestsAreHandedOutOnlyIfTheAuthorSaysSo(t *testing.T) {
	t.Parallel()
	a, _, ada := withSum(t, nil, func(d *authoring.Draft) { d.Modes = []model.Mode{model.CodeMode} })
	_, err := a.Practice.Start(t.Context(), ada, sumDataset)
	apptest.Refused(t, err, model.Invalid)
}

func TestACheckerNeedsTheSandbox(t *testing.T) {
	t.Parallel()
	a, _, ada := withSum(t, nil, func(d *authoring.Draft) {
		d.Checker = &model.Program{Language: "python", Source: "exit(42)"}
	})
	_, err := a.Practice.Start(t.Context(), ada, sumDataset)
	if refusal := apptest.Refused(t, err, model.Unavailable); !strings.Contains(refusal.Message, "checker") {
		t.Errorf("it says %q", refusal.Message)
	}
}

func TestAnOpenAttemptFollowsACorrectionAndOutlivesItsTest(t *testing.T) {
	t.Parallel()
	a, teacher, ada := withSum(t, nil, asItIs)
	edit := func(input, answer string) {
		draft := apptest.Must(a.Authoring.Draft(t.Context(), teacher, "sum"))(t)
		draft.Tests[1].Input, draft.Tests[1].Answer = input, &answer
		apptest.Must(a.Authoring.Update(t.Context(), teacher, "sum", draft))(t)
	}
	first := apptest.Must(a.Practice.Start(t.Context(), ada, sumDataset))(t)
	second := apptest.Must(a.Practice.Start(t.Context(), ada, sumDataset))(t)
	send := func(attempt model.Attempt, output string, want model.Verdict) {
		t.Helper()
		if got := apptest.Must(a.Practice.Submit(t.Context(), ada, attempt.ID, output))(t); got.Verdict != want {
			t.Errorf("%q is %s, want %s", output, got.Verdict, want)
		}
	}
	send(first, "3333", model.WrongAnswer)
	edit("1111 2222\n", "3333\n")
	send(first, "3333", model.Accepted)
	edit("5 5\n", "10\n")
	send(second, "Sum 3333", model.Accepted)
}

func TestALongOutputIsKeptWholeAndChargedToAGuest(t *testing.T) {
	t.Parallel()
	a, _, ada := withSum(t, nil, asItIs)
	long := strings.Repeat("3333 ", 500_000)
	attempt := apptest.Must(a.Practice.Start(t.Context(), ada, sumDataset))(t)
	submission := apptest.Must(a.Practice.Submit(t.Context(), ada, attempt.ID, long))(t)
	db := apptest.Must(store.Open(t.Context(), a.DataDir, a.Clock.Now))(t)
	defer func() { apptest.OK(t, db.Close()) }()
	if whole := apptest.Must(db.Read(t.Context()).WholeOutput(submission))(t); whole != long {
		t.Errorf("%d bytes are kept of %d", len(whole), len(long))
	}

	guest := a.Guest(t).User
	attempt = apptest.Must(a.Practice.Start(t.Context(), guest, sumDataset))(t)
	apptest.Must(a.Practice.Submit(t.Context(), guest, attempt.ID, long))(t)
	_, err := a.Practice.Submit(t.Context(), guest, attempt.ID, long+"1")
	apptest.Refused(t, err, model.Forbidden)
}

func TestAProgramsJobCarriesTheAnswers(t *testing.T) {
	t.Parallel()
	judge := apptest.NewJudge()
	a, _, ada := withSum(t, judge, func(d *authoring.Draft) {
		d.Solution = &model.Program{Language: "python", Source: "solve()"}
	})
	a.RunQueue(t, 1)
	submission := a.Send(t, ada, "sum", "print()")
	job := judge.Next(t)
	if got := fmt.Sprintf("%q %q", job.Task, job.Tests[1].Answer); got != `"" "Sum 3333\n"` {
		t.Errorf("the job has %s", got)
	}
	job.Accept()
	if a.Judged(t, ada, submission.ID); !a.Progress(t, ada, "sum").Solved() {
		t.Error("it is not solved")
	}

	for input, answered := range map[string]bool{"4 5": true, "1111\r\n 2222 0": false} {
		var running sync.WaitGroup
		running.Go(func() {
			if _, err := a.Programs.Try(t.Context(), ada, practice.Program{Problem: "sum", Language: "python", Source: apptest.Endless}, input); err != nil {
				t.Error(err)
			}
		})
		job := judge.Next(t)
		if (job.Solution != nil) != answered || !job.Tests[0].Unanswered || strings.Contains(job.Tests[0].Input, "\r") {
			t.Errorf("a run on %q is %+v", input, job.Job)
		}
		job.Accept()
		running.Wait()
	}
}
