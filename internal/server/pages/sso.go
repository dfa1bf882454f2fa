package pages

import (
	"cmp"
	"net/url"

	"kmpjudge/internal/app/sso"
	"kmpjudge/internal/model"
)

// Each unfinished sign-in has a cookie of its own, so that tabs do not disturb one another.
const ssoCookiePrefix = "kmpjudge_sso_"

func (r *request) keepSSOState(state sso.State) {
	r.setCookie(ssoCookiePrefix+state.ID, state.Cookie, int(sso.StateLifetime.Seconds()))
}

func (r *request) ssoState() sso.State {
	state := sso.State{ID: r.Query("state")}
	state.Cookie, _ = r.Cookie(ssoCookiePrefix + state.ID) // the service refuses an empty one
	return state
}

func (r *request) dropSSOState(state sso.State) {
	if state.Cookie != "" {
		r.setCookie(ssoCookiePrefix+state.ID, "", -1)
	}
}

// startSSO answers a link and not a form, because the content security policy lets no form lead to another site.
func (s *Site) startSSO(r *request) error {
	intent := sso.Intent{Link: sso.LinkKind(r.Query("link")), Invitation: r.Query("invitation"), Next: r.next()}
	address, state, err := s.app.SSO.Start(r.ctx, r.Visitor, r.origin(), intent)
	if err != nil {
		return s.failSSO(r, intent, err)
	}
	r.keepSSOState(state)
	return r.redirect(address)
}

func (s *Site) finishSSO(r *request) error {
	state, answer := r.ssoState(), sso.Answer{Code: r.Query("code"), Error: r.Query("error")}
	outcome, err := s.app.SSO.Finish(r.ctx, r.Visitor, state, answer)
	r.dropSSOState(state)
	if err != nil {
		return s.failSSO(r, outcome.Intent, err)
	}
	if outcome.Session == "" {
		r.keepSSOState(outcome.Confirm)
		return r.redirect("/oidc/link?state=" + outcome.Confirm.ID)
	}
	r.signedIn(outcome.Session)
	return r.redirect(outcome.Next)
}

// failSSO shows why a sign-in failed, with a link back to where it began.
func (s *Site) failSSO(r *request, intent sso.Intent, err error) error {
	if s.app.SSO.Label() == "" {
		return err
	}
	again := "/signin?" + url.Values{"next": {cmp.Or(intent.Next, "/")}}.Encode()
	switch {
	case intent.Link == sso.LinkSignedIn:
		again = "/account"
	case intent.Link == sso.LinkInvited && !model.Is(err, model.NotFound):
		again = "/reset/" + url.PathEscape(intent.Invitation)
	}
	return s.renderRefusal(r, "sso_failed", again, err)
}

type ssoLinkView struct {
	sso.Proposal
	State, Name string
}

func (s *Site) ssoLinkForm(r *request) error { return s.renderSSOLink(r, nil) }

func (s *Site) renderSSOLink(r *request, refusal error) error {
	state := r.ssoState()
	proposal, err := s.app.SSO.Proposal(r.ctx, r.Visitor, state)
	if err != nil {
		return s.failSSO(r, sso.Intent{}, err)
	}
	return s.renderRefusal(r, "sso_link", ssoLinkView{proposal, state.ID, r.PostForm("name")}, refusal)
}

func (s *Site) linkSSO(r *request) error {
	state := r.ssoState()
	outcome, err := s.app.SSO.Confirm(r.ctx, r.Visitor, state, r.credentials())
	if err != nil {
		return s.renderSSOLink(r, err)
	}
	r.dropSSOState(state)
	r.signedIn(outcome.Session)
	if outcome.Next != "/" && outcome.Link != sso.LinkInvited { // an invitation's page is gone once it is used
		return r.redirect(outcome.Next)
	}
	return r.redirect("/?done=sso-linked")
}

func (s *Site) unlinkSSO(r *request) error {
	if err := s.app.SSO.Unlink(r.ctx, r.User); err != nil {
		return s.renderAccount(r, accountView{}, err)
	}
	return r.redirect("/account?done=sso-unlinked")
}
