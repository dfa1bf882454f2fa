package pages

import (
	"fmt"
	"slices"
	"strconv"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func learnerWorkPath(assignmentID, userID int64) string {
	return fmt.Sprintf("/teach/assignments/%d/learners/%d", assignmentID, userID)
}

// learnerWorkView is one learner's grade for an assignment, with the submissions that it comes from.
type learnerWorkView struct {
	classroom.Homework
	Learner model.Member
	// Problem is the one whose Submissions are listed.
	Problem     model.AssignedProblem
	Submissions model.List[model.Submission]
	// Days and ExtraTime are what the form holds.
	Days, ExtraTime string
}

// CreditNote says why a submission earns less than it might, or is empty.
func (v learnerWorkView) CreditNote(submission model.Submission) string {
	switch at := submission.CreatedAt; {
	case at.Before(v.Assignment.OpensAt):
		return "Sent before the assignment opened"
	case !v.Assignment.Counts(submission.Mode):
		return "The assignment does not accept this way of solving"
	case v.ClosedAt(at):
		return "Too late to count"
	case v.LateAt(at):
		return fmt.Sprintf("Late: worth %d%%", v.CreditAt(at))
	}
	return ""
}

func (s *Site) learnerWork(r *request) error { return s.renderLearnerWork(r, nil) }

func (s *Site) renderLearnerWork(r *request, refusal error) error {
	homework, learner, err := s.app.Classroom.HomeworkOf(r.ctx, r.User, r.id(), r.userID())
	if err != nil {
		return err
	}
	problems := homework.Assignment.Problems
	asked := func(p model.AssignedProblem) bool { return p.Slug == r.Query("problem") }
	chosen := max(0, slices.IndexFunc(problems, asked))
	view := learnerWorkView{
		Homework: homework, Learner: learner, Problem: problems[chosen],
		Days:      r.DefaultPostForm("days", strconv.Itoa(homework.ExtraDays)),
		ExtraTime: r.DefaultPostForm("minutes", strconv.Itoa(homework.ExtraMinutes)),
	}
	owner := model.User{ID: learner.UserID}
	view.Submissions, err = s.app.Practice.History(r.ctx, r.User, owner, view.Problem.ProblemID, r.page())
	if err != nil {
		return err
	}
	return s.renderRefusal(r, "learner_work", view, refusal)
}

func (s *Site) extend(r *request) error {
	old, _, err := s.app.Classroom.HomeworkOf(r.ctx, r.User, r.id(), r.userID())
	if err != nil {
		return err
	}
	extension := model.Extension{
		AssignmentID: r.id(), UserID: r.userID(), Days: readNumber(r.PostForm("days")),
		Minutes: readNumber(r.DefaultPostForm("minutes", strconv.Itoa(old.ExtraMinutes))),
	}
	if err := s.app.Classroom.Extend(r.ctx, r.User, extension); err != nil {
		return s.renderLearnerWork(r, err)
	}
	return r.redirect(learnerWorkPath(r.id(), r.userID()) + "?done=extended")
}
