package pages

import (
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/app/lesson"
)

type homeView struct {
	course.Outline
	Map []mapStage
	// Current is the topic of the problem that "continue" leads to, or nil.
	Current  *course.Section
	Homework []classroom.Homework
	// Reading is the topic whose lesson the learner is part of the way through, and Step where to go on. Or both are nil.
	Reading *course.Section
	Step    *lesson.Step
}

func (s *Site) home(r *request) error {
	outline, homework, err := s.outlineWithHomework(r)
	if err != nil {
		return err
	}
	view := homeView{Outline: outline, Map: drawMap(outline), Homework: homework}
	if view.Reading, view.Step, err = s.app.Course.OpenLesson(r.ctx, r.User, outline); err != nil {
		return err
	}
	if next := outline.NotSkipped().Next(); next != nil {
		view.Current = outline.SectionOf(next.Problem)
	}
	return s.render(r, "home", view)
}
