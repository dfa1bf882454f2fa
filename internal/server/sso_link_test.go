package server_test

import (
	"net/url"
	"testing"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func (s *ssoSite) named(name string) model.User {
	return apptest.Must(s.Accounts.Named(s.t.Context(), name))(s.t)
}

func passwordOf(name string) url.Values {
	return url.Values{"name": {name}, "password": {apptest.Password}, "current": {apptest.Password}}
}

func TestLinkingAndUnlinkingWhileSignedIn(t *testing.T) {
	t.Parallel()
	s := newSSOSite(t, app.Config{})
	b, grace := s.browser(), s.User(t, "Grace", model.Instructor)
	b.open("/oidc/start?link=account", nil).is(403, "not signed in")
	b.cookies[sessionCookie] = s.Session(t, grace)
	confirm := b.toConfirmation("account", nil)
	b.open(confirm, nil).is(200, "ada@uni.test", "Grace")
	b.cookies[sessionCookie] = s.Session(t, s.Member(t, "Other", model.Learner))
	b.open(confirm, url.Values{}).is(403, "not signed in to the account")
	b.cookies[sessionCookie] = s.Session(t, grace)
	b.open(confirm, url.Values{}).is(303)
	b.open(b.toConfirmation("account", claims{"sub": "2"}), url.Values{}).is(409, "already linked")

	b = s.browser()
	b.signIn(nil)
	b.wantAccount("Grace")
	b.open("/account/unlink", url.Values{}).is(303)
	b.signIn(nil)
	b.wantAccount("ada")
	b.open("/account/unlink", url.Values{}).is(409, "only way to sign in")
	b.open("/account/password", passwordOf("")).is(409, "no password to change")
	b.open("/account/tokens", url.Values{"label": {"script"}}).is(200, "kmp_")
	token := bearer(s.issue(model.APIToken, s.named("ada")))
	s.send("POST", "/api/v1/me/delete", `{}`, token).is(422, "Nothing was deleted")
	s.send("POST", "/api/v1/me/delete", `{"name": "Ada"}`, token).is(200)
	b.wantAccount("")
}

func TestAnOldPasswordKeepsAnAccountAndTheWorkOfANewOne(t *testing.T) {
	t.Parallel()
	s := newSSOSite(t, app.Config{NoPasswords: true})
	b, old, teacher := s.browser(), s.User(t, "Old", model.Learner), s.Member(t, "Teacher", model.Instructor)
	s.Problem(t, teacher, apptest.TableDraft("table", "ABAB"))
	b.signIn(nil)
	s.Solve(t, s.named("ada"), "table")
	confirm := b.toConfirmation("password&next=/classes", nil)
	b.open(confirm, url.Values{"name": {"Old"}, "password": {"a wrong guess"}}).is(422, "do not match")
	if got := b.open(confirm, passwordOf("Old")).target(); got != "/classes" {
		t.Errorf("the link led to %s", got)
	}
	b.signIn(nil)
	b.wantAccount("Old")
	if s.Progress(t, old, "table").SolvedAt == nil {
		t.Error("the new account's work was lost")
	}
	b.open("/account/unlink", url.Values{}).is(409, "only way to sign in")

	s.User(t, "Older", model.Learner)
	other := claims{"sub": "2", "name": "Enrolled"}
	b.signIn(other)
	s.Class(t, teacher, s.named("Enrolled"))
	b.open(b.toConfirmation("password", other), passwordOf("Older")).is(409, "Enrolled, which is in use")
}

func TestAnInvitationWorksWithPasswordsOff(t *testing.T) {
	t.Parallel()
	s := newSSOSite(t, app.Config{NoPasswords: true})
	secret := s.issue(model.ResetToken, s.Member(t, "jdoe", model.Learner))
	b, link := s.browser(), "/reset/"+secret
	b.open(link, passwordOf("")).is(403, "Passwords are turned off")
	start := b.open(link, nil).find("a[href^='/oidc/start']").AttrOr("href", "")

	b.signIn(claims{"sub": "known"})
	if got := b.open(b.authorise(start, claims{"sub": "known"}), nil).target(); got != link {
		t.Errorf("someone with an account was sent to %s, not back to the invitation", got)
	}
	b = s.browser()
	b.open(b.open(b.authorise(start, nil), nil).target(), url.Values{}).is(303)
	b.wantAccount("jdoe")
	s.get(link).is(404)
	b.signIn(nil)
	b.wantAccount("jdoe")
}

func TestAnAccountFromAnLMSIsShownAsSuch(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	var user model.User
	apptest.OK(t, s.db.Write(t.Context(), func(tx store.Tx) (err error) {
		platform := model.Platform{Name: "Our Moodle"}
		if err := tx.SavePlatform(&platform); err != nil {
			return err
		}
		user, err = account.NewInviter(tx, s.Now()).AddWithIdentity("Ada", platform.Provider(), "1")
		return err
	}))
	if s.get("/account", s.as(user)).is(200, "Course links in Our Moodle").find("[type=password]").Length() > 0 {
		t.Error("the account page asks for a password")
	}
	s.get("/admin", s.as(s.Member(t, "Root", model.Admin))).is(200, "Course links in Our Moodle")
	s.post("/account/delete", url.Values{"name": {"Eve"}}, s.as(user)).is(422, "Nothing was deleted")
	s.post("/account/delete", url.Values{"name": {"Ada"}}, s.as(user)).is(303)
}

func TestWithPasswordsOffOnlyAdminsUseThem(t *testing.T) {
	t.Parallel()
	s := newSSOSite(t, app.Config{NoPasswords: true})
	ctx, root, ada := t.Context(), s.User(t, "Root", model.Admin), s.User(t, "ada@uni.test", model.Learner)
	if s.get("/signin").find("[type=password]").Length() > 0 {
		t.Error("the sign-in page asks for a password")
	}
	for _, form := range []url.Values{passwordOf(ada.Name), passwordOf("Nobody"), {"name": {"Root"}}} {
		s.post("/signin", form).is(422, "not the name and password of an admin")
	}
	const off = "Passwords are turned off"
	s.post("/signup", passwordOf("New")).is(403, off)
	s.post("/account/password", passwordOf(""), s.as(ada)).is(403, off)
	s.post("/reset/"+s.issue(model.ResetToken, ada), passwordOf("")).is(403, off)
	_, _, err := s.Accounts.NewResetToken(ctx, root, ada.ID)
	apptest.Refused(t, err, model.Forbidden)
	_, err = s.Classroom.NewResetLink(ctx, root, s.Class(t, root, ada).ID, ada.ID)
	apptest.Refused(t, err, model.Forbidden)
	s.get("/api/v1/me", bearer(s.issue(model.APIToken, ada))).is(200)

	s.post("/signin", passwordOf("Root")).is(303)
	_, secret, err := s.Accounts.NewResetToken(ctx, root, root.ID)
	apptest.OK(t, err)
	apptest.Must(s.Accounts.ResetPassword(ctx, account.Visitor{}, secret, apptest.Password))(t)
}
