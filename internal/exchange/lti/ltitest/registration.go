package ltitest

import (
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"strings"
	"time"
)

const toolConfigurationKey = "https://purl.imsglobal.org/spec/lti-tool-configuration"

// RegistrationURL starts a dynamic registration with the address that an admin pasted. It returns the address that the
// LMS then opens, whose token lasts an hour. Once the tool has registered, it is installed.
func (p *Platform) RegistrationURL(pasted string) string {
	p.t.Helper()
	u, err := url.Parse(pasted)
	if err != nil {
		p.t.Fatalf("ltitest: %v", err)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	token := opaqueID()
	p.registrationTokens[token] = p.now().Add(time.Hour)
	query := u.Query()
	query.Set("openid_configuration", p.configurationURL+byMode(p, "?registration_token="+token, ""))
	query.Set("registration_token", token)
	u.RawQuery = query.Encode()
	return u.String()
}

func (p *Platform) checkRegistrationToken(r *http.Request) *refusal {
	if !p.now().Before(p.registrationTokens[bearer(r)]) {
		return refuse(http.StatusUnauthorized, "The registration token is missing, used or expired.")
	}
	return nil
}

func (p *Platform) serveConfiguration(w http.ResponseWriter, r *http.Request) *refusal {
	if refused := p.checkRegistrationToken(r); refused != nil && p.Mode == Canvas {
		return refused
	}
	// Canvas's manual asks for the bearer token, and its code reads the one in the address.
	if p.Mode == Canvas && r.FormValue("registration_token") != bearer(r) {
		return refuse(http.StatusUnauthorized, "The address has lost its registration_token.")
	}
	writeJSON(w, http.StatusOK, jsonType, object{
		"issuer":                 p.Issuer,
		"authorization_endpoint": p.AuthURL,
		"registration_endpoint":  p.registrationURL,
		"token_endpoint":         p.TokenURL,
		"jwks_uri":               p.KeysURL,
		"scopes_supported":       append([]string{"openid"}, allScopes...),
		"claims_supported":       []string{"sub", "iss", "name", "given_name", "family_name", "email"},

		"response_types_supported":                         []string{"id_token"},
		"subject_types_supported":                          []string{"public"},
		"id_token_signing_alg_values_supported":            []string{"RS256"},
		"token_endpoint_auth_methods_supported":            []string{"private_key_jwt"},
		"token_endpoint_auth_signing_alg_values_supported": []string{"RS256"},

		"https://purl.imsglobal.org/spec/lti-platform-configuration": p.platformConfiguration(),
	})
	return nil
}

func (p *Platform) platformConfiguration() object {
	if p.Mode == Moodle {
		return object{"product_family_code": p.Mode, "version": "5.1", "messages_supported": []object{
			{"type": resourceLinkRequest},
			{"type": deepLinkingRequest, "placements": []string{"ContentArea"}},
		}}
	}
	return object{
		"product_family_code": p.Mode, "version": "vCloud", canvasExtension + "account_name": "Test University",
		"messages_supported": []object{
			{"type": resourceLinkRequest, "placements": canvasPlacements},
			{"type": deepLinkingRequest, "placements": []Placement{AssignmentSelection, LinkSelection}},
		},
	}
}

func (p *Platform) serveRegistration(w http.ResponseWriter, r *http.Request) *refusal {
	if refused := p.checkRegistrationToken(r); refused != nil {
		return refused
	}
	invalid := byMode(p, http.StatusUnprocessableEntity, http.StatusBadRequest)
	body, _ := io.ReadAll(r.Body) // it is in memory
	var client clientMetadata
	var answer object
	for _, into := range []any{&client, &answer} {
		if err := json.Unmarshal(body, into); err != nil {
			return refuse(invalid, "The registration could not be read: %v.", err)
		}
	}
	if mediaType(r) != jsonType {
		return refuse(invalid, "The Content-Type must be %s.", jsonType)
	}
	if field := p.invalidField(client); field != "" {
		return refuse(invalid, "The field %s is missing or wrong.", field)
	}
	p.tool = byMode(p, client.canvasTool, client.moodleTool)()
	answer["client_id"], answer["scope"] = p.ClientID, strings.Join(p.tool.Scopes, " ")
	if p.Mode == Moodle { // Canvas has no deployment until an admin installs the tool somewhere
		delete(p.registrationTokens, bearer(r))
		answer["application_type"] = []string{"web"}
		answer[toolConfigurationKey].(object)["deployment_id"] = p.DeploymentID
	}
	writeJSON(w, http.StatusOK, jsonType, answer)
	return nil
}
