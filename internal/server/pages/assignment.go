package pages

import (
	"fmt"
	"time"

	"kmpjudge/internal/app/classroom"
)

func assignmentPath(id int64) string { return fmt.Sprint("/assignments/", id) }

// homeworkView is an assignment's page for one learner. Until they start a quiz, it is the Start page.
type homeworkView struct {
	classroom.Homework
	// CutShort is set if the assignment would close before a clock that started now ran out.
	CutShort bool
}

func (s *Site) homework(r *request) error { return s.renderHomework(r, nil) }

func (s *Site) renderHomework(r *request, refusal error) error {
	homework, err := s.app.Classroom.OwnHomework(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	limit := time.Duration(homework.Minutes()) * time.Minute
	return s.renderRefusal(r, "homework", homeworkView{homework, homework.ClosedAt(s.app.Now().Add(limit))}, refusal)
}

func (s *Site) startClock(r *request) error {
	if _, err := s.app.Classroom.StartClock(r.ctx, r.User, r.id()); err != nil {
		return s.renderHomework(r, err)
	}
	return r.redirect(assignmentPath(r.id()))
}

// previewAssignment begins a preview, begins it again, or ends it.
func (s *Site) previewAssignment(r *request) error {
	if r.PostForm("leave") != "" {
		assignment, err := s.app.Classroom.EndPreview(r.ctx, r.User, r.id())
		if err != nil {
			return err
		}
		return r.redirect(classPath(assignment.ClassID))
	}
	if _, err := s.app.Classroom.BeginPreview(r.ctx, r.User, r.id()); err != nil {
		return err
	}
	return r.redirect(assignmentPath(r.id()))
}
