package pages

import "fmt"

func (s *Site) judgeAgain(r *request) error {
	if err := s.app.Programs.JudgeAgain(r.ctx, r.User, r.id()); err != nil {
		return err
	}
	return r.redirect(fmt.Sprint("/submissions/", r.id()))
}

func (s *Site) judgeAssignmentAgain(r *request) error {
	assignment, requeued, err := s.app.JudgeAssignmentAgain(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	notice := "requeued"
	if requeued.Left > 0 {
		notice = "requeued-some"
	} else if requeued.Queued == 0 {
		notice = "requeued-none"
	}
	return r.redirect(
		fmt.Sprintf("/teach/classes/%d/grades?assignment=%d&done=%s", assignment.ClassID, assignment.ID, notice))
}
