package classroom_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/throttle"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// listed names the learners that a query gives, reading one on each page.
func (r classFixture) listed(query classroom.GradeQuery, cursor int64) string {
	r.t.Helper()
	var listed []model.Member
	for first := true; first || cursor != 0; first = false {
		book := apptest.Must(r.Classroom.SearchGradebook(
			r.t.Context(), r.grace, r.class.ID, 0, query, model.Page{Cursor: cursor, Limit: 1}))(r.t)
		for _, row := range book.Rows {
			listed = append(listed, row.Member)
		}
		cursor = book.Next
	}
	return names(listed)
}

// summary writes the total's average, and then each assignment's averages with a ! for each judge error.
func (r classFixture) summary(service *classroom.Service) string {
	r.t.Helper()
	book := apptest.Must(service.Gradebook(r.t.Context(), r.grace, r.class.ID, 0, model.Page{}))(r.t)
	summary := apptest.Must(service.SummarizeGrades(r.t.Context(), r.grace, book))(r.t)
	parts := []string{summary.Total.Score().String()}
	for _, a := range summary.Assignments {
		parts = append(parts, "|")
		for _, problem := range a.Problems {
			parts = append(parts, problem.Score().String())
		}
		parts = append(parts, "=", a.Sum.Score().String()+strings.Repeat("!", a.JudgeErrors))
	}
	return strings.Join(parts, " ")
}

func TestAGradebookIsSearchedSortedAndAveraged(t *testing.T) {
	r := newClassFixture(t)
	cy := r.Member(t, "cy99", model.Learner)
	apptest.Must(r.Classroom.Join(t.Context(), cy, r.class.Code))(t)
	db := r.sql()
	db.Do(`UPDATE members SET full_name = 'Émile Søren', email = 'es@x.edu', student_id = '9', section = 'Lab B'
		WHERE user_id = ?`, cy.ID)
	db.Do("UPDATE members SET student_id = '10', section = 'Lab B' WHERE user_id = ?", r.bob.ID)
	week := r.Assign(t, r.grace, r.class, apptest.Week("one", "two"))
	extra := r.Assign(t, r.grace, r.class, apptest.Week("two"))
	r.Solve(t, r.bob, "one")
	apptest.OK(t, r.override(week, r.ada, "one", excuse))
	apptest.OK(t, r.override(week, r.ada, "two", points(4)))
	apptest.OK(t, r.override(extra, r.bob, "two", excuse))
	apptest.OK(t, r.override(extra, cy, "two", points(5)))

	// Ada's 4 of 10 in the first counts as 8 of 20. The totals count as 6, 15 and 5 of 30.
	if got, want := r.summary(r.Classroom), "8.67 | 5 1.33 = 6 | 2.5 = 2.5"; got != want {
		t.Errorf("the averages are %s, want %s", got, want)
	}
	const emile = "Émile Søren"
	for column, want := range map[classroom.Column]string{
		classroom.NameColumn:                    "Ada, Bob, E; E, Bob, Ada",
		classroom.StudentIDColumn:               "E, Bob, Ada; Bob, E, Ada",
		classroom.SectionColumn:                 "Bob, E, Ada; Bob, E, Ada",
		classroom.TotalColumn:                   "Ada, E, Bob; Bob, E, Ada",
		classroom.AssignmentColumn(week.ID):     "E, Ada, Bob; Bob, Ada, E",
		classroom.AssignmentColumn(extra.ID):    "Ada, E, Bob; E, Ada, Bob",
		classroom.ProblemColumn(week.ID, "one"): "E, Bob, Ada; Bob, E, Ada",
		classroom.ProblemColumn(week.ID, "two"): "Bob, E, Ada; Ada, Bob, E",
	} {
		got := r.listed(classroom.GradeQuery{Sort: column}, 0) + "; " +
			r.listed(classroom.GradeQuery{Sort: column, Descending: true}, 0)
		if got = strings.ReplaceAll(got, emile, "E"); got != want {
			t.Errorf("by %s the orders are %s, want %s", column, got, want)
		}
	}
	for search, want := range map[string]string{
		"SOREN, emile": emile, "E\u0301mi": emile, "CY9": emile, "es@x.edu": emile, "lab b": "Bob, " + emile,
		"10": "Bob", "%": "", "ada bob": "",
	} {
		if got := r.listed(classroom.GradeQuery{Search: search}, 0); got != want {
			t.Errorf("%q finds %q, want %q", search, got, want)
		}
	}

	byTotal := classroom.GradeQuery{Sort: classroom.TotalColumn, Descending: true}
	page := apptest.Must(r.Classroom.SearchGradebook(t.Context(), r.grace, r.class.ID, 0, byTotal, model.Page{Limit: 1}))(t)
	apptest.OK(t, r.override(week, r.bob, "one", points(0)))
	if got := r.listed(byTotal, page.Next); got != emile+", Ada, Bob" {
		t.Errorf("after the first page's last learner fell to the end, the other pages have %s", got)
	}
}

func TestEveryKindOfChangeShowsInTheAveragesAtOnce(t *testing.T) {
	r, ctx, judge := newClassFixture(t), t.Context(), apptest.NewJudge()
	r.App = r.Reopen(t, judge)
	db, file := apptest.Must(store.Open(ctx, r.DataDir, r.Now))(t), r.sql()
	t.Cleanup(func() { apptest.OK(t, db.Close()) })
	write := func(act func(store.Tx) error) { apptest.OK(t, db.Write(ctx, act)) }
	r.Problem(t, r.grace, apptest.SearchDraft("search"))
	week := r.Assign(t, r.grace, r.class, apptest.Week("one", "search"))
	quiz := r.Assign(t, r.grace, r.class, apptest.Week("two"))
	file.Do("UPDATE assignments SET minutes = 30 WHERE id = ?", quiz.ID)
	file.Do(`UPDATE assignments SET section_due = '{"B": "2026-04-01T00:00:00Z"}' WHERE id = ?`, week.ID)
	r.RunQueue(t, 1)
	extend := func(days int) {
		extension := model.Extension{AssignmentID: week.ID, UserID: r.bob.ID, Days: days}
		apptest.OK(t, r.Classroom.Extend(ctx, r.grace, extension))
	}
	sent, other := r.Send(t, r.ada, "search", "pass"), r.Member(t, "Other", model.Learner)
	judge.Next(t).End(apptest.SkipsOverlapsReport())
	r.Judged(t, r.ada, sent.ID)
	r.Solve(t, other, "one")
	r.Solve(t, r.bob, "two")

	before := r.summary(r.Classroom)
	changed := func(what string) {
		t.Helper()
		got, want := r.summary(r.Classroom), r.summary(classroom.New(db, throttle.Policy{Off: true}, false))
		if got != want || got == before {
			t.Errorf("after %s the summary is %s; it was %s, and without a cache it is %s", what, got, before, want)
		}
		before = got
	}
	r.rejudge(judge, "search")
	changed("a rejudge")
	write(func(tx store.Tx) error { return tx.StartClock(quiz.ID, r.bob.ID) })
	changed("a start")
	r.Solve(t, r.ada, "one")
	changed("an answer")
	sent = r.Send(t, r.bob, "search", "pass")
	r.summary(r.Classroom)
	judge.Next(t).End(apptest.SkipsOverlapsReport())
	r.Judged(t, r.bob, sent.ID)
	r.summary(r.Classroom)
	file.Do("UPDATE submissions SET verdict = 'judge_error' WHERE id = ?", sent.ID)
	changed("a failure of the judge")
	sent = r.Send(t, r.bob, "search", "pass # again")
	r.summary(r.Classroom)
	judge.Next(t).Accept()
	r.Judged(t, r.bob, sent.ID)
	changed("a verdict")
	for i, edit := range []classroom.OverrideEdit{points(2), excuse, classroom.TakeBack()} {
		apptest.OK(t, r.override(week, r.ada, "one", edit))
		changed(fmt.Sprint("override ", i))
	}

	// This is within an extension of 21 days in New York, but not in London, where the clocks go forward meanwhile.
	r.Clock.Advance(time.Date(2026, 3, 30, 12, 30, 0, 0, time.UTC).Sub(r.Now()))
	r.Solve(t, r.bob, "one")
	r.summary(r.Classroom)
	extend(21)
	changed("an extension")
	apptest.Must(r.Classroom.Update(ctx, r.grace, r.class.ID, classroom.Settings{TimeZone: new("Europe/London")}))(t)
	changed("a new time zone")
	file.Do("UPDATE members SET section = 'B' WHERE user_id = ?", r.bob.ID)
	changed("a new section")
	file.Do("UPDATE members SET section = '' WHERE user_id = ?", r.bob.ID)
	changed("the end of a section")
	write(func(tx store.Tx) error { return tx.MergeUser(other.ID, r.bob.ID) })
	changed("a merge")
	r.edit(week, apptest.Week("one"))
	changed("an edit")
	apptest.Must(r.Classroom.Remove(ctx, r.grace, r.class.ID, r.bob.ID))(t)
	changed("a removal")
}

func TestALargeClassIsAveragedByManyAtOnce(t *testing.T) {
	r := newClassFixture(t)
	r.Assign(t, r.grace, r.class, apptest.Week("one"))
	r.sql().Do(`WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 598)
		INSERT INTO users (name, name_key, role, password_hash, disabled, stored_bytes, created_at, active_at)
		SELECT i, i, 'learner', 'x', 0, 0, created_at, created_at FROM n, classes;
		INSERT OR IGNORE INTO members
			(class_id, user_id, role, full_name, email, login, canvas_id, student_id, section, created_at)
		SELECT 1, id, 'learner', '', '', '', '', '', '', created_at FROM users;
		INSERT INTO overrides (assignment_id, user_id, problem_id, score, excused, comment, created_at)
		SELECT 1, id, 1, id % 2 * 500, FALSE, '', created_at FROM users`)
	apptest.Together(3, func(int) error {
		if got := r.summary(r.Classroom); got != "2.5 | 2.5 = 2.5" {
			t.Errorf("the averages are %s", got)
		}
		return nil
	})
}
