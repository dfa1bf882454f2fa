package pages

import (
	"slices"

	"kmpjudge/internal/app/classroom"
)

// joinedView is a learner's classes, with the form that joins another.
type joinedView struct {
	Classes []joinedClass
	Code    string
}

type joinedClass struct {
	classroom.ClassSummary
	Homework []classroom.Homework
}

func (s *Site) joinedClasses(r *request) error { return s.renderJoined(r, nil) }

func (s *Site) renderJoined(r *request, refusal error) error {
	classes, err := s.app.Classroom.Joined(r.ctx, r.User)
	if err != nil {
		return err
	}
	homework, err := s.app.Classroom.Homework(r.ctx, r.User)
	if err != nil {
		return err
	}
	view := joinedView{Code: r.PostForm("code")}
	for _, class := range classes {
		view.Classes = append(view.Classes, joinedClass{class, slices.DeleteFunc(slices.Clone(homework),
			func(h classroom.Homework) bool { return h.Assignment.ClassID != class.ID })})
	}
	return s.renderRefusal(r, "joined", view, refusal)
}

func (s *Site) invitation(r *request) error {
	invitation, err := s.app.Classroom.Invitation(r.ctx, r.User, r.Param("code"))
	if err != nil {
		return err
	}
	return s.render(r, "invitation", invitation)
}

func (s *Site) join(r *request) error {
	if _, err := s.app.Classroom.Join(r.ctx, r.User, r.PostForm("code")); err != nil {
		return s.renderJoined(r, err)
	}
	return r.redirect("/classes?done=joined")
}

// runningHomework lists the user's assignments in which work still counts.
func (s *Site) runningHomework(r *request) ([]classroom.Homework, error) {
	homework, err := s.app.Classroom.Homework(r.ctx, r.User)
	return slices.DeleteFunc(homework, func(h classroom.Homework) bool { return h.Closed }), err
}
