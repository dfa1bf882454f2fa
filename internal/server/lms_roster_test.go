package server_test

import (
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

func (s scoreSite) wantRoster(listed, added, matched int) {
	s.t.Helper()
	got, done, err := s.LMS.ReadRoster(s.t.Context(), s.grace, 1)
	if err != nil || !done || got.Listed != listed || got.Added != added || got.Matched != matched {
		s.t.Fatalf("the list gave %+v, %v", got, err)
	}
}

func TestTheClassListIsReadInPagesAndRemovesNobody(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, site *linkSite) {
		s := site.graded("one")
		for _, role := range []ltitest.Role{ltitest.Assistant, ltitest.Designer, ltitest.TestStudent} {
			user := s.platform.AddUser(ltitest.User{})
			if s.course.Enroll(user, role); role == ltitest.Assistant {
				s.open(s.homework.Launch(user)).is(http.StatusOK)
			}
		}
		students := s.addStudents(205)
		const roles = "SELECT role || ' ' || count(*) FROM members GROUP BY role"
		s.sql.Want(roles, "instructor 2", "learner 206")
		if pages := len(s.platform.Requests(ltitest.Memberships)); pages < 2 {
			t.Errorf("%d pages were read", pages)
		}
		s.open(s.homework.Launch(students[204])).is(http.StatusOK)
		s.course.Unenroll(students[0])
		apptest.Must(s.Classroom.Remove(t.Context(), s.grace, 1, s.account(students[1]).ID))(t)
		s.addStudents(0)
		s.sql.Want(roles, "instructor 2", "learner 205")

		s.platform.Fail(ltitest.Unavailable)
		s.post("/teach/classes/1/lms/roster", nil, s.as(s.grace)).is(http.StatusConflict, "could not be read", "503")
		if left := s.lmsStatus().Left; len(left) != 1 || left[0].UserID != s.account(students[0]).ID {
			t.Errorf("those who left are %+v", left)
		}
	})
}

func TestTheClassListTakesOnlyRowsThatNobodyUses(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, site *linkSite) {
		s := site.graded("one")
		tool := s.platform.Tool()
		tool.Names, tool.Emails = true, true
		s.platform.Install(tool)
		imported := spreadsheet.Roster{People: []spreadsheet.Entry{
			{Person: spreadsheet.Person{Name: "By ID", StudentID: "s1"}},
			{Person: spreadsheet.Person{Name: "By Email", Email: "Two@example.edu"}},
			{Person: spreadsheet.Person{Name: "In Use", Email: "used@example.edu"}},
			{Person: spreadsheet.Person{Name: "Other ID", Email: "four@example.edu", StudentID: "s9"}},
			{Person: spreadsheet.Person{Name: "Shared", Email: "family@example.edu"}},
		}}
		rows := apptest.Must(s.Classroom.ImportRoster(t.Context(), s.grace, 1, imported, false))(t).Rows
		s.sql.Do("UPDATE users SET password_hash = 'chosen' WHERE id = ?", rows[2].Member.UserID)
		var people []*ltitest.User
		for i, user := range []ltitest.User{
			{StudentID: "S1"}, {Email: "two@example.edu"}, {Email: "used@example.edu"},
			{Email: "four@example.edu", StudentID: "s4"}, {Email: "family@example.edu"}, {Email: "family@example.edu"},
		} {
			user.GivenName = fmt.Sprint("Person ", i)
			people = append(people, s.platform.AddUser(user))
			s.course.Enroll(people[i], ltitest.Student)
		}
		s.wantRoster(7, 4, 2)
		s.wantRoster(7, 0, 0)
		for i, row := range rows {
			if joined := s.account(people[i]).ID == row.Member.UserID; joined != (i < 2) {
				t.Errorf("the row %s was joined: %v", row.Name, joined)
			}
		}

		used, fromList := apptest.Must(s.db.Read(t.Context()).User(rows[2].Member.UserID))(t), s.account(people[2])
		s.Solve(t, used, "one")
		s.wantAfter(time.Second, "none", 0)
		s.get("/teach/classes/1/lms", s.as(s.grace)).
			is(http.StatusOK, "3 learners who did not come", "This may be Person 2")

		// A merge must not open an account that is also in someone else's class.
		elsewhere := s.Class(t, s.author, used)
		merge := classroom.MergeRequest{Keep: used.ID, Other: fromList.ID, Outcome: classroom.MovesWork}
		_, err := s.Classroom.Merge(t.Context(), s.grace, 1, merge)
		apptest.Refused(t, err, model.Conflict)
		s.sql.Do("DELETE FROM members WHERE class_id = ?", elsewhere.ID)
		apptest.Must(s.Classroom.Merge(t.Context(), s.grace, 1, merge))(t)
		s.student = people[2]
		s.wantAfter(time.Second, "100", 1)
	})
}

func TestTheServerReadsTheListAfterAnInstructorsLaunchAndSendsScores(t *testing.T) {
	t.Parallel()
	site := newLinkSite(t, ltitest.Canvas)
	site.course.Enroll(site.platform.AddUser(ltitest.User{}), ltitest.Student)
	s := site.graded("one")
	ctx, stop := context.WithTimeout(t.Context(), time.Minute)
	stopped := make(chan struct{})
	defer func() { stop(); <-stopped }()
	go func() { s.LMS.Run(ctx, slog.New(slog.DiscardHandler)); close(stopped) }()
	await := func(done func() bool) {
		for !done() {
			time.Sleep(10 * time.Millisecond)
			apptest.OK(t, ctx.Err())
		}
	}
	await(func() bool { return s.lmsStatus().Roster.Added == 1 })
	s.open(s.homework.Launch(s.teacher)).is(http.StatusOK)
	s.Solve(t, s.ada, "one")
	await(func() bool { return s.homework.Grade(s.student).Graded })
	if reads := len(s.platform.Requests(ltitest.Memberships)); reads != 1 {
		t.Errorf("the list was read %d times", reads)
	}
}
