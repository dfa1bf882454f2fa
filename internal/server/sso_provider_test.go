package server_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"log/slog"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
	"golang.org/x/oauth2"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/openid"
	"kmpjudge/internal/server"
)

const clientSecret = "the-client-secret"

// claims are those of an ID token. The mock takes the keys "userinfo" and "key" as its own instructions.
type claims = map[string]any

// ssoSite is a site with a mock provider, which says whatever a test wants.
type ssoSite struct {
	*site
	issuer string
	key    *ecdsa.PrivateKey
	down   atomic.Bool
	// grants holds claims by PKCE challenge, so a wrong verifier finds none.
	grants sync.Map
}

func newKey(t *testing.T) *ecdsa.PrivateKey {
	return apptest.Must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))(t)
}

func newSSOSite(t *testing.T, config app.Config) *ssoSite {
	t.Helper()
	s := &ssoSite{site: newSite(t), key: newKey(t)}
	provider := httptest.NewServer(s)
	t.Cleanup(provider.Close)
	s.issuer = provider.URL
	config.SSO.Registration = openid.Registration{Issuer: s.issuer, ClientID: "kmp", ClientSecret: clientSecret}
	s.App = s.Configured(t, config)
	s.router = server.New(s.App.App, slog.New(slog.NewTextHandler(&s.log, nil)), "test")
	return s
}

func (s *ssoSite) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("Content-Type", "application/json")
	var answer any
	switch {
	case s.down.Load():
		w.WriteHeader(http.StatusBadGateway)
	case r.URL.Path == "/keys":
		answer = jose.JSONWebKeySet{Keys: []jose.JSONWebKey{{Key: s.key.Public()}}}
	case r.URL.Path == "/userinfo":
		grant, _ := s.grants.Load(strings.TrimPrefix(r.Header.Get("Authorization"), "Bearer "))
		answer = grant.(claims)["userinfo"]
	case r.URL.Path == "/token":
		answer = s.tokens(w, r)
	default:
		answer = claims{
			"issuer": s.issuer, "authorization_endpoint": s.issuer + "/auth", "token_endpoint": s.issuer + "/token",
			"jwks_uri": s.issuer + "/keys", "userinfo_endpoint": s.issuer + "/userinfo",
			"id_token_signing_alg_values_supported": []string{"ES256"},
		}
	}
	_ = json.NewEncoder(w).Encode(answer) // the client notices
}

func (s *ssoSite) tokens(w http.ResponseWriter, r *http.Request) claims {
	challenge := oauth2.S256ChallengeFromVerifier(r.FormValue("code_verifier"))
	grant, found := s.grants.Load(challenge)
	if _, secret, _ := r.BasicAuth(); !found || secret != clientSecret {
		w.WriteHeader(http.StatusUnauthorized)
		return claims{"error": "invalid_client", "error_description": r.Form.Encode()}
	}
	token, key := maps.Clone(grant.(claims)), s.key
	if other, ok := token["key"].(*ecdsa.PrivateKey); ok {
		key = other
		delete(token, "key")
	}
	signer := apptest.Must(jose.NewSigner(jose.SigningKey{Algorithm: jose.ES256, Key: key}, nil))(s.t)
	signed := apptest.Must(jwt.Signed(signer).Claims(token).Serialize())(s.t)
	return claims{"access_token": challenge, "token_type": "Bearer", "id_token": signed}
}

// browser keeps cookies.
type browser struct {
	*ssoSite
	cookies map[string]string
}

func (s *ssoSite) browser() browser { return browser{s, map[string]string{}} }

// open sends a form, or with none gets a page.
func (b browser) open(path string, form url.Values) reply {
	method := http.MethodGet
	if form != nil {
		method = http.MethodPost
	}
	got := b.send(method, path, form.Encode(), func(r *http.Request) {
		for name, value := range b.cookies {
			r.Header.Add("Cookie", name+"="+value)
		}
	})
	for _, line := range got.Header().Values("Set-Cookie") {
		set := apptest.Must(http.ParseSetCookie(line))(b.t)
		b.cookies[set.Name] = set.Value
	}
	return got
}

func (r reply) target() string { return r.is(http.StatusSeeOther).Header().Get("Location") }

// authorise starts a sign-in, and returns the address to which the provider would send the browser back.
func (b browser) authorise(start string, person claims) string {
	asked := apptest.Must(url.Parse(b.open(start, nil).target()))(b.t).Query()
	grant := claims{
		"iss": b.issuer, "aud": "kmp", "sub": "1", "email": "ada@uni.test", "nonce": asked.Get("nonce"),
		"exp": b.Now().Add(time.Hour).Unix(),
	}
	maps.Copy(grant, person)
	b.grants.Store(asked.Get("code_challenge"), grant)
	return asked.Get("redirect_uri") + "?code=c&state=" + asked.Get("state")
}

func (b browser) signIn(person claims) reply { return b.open(b.authorise("/oidc/start", person), nil) }

// toConfirmation signs in at the provider, and returns the address of the page that confirms a link.
func (b browser) toConfirmation(kind string, person claims) string {
	return b.open(b.authorise("/oidc/start?link="+kind, person), nil).target()
}

// wantAccount checks who is signed in. The name "" is nobody.
func (b browser) wantAccount(name string) {
	b.t.Helper()
	if got := apptest.Must(b.Accounts.BySession(b.t.Context(), b.cookies[sessionCookie]))(b.t).Name; got != name {
		b.t.Errorf("signed in as %q, want %q", got, name)
	}
}
