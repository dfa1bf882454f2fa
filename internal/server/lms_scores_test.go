package server_test

import (
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// scoreSite has a link worth 100 points, which the teacher and the student have opened. It is assignment 1 of class 1.
type scoreSite struct {
	*linkSite
	homework   *ltitest.Link
	grace, ada model.User
}

func (s *linkSite) graded(slug string) scoreSite {
	link := s.link("problem", slug)
	s.open(link.Launch(s.teacher)).is(http.StatusOK)
	s.open(link.Launch(s.student)).is(http.StatusOK)
	return scoreSite{s, link, s.account(s.teacher), s.account(s.student)}
}

func (s scoreSite) sendAfter(wait time.Duration) {
	s.Clock.Advance(wait)
	log := slog.New(slog.NewTextHandler(s.t.Output(), &slog.HandlerOptions{Level: slog.LevelError}))
	s.LMS.SendScores(s.t.Context(), log)
}

func (s scoreSite) override(user model.User, slug string, edit classroom.OverrideEdit) {
	s.t.Helper()
	target := classroom.GradedProblem{AssignmentID: 1, UserID: user.ID, Slug: slug}
	apptest.OK(s.t, s.Classroom.Override(s.t.Context(), s.grace, target, edit))
}

func (s scoreSite) give(points float64) {
	s.override(s.ada, "one", classroom.OverrideEdit{Points: &points})
}

// wantAfter sends what is due after a wait. It then wants the student's grade in the LMS, and so many posts in all.
func (s scoreSite) wantAfter(wait time.Duration, grade string, posts int) ltitest.Grade {
	s.t.Helper()
	s.sendAfter(wait)
	cell, got := s.homework.Grade(s.student), "none"
	if cell.Graded {
		got = fmt.Sprint(cell.Points)
	}
	if requests := s.platform.Requests(ltitest.Scores); got != grade || len(requests) != posts {
		s.t.Fatalf("the LMS has %s after %d posts, want %s after %d: %+v",
			got, len(requests), grade, posts, s.lmsStatus().Links)
	}
	return cell
}

func (s scoreSite) lmsStatus() lms.ClassStatus {
	return apptest.Must(s.LMS.ClassStatus(s.t.Context(), s.grace, 1, 10))(s.t)
}

func (s scoreSite) wantRisingStamps() {
	s.t.Helper()
	var last time.Time
	for _, request := range s.platform.Requests(ltitest.Scores) {
		var score struct{ Timestamp time.Time }
		apptest.OK(s.t, json.Unmarshal([]byte(request.Body), &score))
		if score.Timestamp.Sub(last) < time.Second || score.Timestamp.After(request.At) {
			s.t.Errorf("the stamp %v follows %v, and came at %v", score.Timestamp, last, request.At)
		}
		last = score.Timestamp
	}
}

// addStudents puts some students in the course, reads its list, and returns their accounts.
func (s scoreSite) addStudents(count int) (students []*ltitest.User) {
	for range count {
		students = append(students, s.platform.AddUser(ltitest.User{}))
		s.course.Enroll(students[len(students)-1], ltitest.Student)
	}
	s.post("/teach/classes/1/lms/roster", nil, s.as(s.grace)).is(http.StatusSeeOther)
	return students
}

func TestEveryChangeOfAGradeReachesTheLMS(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, site *linkSite) {
		s := site.graded("one")
		s.edit(1, func(d *classroom.Draft) {
			d.NoDue, d.Due, d.Late = false, "2026-03-03T09:00", model.LatePolicy{Days: 5, Percent: 50}
		})
		s.Sent(t, s.ada, apptest.Must(s.db.Read(t.Context()).ProblemFor(s.ada, "one"))(t), model.WrongAnswer, "pass")
		s.wantAfter(time.Second, "none", 0)

		s.Clock.Advance(48 * time.Hour)
		s.Solve(t, s.ada, "one")
		s.wantAfter(0, "50", 1)
		apptest.OK(t, s.Classroom.Extend(t.Context(), s.grace,
			model.Extension{AssignmentID: 1, UserID: s.ada.ID, Days: 3}))
		s.wantAfter(0, "50", 1) // the same second
		s.wantAfter(time.Second, "100", 2)
		s.Solve(t, s.ada, "one")
		s.wantAfter(time.Second, "100", 2)

		s.override(s.ada, "one", classroom.OverrideEdit{Points: new(0.0), Comment: new("See me")})
		s.wantAfter(time.Second, "0", 3)
		s.give(7.5)
		if cell := s.wantAfter(time.Second, "75", 4); !slices.Equal(cell.Comments, []string{"See me"}) {
			t.Errorf("the comments are %q", cell.Comments)
		}
		s.override(s.ada, "one", classroom.OverrideEdit{Excused: new(true)})
		if cell := s.wantAfter(time.Second, "none", 5); !strings.Contains(fmt.Sprint(cell.Comments), "excused") {
			t.Errorf("the comments are %q", cell.Comments)
		}
		s.override(s.ada, "one", classroom.TakeBack())
		s.wantAfter(time.Second, "100", 6)

		s.edit(1, func(d *classroom.Draft) {
			d.Problems = append(d.Problems, classroom.DraftProblem{Slug: "two", Points: 30})
		})
		s.wantAfter(time.Second, "25", 7)
		s.override(s.ada, "two", classroom.OverrideEdit{Excused: new(true)})
		if cell := s.wantAfter(time.Second, "100", 8); cell.Attempts > 1 {
			t.Errorf("one solve spent %d attempts", cell.Attempts)
		}
		s.wantRisingStamps()
	})
}

func TestARejudgeIsNotLateAndCanFallToZero(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, site *linkSite) {
		problem := site.Problem(t, site.author, apptest.SearchDraft("search"))
		s := site.graded("search")
		s.homework.Edit(func(l *ltitest.Link) { l.DueAt = s.Now().Add(time.Hour) })
		sent := s.Sent(t, s.ada, problem, model.WrongAnswer, "pass")
		s.RunQueue(t, 1)
		rejudge := func(verdict model.Verdict) {
			s.Revise(t, s.author, "search", apptest.MoreTime)
			apptest.OK(t, s.Programs.StartRejudge(t.Context(), s.author, "search"))
			s.judge.Next(t).End(judge.Report{Verdict: verdict})
			apptest.OK(t, s.Programs.ApplyRejudge(t.Context(), s.author, "search", s.Rejudged(t, s.author, "search").ID))
		}
		s.wantAfter(48*time.Hour, "none", 0)
		rejudge(model.Accepted)
		cell := s.wantAfter(0, "100", 1)
		if s.platform.Mode == ltitest.Canvas && (cell.Late || !cell.SubmittedAt.Equal(sent.CreatedAt)) {
			t.Errorf("Canvas has %+v", cell)
		}
		rejudge(model.WrongAnswer)
		s.wantAfter(time.Second, "0", 2)
	})
}

func TestScoresOutlastADayOfOutageWithoutHammering(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, site *linkSite) {
		s := site.graded("one")
		students := s.addStudents(30)
		s.give(1)
		s.wantAfter(0, "10", 1)
		s.platform.Fail(ltitest.Unavailable)
		for _, student := range students {
			s.override(s.account(student), "one", classroom.OverrideEdit{Points: new(5.0)})
		}
		for range 600 {
			s.sendAfter(time.Second)
		}
		if posts := len(s.platform.Requests(ltitest.Scores)); posts < 15 || posts > 30 {
			t.Errorf("there were %d posts in ten minutes", posts)
		}
		for hour := range 24 {
			s.give(float64(hour % 10))
			s.sendAfter(time.Hour)
		}
		teacher := s.as(s.grace)
		s.get("/teach/classes/1/grades", teacher).is(http.StatusOK, "has not received 31 grades")
		s.get("/teach/classes/1/lms", teacher).is(http.StatusOK, "is not taking grades", "31 waiting", "503")
		s.get("/admin/status", s.as(s.Member(t, "Root", model.Admin))).is(http.StatusOK, "to reach an LMS", "24 hours")

		s.platform.Recover()
		s.sendAfter(3 * time.Minute)
		if status := s.lmsStatus(); status.Links[0].Sent != 31 || status.Outage.Reason != "" ||
			s.homework.Grade(s.student).Points != 30 || s.homework.Grade(students[29]).Points != 50 {
			t.Errorf("after the outage: %+v", status.Links)
		}
	})
}

func TestALostAnswerARestartAndAClockThatStepsBack(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, site *linkSite) {
		s := site.graded("one")
		s.platform.FailOnce(ltitest.Dropped, ltitest.Scores)
		s.give(4)
		s.wantAfter(0, "40", 1)
		// The LMS may hold points, so taking them back must be sent.
		s.override(s.ada, "one", classroom.TakeBack())
		s.App = s.Reopen(t, nil)
		s.wantAfter(0, "40", 1)
		s.wantAfter(time.Second, "0", 2)

		s.Clock.Advance(-time.Hour)
		s.give(6)
		s.wantAfter(time.Minute, "0", 2)
		s.wantAfter(time.Hour, "60", 3)

		s.platform.FailOnce(ltitest.Throttled, ltitest.Scores)
		s.give(7)
		s.wantAfter(time.Second, "60", 4)
		s.give(8)
		s.wantAfter(ltitest.RetryAfter-time.Second, "60", 4)
		s.wantAfter(time.Second, "80", 5)
		s.wantRisingStamps()
	})
}

func TestAChangeDuringASendFollowsItAndAHungPlatformHoldsUpNoOther(t *testing.T) {
	t.Parallel()
	site := newLinkSite(t, ltitest.Moodle)
	s := site.graded("one")
	// The platform fetches the tool's keys before it gives a token, so the send hangs for as long as that does.
	arrived, release, sent := make(chan struct{}), make(chan struct{}), make(chan struct{})
	hang := sync.OnceFunc(func() { close(arrived); <-release })
	keys := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		hang()
		s.router.ServeHTTP(w, r)
	}))
	defer keys.Close()
	tool := s.platform.Tool()
	tool.KeysURL = keys.URL + "/lti/keys"
	s.platform.Install(tool)
	s.give(3)
	go func() { s.sendAfter(0); close(sent) }()
	<-arrived
	s.give(9)

	second := *site
	second.addPlatform(ltitest.Canvas)
	other := second.graded("two")
	s.Solve(t, other.ada, "two")
	other.wantAfter(0, "100", 1)

	close(release)
	<-sent
	s.wantAfter(0, "30", 1)
	s.wantAfter(time.Second, "90", 2)
}

func TestRefusalsAreExplainedAndCanBeSentAgain(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, site *linkSite) {
		s := site.graded("one")
		teacher := s.as(s.grace)
		s.course.Unenroll(s.student)
		s.Solve(t, s.ada, "one")
		s.wantAfter(0, "none", 1)
		s.Solve(t, s.ada, "one")
		s.wantAfter(time.Minute, "none", 1)
		s.get("/teach/classes/1/grades", teacher).is(http.StatusOK, "has not received 1 grade")
		page := s.get("/teach/classes/1/lms", teacher).
			is(http.StatusOK, "1 refused", "The user is not a student", "Check in")

		s.course.Enroll(s.student, ltitest.Student)
		s.post("/teach/classes/1/lms/send", page.form(".members form"), teacher).is(http.StatusSeeOther)
		s.wantAfter(0, "100", 2)
		token := bearer(s.issue(model.APIToken, s.grace))
		s.send("POST", "/api/v1/classes/1/lms/send", `{}`, token).is(http.StatusOK, `"queued":0`)
		s.send("POST", "/api/v1/classes/1/lms/send", `{"link": 1, "sent": true}`, token).is(http.StatusOK, `"queued":1`)
		s.wantAfter(time.Second, "100", 3)

		s.homework.Delete()
		s.give(2)
		s.wantAfter(time.Second, "none", 4)
		s.wantAfter(24*time.Hour, "none", 4)
		s.get("/api/v1/classes/1/lms", token).is(http.StatusOK, `"refused":1`, "column was deleted", `"next_try":null`)
	})
}

func TestCanvasTakesAScoreOncePublishedOrWithNoAttemptsLeft(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Canvas).graded("one")
	s.homework.Edit(func(l *ltitest.Link) { l.Unpublished, l.Attempts = true, 1 })
	s.edit(1, func(d *classroom.Draft) {
		d.Problems = append(d.Problems, classroom.DraftProblem{Slug: "two", Points: 10})
	})
	s.Solve(t, s.ada, "one")
	s.wantAfter(0, "none", 1)
	s.homework.Edit(func(l *ltitest.Link) { l.Unpublished = false })
	s.wantAfter(5*time.Minute, "50", 2)
	s.Solve(t, s.ada, "two")
	s.wantAfter(time.Second, "50", 3)
	s.wantAfter(time.Second, "100", 4)
}

func TestALinkWithNoLineItemClaimFindsOrMakesOne(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, site *linkSite) {
		s := site.graded("one")
		s.sql.Do("UPDATE lms_links SET line_item = ''")
		s.Solve(t, s.ada, "one")
		s.wantAfter(0, "100", 1)

		s.homework = s.course.AddLink(ltitest.Link{Title: "No column", Custom: map[string]string{"problem": "two"}})
		s.open(s.homework.Launch(s.student)).is(http.StatusOK)
		s.wantAfter(time.Second, "none", 1)
		if items := s.course.LineItems(); len(items) != 1 {
			t.Fatalf("there are %d columns before anyone has points", len(items))
		}
		s.Solve(t, s.ada, "two")
		if s.platform.Mode == ltitest.Moodle {
			s.wantAfter(0, "10", 2)
			return
		}
		s.wantAfter(0, "none", 1)
		s.get("/teach/classes/1/lms", s.as(s.grace)).is(http.StatusOK, "make it an assignment")
	})
}

func TestNothingGoesToADisabledPlatformAnArchivedClassOrAForeignHost(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Moodle).graded("one")
	s.sql.Do("UPDATE platforms SET disabled = TRUE")
	s.give(1)
	s.wantAfter(time.Second, "none", 0)
	s.post("/teach/classes/1/lms/send", url.Values{}, s.as(s.grace)).is(http.StatusConflict, "is disabled")
	s.sql.Do("UPDATE platforms SET disabled = FALSE")
	s.wantAfter(time.Second, "10", 1)

	archive := func(archived bool) {
		apptest.Must(s.Classroom.Update(t.Context(), s.grace, 1, classroom.Settings{Archived: &archived}))(t)
	}
	s.give(2)
	archive(true)
	s.wantAfter(time.Second, "10", 1)
	archive(false)
	s.wantAfter(time.Second, "20", 2)

	s.give(3)
	apptest.Must(s.Classroom.Remove(t.Context(), s.grace, 1, s.ada.ID))(t)
	s.wantAfter(time.Second, "20", 2)
	s.open(s.homework.Launch(s.student)).is(http.StatusOK)
	s.wantAfter(time.Second, "30", 3)

	foreign := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {
		t.Error("it was reached")
	}))
	defer foreign.Close()
	s.sql.Do("UPDATE lms_links SET line_item = ?", foreign.URL)
	s.wantAfter(time.Second, "30", 3)
	s.get("/teach/classes/1/lms", s.as(s.grace)).is(http.StatusOK, "1 refused", "nothing was sent there")
}

func TestALinkWithNoTitleIsNamedAfterItsAssignment(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Moodle).graded("one")
	apptest.OpenSQL(t, filepath.Join(s.DataDir, store.FileName)).Do("UPDATE lms_links SET title = ''")
	want := apptest.Must(s.db.Read(t.Context()).Assignment(1))(t).Title
	if links := s.lmsStatus().Links; len(links) != 1 || links[0].Title != want {
		t.Errorf("got %+v, want the title %q", links, want)
	}
}
