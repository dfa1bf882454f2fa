package server_test

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func TestCoInstructorsDoNotOverwriteSettingsUnawares(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, di := s.Member(t, "Grace", model.Instructor), s.Member(t, "Di", model.Instructor)
	class := s.Class(t, grace)
	apptest.Must(s.AddInstructor(t.Context(), grace, class.ID, di.Name))(t)
	stored := func() model.Class { return apptest.Must(s.Classroom.Class(t.Context(), grace, class.ID))(t) }
	path := fmt.Sprintf("/teach/classes/%d/settings", class.ID)
	mine, theirs := s.get(path, s.as(grace)).form("main form"), s.get(path, s.as(di)).form("main form")
	theirs.Set("time_zone", "Europe/Paris")
	s.post(path, theirs, s.as(di)).is(http.StatusSeeOther)

	mine.Set("name", "Mine")
	mine.Set("new_code", "on")
	mine = s.post(path, mine, s.as(grace)).is(http.StatusConflict, "someone else", "save again").form("main form")
	if got := stored(); got.Name != class.Name || got.TimeZone != "Europe/Paris" || got.Code != class.Code {
		t.Errorf("the refused form left the class as %+v", got)
	}
	if mine.Get("name") != "Mine" || !mine.Has("new_code") {
		t.Errorf("the form came back as %v", mine)
	}
	s.post(path, mine, s.as(grace)).is(http.StatusSeeOther)
	if got := stored(); got.Name != "Mine" || got.TimeZone != class.TimeZone {
		t.Errorf("saving again left the class as %+v", got)
	}
}

func TestAnOpenAssignmentFormIsNotReadOnAnotherClockUnawares(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace := s.Member(t, "Grace", model.Instructor)
	class := s.Class(t, grace)
	s.Problem(t, grace, apptest.TableDraft("table"))
	assignment := s.Assign(t, grace, class, apptest.Week("table"))
	path := fmt.Sprint("/teach/assignments/", assignment.ID)
	form := s.get(path, s.as(grace)).form("#assignment")
	apptest.Must(s.Classroom.Update(t.Context(), grace, class.ID, classroom.Settings{TimeZone: new("Asia/Tokyo")}))(t)

	form = s.post(path, form, s.as(grace)).is(http.StatusUnprocessableEntity, "time zone became Asia/Tokyo").
		form("#assignment")
	s.post(path, form, s.as(grace)).is(http.StatusSeeOther)
	saved := apptest.Must(s.Classroom.Assignment(t.Context(), grace, assignment.ID))(t)
	if got := saved.Due().Format(time.RFC3339); got != "2026-03-09T09:00:00+09:00" {
		t.Errorf("it is due at %s", got)
	}
}

func TestAClassPageNamesTheProblemsThatCanNoLongerEarnPoints(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, author := s.Member(t, "Grace", model.Instructor), s.Member(t, "Di", model.Instructor)
	class, draft := s.Class(t, grace), apptest.Week("kept", "withdrawn", "changed")
	for _, problem := range draft.Problems {
		s.Problem(t, author, apptest.TableDraft(problem.Slug))
	}
	draft.Modes = []model.Mode{model.AnswerMode}
	s.Assign(t, grace, class, draft)
	apptest.OK(t, s.Authoring.SetProblemPublication(t.Context(), author, "withdrawn", model.Archived))
	s.Revise(t, author, "changed", func(d *authoring.Draft) { d.Modes = []model.Mode{model.DatasetMode} })

	page := s.get(fmt.Sprint("/teach/classes/", class.ID), s.as(grace)).
		is(http.StatusOK, "withdrawn”: it is no longer published", "changed”: it can no longer be solved")
	if warnings := page.find(".error"); warnings.Length() != 2 {
		t.Errorf("the warnings are %q", warnings.Text())
	}
}

func TestSavingAnAssignmentsFormKeepsTheOrderOfItsProblems(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace := s.Member(t, "Grace", model.Instructor)
	s.Problem(t, grace, apptest.TableDraft("earlier"))
	s.Problem(t, grace, apptest.TableDraft("later"))
	assignment := s.Assign(t, grace, s.Class(t, grace), apptest.Week("later", "earlier"))
	path := fmt.Sprint("/teach/assignments/", assignment.ID)
	s.post(path, s.get(path, s.as(grace)).form("#assignment"), s.as(grace)).is(http.StatusSeeOther)
	if saved := apptest.Must(s.Classroom.Assignment(t.Context(), grace, assignment.ID))(t); saved.Problems[0].Slug != "later" {
		t.Errorf("the problems are %+v", saved.Problems)
	}
}
