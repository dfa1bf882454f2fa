package api

import (
	"context"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

type claimRequest struct {
	ID   int64 `path:"id"`
	Body struct {
		Claim string `json:"claim" doc:"Your student ID, email or login on the class list. An empty text withdraws your claim."`
	}
}

type ownRow struct {
	Member
	Asked bool `json:"asked" doc:"True if the class has a list, and you have not been matched to a row of it."`
}

func (h handlers) getMyRow(ctx context.Context, me model.User, in *byID) (ownRow, error) {
	row, err := h.app.Classroom.OwnRow(ctx, me, in.ID)
	return ownRow{memberOf(row.Member), row.Asked}, err
}

func (h handlers) setMyClaim(ctx context.Context, me model.User, in *claimRequest) (ownRow, error) {
	if _, err := h.app.Classroom.Claim(ctx, me, in.ID, in.Body.Claim); err != nil {
		return ownRow{}, err
	}
	return h.getMyRow(ctx, me, &byID{ID: in.ID})
}

type claim struct {
	Member
	Rows      []Member `json:"rows" doc:"The rows that the claim fits. To confirm it, merge the learner with one of them."`
	Contested bool     `json:"contested" doc:"True if another learner claims one of those rows too."`
}

func (h handlers) listClaims(ctx context.Context, me model.User, in *pageOfClass) (list[claim], error) {
	claims, err := h.app.Classroom.Claims(ctx, me, in.ID)
	if err != nil {
		return list[claim]{}, err
	}
	page, err := pageOf(claims, in.page(), func(c classroom.Claim) int64 { return c.UserID })
	return listOf(page, func(c classroom.Claim) claim {
		return claim{memberOf(c.Member), each(c.Rows, memberOf), c.Contested}
	}), err
}

func (h handlers) rejectClaim(ctx context.Context, me model.User, in *byMember) (Member, error) {
	member, err := h.app.Classroom.RejectClaim(ctx, me, in.ID, in.User)
	return memberOf(member), err
}
