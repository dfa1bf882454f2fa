package pages

import (
	"net/url"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/classroom"
)

// credentialsView is any of the forms that sign someone in.
type credentialsView struct {
	// Form is "signin", "signup", "setup", "reset", or "welcome" for an invited account's first password.
	Form       string
	Name, Next string
	// FullName is what a class list calls the owner of a link, or "".
	FullName string
	// Invitation is the secret of an invited account's link.
	Invitation string
	// ForAdmin shows the sign-in form even while passwords are off.
	ForAdmin bool
	// InvitedClasses are the classes that an invited account is in.
	InvitedClasses []classroom.ClassSummary
}

func (r *request) credentials() account.Credentials {
	return account.Credentials{Name: r.PostForm("name"), Password: r.PostForm("password")}
}

// sentCredentials is the form as it was sent, without the password.
func (r *request) sentCredentials(form, next string) credentialsView {
	return credentialsView{Form: form, Name: r.PostForm("name"), Next: next, ForAdmin: true}
}

// finishSignIn sets the session cookie and redirects, or shows the form again with the error.
func (s *Site) finishSignIn(r *request, form credentialsView, session string, err error) error {
	if err != nil {
		return s.renderRefusal(r, "credentials", form, err)
	}
	r.signedIn(session)
	return r.redirect(form.Next)
}

func (s *Site) signInForm(r *request) error { return s.formUnlessSignedIn(r, "signin") }

func (s *Site) signUpForm(r *request) error {
	if !s.app.Accounts.SignUpOpen() {
		return r.redirect("/signin?next=" + url.QueryEscape(r.next())) // which says how to get an account
	}
	return s.formUnlessSignedIn(r, "signup")
}

func (s *Site) formUnlessSignedIn(r *request, form string) error {
	if r.User.HasAccount() {
		return r.redirect(r.next())
	}
	return s.render(r, "credentials", credentialsView{Form: form, Next: r.next(), ForAdmin: r.Query("admin") != ""})
}

func (s *Site) signIn(r *request) error {
	session, err := s.app.Accounts.SignIn(r.ctx, r.Visitor, r.credentials())
	return s.finishSignIn(r, r.sentCredentials("signin", r.next()), session, err)
}

func (s *Site) signUp(r *request) error {
	session, err := s.app.Accounts.SignUp(r.ctx, r.Visitor, r.credentials())
	if !s.app.Accounts.SignUpOpen() {
		return err // there is no form to show again
	}
	return s.finishSignIn(r, r.sentCredentials("signup", r.next()), session, err)
}

func (s *Site) signOut(r *request) error {
	if err := s.app.Accounts.SignOut(r.ctx, r.Session); err != nil {
		return err
	}
	r.clearSession()
	return r.redirect("/")
}

func (s *Site) setUpForm(r *request) error {
	if err := s.app.Accounts.CheckSetupToken(r.ctx, r.Param("secret")); err != nil {
		return err
	}
	return s.render(r, "credentials", credentialsView{Form: "setup"})
}

func (s *Site) setUp(r *request) error {
	session, err := s.app.Accounts.SetUp(r.ctx, r.Visitor, r.Param("secret"), r.credentials())
	return s.finishSignIn(r, r.sentCredentials("setup", "/teach?done=set-up"), session, err)
}

func (s *Site) resetView(r *request) (credentialsView, error) {
	owner, err := s.app.Accounts.ByResetToken(r.ctx, r.Param("secret"))
	view := credentialsView{Form: "reset", Name: owner.Name, FullName: owner.FullName, Next: "/?done=password"}
	if err == nil && account.Invited(owner) {
		view.Form, view.Next, view.Invitation = "welcome", "/?done=welcome", r.Param("secret")
		view.InvitedClasses, err = s.app.Classroom.InvitedClasses(r.ctx, r.Param("secret"))
	}
	return view, err
}

func (s *Site) resetForm(r *request) error {
	view, err := s.resetView(r)
	if err != nil {
		return err
	}
	return s.render(r, "credentials", view)
}

func (s *Site) reset(r *request) error {
	view, err := s.resetView(r)
	if err != nil {
		return err
	}
	if r.PostForm("action") == "claim" {
		if err := s.app.Classroom.AcceptInvitation(r.ctx, r.User, r.Param("secret")); err != nil {
			return s.renderRefusal(r, "credentials", view, err)
		}
		return r.redirect("/?done=place-taken")
	}
	session, err := s.app.Accounts.ResetPassword(r.ctx, r.Visitor, r.Param("secret"), r.PostForm("password"))
	return s.finishSignIn(r, view, session, err)
}
