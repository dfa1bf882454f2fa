package api

import (
	"context"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/model"
)

type user struct {
	ID       int64      `json:"id"`
	Name     string     `json:"name"`
	FullName string     `json:"full_name,omitempty" doc:"The name that a class list gave them, if any."`
	Role     model.Role `json:"role" enum:"learner,instructor,admin"`
	Disabled bool       `json:"disabled"`
}

func getMe(_ context.Context, me model.User, _ *noParams) (user, error) { return userOf(me), nil }

func (h handlers) listUsers(ctx context.Context, me model.User, in *Paging) (list[user], error) {
	page, err := h.app.Accounts.Accounts(ctx, me, "", in.page())
	return listOf(page, userOf), err
}

type userRequest struct {
	ID   int64 `path:"id"`
	Body struct {
		Role     *model.Role `json:"role,omitempty" enum:"learner,instructor,admin"`
		Disabled *bool       `json:"disabled,omitempty"`
	}
}

func (h handlers) updateUser(ctx context.Context, me model.User, in *userRequest) (user, error) {
	update := account.Update{Role: in.Body.Role, Disabled: in.Body.Disabled}
	updated, err := h.app.Accounts.Update(ctx, me, in.ID, update)
	return userOf(updated), err
}

// resetLink has no host, because behind a proxy the server does not know its public address.
type resetLink struct {
	Path string `json:"path" example:"/reset/SECRET" doc:"The path of a page on this server. It works once, and replaces any earlier link."`
}

func (h handlers) createResetLink(ctx context.Context, me model.User, in *byID) (resetLink, error) {
	_, secret, err := h.app.Accounts.NewResetToken(ctx, me, in.ID)
	return resetLink{Path: "/reset/" + secret}, err
}

func userOf(u model.User) user {
	return user{ID: u.ID, Name: u.Name, FullName: u.FullName, Role: u.Role, Disabled: u.Disabled}
}
