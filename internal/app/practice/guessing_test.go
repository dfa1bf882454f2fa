package practice_test

import (
	"fmt"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

type guessingFixture struct {
	*apptest.App
	t               *testing.T
	grace, ada, bob model.User
	assignment      model.Assignment
}

// newGuessingFixture assigns a problem to Ada and not to Bob, with Show me withheld.
func newGuessingFixture(t *testing.T, draft authoring.Draft) guessingFixture {
	t.Helper()
	t.Parallel()
	f := guessingFixture{App: apptest.New(t), t: t}
	f.grace = f.Member(t, "Grace", model.Instructor)
	f.ada, f.bob = f.Member(t, "Ada", model.Learner), f.Member(t, "Bob", model.Learner)
	draft.Topic = apptest.Must(f.Authoring.CreateTopic(t.Context(), f.grace,
		authoring.TopicDraft{Title: "Basics", Published: true}))(t).Slug
	f.Problem(t, f.grace, draft)
	week := apptest.Week(draft.Slug)
	week.Withheld.ShowMe = true
	f.assignment = f.Assign(t, f.grace, f.Class(t, f.grace, f.ada), week)
	return f
}

// send answers an attempt, and returns its view afterwards.
func (f guessingFixture) send(user model.User, attempt model.Attempt, outputs ...string) practice.AttemptView {
	f.t.Helper()
	for _, output := range outputs {
		apptest.Must(f.Practice.Submit(f.t.Context(), user, attempt.ID, output))(f.t)
	}
	return apptest.Must(f.Practice.AttemptView(f.t.Context(), user, attempt.ID))(f.t)
}

func (f guessingFixture) grade() model.ProblemGrade {
	return gradeOf(f.t, f.App, f.grace, f.assignment)
}

func TestAnAnswerAfterFourWrongOnesIsOnlyPractice(t *testing.T) {
	f := newGuessingFixture(t, apptest.TableDraft("table", "AAAB"))
	for _, user := range []model.User{f.ada, f.bob} {
		assigned := user.ID == f.ada.ID
		if view := f.send(user, f.Start(t, user, "table"), "0000", "0100", "0000", "0 1", "x"); view.LastChance {
			t.Errorf("%s is warned after two different wrong answers", user.Name)
		}
		second := f.Start(t, user, "table")
		if view := f.send(user, second, "0110"); view.LastChance != assigned || view.PracticeOnly {
			t.Errorf("%s, after three: %t, %t", user.Name, view.LastChance, view.PracticeOnly)
		}
		if view := f.send(user, second, "0121"); view.LastChance || view.PracticeOnly != assigned {
			t.Errorf("%s, after four: %t, %t", user.Name, view.LastChance, view.PracticeOnly)
		}
		view := f.send(user, second, "0120")
		if view.State != model.Solved || !view.Last.Guided || view.PracticeOnly != assigned {
			t.Errorf("%s, after the right one: %+v", user.Name, view.Last)
		}
		if next := f.Start(t, user, "table"); (next.Input != second.Input) != assigned {
			t.Errorf("%s is next given %q", user.Name, next.Input)
		}
	}
	if got := f.grade(); got.Score != 0 || !got.Guided {
		t.Errorf("the grade is %+v", got)
	}
	if f.Solve(t, f.ada, "table"); f.grade().Score != 1000 {
		t.Errorf("after a new input the grade is %+v", f.grade())
	}
}

func TestOneNumberAllowsOneWrongAnswer(t *testing.T) {
	f := newGuessingFixture(t, authoring.Draft{
		Slug: "count", Title: "Count", Task: "count", Published: true, Modes: []model.Mode{model.AnswerMode},
		Tests: []authoring.TestDraft{{Input: "a\naa\n", Use: model.ByHandTest}},
	})
	attempt := f.Start(t, f.ada, "count")
	if !f.send(f.ada, attempt, "0").LastChance || !f.send(f.ada, attempt, "1", "2").PracticeOnly || f.grade().Score != 0 {
		t.Errorf("counting upwards gives %+v", f.grade())
	}
	attempt = f.Start(t, f.ada, "count")
	if f.send(f.ada, attempt, "999", apptest.RightAnswer(t, attempt)); f.grade().Score != 1000 {
		t.Errorf("one slip gives %+v", f.grade())
	}
}

func TestATallyIsShownOnlyWhereItEarnsPoints(t *testing.T) {
	f := newGuessingFixture(t, apptest.TableDraft("table", "AAAB"))
	attempt := f.Start(t, f.ada, "table")
	if shown := f.send(f.ada, attempt, "0000").Last.PartialCredit; shown != nil {
		t.Errorf("with no partial credit, %v is shown", shown)
	}
	turnOnPartialCredit(t, f.App)
	if shown := f.send(f.ada, attempt, "1111", "2222", "0020").Last.PartialCredit; fmt.Sprint(shown) != "&{3 4}" {
		t.Errorf("the fourth answer shows %v", shown)
	}
	if shown := f.send(f.ada, attempt, "0121").Last.PartialCredit; shown != nil || f.grade().Score != 750 {
		t.Errorf("a guided answer shows %v, and the grade is %+v", shown, f.grade())
	}
	if shown := f.send(f.bob, f.Start(t, f.bob, "table"), "0000").Last.PartialCredit; shown != nil {
		t.Errorf("practice shows %v", shown)
	}
}

func TestATasklessOutputEarnsPartialCredit(t *testing.T) {
	draft := apptest.SumDatasetDraft("sum")
	draft.Tests[1].Answer = new("Sum 3333\nProduct 2468642\n")
	f := newGuessingFixture(t, draft)
	turnOnPartialCredit(t, f.App)
	request := practice.StartRequest{Problem: "sum", Mode: model.DatasetMode}
	f.send(f.ada, apptest.Must(f.Practice.Start(t.Context(), f.ada, request))(t), "Sum 3333\nProduct 0")
	if got := f.grade(); got.Score != 500 {
		t.Errorf("the grade is %+v", got)
	}
}

func TestATopicQuizCannotBeWalked(t *testing.T) {
	f := newGuessingFixture(t, apptest.TableDraft("table"))
	quiz := apptest.Must(f.Practice.StartQuiz(t.Context(), f.bob, "basics", model.SkipQuiz))(t)
	question := f.send(f.bob, quiz.Current()).Attempt
	right := apptest.RightAnswer(t, question)
	f.send(f.bob, question, "9"+right[1:], right)
	if got := apptest.Must(f.Practice.Quiz(t.Context(), f.bob, quiz.ID))(t); got.State != model.Missed {
		t.Errorf("the quiz is %s", got.State)
	}
}
