package main

import (
	"context"
	"fmt"
	"strings"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/sso"
	"kmpjudge/internal/exchange/openid"
	"kmpjudge/internal/text/phrase"
)

// signInFlags set up single sign-on, and say who may use a password.
type signInFlags struct {
	OIDCIssuer       string       `name:"oidc-issuer" env:"KMPJUDGE_OIDC_ISSUER" placeholder:"URL" help:"Offer single sign-on through this OpenID Connect provider."`
	OIDCClientID     string       `name:"oidc-client-id" env:"KMPJUDGE_OIDC_CLIENT_ID" placeholder:"ID" help:"The client id that the provider gave to this site."`
	OIDCClientSecret string       `name:"oidc-client-secret" env:"KMPJUDGE_OIDC_CLIENT_SECRET" placeholder:"SECRET" help:"The client secret. Prefer the variable, because other users of this machine can see a flag."`
	OIDCLabel        string       `name:"oidc-label" env:"KMPJUDGE_OIDC_LABEL" placeholder:"TEXT" help:"The text of the single sign-on button."`
	OIDCDomain       []sso.Domain `name:"oidc-domain" env:"KMPJUDGE_OIDC_DOMAIN" placeholder:"DOMAIN" help:"Allow single sign-on only for email addresses at exactly this domain. May be repeated."`
	NoPasswords      bool         `env:"KMPJUDGE_NO_PASSWORDS" help:"Turn passwords off for all but admins. Others then need single sign-on or an LTI platform."`
}

// singleSignOn checks that the flags describe a provider wholly or not at all.
func (f signInFlags) singleSignOn() (sso.Config, error) {
	config := sso.Config{Label: strings.TrimSpace(f.OIDCLabel), Domains: f.OIDCDomain}
	config.Registration = openid.Registration{
		Issuer: f.OIDCIssuer, ClientID: f.OIDCClientID, ClientSecret: f.OIDCClientSecret,
	}
	if config.Registration == (openid.Registration{}) && config.Label == "" && len(config.Domains) == 0 {
		return config, nil
	}
	var missing []string
	for _, flag := range []struct{ name, value string }{
		{"--oidc-issuer", config.Issuer},
		{"--oidc-client-id", config.ClientID},
		{"--oidc-client-secret", config.ClientSecret},
	} {
		if flag.value == "" {
			missing = append(missing, flag.name)
		}
	}
	if len(missing) > 0 {
		return config, fmt.Errorf("single sign-on also needs %s", phrase.And(missing))
	}
	if err := openid.CheckIssuer(config.Issuer); err != nil {
		return config, fmt.Errorf("--oidc-issuer %w", err)
	}
	return config, nil
}

// signInNote is what the start says about signing in, for a server that people reach at origin.
func signInNote(ctx context.Context, a *app.App, origin string) (string, error) {
	if a.SSO.Label() != "" {
		return "Single sign-on is on. Register this redirect URI with the provider: " +
			origin + sso.CallbackPath + "\n", nil
	}
	if onlyAdmins, err := a.SSO.OnlyAdminsCanSignIn(ctx); err != nil || !onlyAdmins {
		return "", err
	}
	return "Only admins can sign in, because --no-passwords needs single sign-on or an LTI platform. " +
		"Set --oidc-issuer, or register a platform.\n", nil
}
