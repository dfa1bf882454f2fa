package classroom_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// limited assigns a problem for a week, with limits on its tries and minutes.
func (r classFixture) limited(slug string, tries, minutes int) model.Assignment {
	draft := apptest.Week(slug)
	draft.Tries, draft.Minutes = tries, minutes
	return r.Assign(r.t, r.grace, r.class, draft)
}

func (r classFixture) own(user model.User, assignment model.Assignment) classroom.Homework {
	r.t.Helper()
	return apptest.Must(r.Classroom.OwnHomework(r.t.Context(), user, assignment.ID))(r.t)
}

func (r classFixture) startClock(user model.User, assignment model.Assignment) classroom.Homework {
	r.t.Helper()
	return apptest.Must(r.Classroom.StartClock(r.t.Context(), user, assignment.ID))(r.t)
}

// answerWrongly answers a new input of the problem "one" with a table whose first entry is wrong.
func (r classFixture) answerWrongly(user model.User) (model.Submission, error) {
	attempt := r.Start(r.t, user, "one")
	return r.Practice.Submit(r.t.Context(), user, attempt.ID, "1"+apptest.RightAnswer(r.t, attempt)[1:])
}

func TestTheLastTryOfAQuizLeavesNothingToDoUntilTheTimeIsUp(t *testing.T) {
	r := newClassFixture(t)
	r.startClock(r.ada, r.limited("one", 1, 10))
	apptest.Must(r.answerWrongly(r.ada))(t)
	if _, err := r.answerWrongly(r.ada); err == nil || !strings.Contains(err.Error(), "when your time is up") {
		t.Errorf("a second try gives the error %v", err)
	}
	draft := apptest.Must(r.Authoring.Draft(t.Context(), r.grace, "one"))(t)
	draft.Published = false
	warning := fmt.Sprint(apptest.Must(r.Authoring.ProblemEditWarning(t.Context(), r.grace, "one", draft))(t))
	if !strings.Contains(warning, "left to do: Bob.") {
		t.Errorf("unpublishing warns: %s", warning)
	}
	r.Clock.Advance(10 * time.Minute)
	apptest.Must(r.answerWrongly(r.ada))(t)
}

func TestTriesAreSharedByAllInputsAndEndWithTheAssignment(t *testing.T) {
	r := newClassFixture(t)
	assignment := r.limited("one", 2, 0)
	malformed := apptest.Must(r.Practice.Submit(t.Context(), r.ada, r.Start(t, r.ada, "one").ID, "what?"))(t)
	if malformed.Verdict != model.Malformed || *malformed.TriesLeft != 2 {
		t.Errorf("%s left %d tries", malformed.Verdict, *malformed.TriesLeft)
	}
	failures := apptest.Together(6, func(int) error {
		_, err := r.answerWrongly(r.ada)
		return err
	})
	if len(failures) != 4 {
		t.Fatalf("of 6 answers at once, these were refused: %v", failures)
	}
	apptest.Refused(t, failures[0], model.Forbidden)
	if own := r.own(r.ada, assignment); !own.Finished() || own.Next() != nil || own.Problems[0].Tries != 2 {
		t.Errorf("with no tries left she has %+v", own.Problems)
	}
	r.Solve(t, r.bob, "one")

	r.Clock.Advance(8 * 24 * time.Hour)
	if r.Solve(t, r.ada, "one"); r.own(r.ada, assignment).Score != 0 {
		t.Error("practice after the close earned points")
	}
}

func TestAWaitingProgramHoldsATry(t *testing.T) {
	t.Parallel()
	judge := apptest.NewJudge()
	a := apptest.WithJudge(t, judge)
	grace, ada := a.Member(t, "Grace", model.Instructor), a.Member(t, "Ada", model.Learner)
	a.Problem(t, grace, apptest.SearchDraft("search"))
	draft := apptest.Week("search")
	draft.Tries = 1
	a.Assign(t, grace, a.Class(t, grace, ada), draft)

	first := a.Send(t, ada, "search", "print(1)")
	_, err := a.Programs.Submit(t.Context(), ada, practice.Program{Problem: "search", Language: "python", Source: "2"})
	if refusal := apptest.Refused(t, err, model.Forbidden); !strings.Contains(refusal.Message, "still being judged") {
		t.Errorf("the refusal is %q", refusal.Message)
	}
	a.RunQueue(t, 1)
	judge.Next(t).Accept()
	a.Judged(t, ada, first.ID)
	if again := a.Send(t, ada, "search", "print(2)"); again.TriesLeft != nil {
		t.Error("practice on a solved problem is limited")
	}
}

func TestOneAssignmentsLimitDoesNotHoldUpAnother(t *testing.T) {
	r := newClassFixture(t)
	strict, lenient := r.limited("one", 1, 0), r.limited("one", 0, 0)
	apptest.Must(r.answerWrongly(r.ada))(t)
	r.Clock.Advance(time.Second)
	r.Solve(t, r.ada, "one")
	if got := fmt.Sprint(r.own(r.ada, strict).Score, r.own(r.ada, lenient).Score); got != "0 10" {
		t.Errorf("her scores are %s", got)
	}
}

func TestATopicQuizUsesNoTryOfAnAssignment(t *testing.T) {
	r := newClassFixture(t)
	apptest.Must(r.Authoring.CreateTopic(t.Context(), r.grace,
		authoring.TopicDraft{Slug: "tables", Title: "Tables", Lesson: "Read this.", Published: true}))(t)
	draft := apptest.TableDraft("asked")
	draft.Topic = "tables"
	r.Problem(t, r.grace, draft)
	r.limited("asked", 1, 0)
	_, err := r.Practice.StartQuiz(t.Context(), r.ada, "tables", model.SkipQuiz)
	if refusal := apptest.Refused(t, err, model.Conflict); !strings.Contains(refusal.Message, "limits your tries") {
		t.Errorf("the refusal is %q", refusal.Message)
	}
}

func TestNoRefusalWaitsForTheEndOfAnAssignmentWithNoDueTime(t *testing.T) {
	r := newClassFixture(t)
	apptest.Must(r.Authoring.CreateTopic(t.Context(), r.grace,
		authoring.TopicDraft{Slug: "tables", Title: "Tables", Lesson: "Read this.", Published: true}))(t)
	asked := apptest.TableDraft("asked")
	asked.Topic = "tables"
	r.Problem(t, r.grace, asked)
	for _, slug := range []string{"one", "asked"} {
		draft := apptest.Week(slug)
		draft.NoDue, draft.Tries = true, 1
		r.Assign(t, r.grace, r.class, draft)
	}
	apptest.Must(r.answerWrongly(r.ada))(t)
	_, answerErr := r.answerWrongly(r.ada)
	_, quizErr := r.Practice.StartQuiz(t.Context(), r.ada, "tables", model.SkipQuiz)
	for code, err := range map[model.Code]error{model.Forbidden: answerErr, model.Conflict: quizErr} {
		if refusal := apptest.Refused(t, err, code); !strings.HasSuffix(refusal.Message, "ask your instructor.") {
			t.Errorf("the refusal is %q", refusal.Message)
		}
	}
}

func TestOnlyWorkWithinTheClockCounts(t *testing.T) {
	r := newClassFixture(t)
	quiz := r.limited("one", 1, 10)
	if early := r.Solve(t, r.ada, "one"); !strings.Contains(early.WhyPractice, "before you started") {
		t.Errorf("before Start it says %q", early.WhyPractice)
	}
	held := r.Start(t, r.ada, "one")
	r.Clock.Advance(time.Minute)
	ends := r.startClock(r.ada, quiz).Ends()

	_, err := r.Practice.Submit(t.Context(), r.ada, held.ID, apptest.RightAnswer(t, held))
	apptest.Refused(t, err, model.Conflict)
	resume := practice.StartRequest{Problem: "one", Mode: model.AnswerMode, Resume: true}
	fresh := apptest.Must(r.Practice.Start(t.Context(), r.ada, resume))(t)
	if again := apptest.Must(r.Practice.Start(t.Context(), r.ada, resume))(t); fresh.Input == held.Input || again.ID != fresh.ID {
		t.Errorf("she held %q, and then got %q and %q", held.Input, fresh.Input, again.Input)
	}

	r.Clock.Advance(10 * time.Minute)
	apptest.Must(r.Classroom.Remove(t.Context(), r.grace, r.class.ID, r.ada.ID))(t)
	apptest.Must(r.Classroom.Join(t.Context(), r.ada, r.class.Code))(t)
	if own := r.startClock(r.ada, quiz); !own.Ends().Equal(ends) || !own.TimeUp {
		t.Errorf("after joining again her clock ends at %v, not %v", own.Ends(), ends)
	}
	late := apptest.Must(r.Practice.Submit(t.Context(), r.ada, fresh.ID, apptest.RightAnswer(t, fresh)))(t)
	if !strings.Contains(late.WhyPractice, "was up") || r.own(r.ada, quiz).Score != 0 {
		t.Errorf("after the end it says %q", late.WhyPractice)
	}

	apptest.OK(t, r.Classroom.Extend(t.Context(), r.grace, model.Extension{AssignmentID: quiz.ID, UserID: r.bob.ID, Minutes: 5}))
	r.startClock(r.bob, quiz)
	r.Clock.Advance(14 * time.Minute)
	if r.Solve(t, r.bob, "one"); r.own(r.bob, quiz).Score != 1000 {
		t.Error("work in the extra time earned nothing")
	}
}

func TestAClockStartsOnlyForAMemberWhileTheQuizIsOpen(t *testing.T) {
	r := newClassFixture(t)
	draft := apptest.Week("one")
	draft.Opens, draft.Minutes = "2026-03-04T09:00", 10
	quiz, untimed := r.Assign(t, r.grace, r.class, draft), r.limited("two", 0, 0)
	refused := func(user model.User, code model.Code) {
		t.Helper()
		_, err := r.Classroom.StartClock(t.Context(), user, quiz.ID)
		apptest.Refused(t, err, code)
	}
	refused(r.ada, model.NotFound)
	if r.startClock(r.ada, untimed).Started() {
		t.Error("an untimed assignment has a clock")
	}
	r.Clock.Advance(3 * 24 * time.Hour)
	refused(r.Member(t, "Eve", model.Learner), model.NotFound)
	refused(r.grace, model.NotFound)
	r.Clock.Advance(5 * 24 * time.Hour)
	refused(r.ada, model.Forbidden)
}

func TestAnInstructorPreviewsBeforeTheOpeningAndAfterTheClose(t *testing.T) {
	r := newClassFixture(t)
	draft := apptest.Week("one")
	draft.Opens, draft.Tries, draft.Minutes, draft.Withheld.ShowMe = "2026-03-04T09:00", 1, 10, true
	quiz := r.Assign(t, r.grace, r.class, draft)
	begin := func() {
		t.Helper()
		r.Clock.Advance(time.Second)
		if own := apptest.Must(r.Classroom.BeginPreview(t.Context(), r.grace, quiz.ID))(t); !own.NeedsStart() {
			t.Fatalf("the preview begins as %+v", own)
		}
		r.startClock(r.grace, quiz)
	}
	begin()
	_, err := r.Practice.Reveal(t.Context(), r.grace, r.Start(t, r.grace, "one").ID)
	apptest.Refused(t, err, model.Forbidden)
	apptest.Must(r.answerWrongly(r.grace))(t)
	_, err = r.answerWrongly(r.grace)
	apptest.Refused(t, err, model.Forbidden)

	r.Clock.Advance(30 * 24 * time.Hour)
	begin()
	if r.Solve(t, r.grace, "one"); r.own(r.grace, quiz).Score != 1000 {
		t.Error("the second preview earned nothing")
	}
	if stored := apptest.Must(r.Classroom.Assignment(t.Context(), r.grace, quiz.ID))(t); !stored.OpensAt.Equal(quiz.OpensAt) {
		t.Errorf("the preview moved the opening to %v", stored.OpensAt)
	}
	apptest.Must(r.Classroom.EndPreview(t.Context(), r.grace, quiz.ID))(t)
	if left := apptest.Must(r.Classroom.Homework(t.Context(), r.grace))(t); len(left) != 0 {
		t.Errorf("after leaving she has %+v", left)
	}
}

func TestAPreviewEndsWithTheTeaching(t *testing.T) {
	r := newClassFixture(t)
	di := r.Member(t, "Di", model.Instructor)
	apptest.Must(r.AddInstructor(t.Context(), r.grace, r.class.ID, di.Name))(t)
	draft := apptest.Week("one")
	draft.Opens = "2026-03-04T09:00"
	apptest.Must(r.Classroom.BeginPreview(t.Context(), di, r.Assign(t, r.grace, r.class, draft).ID))(t)
	apptest.Must(r.Classroom.Remove(t.Context(), r.grace, r.class.ID, di.ID))(t)
	apptest.Must(r.Classroom.Join(t.Context(), di, r.class.Code))(t)
	if homework := apptest.Must(r.Classroom.Homework(t.Context(), di))(t); len(homework) != 0 {
		t.Errorf("as a learner she sees %+v before it opens", homework)
	}
}
