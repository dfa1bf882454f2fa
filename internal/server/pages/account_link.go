package pages

import (
	"strings"
	"time"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/model"
)

const (
	linkPath = "/account/link"
	// linkCookie holds a link token while its owner signs in to their other account.
	linkCookie = "kmpjudge_link"
	// linkOfferTime is how long every page offers to link a new account. After that, only the account page does.
	linkOfferTime = 14 * 24 * time.Hour
)

type linkView struct {
	lms.Linkable
	// Confirm is set if the visitor has signed in to the other account, and has only to agree.
	Confirm bool
	// Name is what was typed.
	Name string
}

func (s *Site) offersLink(r *request) bool {
	path := r.Request.URL.Path
	// The editor needs all of the window's height.
	if !r.User.HasAccount() || account.HasPassword(r.User) || path == linkPath || strings.HasSuffix(path, "/code") {
		return false
	}
	// An account can come from the class list long before its owner first launches.
	used := r.User.ActiveAt.After(r.User.CreatedAt)
	if used && path != "/account" && s.app.Now().Sub(r.User.CreatedAt) > linkOfferTime {
		return false
	}
	_, err := s.app.LMS.Linkable(r.ctx, model.SessionToken, r.Session)
	return err == nil
}

func (s *Site) linkForm(r *request) error { return s.renderLink(r, nil) }

func (s *Site) renderLink(r *request, refusal error) error {
	if err := r.User.NeedAccount(); err != nil {
		return err
	}
	waiting, err := s.app.LMS.Linkable(r.ctx, model.LinkToken, r.cookie(linkCookie))
	view := linkView{Linkable: waiting, Confirm: err == nil && waiting.User.ID != r.User.ID, Name: r.PostForm("name")}
	if !view.Confirm {
		if view.Linkable, err = s.app.LMS.Linkable(r.ctx, model.SessionToken, r.Session); err != nil {
			return err
		}
	}
	return s.renderRefusal(r, "account_link", view, refusal)
}

func (s *Site) linkAccount(r *request) error {
	switch r.PostForm("action") {
	case "sign-in":
		secret, err := s.app.LMS.LinkToken(r.ctx, r.Session)
		if err != nil {
			return s.renderLink(r, err)
		}
		r.clearSession()
		r.setCookie(linkCookie, secret, int(account.LinkLifetime.Seconds()))
		return r.redirect("/signin?next=" + linkPath)
	case "cancel":
		r.setCookie(linkCookie, "", -1)
		return r.redirect("/")
	case "confirm":
		if err := s.app.LMS.LinkByToken(r.ctx, r.User, r.cookie(linkCookie)); err != nil {
			return s.renderLink(r, err)
		}
		r.setCookie(linkCookie, "", -1)
	default:
		session, err := s.app.LMS.LinkByPassword(r.ctx, r.Visitor, r.credentials())
		if err != nil {
			return s.renderLink(r, err)
		}
		r.signedIn(session)
	}
	return r.redirect("/?done=linked")
}
