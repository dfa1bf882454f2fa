package pages

import (
	"slices"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// joinedView is a learner's classes, with the form that joins another.
type joinedView struct {
	Classes []joinedClass
	Code    string
}

type joinedClass struct {
	classroom.ClassSummary
	Homework []classroom.Homework
	OwnRow   classroom.OwnRow
	// TypedClaim is a claim that was just refused, and ClaimError says why.
	TypedClaim, ClaimError string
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
		joined := joinedClass{ClassSummary: class, Homework: slices.DeleteFunc(slices.Clone(homework),
			func(h classroom.Homework) bool { return h.Assignment.ClassID != class.ID })}
		if joined.OwnRow, err = s.app.Classroom.OwnRow(r.ctx, r.User, class.ID); err != nil {
			return err
		}
		if refusal != nil && class.ID == r.id() {
			joined.TypedClaim, joined.ClaimError = r.PostForm("claim"), model.AsError(refusal).Fields["claim"]
		}
		view.Classes = append(view.Classes, joined)
	}
	return s.renderRefusal(r, "joined", view, refusal)
}

type invitationView struct {
	classroom.Invitation
	Claim string
}

func (s *Site) invitation(r *request) error { return s.renderInvitation(r, r.Param("code"), nil) }

func (s *Site) renderInvitation(r *request, code string, refusal error) error {
	invitation, err := s.app.Classroom.Invitation(r.ctx, r.User, code)
	if err != nil {
		return err
	}
	return s.renderRefusal(r, "invitation", invitationView{invitation, r.PostForm("claim")}, refusal)
}

func (s *Site) join(r *request) error {
	_, err := s.app.Classroom.JoinAndClaim(r.ctx, r.User, r.PostForm("code"), r.PostForm("claim"))
	switch {
	case err == nil:
		return r.redirect("/classes?done=joined")
	case model.AsError(err).Fields["claim"] != "":
		return s.renderInvitation(r, r.PostForm("code"), err)
	}
	return s.renderJoined(r, err)
}

func (s *Site) claim(r *request) error {
	if _, err := s.app.Classroom.Claim(r.ctx, r.User, r.id(), r.PostForm("claim")); err != nil {
		return s.renderJoined(r, err)
	}
	return r.redirect("/classes")
}

// runningHomework lists the user's assignments in which work still counts.
func (s *Site) runningHomework(r *request) ([]classroom.Homework, error) {
	homework, err := s.app.Classroom.Homework(r.ctx, r.User)
	return slices.DeleteFunc(homework, func(h classroom.Homework) bool { return h.Closed }), err
}
