package api

import (
	"context"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// Member is someone in a class. The details that come from a roster are empty if it did not give them.
type Member struct {
	ID            int64      `json:"id" doc:"The id of their account."`
	Name          string     `json:"name"`
	Account       string     `json:"account" doc:"The name that they sign in with."`
	Role          model.Role `json:"role" enum:"learner,instructor"`
	Email         string     `json:"email"`
	Login         string     `json:"login"`
	CanvasID      string     `json:"canvas_id"`
	StudentID     string     `json:"student_id"`
	Section       string     `json:"section"`
	Invited       bool       `json:"invited" doc:"True until they have chosen a password."`
	Claim         string     `json:"claim" doc:"What they typed to say who they are on the class list. It is empty once it is confirmed."`
	ClaimRejected bool       `json:"claim_rejected"`
}

func memberOf(m model.Member) Member {
	return Member{
		ID: m.UserID, Name: m.Name(), Account: m.AccountName, Role: m.Role, Email: m.Email, Login: m.Login,
		CanvasID: m.CanvasID, StudentID: m.StudentID, Section: m.Section, Invited: m.Invited,
		Claim: m.Claim, ClaimRejected: m.ClaimRejected,
	}
}

type membersRequest struct {
	ID   int64      `path:"id"`
	Role model.Role `query:"role" enum:"learner,instructor" default:"learner"`
	Paging
}

func (h handlers) listMembers(ctx context.Context, me model.User, in *membersRequest) (list[Member], error) {
	members, err := h.app.Classroom.Members(ctx, me, in.ID, in.Role)
	if err != nil {
		return list[Member]{}, err
	}
	page, err := pageOf(members, in.page(), func(m model.Member) int64 { return m.UserID })
	return listOf(page, memberOf), err
}

type instructorRequest struct {
	ID   int64 `path:"id"`
	Body struct {
		Account string `json:"account" doc:"The name of an instructor's account."`
	}
}

func (h handlers) addInstructor(ctx context.Context, me model.User, in *instructorRequest) (Member, error) {
	added, err := h.app.AddInstructor(ctx, me, in.ID, in.Body.Account)
	return memberOf(added), err
}

type byMember struct {
	ID   int64 `path:"id"`
	User int64 `path:"user"`
}

func (h handlers) removeMember(ctx context.Context, me model.User, in *byMember) (Member, error) {
	removed, err := h.app.Classroom.Remove(ctx, me, in.ID, in.User)
	return memberOf(removed), err
}

type memberRequest struct {
	ID   int64 `path:"id"`
	User int64 `path:"user"`
	Body struct {
		Name      *string `json:"name,omitempty"`
		Email     *string `json:"email,omitempty"`
		Login     *string `json:"login,omitempty"`
		StudentID *string `json:"student_id,omitempty"`
		CanvasID  *string `json:"canvas_id,omitempty"`
		Section   *string `json:"section,omitempty"`
	}
}

func (h handlers) updateMember(ctx context.Context, me model.User, in *memberRequest) (Member, error) {
	updated, err := h.app.Classroom.EditLearner(ctx, me, in.ID, in.User, classroom.Details(in.Body))
	return memberOf(updated), err
}

func (h handlers) createMemberResetLink(ctx context.Context, me model.User, in *byMember) (resetLink, error) {
	secret, err := h.app.Classroom.NewResetLink(ctx, me, in.ID, in.User)
	return resetLink{Path: "/reset/" + secret}, err
}
