package browsertest

import (
	"bufio"
	"log/slog"
	"net/http/httptest"
	"os"
	"os/exec"
	"strings"
	"testing"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/sso"
	"kmpjudge/internal/exchange/openid"
	"kmpjudge/internal/model"
	"kmpjudge/internal/server"
)

const ssoButton = `"Sign in with your university"`

// startProvider runs npm's oidc-provider until the test ends, and returns its issuer.
func startProvider(t *testing.T, redirectURI string) string {
	t.Helper()
	if _, err := os.Stat("../../../node_modules/oidc-provider"); err != nil {
		apptest.Missing(t, "oidc-provider", "run npm ci")
	}
	if _, err := exec.LookPath("node"); err != nil {
		apptest.Missing(t, "Node.js", "install nodejs")
	}
	node := exec.CommandContext(t.Context(), "node", "testdata/provider.mjs", redirectURI)
	node.Stderr = t.Output()
	apptest.Must(node.StdinPipe())(t)
	lines := bufio.NewScanner(apptest.Must(node.StdoutPipe())(t))
	apptest.OK(t, node.Start())
	t.Cleanup(func() { _ = node.Wait() }) // the end of the test's context has killed it
	for lines.Scan() {
		if issuer, found := strings.CutPrefix(lines.Text(), "issuer "); found {
			return issuer
		}
	}
	t.Fatal("oidc-provider did not start")
	return ""
}

// newSSOSite is a site with a real provider.
func newSSOSite(t *testing.T, passwordsOff bool) *site {
	t.Helper()
	s, web := newSite(t), httptest.NewUnstartedServer(nil)
	t.Cleanup(web.Close)
	s.url = "http://" + web.Listener.Addr().String()
	registration := openid.Registration{
		Issuer: startProvider(t, s.url+sso.CallbackPath), ClientID: "kmpjudge", ClientSecret: "the client secret",
	}
	s.App = s.Configured(t, app.Config{
		NoPasswords: passwordsOff, SSO: sso.Config{Registration: registration, Domains: []sso.Domain{"uni.test"}},
	})
	web.Config.Handler = s.observe(server.New(s.App.App, slog.New(slog.NewTextHandler(t.Output(), nil)), "test"))
	web.Start()
	return s
}

// atProvider follows a link to the provider, signs in there and consents.
func atProvider(link, login string) func(*tab) {
	return func(b *tab) {
		b.follow(link)
		b.fill("[name=login]", login)
		b.fill("[name=password]", "any")
		b.follow("[type=submit]")
		b.follow("[type=submit]")
	}
}

func TestAGuestSignsInThroughARealProvider(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSSOSite(t, false))
	a.problem("table", "table", "ABAB")
	b := a.visitor()
	b.start("table", model.AnswerMode)
	b.answer("0012")
	a.walk([]stop{
		{"sso-used-invitation", b, "/oidc/start?link=invitation&invitation=used", "has been used", nil},
		{"sso-signin", b, "/signin?next=/progress", "Or use a password", nil},
		{"sso-cancelled", b, "", "was cancelled", following(ssoButton, `a[href$="/abort"]`)},
	})
	b.follow(`"Try again"`)
	atProvider(ssoButton, "Ada@uni.test")(b)
	b.see("main", "1 / 1")
	a.walk([]stop{{"sso-account", b, "/account", "You do not use a password", nil}})
	b.follow(`"Delete your account"`)
	b.fill("#name", "Ada")
	b.follow(`"Delete my account"`)
	b.see("body", "Your account is deleted")
}

func TestAnOldAccountIsKeptWithPasswordsOff(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSSOSite(t, true))
	a.User(t, "Grace", model.Instructor)
	a.User(t, "Root", model.Admin)
	b := a.visitor()
	a.walk([]stop{
		{"sso-only", b, "/signin", "Admin sign-in", nil},
		{"sso-link", b, "", "hopper@uni.test", atProvider(`"Link that account"`, "hopper@uni.test")},
	})
	b.enter("Grace", apptest.Password)
	b.see("body", "Your account is linked")
	b.visit("/account")
	b.see("main", "Grace · instructor")

	admin := a.visitor()
	admin.visit("/signin")
	admin.follow(`"Admin sign-in"`)
	admin.enter("Root", apptest.Password)
	a.walk([]stop{
		{"sso-people", admin, "/admin", "Password (turned off), Single sign-on", nil},
		{"sso-status", admin, "/admin/status", a.url + sso.CallbackPath, nil},
	})
}
