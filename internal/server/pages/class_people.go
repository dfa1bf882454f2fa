package pages

import (
	"errors"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

type classPeopleView struct {
	Class                 model.Class
	Learners, Instructors []model.Member
	Claims                []classroom.Claim
	// Colleague is the account name that was typed to add an instructor.
	Colleague string
}

func (s *Site) classPeople(r *request) error { return s.renderClassPeople(r, nil) }

func (s *Site) renderClassPeople(r *request, refusal error) error {
	class, err := s.app.Classroom.Class(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	learners, learnersErr := s.app.Classroom.Members(r.ctx, r.User, class.ID, model.Learner)
	instructors, instructorsErr := s.app.Classroom.Members(r.ctx, r.User, class.ID, model.Instructor)
	if err := errors.Join(learnersErr, instructorsErr); err != nil {
		return err
	}
	view := classPeopleView{class, learners, instructors, classroom.ClaimsAmong(learners), r.PostForm("instructor")}
	return s.renderRefusal(r, "class_people", view, refusal)
}

func (s *Site) addInstructor(r *request) error {
	if _, err := s.app.AddInstructor(r.ctx, r.User, r.id(), r.PostForm("instructor")); err != nil {
		return s.renderClassPeople(r, err)
	}
	return r.redirect(classPath(r.id()) + "/people?done=instructor-added")
}

func (s *Site) removeMember(r *request) error {
	if _, err := s.app.Classroom.Remove(r.ctx, r.User, r.id(), r.userID()); err != nil {
		return s.renderClassPeople(r, err)
	}
	if r.userID() == r.User.ID {
		return r.redirect("/teach/classes?done=class-left")
	}
	return r.redirect(classPath(r.id()) + "/people?done=member-removed")
}
