package classroom_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

const day = 24 * time.Hour

// wantGrades compares the gradebook with rows such as "Ada 10 0 = 10".
func (r classFixture) wantGrades(want ...string) {
	r.t.Helper()
	var got []string
	for page := (model.Page{Limit: 1}); len(got) == 0 || page.Cursor != 0; {
		book := apptest.Must(r.Classroom.Gradebook(r.t.Context(), r.grace, r.class.ID, 0, page))(r.t)
		row := book.Rows[0]
		line := row.Name()
		for _, grade := range row.Grades {
			for _, problem := range grade.Problems {
				line += " " + problem.Score.String()
			}
		}
		got, page.Cursor = append(got, line+" = "+row.Total.String()), book.Next
	}
	if strings.Join(got, "; ") != strings.Join(want, "; ") {
		r.t.Errorf("the grades are %q, want %q", got, want)
	}
}

func TestWhatLateWorkEarns(t *testing.T) {
	t.Parallel()
	due := time.Date(2026, 11, 1, 0, 0, 0, 0, time.UTC) // 31 October, 20:00 in New York
	flat, daily := model.LatePolicy{Days: 2, Percent: 30}, model.LatePolicy{Days: 5, Percent: 30, Daily: true}
	for _, c := range []struct {
		late            model.LatePolicy
		after           time.Duration
		extension, want int
	}{
		{model.LatePolicy{}, 59 * time.Second, 0, 100},
		{model.LatePolicy{}, time.Minute, 0, 0},
		{model.LatePolicy{}, 25 * time.Hour, 1, 100},
		{model.LatePolicy{}, 25*time.Hour + time.Minute, 1, 0},
		{model.LatePolicy{Days: 1}, day, 0, 100},
		{flat, time.Minute, 0, 70},
		{flat, 49 * time.Hour, 0, 70},
		{flat, 50 * time.Hour, 0, 0},
		{flat, 50 * time.Hour, 1, 70},
		{daily, 25 * time.Hour, 0, 70},
		{daily, 26 * time.Hour, 0, 40},
		{daily, 4 * day, 0, 0},
	} {
		assignment := model.Assignment{DueAt: due, Late: c.late, TimeZone: "America/New_York"}
		if got := (model.Terms{Assignment: &assignment, ExtraDays: c.extension}).CreditAt(due.Add(c.after)); got != c.want {
			t.Errorf("%+v earns %d%%", c, got)
		}
	}
}

func TestGradesFollowTimesPointsAndExtensions(t *testing.T) {
	r := newClassFixture(t)
	r.Solve(t, r.ada, "two")
	r.Clock.Advance(time.Minute)
	draft := apptest.Week("one", "two")
	draft.Late = model.LatePolicy{Days: 1, Percent: 25}
	assignment := r.Assign(t, r.grace, r.class, draft)
	r.Solve(t, r.ada, "one")
	r.wantGrades("Ada 10 0 = 10", "Bob 0 0 = 0")

	r.Clock.Advance(7 * day)
	r.Solve(t, r.ada, "one")
	r.Solve(t, r.ada, "two")
	r.Clock.Advance(day)
	r.Solve(t, r.bob, "two")
	r.wantGrades("Ada 10 7.5 = 17.5", "Bob 0 0 = 0")

	for _, c := range []struct {
		days int
		want string
	}{{1, "Bob 0 7.5 = 7.5"}, {2, "Bob 0 10 = 10"}, {0, "Bob 0 0 = 0"}} {
		extension := model.Extension{AssignmentID: assignment.ID, UserID: r.bob.ID, Days: c.days}
		apptest.OK(t, r.Classroom.Extend(t.Context(), r.grace, extension))
		r.wantGrades("Ada 10 7.5 = 17.5", c.want)
	}

	draft.Revision, draft.Opens, draft.Problems[1].Points = 1, "2026-03-01T00:00", 3
	apptest.Must(r.Classroom.UpdateAssignment(t.Context(), r.grace, assignment.ID, draft))(t)
	r.wantGrades("Ada 10 3 = 13", "Bob 0 0 = 0")
	draft.Revision, draft.Modes = 2, []model.Mode{model.DatasetMode}
	apptest.Must(r.Classroom.UpdateAssignment(t.Context(), r.grace, assignment.ID, draft))(t)
	r.wantGrades("Ada 0 0 = 0", "Bob 0 0 = 0")
}

func TestAProgramCountsFromWhenItWasSent(t *testing.T) {
	r := newClassFixture(t)
	judge := apptest.NewJudge()
	r.App = r.Reopen(t, judge)
	r.Problem(t, r.grace, apptest.SearchDraft("search"))
	r.Assign(t, r.grace, r.class, apptest.Week("search"))
	sent := r.Send(t, r.ada, "search", "pass")
	problem := apptest.Must(r.Classroom.Homework(t.Context(), r.ada))(t)[0].Problems[0]
	if problem.Waiting != 1 || problem.Tries != 0 {
		t.Errorf("while it waits, the grade is %+v", problem)
	}
	r.Clock.Advance(30 * day)
	r.RunQueue(t, 1)
	judge.Next(t).Accept()
	r.Judged(t, r.ada, sent.ID)
	r.wantGrades("Ada 10 = 10", "Bob 0 = 0")
}

func TestInsightCountsEachLearnerOnce(t *testing.T) {
	r := newClassFixture(t)
	ctx, stranger := t.Context(), r.Member(t, "Stranger", model.Learner)
	apptest.Must(r.Classroom.Join(ctx, r.Member(t, "Cy", model.Learner), r.class.Code))(t)
	slip := func(user model.User) {
		apptest.Must(r.Practice.Submit(ctx, user, r.Start(t, user, "one").ID, "0 0 0 1 2 3 3"))(t)
	}
	slip(r.bob)
	r.Clock.Advance(time.Minute)
	assignment := r.Assign(t, r.grace, r.class, apptest.Week("one", "two"))
	for range 3 {
		slip(r.ada)
		slip(stranger)
	}
	r.Solve(t, r.bob, "one")

	for id, want := range map[int64]string{
		0:             "3 learners; Ada, Bob err; [{one Table one 2 1 5}]; Ada stuck after 3; Cy idle",
		assignment.ID: "3 learners; Ada err; [{one Table one 2 1 4} {two Table two 0 0 0}]; Ada stuck after 3; Cy idle",
	} {
		in := apptest.Must(r.Classroom.Insight(ctx, r.grace, r.class.ID, id))(t)
		if len(in.Mistakes) != 1 || len(in.Stuck) != 1 {
			t.Fatalf("assignment %d: %+v", id, in)
		}
		got := fmt.Sprintf("%d learners; %s err; %v; %s stuck after %d; %s idle",
			in.Learners, names(in.Mistakes[0].Learners), in.Problems, in.Stuck[0].Name(), in.Stuck[0].Tries, names(in.NotStarted))
		if got != want {
			t.Errorf("assignment %d:\n got %s\nwant %s", id, got, want)
		}
	}
}
