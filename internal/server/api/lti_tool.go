package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/exchange/lti"
)

type ltiTool struct {
	LoginURL       string            `json:"login_url"`
	LaunchURL      string            `json:"launch_url" doc:"It is also the only redirect URI."`
	DeepLinkingURL string            `json:"deep_linking_url"`
	KeysURL        string            `json:"keys_url"`
	Custom         map[string]string `json:"custom_parameters"`
	Canvas         map[string]any    `json:"canvas" doc:"The configuration of a developer key in Canvas."`
	WhyNot         string            `json:"why_not,omitempty" doc:"Why no LMS can use these addresses."`
	Keys           []signingKey      `json:"keys"`
}

type signingKey struct {
	ID        string       `json:"id"`
	CreatedAt time.Time    `json:"created_at"`
	State     lms.KeyState `json:"state" enum:"waiting,signing,retiring"`
	Until     time.Time    `json:"until,omitzero" required:"false" doc:"When this state ends, if that is known."`
}

func signingKeyOf(key lms.Key) signingKey {
	return signingKey{key.ID, key.CreatedAt.UTC(), key.State, key.Until.UTC()}
}

func getLTITool(ctx context.Context, admin lms.Admin, in *arrivalRequest) (ltiTool, error) {
	address := in.arrived.Request.URL
	tool := lti.Tool{Origin: address.Scheme + "://" + address.Host}
	keys, err := admin.Keys(ctx)
	out := ltiTool{
		LoginURL: tool.LoginURL(), LaunchURL: tool.LaunchURL(), DeepLinkingURL: tool.DeepLinkingURL(),
		KeysURL: tool.KeysURL(), Custom: tool.CustomParameters(), Canvas: tool.CanvasConfiguration(),
		Keys: each(keys, signingKeyOf),
	}
	if unusable := lms.CheckTool(tool); unusable != nil {
		out.WhyNot = unusable.Error()
	}
	return out, err
}

type registrationLink struct {
	Path string `json:"path" example:"/lti/register?link=SECRET" doc:"It works once, and replaces any earlier link."`
}

func createRegistrationLink(ctx context.Context, admin lms.Admin, _ *noParams) (registrationLink, error) {
	path, err := admin.NewRegistrationLink(ctx)
	return registrationLink{path}, err
}

type rotationRequest struct {
	Body struct {
		Immediately bool `json:"immediately,omitempty" doc:"Delete every other key now, because one has leaked."`
	}
}

func rotateKey(ctx context.Context, admin lms.Admin, in *rotationRequest) (list[signingKey], error) {
	keys, err := admin.RotateKey(ctx, in.Body.Immediately)
	return list[signingKey]{Items: each(keys, signingKeyOf)}, err
}
