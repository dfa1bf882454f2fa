package classroom_test

import (
	"slices"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
	"kmpjudge/internal/task/starter"
)

func TestSharedWorkComparesTheProgramsThatCount(t *testing.T) {
	t.Parallel()
	a, ctx := apptest.New(t), t.Context()
	grace, stranger := a.Member(t, "Grace", model.Instructor), a.Member(t, "Stranger", model.Learner)
	ada, bob := a.Member(t, "Ada", model.Learner), a.Member(t, "Bob", model.Learner)
	cy, di := a.Member(t, "Cy", model.Learner), a.Member(t, "Di", model.Learner)
	a.Problem(t, grace, apptest.TableDraft("table", "ABA"))
	problem, class := a.Problem(t, grace, apptest.SearchDraft("search")), a.Class(t, grace, ada, bob, cy, di)
	a.Sent(t, di, problem, model.Accepted, apptest.UnusualProgram) // before the assignment opens
	a.Clock.Advance(time.Hour)
	id := a.Assign(t, grace, class, apptest.Week("table", "search")).ID

	for _, user := range []model.User{ada, bob} {
		a.Sent(t, user, problem, model.WrongAnswer, "pass", apptest.Printing("ab\n", "7\n"))
		a.Sent(t, user, problem, model.WrongAnswer, "pass", apptest.Printing("ba\n", "\n"))
		a.Sent(t, user, problem, model.WrongAnswer, "pass",
			apptest.Printing("aa\n", "1\n", model.NamedMistake{ID: "one-based"}))
	}
	accepted := a.Sent(t, bob, problem, model.Accepted, apptest.UnusualProgram)
	a.Sent(t, bob, problem, model.Accepted, apptest.TextbookProgram)
	a.Clock.Advance(time.Hour)
	last := a.Sent(t, ada, problem, model.CompileError, apptest.UnusualProgram+"(")
	a.Sent(t, cy, problem, model.Accepted, apptest.TextbookProgram)
	a.Sent(t, stranger, problem, model.Accepted, apptest.UnusualProgram)
	a.Sent(t, grace, problem, model.Accepted, apptest.UnusualProgram)

	work := apptest.Must(a.Classroom.SharedWork(ctx, grace, id, ""))(t)
	if work.Programs != 3 || len(work.Pairs) != 1 || len(work.TooShort) != 1 || work.TooShort[0].UserID != cy.ID {
		t.Fatalf("the report is %+v", work)
	}
	if p := work.Pairs[0]; p.First.SubmissionID != accepted.ID || p.Second.SubmissionID != last.ID ||
		!p.Second.SentAt.Equal(a.Now()) {
		t.Errorf("the pair is %+v", p)
	}
	pair := apptest.Must(a.Classroom.SharedPair(ctx, grace, id, "search", ada.ID, bob.ID))(t)
	if !pair.Listed || pair.First.Source != apptest.UnusualProgram ||
		!slices.Equal(pair.Faults, []classroom.SharedFault{{Input: "ab\n", Got: "7\n"}}) {
		t.Errorf("the comparison is %+v", pair)
	}
	if apptest.Must(a.Classroom.SharedPair(ctx, grace, id, "search", ada.ID, cy.ID))(t).Listed {
		t.Error("a textbook program is listed")
	}
	for _, other := range []model.User{ada, di, stranger, grace} {
		_, err := a.Classroom.SharedPair(ctx, grace, id, "search", ada.ID, other.ID)
		apptest.Refused(t, err, model.NotFound)
	}
	closest := apptest.Must(a.Classroom.ClosestPrograms(ctx, grace, id, "search", ada.ID))(t).Classmates
	if len(closest) != 2 || closest[0].SubmissionID != accepted.ID || closest[1].Closeness != 0 {
		t.Errorf("the closest are %+v", closest)
	}
	for _, other := range []model.User{di, stranger, grace} {
		_, err := a.Classroom.ClosestPrograms(ctx, grace, id, "search", other.ID)
		apptest.Refused(t, err, model.NotFound)
	}
	_, err := a.Classroom.SharedWork(ctx, grace, id, "table")
	apptest.Refused(t, err, model.NotFound)
}

func TestSharedWorkDiscountsWhatLearnersWereGiven(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	grace := a.Member(t, "Grace", model.Instructor)
	ada, bob := a.Member(t, "Ada", model.Learner), a.Member(t, "Bob", model.Learner)
	class, listing := a.Class(t, grace, ada, bob), "It's this:\n\n```python\n"+apptest.UnusualProgram+"```\n"
	source := starter.For(apptest.Must(task.New("find-all", nil))(t), "python") + apptest.UnusualProgram
	wantPairs := func(slug string, want int, edit func(*authoring.Draft)) {
		t.Helper()
		draft := apptest.SearchDraft(slug)
		edit(&draft)
		problem, assignment := a.Problem(t, grace, draft), a.Assign(t, grace, class, apptest.Week(slug))
		a.Sent(t, ada, problem, model.Accepted, source)
		a.Sent(t, bob, problem, model.Accepted, source)
		if work := apptest.Must(a.Classroom.SharedWork(t.Context(), grace, assignment.ID, slug))(t); len(work.Pairs) != want {
			t.Errorf("%s has the pairs %+v", slug, work.Pairs)
		}
	}
	filed := func(path string) func(*authoring.Draft) {
		return func(d *authoring.Draft) {
			d.Files = []model.ProblemFile{{Path: path, Content: []byte(apptest.UnusualProgram)}}
		}
	}
	wantPairs("secret-file", 1, filed("submissions/accepted/a.py"))
	wantPairs("attachment", 0, filed("attachments/start.py"))
	wantPairs("statement", 0, func(d *authoring.Draft) { d.Statement = listing })
	lesson := authoring.TopicDraft{Title: "Rabbits", Lesson: listing, Published: true}
	apptest.Must(a.Authoring.CreateTopic(t.Context(), grace, lesson))(t)
	wantPairs("lesson", 0, func(*authoring.Draft) {})
}
