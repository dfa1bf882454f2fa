package server_test

import (
	"fmt"
	"net/http"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestCoInstructorsDoNotOverwriteAGradeUnawares(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, di := s.Member(t, "Grace", model.Instructor), s.Member(t, "Di", model.Instructor)
	ada := s.Member(t, "Ada", model.Learner)
	class := s.Class(t, grace, ada)
	apptest.Must(s.AddInstructor(t.Context(), grace, class.ID, di.Name))(t)
	s.Problem(t, grace, apptest.TableDraft("table"))
	s.Assign(t, grace, class, apptest.Week("table"))
	page := fmt.Sprint("/teach/assignments/1/learners/", ada.ID)
	path := fmt.Sprintf("/teach/assignments/1/overrides/%d/table", ada.ID)
	mine, theirs := s.get(page, s.as(grace)).form("#override"), s.get(page, s.as(di)).form("#override")
	theirs.Set("excused", "yes")
	s.post(path, theirs, s.as(di)).is(http.StatusSeeOther)
	s.get("/teach/classes/1/grades", s.as(di)).is(http.StatusOK, "The whole assignment is excused.")

	mine.Set("comment", "<b>Good</b>")
	for _, slip := range []string{"seven", "1,000", "11"} {
		mine.Set("points", slip)
		s.post(path, mine, s.as(grace)).is(http.StatusUnprocessableEntity, "a number from 0 to 10", slip, "&lt;b&gt;Good")
	}
	mine.Set("points", " 7,5 ")
	mine = s.post(path, mine, s.as(grace)).is(http.StatusConflict, "someone else", "Di excused").form("#override")
	s.post(path, mine, s.as(grace)).is(http.StatusSeeOther)
	mine = s.get(page, s.as(grace)).is(http.StatusOK, "Grace set the points for “Table table” to 7.5.").form("#override")
	if cell := s.get("/teach/classes/1/grades", s.as(di)).find("td.overridden.commented").Text(); cell != "7.5" {
		t.Errorf("the cell has %q", cell)
	}
	mine.Set("action", "take-back")
	s.post(path, mine, s.as(grace)).is(http.StatusSeeOther)
	s.get(page, s.as(grace)).is(http.StatusOK, "Grace took back", "0 of 10 points")
	s.get("/teach/classes/1/grades?sort=9:gone", s.as(di)).is(http.StatusSeeOther)
}

func TestAnInstructorIsToldWhatEachSubmissionEarns(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	s.Problem(t, grace, apptest.TableDraft("table"))
	s.Assign(t, grace, s.Class(t, grace, ada), apptest.Week("table"))
	for i := range 6 {
		if i == 1 {
			apptest.OK(t, s.db.Write(t.Context(), func(tx store.Tx) error { return tx.StartClock(1, ada.ID) }))
		}
		s.Solve(t, ada, "table")
		s.Clock.Advance(time.Minute)
	}
	file := apptest.OpenSQL(t, filepath.Join(s.DataDir, store.FileName))
	file.Do(`UPDATE assignments SET minutes = 4, tries = 2, partial_credit = TRUE;
		UPDATE submissions SET verdict = 'judge_error' WHERE id = 2;
		UPDATE submissions SET verdict = 'wrong_answer', right_count = id - 2, total_count = 8 WHERE id IN (3, 4)`)
	page := fmt.Sprint("/teach/assignments/1/learners/", ada.ID)
	s.get(page, s.as(grace)).is(http.StatusOK, "The clock was started on", "with time until", "09:01 EST", "2.5 of 10",
		"before the learner started", "its partial credit is 1.25.", "used all their tries", "time ran out")
	book := s.get("/teach/classes/1/grades", s.as(grace)).is(http.StatusOK, "the judge failed on 1 program")
	if cell := book.find("td.partial.unjudged").Text(); cell != "2.5!" {
		t.Errorf("the cell has %q", cell)
	}
	if action := book.find("form.judge-errors").AttrOr("action", ""); !strings.HasSuffix(action, "/1/judge-again") {
		t.Errorf("the notice posts to %q", action)
	}
	file.Do("UPDATE assignments SET tries = 0; UPDATE submissions SET guided = TRUE WHERE id = 5")
	s.get(page, s.as(grace)).is(http.StatusOK, "after too many wrong answers")
}
