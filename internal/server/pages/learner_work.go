package pages

import (
	"cmp"
	"fmt"
	"strconv"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func learnerWorkPath(assignmentID, userID int64) string {
	return fmt.Sprintf("/teach/assignments/%d/learners/%d", assignmentID, userID)
}

// learnerWorkView is one learner's grade for an assignment, with the submissions that it comes from.
type learnerWorkView struct {
	classroom.LearnerWork
	// Submissions are those to the Problem.
	Submissions model.List[model.Submission]
	Override    overrideForm
	// Days and ExtraTime are what the form holds.
	Days, ExtraTime string
}

// gradedProblem is the learner's problem that a page shows, or that its form changes.
func (r *request) gradedProblem() classroom.GradedProblem {
	slug := cmp.Or(r.Param("slug"), r.Query("problem"))
	return classroom.GradedProblem{AssignmentID: r.id(), UserID: r.userID(), Slug: slug}
}

func (s *Site) learnerWork(r *request) error { return s.renderLearnerWork(r, nil) }

func (s *Site) renderLearnerWork(r *request, refusal error) error {
	view, err := s.learnerWorkView(r)
	if err != nil {
		return err
	}
	return s.renderRefusal(r, "learner_work", view, refusal)
}

func (s *Site) learnerWorkView(r *request) (learnerWorkView, error) {
	homework, err := s.app.Classroom.LearnerWork(r.ctx, r.User, r.gradedProblem())
	if err != nil {
		return learnerWorkView{}, err
	}
	view := learnerWorkView{
		LearnerWork: homework, Override: overrideFormOf(homework),
		Days:      r.DefaultPostForm("days", strconv.Itoa(homework.ExtraDays)),
		ExtraTime: r.DefaultPostForm("minutes", strconv.Itoa(homework.ExtraMinutes)),
	}
	owner := model.User{ID: view.Learner.UserID}
	view.Submissions, err = s.app.Practice.History(r.ctx, r.User, owner, view.Problem.ProblemID, r.page())
	return view, err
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
