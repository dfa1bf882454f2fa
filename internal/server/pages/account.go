package pages

import (
	"kmpjudge/internal/app/personal"
	"kmpjudge/internal/app/sso"
	"kmpjudge/internal/model"
)

type accountView struct {
	Methods      sso.Methods
	UsesPassword bool
	Tokens       []model.Token
	// Label is what was typed for a token that was refused.
	Label string
	// NewToken is the secret of the token just made. No other page can show it.
	NewToken string
}

func (s *Site) account(r *request) error { return s.renderAccount(r, accountView{}, nil) }

func (s *Site) renderAccount(r *request, view accountView, refusal error) (err error) {
	if view.Tokens, err = s.app.Accounts.Tokens(r.ctx, r.User); err != nil {
		return err
	}
	methods, err := s.app.SSO.Methods(r.ctx, r.User, r.User)
	if err != nil {
		return err
	}
	view.Methods, view.UsesPassword = methods[r.User.ID], s.app.Accounts.UsesPassword(r.User)
	return s.renderRefusal(r, "account", view, refusal)
}

func (s *Site) changePassword(r *request) error {
	session, err := s.app.Accounts.ChangePassword(r.ctx, r.Visitor, r.PostForm("current"), r.PostForm("password"))
	if err != nil {
		return s.renderAccount(r, accountView{}, err)
	}
	r.signedIn(session)
	return r.redirect("/account?done=password")
}

func (s *Site) createToken(r *request) error {
	secret, err := s.app.Accounts.CreateToken(r.ctx, r.User, r.PostForm("label"))
	if err != nil {
		return s.renderAccount(r, accountView{Label: r.PostForm("label")}, err)
	}
	return s.renderAccount(r, accountView{NewToken: secret}, nil)
}

func (s *Site) revokeToken(r *request) error {
	if err := s.app.Accounts.RevokeToken(r.ctx, r.User, r.id()); err != nil {
		return err
	}
	return r.redirect("/account?done=token-revoked")
}

func (s *Site) downloadPersonalData(r *request) error {
	data, err := s.app.PersonalData(r.ctx, r.User)
	if err != nil {
		return err
	}
	r.Header("Content-Type", personal.MediaType)
	r.attach(personal.FileName)
	if err = data.Write(r.ctx, r.Writer); err != nil && r.Writer.Written() {
		_ = r.Error(err) // for the log: it is too late for an error page
		return nil
	} else if err != nil {
		r.Header("Content-Type", "")
		r.Header("Content-Disposition", "")
	}
	return err
}

func (s *Site) deleteAccountForm(r *request) error {
	if err := r.User.NeedAccount(); err != nil {
		return err
	}
	return s.render(r, "account_delete", accountView{UsesPassword: s.app.Accounts.UsesPassword(r.User)})
}

func (s *Site) deleteAccount(r *request) error {
	if err := r.User.NeedAccount(); err != nil {
		return err
	}
	view, confirmation := accountView{UsesPassword: s.app.Accounts.UsesPassword(r.User)}, r.PostForm("name")
	if view.UsesPassword {
		confirmation = r.PostForm("password")
	}
	if err := s.app.Accounts.Delete(r.ctx, r.User, confirmation); err != nil {
		return s.renderRefusal(r, "account_delete", view, err)
	}
	r.clearSession()
	return r.redirect("/?done=account-deleted")
}
