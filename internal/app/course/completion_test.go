package course_test

import (
	"testing"
	"time"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/model"
)

const day = 24 * time.Hour

func basics(t *testing.T, a *apptest.App) model.Topic {
	t.Helper()
	return apptest.Must(a.Course.TopicFor(t.Context(), model.User{}, "basics"))(t)
}

func topicStats(t *testing.T, a *apptest.App, viewer model.User) course.TopicStats {
	t.Helper()
	return apptest.Must(a.Course.TopicStats(t.Context(), viewer, basics(t, a)))(t)
}

func wantCompletions(t *testing.T, a *apptest.App, count int, latest time.Time) {
	t.Helper()
	if got := topicStats(t, a, model.User{}); got.Completions != count || !got.LastCompleted.Equal(latest) {
		t.Errorf("%d completions, the latest at %v; want %d and %v", got.Completions, got.LastCompleted, count, latest)
	}
}

func publish(t *testing.T, a *apptest.App, teacher model.User, slug string, published bool) {
	t.Helper()
	draft := apptest.Must(a.Authoring.Draft(t.Context(), teacher, slug))(t)
	draft.Published = published
	apptest.Must(a.Authoring.Update(t.Context(), teacher, slug, draft))(t)
}

func signIn(t *testing.T, a *apptest.App, guest account.Visitor, user model.User) {
	t.Helper()
	apptest.Must(a.Accounts.SignIn(t.Context(), guest,
		account.Credentials{Name: user.Name, Password: apptest.Password}))(t)
}

func TestSolvingEveryProblemCompletesATopicOnce(t *testing.T) {
	t.Parallel()
	a, teacher := newCourse(t)
	ada := a.Member(t, "ada", model.Learner)
	for _, slug := range []string{"a", "a", "loose"} {
		a.Solve(t, ada, slug)
	}
	wantCompletions(t, a, 0, time.Time{})
	a.Clock.Advance(time.Hour)
	finished := a.Solve(t, ada, "b").CreatedAt
	a.Clock.Advance(time.Hour)
	a.Solve(t, ada, "b")
	publish(t, a, teacher, "draft", true)
	wantCompletions(t, a, 1, finished)
	if s := a.Section(t, ada, "basics"); !s.Done || s.Skipped || !s.Review.Due.Equal(finished.Add(day)) {
		t.Errorf("done %t, skipped %t, review at %v", s.Done, s.Skipped, s.Review.Due)
	}
	if a.Section(t, ada, "search").Done || a.Section(t, teacher, "basics").Done {
		t.Error("another topic, or another person's, is done too")
	}
}

func TestSkippingCompletesATopicAndContinueGoesPastIt(t *testing.T) {
	t.Parallel()
	a, teacher := newCourse(t)
	a.Pass(t, a.Guest(t).User, "basics", model.SkipQuiz)
	a.Clock.Advance(time.Minute)
	ada := a.Member(t, "ada", model.Learner)
	a.Pass(t, ada, "basics", model.SkipQuiz)
	wantCompletions(t, a, 2, a.Now())
	publish(t, a, teacher, "draft", true)
	outline := apptest.Must(a.Course.Outline(t.Context(), ada))(t)
	if unsolved, next := outline.All().Next().Slug, outline.NotSkipped().Next().Slug; unsolved != "draft" || next != "c" {
		t.Errorf("%s is the first unsolved and %s is next, want draft and c", unsolved, next)
	}
}

func TestContinueFinishesATopicBeforeItLeadsToTheNext(t *testing.T) {
	t.Parallel()
	a, _ := newCourse(t)
	ada := a.Member(t, "ada", model.Learner)
	last := a.Section(t, ada, "basics").Problems[1].Problem
	for _, step := range []struct{ solved, want string }{{"b", "a"}, {"a", "c"}} {
		a.Solve(t, ada, step.solved)
		outline := apptest.Must(a.Course.Outline(t.Context(), ada))(t)
		if next := outline.ProblemAfter(last).Slug; next != step.want {
			t.Errorf("with %s solved, %s is followed by %s, want %s", step.solved, last.Slug, next, step.want)
		}
	}
}

func TestWithdrawingTheLastUnsolvedProblemCompletesATopic(t *testing.T) {
	t.Parallel()
	a, teacher := newCourse(t)
	ada, bob := a.Member(t, "ada", model.Learner), a.Member(t, "bob", model.Learner)
	solved := a.Solve(t, ada, "a").CreatedAt
	a.Solve(t, bob, "b")
	publish(t, a, teacher, "b", false)
	if wantCompletions(t, a, 1, solved); !a.Section(t, ada, "basics").Done {
		t.Error("ada has not completed the topic")
	}
	publish(t, a, teacher, "a", false)
	if wantCompletions(t, a, 1, solved); a.Section(t, ada, "basics").Review.Due != nil {
		t.Error("a topic with nothing to ask has a review")
	}
	publish(t, a, teacher, "b", true)
	if !a.Section(t, bob, "basics").Done {
		t.Error("bob has solved all that the topic now has, and has not completed it")
	}
}

func TestAGuestsWorkCompletesTheAccountsTopics(t *testing.T) {
	t.Parallel()
	a, _ := newCourse(t)
	ada, guest := a.User(t, "ada", model.Learner), a.Guest(t)
	a.Solve(t, ada, "a")
	a.Solve(t, guest.User, "b")
	a.Pass(t, guest.User, "search", model.SkipQuiz)
	signIn(t, a, guest, ada)
	if wantCompletions(t, a, 1, a.Now()); !a.Section(t, ada, "basics").Done || !a.Section(t, ada, "search").Skipped {
		t.Error("the account lacks a topic")
	}
}

func TestAMergeCountsOnePersonOnceAndKeepsTheirReview(t *testing.T) {
	t.Parallel()
	a, _ := newCourse(t)
	ada, guest := a.User(t, "ada", model.Learner), a.Guest(t)
	a.Pass(t, guest.User, "basics", model.SkipQuiz)
	a.Clock.Advance(day)
	begun := apptest.Must(a.Practice.StartQuiz(t.Context(), guest.User, "basics", model.ReviewQuiz))(t)
	a.Pass(t, ada, "basics", model.SkipQuiz)
	wantCompletions(t, a, 2, a.Now())
	signIn(t, a, guest, ada)
	wantCompletions(t, a, 1, a.Now())

	// The guest's review was begun before the account's fell due.
	a.Clock.Advance(day)
	finished := a.Pass(t, ada, "basics", model.ReviewQuiz)
	if passed := a.Section(t, ada, "basics").Review.Passed; finished.ID != begun.ID || passed != 1 {
		t.Errorf("began the review %d and finished %d, and %d count", begun.ID, finished.ID, passed)
	}
}

func TestTheExplanationOpensOnlyBySolving(t *testing.T) {
	t.Parallel()
	a, teacher := newCourse(t)
	ctx, ada := t.Context(), a.Member(t, "ada", model.Learner)
	draft := apptest.TableDraft("explained", "ABAB")
	draft.Explanation = "Because."
	a.Problem(t, teacher, draft)
	want := func(viewer model.User, explanation string) {
		t.Helper()
		got := apptest.Must(a.Course.Statement(ctx, viewer, "explained"))(t)
		if got.Problem.Explanation != explanation || (got.WhyExplanationLocked != "") != (explanation == "") {
			t.Errorf("%q gets %q, and %q", viewer.Name, got.Problem.Explanation, got.WhyExplanationLocked)
		}
	}
	attempt := a.Start(t, ada, "explained")
	apptest.Must(a.Practice.Submit(ctx, ada, attempt.ID, "0 0 0 0"))(t)
	if work := apptest.Must(a.Practice.Reveal(ctx, ada, attempt.ID))(t); work.Problem.Explanation != "" {
		t.Error("the attempt carries the explanation")
	}
	a.Solve(t, ada, "a")
	want(ada, "")
	want(teacher, "Because.")
	a.Solve(t, ada, "explained")
	want(ada, "Because.")
	want(model.User{}, "")
}
