package ltitest

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

const canvasExtension = "https://canvas.instructure.com/lti/"

// canvasPlacements holds those of Canvas's placements that suit a tool for coursework.
var canvasPlacements = []Placement{
	AssignmentSelection, LinkSelection, "account_navigation", "course_assignments_menu", "course_navigation",
	"editor_button", "module_index_menu_modal", "module_menu_modal", "submission_type_selection",
}

var domainPattern = regexp.MustCompile(`^[A-Za-z0-9.-]+(:[0-9]{1,5})?$`)

// clientMetadata is the body of a dynamic registration.
type clientMetadata struct {
	ApplicationType string   `json:"application_type"`
	GrantTypes      []string `json:"grant_types"`
	ResponseTypes   []string `json:"response_types"`
	RedirectURLs    []string `json:"redirect_uris"`
	LoginURL        string   `json:"initiate_login_uri"`
	Name            string   `json:"client_name"`
	KeysURL         string   `json:"jwks_uri"`
	AuthMethod      string   `json:"token_endpoint_auth_method"`
	Scope           string   `json:"scope"`
	LTI             struct {
		Domain   string            `json:"domain"`
		Target   string            `json:"target_link_uri"`
		Custom   map[string]string `json:"custom_parameters"`
		Claims   []string          `json:"claims"`
		Messages []message         `json:"messages"`
		Privacy  string            `json:"https://canvas.instructure.com/lti/privacy_level"`
	} `json:"https://purl.imsglobal.org/spec/lti-tool-configuration"`
}

type message struct {
	Type       string   `json:"type"`
	Target     string   `json:"target_link_uri"`
	Placements []string `json:"placements"`
}

// placements returns the message's placements under Canvas's own names.
func (m message) placements() []Placement {
	if len(m.Placements) == 0 {
		return []Placement{LinkSelection}
	}
	standard := map[string]Placement{"ContentArea": LinkSelection, "RichTextEditor": "editor_button"}
	var placements []Placement
	for _, name := range m.Placements {
		placements = append(placements, cmp.Or(standard[name], Placement(strings.TrimPrefix(name, canvasExtension))))
	}
	return placements
}

// invalidField names the first field for which the LMS refuses a registration, or is empty.
func (p *Platform) invalidField(c clientMetadata) string {
	moodle := p.Mode == Moodle
	for _, rule := range []struct {
		field string
		ok    bool
	}{
		{"application_type", c.ApplicationType == "web" || moodle && c.ApplicationType == ""},
		{"grant_types", moodle || subset([]string{"implicit", "client_credentials"}, c.GrantTypes)},
		{"response_types", slices.Contains(c.ResponseTypes, "id_token")},
		{"redirect_uris", len(c.RedirectURLs) > 0 && host(c.RedirectURLs[0]) != ""},
		{"initiate_login_uri", host(c.LoginURL) != ""},
		{"client_name", c.Name != ""},
		{"jwks_uri", host(c.KeysURL) != ""},
		{"token_endpoint_auth_method", c.AuthMethod == "private_key_jwt"},
		{"scope", moodle || subset(strings.Fields(c.Scope), append([]string{"openid"}, allScopes...))},
		{"domain", domainPattern.MatchString(c.LTI.Domain)},
		{"target_link_uri", host(c.LTI.Target) != ""},
		{"claims", moodle || c.LTI.Claims != nil},
		{"messages", moodle || c.LTI.Messages != nil && !slices.ContainsFunc(c.LTI.Messages, unknownToCanvas)},
		{"privacy_level", moodle ||
			slices.Contains([]string{"", "public", "name_only", "email_only", "anonymous"}, c.LTI.Privacy)},
	} {
		if !rule.ok {
			return rule.field
		}
	}
	return ""
}

func unknownToCanvas(m message) bool {
	return m.Type != resourceLinkRequest && m.Type != deepLinkingRequest || !subset(m.placements(), canvasPlacements)
}

// tool returns what both LMSs make of a registration.
func (c clientMetadata) tool() Tool {
	asked := strings.Fields(c.Scope)
	return Tool{
		LoginURL: c.LoginURL, KeysURL: c.KeysURL, LaunchURL: c.LTI.Target, RedirectURLs: c.RedirectURLs,
		DeepLinkingURLs: map[Placement]string{}, Custom: c.LTI.Custom,
		Scopes: common(allScopes, asked),
		Names:  len(common(c.LTI.Claims, []string{"name", "given_name", "family_name"})) > 0,
		Emails: slices.Contains(c.LTI.Claims, "email"),
	}
}

func (c clientMetadata) canvasTool() Tool {
	tool := c.tool()
	if level := c.LTI.Privacy; level != "" {
		tool.Names, tool.Emails = level == "public" || level == "name_only", level == "public" || level == "email_only"
	}
	for _, m := range slices.Backward(c.LTI.Messages) { // the first message to name a placement gets it
		for _, placement := range m.placements() {
			delete(tool.DeepLinkingURLs, placement)
			if m.Type == deepLinkingRequest {
				tool.DeepLinkingURLs[placement] = cmp.Or(m.Target, c.LTI.Target)
			}
		}
	}
	return tool
}

func (c clientMetadata) moodleTool() Tool {
	tool := c.tool()
	// Moodle has one switch for these three, which any scope of the gradebook turns on.
	if slices.ContainsFunc(tool.Scopes, func(s string) bool { return s != ScopeMemberships }) {
		tool.Scopes = common(allScopes, append(tool.Scopes, ScopeReadLineItem, ScopeReadResult, ScopeScore))
	}
	for _, m := range c.LTI.Messages {
		if m.Type == deepLinkingRequest {
			target := cmp.Or(m.Target, c.LTI.Target)
			tool.DeepLinkingURLs = map[Placement]string{LinkSelection: target, AssignmentSelection: target}
		}
	}
	return tool
}

// common returns the elements of a that are also in b.
func common[T comparable](a, b []T) []T {
	return slices.DeleteFunc(slices.Clone(a), func(x T) bool { return !slices.Contains(b, x) })
}

func subset[T comparable](a, b []T) bool { return len(common(a, b)) == len(a) }
