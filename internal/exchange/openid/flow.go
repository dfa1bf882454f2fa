package openid

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

// maxSubjectBytes is the limit that OpenID Connect sets.
const maxSubjectBytes = 255

// Request holds what must be remembered between the two halves of one sign-in.
type Request struct{ redirectURI, nonce, verifier string }

// NewRequest makes a Request with fresh secrets.
func NewRequest(redirectURI string) Request {
	return Request{redirectURI, rand.Text(), oauth2.GenerateVerifier()}
}

func (p *Provider) client(found *oidc.Provider, request Request) *oauth2.Config {
	return &oauth2.Config{
		ClientID: p.registration.ClientID, ClientSecret: p.registration.ClientSecret, Endpoint: found.Endpoint(),
		RedirectURL: request.redirectURI, Scopes: []string{oidc.ScopeOpenID, "profile", "email"},
	}
}

// AuthURL is where the browser must go to sign in.
func (p *Provider) AuthURL(ctx context.Context, request Request, state string) (string, error) {
	found, err := p.configuration(ctx)
	if err != nil {
		return "", err
	}
	challenge := oauth2.S256ChallengeOption(request.verifier)
	return p.client(found, request).AuthCodeURL(state, oidc.Nonce(request.nonce), challenge), nil
}

// Identify exchanges a code for the person who signed in. It asks UserInfo if the ID token has no email address.
// If UserInfo is unavailable, that is a failure only with needEmail.
func (p *Provider) Identify(ctx context.Context, request Request, code string, needEmail bool) (Person, error) {
	found, err := p.configuration(ctx)
	if err != nil {
		return Person{}, err
	}
	ctx = p.withClient(ctx)
	tokens, err := p.client(found, request).Exchange(ctx, code, oauth2.VerifierOption(request.verifier))
	if err != nil {
		return Person{}, exchangeError(err)
	}
	idToken, _ := tokens.Extra("id_token").(string)
	person, err := p.verify(ctx, found, idToken, request.nonce)
	if err != nil || person.Email != "" || found.UserInfoEndpoint() == "" {
		return person, err
	}
	info, err := found.UserInfo(ctx, oauth2.StaticTokenSource(tokens))
	switch {
	case err != nil && needEmail:
		return Person{}, fmt.Errorf("%w: UserInfo failed: %.200s", ErrUnavailable, err.Error())
	case err != nil:
		return person, nil //nolint:nilerr // the address would only have helped to name the account
	case info.Subject != person.Subject:
		return Person{}, errors.New("UserInfo describes another person than the ID token")
	}
	person.EmailVerified = nil // that was not said of this address
	err = info.Claims(&person)
	return person, err
}

// exchangeError leaves out the provider's own words, which may quote the request with its secret.
func exchangeError(err error) error {
	refusal, answered := errors.AsType[*oauth2.RetrieveError](err)
	switch {
	case !answered:
		return fmt.Errorf("%w: %.300s", ErrUnavailable, err.Error())
	case refusal.Response.StatusCode >= http.StatusInternalServerError:
		return fmt.Errorf("%w: its token endpoint gave status %d", ErrUnavailable, refusal.Response.StatusCode)
	case refusal.ErrorCode == "invalid_client":
		return errors.New("the provider refused the client id or the client secret")
	}
	return fmt.Errorf("the token endpoint gave status %d and error %.40q",
		refusal.Response.StatusCode, refusal.ErrorCode)
}

// verify checks an ID token. go-oidc checks its signature, issuer, audience and expiry, but not nonce or azp.
func (p *Provider) verify(ctx context.Context, found *oidc.Provider, idToken, nonce string) (Person, error) {
	clientID := p.registration.ClientID
	token, err := found.Verifier(&oidc.Config{ClientID: clientID, Now: p.now}).Verify(ctx, idToken)
	if err != nil {
		return Person{}, fmt.Errorf("the ID token is not valid: %.300s", err.Error())
	}
	var claims struct {
		Person
		AuthorizedParty string `json:"azp"`
	}
	switch err := token.Claims(&claims); {
	case err != nil:
		return Person{}, fmt.Errorf("the ID token cannot be read: %w", err)
	case token.Nonce != nonce:
		return Person{}, errors.New("the ID token has the wrong nonce")
	case claims.AuthorizedParty != clientID && (claims.AuthorizedParty != "" || len(token.Audience) > 1):
		return Person{}, errors.New("the ID token's azp does not name this client")
	case claims.Subject == "" || len(claims.Subject) > maxSubjectBytes:
		return Person{}, errors.New("the ID token has no usable subject")
	}
	return claims.Person, nil
}
