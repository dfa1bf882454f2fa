package lti

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"time"
)

// DeepLinkingSettings say what a platform will take back from an instructor's choice, and where.
type DeepLinkingSettings struct {
	ReturnURL      string   `json:"deep_link_return_url"`
	AcceptTypes    []string `json:"accept_types"`
	AcceptMultiple bool     `json:"accept_multiple"`
	// AcceptLineItem is nil if the platform does not say.
	AcceptLineItem *bool `json:"accept_lineitem"`
	// Data must be sent back as it came.
	Data json.RawMessage `json:"data,omitempty"`
}

// Item is a link that the platform is to make.
type Item struct {
	Title, URL string
	Custom     map[string]string
	// Points is the most that the link's column in the gradebook holds. With 0 the link is not graded.
	Points int
	// Opens and Due may be the zero time.
	Opens, Due time.Time
}

func (i Item) claim() map[string]any {
	claim := map[string]any{"type": "ltiResourceLink", "title": i.Title, "url": i.URL}
	if len(i.Custom) > 0 {
		claim["custom"] = i.Custom
	}
	if i.Points > 0 {
		claim["lineItem"] = map[string]any{"scoreMaximum": i.Points, "label": i.Title}
	}
	if !i.Opens.IsZero() {
		claim["available"] = map[string]any{"startDateTime": i.Opens.UTC()}
	}
	if !i.Due.IsZero() {
		claim["submission"] = map[string]any{"endDateTime": i.Due.UTC()}
	}
	return claim
}

// DeepLinkingResponse is the token that the browser must post, as the field JWT, to the launch's return address.
func (c *Client) DeepLinkingResponse(ctx context.Context, launch Launch, items []Item) (string, error) {
	key, err := c.key(ctx)
	if err != nil {
		return "", err
	}
	chosen := make([]map[string]any, len(items))
	for i, item := range items {
		chosen[i] = item.claim()
	}
	now := c.now()
	claims := map[string]any{
		"iss": c.platform.ClientID, "aud": c.platform.Issuer, "nonce": rand.Text(),
		"iat": now.Unix(), "exp": now.Add(10 * time.Minute).Unix(),
		"https://purl.imsglobal.org/spec/lti/claim/version":          "1.3.0",
		"https://purl.imsglobal.org/spec/lti/claim/message_type":     "LtiDeepLinkingResponse",
		"https://purl.imsglobal.org/spec/lti/claim/deployment_id":    launch.Deployment,
		"https://purl.imsglobal.org/spec/lti-dl/claim/content_items": chosen,
	}
	if data := launch.DeepLinking.Data; data != nil {
		claims["https://purl.imsglobal.org/spec/lti-dl/claim/data"] = data
	}
	return sign(key, claims)
}
