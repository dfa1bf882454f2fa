package lti

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"

	"kmpjudge/internal/model"
)

// The kinds of launch.
const (
	ResourceLinkRequest = "LtiResourceLinkRequest"
	DeepLinkingRequest  = "LtiDeepLinkingRequest"
)

// clockSkew is how far a platform's clock may be ahead of ours.
const clockSkew = 5 * time.Minute

// Login is a platform's request to begin a launch. Nothing in it is signed.
type Login struct{ Issuer, ClientID, Hint, MessageHint, Target string }

// ReadLogin reads the parameters of a login request.
func ReadLogin(form url.Values) Login {
	return Login{
		Issuer: form.Get("iss"), ClientID: form.Get("client_id"), Target: form.Get("target_link_uri"),
		Hint: form.Get("login_hint"), MessageHint: form.Get("lti_message_hint"),
	}
}

// Values are the parameters that ReadLogin reads.
func (l Login) Values() url.Values {
	return url.Values{
		"iss": {l.Issuer}, "client_id": {l.ClientID}, "target_link_uri": {l.Target},
		"login_hint": {l.Hint}, "lti_message_hint": {l.MessageHint},
	}
}

// AuthURL is where to send the browser, so that the platform posts a launch to redirectURI.
func AuthURL(p model.Platform, login Login, redirectURI, state, nonce string) (string, error) {
	address, err := url.Parse(p.AuthURL)
	if err != nil {
		return "", err
	}
	query := address.Query()
	for name, value := range map[string]string{
		"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none",
		"client_id": p.ClientID, "redirect_uri": redirectURI, "state": state, "nonce": nonce,
		"login_hint": login.Hint, "lti_message_hint": login.MessageHint,
	} {
		if value != "" {
			query.Set(name, value)
		}
	}
	address.RawQuery = query.Encode()
	return address.String(), nil
}

// Launch is what a platform has signed about a person and a link.
type Launch struct {
	Person
	Subject     string `json:"sub"`
	Party       string `json:"azp"`
	Version     string `json:"https://purl.imsglobal.org/spec/lti/claim/version"`
	MessageType string `json:"https://purl.imsglobal.org/spec/lti/claim/message_type"`
	Deployment  ID     `json:"https://purl.imsglobal.org/spec/lti/claim/deployment_id"`
	Target      string `json:"https://purl.imsglobal.org/spec/lti/claim/target_link_uri"`
	Roles       Roles  `json:"https://purl.imsglobal.org/spec/lti/claim/roles"`
	Custom      Custom `json:"https://purl.imsglobal.org/spec/lti/claim/custom"`
	Course      struct {
		ID           ID
		Title, Label string
	} `json:"https://purl.imsglobal.org/spec/lti/claim/context"`
	Link struct {
		ID    ID
		Title string
	} `json:"https://purl.imsglobal.org/spec/lti/claim/resource_link"`
	Presentation struct {
		ReturnURL string `json:"return_url"`
	} `json:"https://purl.imsglobal.org/spec/lti/claim/launch_presentation"`
	LIS struct {
		StudentID ID `json:"person_sourcedid"`
	} `json:"https://purl.imsglobal.org/spec/lti/claim/lis"`
	Grades struct {
		Scopes []string `json:"scope"`
		// LineItem is the link's column in the platform's gradebook. It can be absent although there is one.
		LineItem, LineItems string
	} `json:"https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"`
	Roster struct {
		URL string `json:"context_memberships_url"`
	} `json:"https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"`
	DeepLinking DeepLinkingSettings `json:"https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"`
}

// Person holds what a platform sends only if its privacy settings allow.
type Person struct {
	Name       string `json:"name"`
	GivenName  string `json:"given_name"`
	FamilyName string `json:"family_name"`
	Email      string `json:"email"`
}

// FullName is empty if the platform withholds it.
func (p Person) FullName() string {
	return cmp.Or(strings.TrimSpace(p.Name), strings.TrimSpace(p.GivenName+" "+p.FamilyName))
}

const tellAdmin = " Please open the link in your course again. If this comes back, tell your instructor, " +
	"who can ask the admin of kmpjudge to check the platform's settings."

func refusal(reason string) error { return model.Errorf(model.Unauthenticated, "%s", reason+tellAdmin) }

// Verify checks a launch's token, which must carry the nonce. The caller must see that a nonce is used only once.
func (c *Client) Verify(ctx context.Context, token, nonce string) (launch Launch, err error) {
	// The claims are checked below, so that each fault has a message of its own.
	verified, err := oidc.NewVerifier(c.platform.Issuer, c.keys, &oidc.Config{
		SkipClientIDCheck: true, SkipExpiryCheck: true, SkipIssuerCheck: true,
		SupportedSigningAlgs: []string{oidc.RS256, oidc.RS384, oidc.RS512},
	}).Verify(ctx, token)
	if err != nil && strings.Contains(err.Error(), "fetching keys") { // go-oidc has no type for this
		return launch, errors.Join(model.Errorf(model.Unavailable,
			"kmpjudge could not fetch your LMS's keys, so it cannot check this launch. Please try again in a minute."), err)
	} else if err != nil {
		return launch, refusal("This launch does not have a valid signature of your LMS.")
	}
	if err := verified.Claims(&launch); err != nil && !isEmptyPHPObject(err) {
		return Launch{}, errors.Join(refusal("Part of this launch could not be read."), err)
	}
	if reason := c.whyRefused(verified, launch, nonce); reason != "" {
		return Launch{}, refusal(reason)
	}
	return launch, nil
}

// isEmptyPHPObject reports whether decoding met a list in place of an object, which is how PHP writes an empty one.
// The other fields have then still been decoded.
func isEmptyPHPObject(err error) bool {
	mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err)
	return ok && mismatch.Value == "array"
}

func (c *Client) whyRefused(token *oidc.IDToken, launch Launch, nonce string) string {
	p, now := c.platform, c.now()
	switch {
	case token.Issuer != p.Issuer:
		return "This launch names another issuer than the LMS that began it."
	case !slices.Contains(token.Audience, p.ClientID),
		(launch.Party != "" || len(token.Audience) > 1) && launch.Party != p.ClientID:
		return "This launch was meant for another tool, because its audience is not kmpjudge's client ID."
	case !now.Before(token.Expiry):
		return "This launch has expired."
	case token.IssuedAt.After(now.Add(clockSkew)):
		return "This launch is dated in the future, so the clock of the LMS or of kmpjudge is wrong."
	case nonce == "" || token.Nonce != nonce:
		return "This launch does not belong to the sign-in that was begun, because its nonce differs."
	case launch.Version != "1.3.0":
		return "This launch does not use LTI 1.3."
	case launch.MessageType != ResourceLinkRequest && launch.MessageType != DeepLinkingRequest:
		return "This kind of launch is not one that kmpjudge offers."
	case launch.Deployment == "", len(p.Deployments) > 0 && !slices.Contains(p.Deployments, string(launch.Deployment)):
		return "This launch comes from a deployment that is not registered in kmpjudge."
	case launch.Subject == "":
		return "This launch does not say who you are, perhaps because you are not signed in to your LMS."
	case launch.MessageType == ResourceLinkRequest && launch.Link.ID == "":
		return "This launch does not say which link was opened."
	}
	return ""
}
