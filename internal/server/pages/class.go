package pages

import (
	"errors"
	"fmt"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func classPath(id int64) string { return fmt.Sprint("/teach/classes/", id) }

type classListView struct {
	Classes []classroom.ClassSummary
	// Name and TimeZone are what the form holds.
	Name, TimeZone string
}

func (s *Site) classList(r *request) error { return s.renderClassList(r, classListView{}, nil) }

func (s *Site) renderClassList(r *request, view classListView, refusal error) (err error) {
	if view.Classes, err = s.app.Classroom.Classes(r.ctx, r.User); err != nil {
		return err
	}
	return s.renderRefusal(r, "class_list", view, refusal)
}

func (s *Site) createClass(r *request) error {
	view := classListView{Name: r.PostForm("name"), TimeZone: r.PostForm("time_zone")}
	class, err := s.app.Classroom.Create(r.ctx, r.User, view.Name, view.TimeZone)
	if err != nil {
		return s.renderClassList(r, view, err)
	}
	return r.redirect(classPath(class.ID))
}

type classView struct {
	Class       model.Class
	Assignments []assignmentRow
	Learners    int
	JoinLink    string
	Waiting     waitingClaims
}

type waitingClaims struct {
	ClassID int64
	Claims  int
}

type assignmentRow struct {
	model.Assignment
	// Upcoming is set before it opens, and Closed once it has ended for all who have no extension.
	Upcoming, Closed bool
	// Blocked lists the problems that are no longer published, or no longer offer a mode that the assignment accepts.
	Blocked []model.AssignedProblem
}

func (s *Site) class(r *request) error {
	class, err := s.app.Classroom.Class(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	assignments, err := s.app.Classroom.Assignments(r.ctx, r.User, class.ID)
	if err != nil {
		return err
	}
	learners, err := s.app.Classroom.Members(r.ctx, r.User, class.ID, model.Learner)
	if err != nil {
		return err
	}
	problems, err := s.app.Course.Problems(r.ctx, r.User)
	if err != nil {
		return err
	}
	view := classView{Class: class, Learners: len(learners), JoinLink: r.origin() + "/join/" + spacedCode(class.Code)}
	view.Waiting = waitingClaims{class.ID, len(classroom.ClaimsAmong(learners))}
	now := s.app.Now()
	for _, assignment := range assignments {
		upcoming := now.Before(assignment.OpensAt)
		closed := assignment.ClosedForAllAt(now)
		row := assignmentRow{assignment, upcoming, closed, assignment.UnsolvableProblems(problems)}
		view.Assignments = append(view.Assignments, row)
	}
	return s.render(r, "class", view)
}

// Code is the join code with a hyphen in the middle, which makes it easier to read out.
func (v classView) Code() string { return spacedCode(v.Class.Code) }

func spacedCode(code string) string { return code[:len(code)/2] + "-" + code[len(code)/2:] }

type classSettingsView struct {
	Class model.Class
	// Form is the class as the form holds it.
	Form    model.Class
	NewCode bool
	// Changes is set if nothing was saved yet, because grades would change.
	Changes *changesView
	// CourseTargets are the classes to which this one's LMS course could move.
	CourseTargets []model.Class
}

func (s *Site) classSettings(r *request) error {
	class, err := s.app.Classroom.Class(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	targets, err := s.app.Classroom.CourseTargets(r.ctx, r.User, class.ID)
	if err != nil {
		return err
	}
	return s.render(r, "class_settings", classSettingsView{Class: class, Form: class, CourseTargets: targets})
}

func (s *Site) moveCourse(r *request) error {
	class, err := s.app.Classroom.MoveCourse(r.ctx, r.User, r.id(), parseID(r.PostForm("to")))
	if err != nil {
		return err
	}
	return r.redirect(classPath(class.ID) + "?done=course-moved")
}

func (s *Site) updateClass(r *request) error {
	form := model.Class{
		Name: r.PostForm("name"), TimeZone: r.PostForm("time_zone"), Revision: r.revision(),
		Joinable: r.PostForm("joinable") != "", Archived: r.PostForm("archived") != "",
	}
	newCode := r.PostForm("new_code") != ""
	settings := classroom.Settings{
		Name: &form.Name, TimeZone: &form.TimeZone, Joinable: &form.Joinable, Archived: &form.Archived,
		NewCode: newCode, Revision: &form.Revision,
	}
	changes, refusal := s.app.Classroom.ChangesOfSettings(r.ctx, r.User, r.id(), settings)
	ask := r.unconfirmed(changes, settings, "settings", "Save and change the grades")
	if refusal == nil && ask == nil {
		if _, refusal = s.app.Classroom.Update(r.ctx, r.User, r.id(), settings); refusal == nil {
			return r.redirect(classPath(r.id()) + "?done=class")
		}
	}
	class, err := s.app.Classroom.Class(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	if errors.Is(refusal, classroom.ErrSettingsChanged) {
		form.Revision, refusal = class.Revision, editConflict(refusal.Error())
	}
	return s.renderRefusal(r, "class_settings", classSettingsView{class, form, newCode, ask, nil}, refusal)
}
