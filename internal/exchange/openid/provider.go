// Package openid speaks OpenID Connect to one provider: discovery, and the authorisation code flow with PKCE.
package openid

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync/atomic"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/sync/singleflight"

	"kmpjudge/internal/exchange/remote"
)

// Limits on one request to the provider.
const (
	requestTime      = 10 * time.Second
	maxResponseBytes = 1 << 20
)

// ErrUnavailable marks a failure to get a usable answer from the provider. Trying again later may work.
var ErrUnavailable = errors.New("the provider is unavailable")

// Registration is how the provider knows kmpjudge.
type Registration struct{ Issuer, ClientID, ClientSecret string }

// CheckIssuer fails unless an address can be an issuer.
func CheckIssuer(issuer string) error {
	if _, err := remote.Origin(issuer); err != nil || strings.ContainsAny(issuer, "?#") {
		return errors.New("must be an address like https://login.example.edu (plain HTTP is allowed only on loopback)")
	}
	if strings.Contains(issuer, "/.well-known/") {
		return errors.New("must be given without /.well-known/openid-configuration")
	}
	return nil
}

// Provider is safe for concurrent use. It sends no request until it is first needed.
type Provider struct {
	registration Registration
	now          func() time.Time
	http         *http.Client
	discovering  singleflight.Group
	discovered   atomic.Pointer[oidc.Provider]
}

// New makes a Provider.
func New(registration Registration, now func() time.Time) *Provider {
	p := &Provider{registration: registration, now: now}
	p.http = remote.NewClient(requestTime, maxResponseBytes, func(address *url.URL) error {
		return p.checkEndpoint(address.String())
	})
	// A redirect could take the client secret elsewhere.
	p.http.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return p
}

// Discover reads the provider's configuration afresh. If that fails, an earlier one stays in use.
func (p *Provider) Discover(ctx context.Context) error {
	_, err, _ := p.discovering.Do("", func() (any, error) {
		// Others may wait for this request, so it outlives its caller.
		found, err := oidc.NewProvider(p.withClient(context.WithoutCancel(ctx)), p.registration.Issuer)
		if err != nil {
			return nil, fmt.Errorf("%w: %.300s", ErrUnavailable, err.Error())
		}
		for _, address := range []string{found.Endpoint().AuthURL, found.Endpoint().TokenURL} {
			if err := p.checkEndpoint(address); err != nil {
				return nil, fmt.Errorf("%w: %w", ErrUnavailable, err)
			}
		}
		p.discovered.Store(found)
		return found, nil
	})
	return err
}

func (p *Provider) configuration(ctx context.Context) (*oidc.Provider, error) {
	if found := p.discovered.Load(); found != nil {
		return found, nil
	}
	err := p.Discover(ctx)
	return p.discovered.Load(), err
}

// withClient makes go-oidc and oauth2 use a client with limits.
func (p *Provider) withClient(ctx context.Context) context.Context {
	return oidc.ClientContext(ctx, p.http)
}

// checkEndpoint allows plain HTTP only on loopback, and only if the issuer itself uses it.
func (p *Provider) checkEndpoint(address string) error {
	plainHTTP := strings.HasPrefix(p.registration.Issuer, "http://")
	if origin, err := remote.Origin(address); err != nil || !plainHTTP && !strings.HasPrefix(origin, "https://") {
		return fmt.Errorf("its endpoint %.200q is not an HTTPS address", address)
	}
	return nil
}
