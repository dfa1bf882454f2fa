package lms

import (
	"context"
	"crypto/rand"
	"net/url"
	"slices"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
)

var errPlatformDisabled = model.Errorf(model.Forbidden,
	"Launches from this LMS are turned off in kmpjudge. Please tell your instructor, who can ask an admin to turn them on.")

// Binding ties a launch to the browser that made its login, which keeps it in a cookie.
type Binding struct{ Name, Secret string }

// Login is the first half of a launch.
type Login struct {
	// AuthURL is where the browser goes next.
	AuthURL string
	Binding Binding
	// Choosing is set for Deep Linking, which needs no cookie.
	Choosing bool
}

// Login begins a launch, which the platform will post to redirectURI.
func (s *Service) Login(ctx context.Context, request lti.Login, redirectURI string) (Login, error) {
	platform, err := s.platformOf(ctx, request)
	if err != nil {
		return Login{}, err
	}
	target, err := url.Parse(request.Target)
	st := state{
		Platform: platform.ID, Nonce: rand.Text(), Expires: s.store.Now().Add(StateLifetime).Unix(),
		Choosing: err == nil && target.Query().Has("choose"),
	}
	address, err := lti.AuthURL(platform, request, redirectURI, s.states.encode(st), st.Nonce)
	return Login{AuthURL: address, Binding: s.states.binding(st), Choosing: st.Choosing}, err
}

// platformOf finds the platform that a login names. It may leave out the client ID if its issuer is enough.
func (s *Service) platformOf(ctx context.Context, request lti.Login) (model.Platform, error) {
	if request.Issuer == "" || request.Hint == "" {
		return model.Platform{}, model.Errorf(model.Invalid,
			"This address is for an LMS, which must send iss and login_hint. Please open the link in your course.")
	}
	platforms, err := s.store.Read(ctx).Platforms()
	platforms = slices.DeleteFunc(platforms, func(p model.Platform) bool {
		return p.Issuer != request.Issuer || request.ClientID != "" && p.ClientID != request.ClientID
	})
	switch {
	case err != nil:
		return model.Platform{}, err
	case len(platforms) == 0:
		return model.Platform{}, model.Errorf(model.Forbidden, "This LMS is not registered in kmpjudge. Please tell "+
			"your instructor, who can ask the admin of kmpjudge to register the issuer %.200q with the client ID %.100q.",
			request.Issuer, request.ClientID)
	case len(platforms) > 1:
		return model.Platform{}, model.Errorf(model.Invalid, "Your LMS sent no client ID, and several platforms have "+
			"its issuer. Please tell your instructor, who can ask the admin of kmpjudge to check the platform's settings.")
	case platforms[0].Disabled:
		return model.Platform{}, errPlatformDisabled
	}
	return platforms[0], nil
}

// MessageFramers lists the origins that may frame a page that only says why a launch stopped: those of the state's
// platform, or of every platform if the state is empty or wrong. Such a page holds nothing of an account, so an origin
// that a signed launch has named is enough.
func (s *Service) MessageFramers(ctx context.Context, encodedState string) (origins []string, err error) {
	st, known := s.states.decode(encodedState)
	platforms, err := s.store.Read(ctx).Platforms()
	for _, platform := range platforms {
		if !known || platform.ID == st.Platform {
			origins = slices.Concat(origins, lti.Origins(platform), platform.SeenOrigins)
		}
	}
	return origins, err
}
