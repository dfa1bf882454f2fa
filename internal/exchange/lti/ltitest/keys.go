package ltitest

import (
	"crypto/rand"
	"crypto/rsa"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"sync"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
)

// RSA keys are slow to make, so all platforms share these, under IDs of their own.
var (
	platformKeys = [...]func() *rsa.PrivateKey{lazyKey(), lazyKey(), lazyKey()}
	strangerKey  = lazyKey()
)

func lazyKey() func() *rsa.PrivateKey {
	return sync.OnceValue(func() *rsa.PrivateKey {
		key, err := rsa.GenerateKey(rand.Reader, 2048)
		if err != nil {
			panic(err)
		}
		return key
	})
}

// key returns the past (0), present (1) or future (2) key.
func (p *Platform) key(age int) jose.JSONWebKey {
	n := p.keyNumber + age
	return jose.JSONWebKey{
		Key: platformKeys[n%len(platformKeys)](), KeyID: fmt.Sprintf("%s-%d", p.ClientID, n),
		Algorithm: string(jose.RS256), Use: "sig",
	}
}

// RotateKey makes the platform sign with a key whose ID it has not published before, and withdraws the old one.
func (p *Platform) RotateKey() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.keyNumber += 2 // past the future key, which Canvas has published already
}

func (p *Platform) serveKeys(w http.ResponseWriter, _ *http.Request) *refusal {
	var set jose.JSONWebKeySet
	for _, age := range byMode(p, []int{0, 1, 2}, []int{1}) {
		key := p.key(age)
		set.Keys = append(set.Keys, key.Public())
	}
	writeJSON(w, http.StatusOK, jsonType, set)
	return nil
}

// verify checks the signature and times of a JWT from the tool, and decodes its claims, also into each of more.
func (p *Platform) verify(raw string, more ...any) (jwt.Claims, error) {
	var claims jwt.Claims
	token, err := jwt.ParseSigned(raw, []jose.SignatureAlgorithm{jose.RS256})
	if err != nil {
		return claims, fmt.Errorf("it is not signed with RS256: %w", err)
	}
	set, err := fetchKeys(p.tool.KeysURL)
	if err != nil {
		return claims, fmt.Errorf("the tool's keys could not be read: %w", err)
	}
	id := token.Headers[0].KeyID
	keys := set.Key(id)
	switch {
	case id == "" || len(keys) == 0:
		return claims, fmt.Errorf("the tool publishes no key with the kid %q", id)
	case !keys[0].IsPublic():
		return claims, errors.New("the tool publishes its private key")
	case p.Mode == Moodle && keys[0].Algorithm != string(jose.RS256):
		return claims, errors.New("the tool's key lacks the alg RS256")
	}
	if err := token.Claims(keys[0], append(more, &claims)...); err != nil {
		return claims, fmt.Errorf("its signature or claims are wrong: %w", err)
	}
	return claims, p.checkTimes(claims)
}

func (p *Platform) checkTimes(claims jwt.Claims) error {
	now := p.now()
	latest := now.Add(byMode(p, 30*time.Second, 0))
	switch {
	case claims.IssuedAt == nil || claims.Expiry == nil:
		return errors.New("it lacks iat or exp")
	case !claims.Expiry.Time().After(now):
		return errors.New("it has expired")
	case claims.IssuedAt.Time().After(latest) || claims.NotBefore.Time().After(latest):
		return errors.New("its iat or nbf is in the future")
	case p.Mode == Canvas && now.Sub(claims.IssuedAt.Time()) > 5*time.Minute:
		return errors.New("its iat is more than 5 minutes old")
	}
	return nil
}

// fetchKeys is the only request that the platform makes. It goes to loopback whatever a tool registers.
func fetchKeys(address string) (set jose.JSONWebKeySet, err error) {
	u, err := url.Parse(address)
	if err != nil {
		return set, err
	}
	if u.Hostname() != "localhost" && !net.ParseIP(u.Hostname()).IsLoopback() {
		return set, fmt.Errorf("%q is not on loopback", address)
	}
	client := http.Client{
		Timeout:       30 * time.Second,
		CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse },
	}
	response, err := client.Get(address)
	if err != nil {
		return set, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return set, fmt.Errorf("%s answered %s", address, response.Status)
	}
	err = json.NewDecoder(response.Body).Decode(&set)
	return set, err
}
