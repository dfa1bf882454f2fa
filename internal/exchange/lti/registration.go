package lti

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"path"
	"strings"

	"kmpjudge/internal/exchange/remote"
	"kmpjudge/internal/model"
)

// Registration is a platform's request that a tool register itself. Nothing in it is signed.
type Registration struct{ ConfigurationURL, Token string }

// ReadRegistration reads the parameters that a platform adds to the address that an admin pasted.
func ReadRegistration(query url.Values) Registration {
	return Registration{query.Get("openid_configuration"), query.Get("registration_token")}
}

// configuration is what a platform says about itself.
type configuration struct {
	Issuer          string `json:"issuer"`
	AuthURL         string `json:"authorization_endpoint"`
	TokenURL        string `json:"token_endpoint"`
	KeysURL         string `json:"jwks_uri"`
	RegistrationURL string `json:"registration_endpoint"`
	Product         struct {
		Family string `json:"product_family_code"`
	} `json:"https://purl.imsglobal.org/spec/lti-platform-configuration"`
}

// Register reads a platform's configuration, registers the tool there, and returns the platform to be stored.
// Its errors are sentences for the platform's admin, and never hold the token.
func (t Tool) Register(ctx context.Context, r Registration) (model.Platform, error) {
	var c configuration
	if err := r.send(ctx, http.MethodGet, r.ConfigurationURL, nil, &c); err != nil {
		return model.Platform{}, fmt.Errorf("kmpjudge could not read the LMS's configuration. %w", err)
	}
	if err := c.check(r.ConfigurationURL); err != nil {
		return model.Platform{}, err
	}
	var client struct {
		ID   ID `json:"client_id"`
		Tool struct {
			Deployment ID `json:"deployment_id"`
		} `json:"https://purl.imsglobal.org/spec/lti-tool-configuration"`
	}
	if err := r.send(ctx, http.MethodPost, c.RegistrationURL, t.metadata(), &client); err != nil {
		return model.Platform{}, fmt.Errorf("The LMS did not register kmpjudge. %w", err)
	}
	if client.ID == "" {
		return model.Platform{}, errors.New("The LMS's answer to the registration has no client ID.")
	}
	p := model.Platform{
		Issuer: c.Issuer, ClientID: string(client.ID), AuthURL: c.AuthURL, TokenURL: c.TokenURL, KeysURL: c.KeysURL,
	}
	// In hosted Canvas, this is the only address that is on the school's own host.
	school, err := url.Parse(c.RegistrationURL)
	if err != nil {
		return model.Platform{}, err
	}
	p.Name, p.Origins = school.Host, []string{school.Scheme + "://" + school.Host}
	// Canvas makes a further deployment for each account or course in which the tool is installed.
	if client.Tool.Deployment != "" && c.Product.Family != "canvas" {
		p.Deployments = []string{string(client.Tool.Deployment)}
	}
	return p, nil
}

// send makes one request, which cannot be redirected to another origin.
func (r Registration) send(ctx context.Context, method, address string, body, result any) error {
	origin, err := remote.Origin(withoutQuery(address))
	if err != nil {
		return err
	}
	request, err := newJSONRequest(ctx, method, address, "application/json", body)
	if err != nil {
		return explain(origin, err)
	}
	if r.Token != "" { // Canvas wants it for the configuration too
		request.Header.Set("Authorization", "Bearer "+r.Token)
	}
	_, err = exchange(newHTTPClient([]string{origin}), request, result)
	if foreign, ok := errors.AsType[*ForeignHostError](err); ok {
		return fmt.Errorf("%s redirected the request to %s, so it was not sent on.", origin, foreign.Origin)
	}
	return explain(origin, err)
}

// withoutQuery makes an address fit to show. Canvas puts the registration token in the query.
func withoutQuery(address string) string {
	address, _, _ = strings.Cut(address, "?")
	return address
}

// explain turns a failure to connect into a sentence that does not quote the whole address.
func explain(origin string, err error) error {
	if failure, ok := errors.AsType[*url.Error](err); ok {
		return fmt.Errorf("There was no answer from %s (%w).", origin, failure.Err)
	}
	return err
}

// check refuses a configuration that could not be stored, or that came from somewhere other than its issuer.
func (c configuration) check(source string) error {
	for _, field := range []struct{ name, address string }{
		{"issuer", c.Issuer},
		{"authorization_endpoint", c.AuthURL},
		{"token_endpoint", c.TokenURL},
		{"jwks_uri", c.KeysURL},
		{"registration_endpoint", c.RegistrationURL},
	} {
		if _, err := remote.Origin(withoutQuery(field.address)); err != nil {
			return fmt.Errorf("The LMS's configuration has no usable %s. %w", field.name, err)
		}
		if onLoopback(field.address) && !onLoopback(source) {
			return fmt.Errorf("The LMS is on another machine, but its %s is on this one.", field.name)
		}
	}
	if !isUnder(source, c.Issuer) {
		return fmt.Errorf("The configuration names the issuer %.200q, but it came from %.200q, which is not under it.",
			c.Issuer, withoutQuery(source))
	}
	return nil
}

func onLoopback(address string) bool {
	parsed, err := url.Parse(address)
	return err == nil && remote.IsLoopback(parsed.Hostname())
}

// isUnder reports whether an address is the issuer with a path added to it. Without this rule, any site could
// register its own keys under another's issuer.
func isUnder(address, issuer string) bool {
	directory := func(address string) (string, error) {
		parsed, err := url.Parse(address)
		if err != nil {
			return "", err
		}
		origin, err := remote.Origin(address)
		return origin + strings.TrimSuffix(path.Clean("/"+parsed.Path), "/") + "/", err
	}
	inner, innerErr := directory(address)
	outer, outerErr := directory(issuer)
	return innerErr == nil && outerErr == nil && !strings.ContainsAny(issuer, "?#") && strings.HasPrefix(inner, outer)
}
