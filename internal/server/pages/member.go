package pages

import (
	"fmt"
	"slices"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// peopleToCheck is how many duplicates, and how many learners with no ID, the gradebook shows at a time.
const peopleToCheck = 10

// memberView is one learner's row in a class, with what an instructor can do to it.
type memberView struct {
	Class model.Class
	// Form is the row as the form holds it.
	Member, Form model.Member
	Classmates   []model.Member
	// ResetLink was just made. No other page can show it.
	ResetLink string
}

func (s *Site) viewMember(r *request) (view memberView, err error) {
	if view.Class, err = s.app.Classroom.Class(r.ctx, r.User, r.id()); err != nil {
		return view, err
	}
	learners, err := s.app.Classroom.Members(r.ctx, r.User, r.id(), model.Learner)
	if err != nil {
		return view, err
	}
	at := slices.IndexFunc(learners, func(m model.Member) bool { return m.UserID == r.userID() })
	if at < 0 {
		return view, model.NoSuch("learner in this class")
	}
	view.Member, view.Form = learners[at], learners[at]
	view.Classmates = slices.Delete(learners, at, at+1)
	return view, nil
}

func (s *Site) member(r *request) error {
	view, err := s.viewMember(r)
	if err != nil {
		return err
	}
	return s.render(r, "member", view)
}

func (s *Site) editMember(r *request) error {
	view, err := s.viewMember(r)
	if err != nil {
		return err
	}
	typed := func(field string, shown *string) *string {
		if text, sent := r.GetPostForm(field); sent {
			*shown = text
			return shown
		}
		return nil
	}
	form := &view.Form
	_, err = s.app.Classroom.EditLearner(r.ctx, r.User, r.id(), r.userID(), classroom.Details{
		Name: typed("name", &form.FullName), Email: typed("email", &form.Email), Login: typed("login", &form.Login),
		StudentID: typed("student_id", &form.StudentID), CanvasID: typed("canvas_id", &form.CanvasID),
		Section: typed("section", &form.Section),
	})
	if err != nil {
		return s.renderRefusal(r, "member", view, err)
	}
	return r.redirect(fmt.Sprint(classPath(r.id()), "/members/", r.userID(), "?done=member-edited"))
}

func (s *Site) createLearnerResetLink(r *request) error {
	view, err := s.viewMember(r)
	if err != nil {
		return err
	}
	secret, err := s.app.Classroom.NewResetLink(r.ctx, r.User, r.id(), r.userID())
	if err == nil {
		view.ResetLink = r.origin() + "/reset/" + secret
	}
	return s.renderRefusal(r, "member", view, err)
}

func (s *Site) rejectClaim(r *request) error {
	if _, err := s.app.Classroom.RejectClaim(r.ctx, r.User, r.id(), r.userID()); err != nil {
		return s.renderClassPeople(r, err)
	}
	return r.redirect(classPath(r.id()) + "/people?done=claim-rejected")
}

func (r *request) mergeRequest() classroom.MergeRequest {
	return classroom.MergeRequest{
		Keep: parseID(r.Request.FormValue("keep")), Other: parseID(r.Request.FormValue("other")),
		Outcome: classroom.MergeOutcome(r.PostForm("outcome")),
	}
}

func (s *Site) mergeForm(r *request) error { return s.renderMerge(r, nil) }

func (s *Site) renderMerge(r *request, refusal error) error {
	merge, err := s.app.Classroom.PreviewMerge(r.ctx, r.User, r.id(), r.mergeRequest())
	if err != nil {
		return err
	}
	return s.renderRefusal(r, "merge", merge, refusal)
}

func (s *Site) merge(r *request) error {
	if _, err := s.app.Classroom.Merge(r.ctx, r.User, r.id(), r.mergeRequest()); err != nil {
		return s.renderMerge(r, err)
	}
	return r.redirect(classPath(r.id()) + "/people?done=merged")
}
