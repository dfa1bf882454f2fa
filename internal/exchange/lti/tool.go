package lti

import "strings"

// Tool is kmpjudge as a platform must know it.
type Tool struct {
	// Origin is where people reach the server, such as https://kmp.example.edu.
	Origin string
}

const (
	toolName        = "kmpjudge"
	toolDescription = "Lessons and judged exercises on string matching."
)

var toolScopes = []string{ScopeLineItems, ScopeScore, ScopeRoster}

// LoginURL is where a launch begins.
func (t Tool) LoginURL() string { return t.Origin + "/lti/login" }

// LaunchURL is both the target of a link and the only redirect URI.
func (t Tool) LaunchURL() string { return t.Origin + "/lti/launch" }

// DeepLinkingURL is the target of a request to choose content.
func (t Tool) DeepLinkingURL() string { return t.LaunchURL() + "?choose=1" }

// KeysURL is where the public keys are.
func (t Tool) KeysURL() string { return t.Origin + "/lti/keys" }

// CustomParameters are what every launch should carry. A platform that lacks a variable leaves it unreplaced.
func (Tool) CustomParameters() map[string]string {
	return map[string]string{
		"history":    "$Context.id.history",
		"sections":   "$com.instructure.User.sectionNames",
		"login":      "$User.username",
		"student_id": "$Person.sourcedId",
		"time_zone":  "$Person.address.timezone",
	}
}

func (t Tool) domain() string {
	_, host, _ := strings.Cut(t.Origin, "://")
	return host
}

// CanvasConfiguration is the JSON from which an admin of Canvas makes a developer key by hand.
func (t Tool) CanvasConfiguration() map[string]any {
	var placements []map[string]any
	for _, name := range []string{"link_selection", "assignment_selection"} {
		placements = append(placements, map[string]any{
			"placement": name, "message_type": DeepLinkingRequest, "target_link_uri": t.DeepLinkingURL(),
		})
	}
	return map[string]any{
		"title": toolName, "description": toolDescription,
		"oidc_initiation_url": t.LoginURL(), "target_link_uri": t.LaunchURL(), "public_jwk_url": t.KeysURL(),
		"scopes": toolScopes, "custom_fields": t.CustomParameters(),
		"extensions": []map[string]any{{
			"platform": "canvas.instructure.com", "domain": t.domain(), "privacy_level": "public",
			"settings": map[string]any{
				"text": toolName, "selection_width": 900, "selection_height": 700, "placements": placements,
			},
		}},
	}
}

// metadata is the body of a dynamic registration.
func (t Tool) metadata() map[string]any {
	return map[string]any{ //nolint:gosec // the name of a method, not a credential
		"application_type": "web", "client_name": toolName,
		"grant_types": []string{"implicit", "client_credentials"}, "response_types": []string{"id_token"},
		"initiate_login_uri": t.LoginURL(), "redirect_uris": []string{t.LaunchURL()},
		"jwks_uri": t.KeysURL(), "token_endpoint_auth_method": "private_key_jwt",
		"scope": strings.Join(toolScopes, " "),
		"https://purl.imsglobal.org/spec/lti-tool-configuration": map[string]any{
			"domain": t.domain(), "description": toolDescription, "target_link_uri": t.LaunchURL(),
			// Both Canvas and Moodle send names and email addresses only if they are asked for here.
			"claims": []string{"iss", "sub", "name", "given_name", "family_name", "email"},
			// Moodle ignores the parameters of a message.
			"custom_parameters": t.CustomParameters(),
			"messages": []map[string]any{{
				"type": DeepLinkingRequest, "label": toolName, "target_link_uri": t.DeepLinkingURL(),
				"placements": []string{"ContentArea", "https://canvas.instructure.com/lti/assignment_selection"},
			}},
		},
	}
}
