package server_test

import (
	"fmt"
	"net/http"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func TestAnInstructorAllowsFixesAndSeesWhoTookOne(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	s.Problem(t, grace, apptest.SearchDraft("search"))
	class := s.Class(t, grace, ada)
	home := fmt.Sprint("/teach/classes/", class.ID)
	if blank := s.get(home+"/assign", s.as(grace)).form("#assignment"); blank.Has("fixes") || !blank.Has("where") {
		t.Errorf("a new assignment's form is %v", blank)
	}
	assignment := s.Assign(t, grace, class, apptest.Week("search"))
	wantOff := func(want string) {
		t.Helper()
		page := s.get(fmt.Sprint("/assignments/", assignment.ID), s.as(ada))
		if got := page.find(".rules .badge").Text(); got != want {
			t.Errorf("the learner is told that %q is off, want %q", got, want)
		}
	}
	wantOff("Fixes")
	path := fmt.Sprint("/teach/assignments/", assignment.ID)
	form := s.get(path, s.as(grace)).form("#assignment")
	form.Set("fixes", "on")
	form.Del("where")
	s.post(path, form, s.as(grace)).is(http.StatusSeeOther)
	wantOff("WhereWatch it")

	s.RunQueue(t, 1)
	id := s.Send(t, ada, "search", "pass").ID
	s.judge.Next(t).End(apptest.SkipsOverlapsReport())
	apptest.Must(s.Programs.Repair(t.Context(), ada, id))(t)
	s.get(home+"/grades", s.as(grace)).is(http.StatusOK, "0*", "1 try. The learner took a fix.")
	s.get(fmt.Sprint(path, "/learners/", ada.ID), s.as(grace)).is(http.StatusOK, "Took a fix on", "fix taken")
	s.get(fmt.Sprint("/teach/learners/", ada.ID), s.as(grace)).is(http.StatusOK, "Fix taken")
	const bars = "0 of 1 In the table1 of 1 In the search0 of 1 In input and output"
	if got := s.get(home+"/insight", s.as(grace)).find("#faults li p").Text(); got != bars {
		t.Errorf("Insight says %q", got)
	}
}
