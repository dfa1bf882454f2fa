package server_test

import (
	"maps"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/sso"
	"kmpjudge/internal/model"
)

func TestSingleSignOnChecksWhatTheProviderSays(t *testing.T) {
	t.Parallel()
	s := newSSOSite(t, app.Config{NoSignUp: true, SSO: sso.Config{Domains: []sso.Domain{"uni.test", "kit.test"}}})
	const invalid, elsewhere = "could not be accepted", "only for addresses that end in @uni.test or @kit.test"
	info := func(subject string, verified bool) claims {
		return claims{"email": "", "userinfo": claims{"sub": subject, "email": "a@uni.test", "email_verified": verified}}
	}
	for _, c := range []struct {
		person  claims
		refusal string
	}{
		{claims{"email": "ada@UNI.Test"}, ""},
		{claims{"email_verified": "true"}, ""},
		{claims{"aud": []string{"kmp", "other"}, "azp": "kmp"}, ""},
		{info("1", true), ""},
		{info("2", true), invalid},
		{info("1", false), "not verified"},
		{claims{"email": "", "userinfo": claims{"sub": "1"}}, "did not give your email"},
		{claims{"nonce": "other"}, invalid},
		{claims{"nonce": nil}, invalid},
		{claims{"aud": "other"}, invalid},
		{claims{"aud": []string{"kmp", "other"}}, invalid},
		{claims{"azp": "other"}, invalid},
		{claims{"iss": s.issuer + "/other"}, invalid},
		{claims{"exp": s.Now().Add(-time.Second).Unix()}, invalid},
		{claims{"sub": ""}, invalid},
		{claims{"key": newKey(t)}, invalid},
		{claims{"email_verified": false}, "not verified"},
		{claims{"email_verified": "false"}, "not verified"},
		{claims{"xms_edov": false}, "not verified"},
		{claims{"email": "ada@notuni.test"}, elsewhere},
		{claims{"email": "ada@sub.uni.test"}, elsewhere},
		{claims{"email": "ada@uni.test.other.test"}, elsewhere},
		{claims{"email": "ada@uni.test@other.test"}, elsewhere},
		{claims{"email": "ada@\u212Ait.test"}, elsewhere},
		{claims{"email": "uni.test"}, elsewhere},
	} {
		b := s.browser()
		if got := b.signIn(c.person); c.refusal == "" {
			got.is(303)
			b.wantAccount("ada")
		} else {
			got.is(403, c.refusal, "Try again")
			b.wantAccount("")
		}
	}
}

func TestAStateWorksOnceAndInOneBrowser(t *testing.T) {
	t.Parallel()
	s := newSSOSite(t, app.Config{})
	b, replay := s.browser(), s.browser()
	first, second := b.authorise("/oidc/start?next=/progress", nil), b.authorise("/oidc/start?next=//other.test", nil)
	late := b.authorise("/oidc/start?next=/problems", nil)
	replay.open(first, nil).is(422, "another browser")
	maps.Copy(replay.cookies, b.cookies)
	replay.open(strings.Replace(first, "callback", "link", 1), passwordOf("")).is(422, "expired")
	if one, two := b.open(first, nil).target(), b.open(second, nil).target(); one != "/progress" || two != "/" {
		t.Errorf("the tabs went to %s and %s", one, two)
	}
	replay.open(first, nil).is(422, "already been used")
	s.Clock.Advance(sso.StateLifetime + time.Second)
	replay.open(late, nil).is(422, "expired", "/signin?next=%2Fproblems")
	replay.wantAccount("")
}

func TestAccountsAreFoundBySubjectAndNeverByEmail(t *testing.T) {
	t.Parallel()
	s := newSSOSite(t, app.Config{})
	s.Member(t, "ada@uni.test", model.Admin)
	for _, c := range []struct {
		person claims
		name   string
	}{
		{nil, "ada"},
		{claims{"email": "changed@uni.test"}, "ada"},
		{claims{"sub": "2"}, "ada2"},
		{claims{"sub": "3", "name": " Ada  King "}, "Ada King"},
		{claims{"sub": "4", "email": "", "userinfo": "unreadable"}, "learner"},
	} {
		b := s.browser()
		b.signIn(c.person).is(303)
		b.wantAccount(c.name)
	}
	s.Edit(t, s.named("ada"), func(u *model.User) { u.Disabled = true })
	s.browser().signIn(nil).is(403, "An admin can enable it")
}

func TestTheAdminSeesWhyTheProviderFails(t *testing.T) {
	t.Parallel()
	s := newSSOSite(t, app.Config{})
	admin, b := s.as(s.Member(t, "Root", model.Admin)), s.browser()
	s.down.Store(true)
	b.open("/oidc/start", nil).is(503, "try again in a minute")
	s.get("/admin/status", admin).is(200, "provider is unavailable", "502", "http://example.com/oidc/callback")

	s.down.Store(false)
	back := b.authorise("/oidc/start", nil)
	s.grants.Clear()
	refused := b.open(back, nil).is(403, "tell an admin")
	status := s.get("/admin/status", admin).is(200, "Reachable", "refused the client id or the client secret")
	if strings.Contains(refused.Body.String()+status.Body.String()+s.log.String(), clientSecret) {
		t.Error("the client secret was shown")
	}
	b.signIn(nil).is(303)
}
