// Package sso signs people in through an OpenID Connect provider, and links that sign-in to accounts.
package sso

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"
	"time"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/exchange/openid"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// CallbackPath is the path of the redirect URI.
const CallbackPath = "/oidc/callback"

var errNotConfigured = model.Errorf(model.NotFound, "This site does not offer single sign-on.")

// Config describes the provider. With no issuer there is no single sign-on.
type Config struct {
	openid.Registration
	// Label is the text of the button.
	Label string
	// Domains are those whose email addresses may sign in. If there are none, everyone may.
	Domains []Domain
}

// Service is single sign-on.
type Service struct {
	store     *store.Store
	accounts  *account.Service
	config    Config
	provider  *openid.Provider
	pending   *pendingSet
	lastFault atomic.Pointer[Fault]
}

// New makes the service. It does not contact the provider.
func New(db *store.Store, accounts *account.Service, config Config) *Service {
	return &Service{
		store: db, accounts: accounts, config: config,
		provider: openid.New(config.Registration, db.Now), pending: newPendingSet(db.Now),
	}
}

func (s *Service) configured() bool { return s.config.Issuer != "" }

// providerKey is the Provider of the identities that this issuer signs in.
func (s *Service) providerKey() string { return "oidc:" + s.config.Issuer }

// Label is the text of the sign-in button, or "" if there is no single sign-on.
func (s *Service) Label() string {
	if !s.configured() {
		return ""
	}
	return cmp.Or(s.config.Label, "Sign in with your university")
}

// OnlyAdminsCanSignIn reports whether passwords are off while no provider or LTI platform takes their place.
func (s *Service) OnlyAdminsCanSignIn(ctx context.Context) (bool, error) {
	if s.configured() || !s.accounts.PasswordsOff() {
		return false, nil
	}
	platforms, err := s.store.Read(ctx).Platforms()
	return !slices.ContainsFunc(platforms, func(p model.Platform) bool { return !p.Disabled }), err
}

// Fault is a sign-in that failed because of the provider or the settings.
type Fault struct {
	At    time.Time
	Cause string
}

// Status is what an admin needs to set single sign-on up and to mend it. It never holds the client secret.
type Status struct {
	Issuer, ClientID string
	Domains          []Domain
	// Unavailable says why the provider's configuration cannot be read now, or is "".
	Unavailable         string
	LastFault           *Fault
	OnlyAdminsCanSignIn bool
}

// Status asks the provider for its configuration, and reports to an admin.
func (s *Service) Status(ctx context.Context, admin model.User) (status Status, err error) {
	if err := admin.NeedAdmin(); err != nil {
		return status, err
	}
	status = Status{
		Issuer: s.config.Issuer, ClientID: s.config.ClientID, Domains: s.config.Domains, LastFault: s.lastFault.Load(),
	}
	if s.configured() {
		if err := s.provider.Discover(ctx); err != nil {
			status.Unavailable = err.Error()
		}
	}
	status.OnlyAdminsCanSignIn, err = s.OnlyAdminsCanSignIn(ctx)
	return status, err
}

// fault keeps a cause for the status page, and returns the error for the visitor.
func (s *Service) fault(cause error) error {
	s.lastFault.Store(&Fault{s.store.Now(), cause.Error()})
	if errors.Is(cause, openid.ErrUnavailable) {
		return fmt.Errorf("%w (%w)", &model.Error{
			Code: model.Unavailable, RetryAfter: time.Minute, Remedy: "Check the provider and --oidc-issuer.",
			Message: "The sign-in service cannot be reached just now. Please try again in a minute.",
		}, cause)
	}
	return model.Errorf(model.Forbidden, "The answer from the sign-in service could not be accepted. "+
		"Please try again. If it happens again, tell an admin, who can see the cause on the Status page.")
}
