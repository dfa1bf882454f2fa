package pages

import (
	"net/url"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/sso"
	"kmpjudge/internal/model"
)

type peopleView struct {
	People  model.List[model.User]
	Methods map[int64]sso.Methods
	Search  string
	Cursor  int64
	Roles   []model.Role
	// ResetLink was just made for ResetFor. No other page can show it.
	ResetLink string
	ResetFor  model.User
}

func (s *Site) people(r *request) error { return s.renderPeople(r, peopleView{}, nil) }

func (s *Site) renderPeople(r *request, view peopleView, refusal error) (err error) {
	view.Search, view.Cursor, view.Roles = r.Query("search"), r.page().Cursor, model.AccountRoles()
	if view.People, err = s.app.Accounts.Accounts(r.ctx, r.User, view.Search, r.page()); err != nil {
		return err
	}
	if view.Methods, err = s.app.SSO.Methods(r.ctx, r.User, view.People.Items...); err != nil {
		return err
	}
	return s.renderRefusal(r, "people", view, refusal)
}

func (s *Site) updatePerson(r *request) error {
	var update account.Update
	if role, ok := r.GetPostForm("role"); ok {
		update.Role = new(model.Role(role))
	}
	if disabled, ok := r.GetPostForm("disabled"); ok {
		update.Disabled = new(disabled == "true")
	}
	person, err := s.app.Accounts.Update(r.ctx, r.User, r.id(), update)
	if err != nil {
		return s.renderPeople(r, peopleView{}, err)
	}
	if person.ID == r.User.ID && (!person.IsAdmin() || person.Disabled) {
		return r.redirect("/?done=person")
	}
	back := url.Values{"done": {"person"}, "search": {r.Query("search")}, "cursor": {r.Query("cursor")}}
	return r.redirect("/admin?" + back.Encode())
}

func (s *Site) createResetLink(r *request) error {
	owner, secret, err := s.app.Accounts.NewResetToken(r.ctx, r.User, r.id())
	if err != nil {
		return s.renderPeople(r, peopleView{}, err)
	}
	return s.renderPeople(r, peopleView{ResetLink: r.origin() + "/reset/" + secret, ResetFor: owner}, nil)
}
