package lms

import (
	"context"
	"crypto/rand"
	"net/url"
	"time"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/exchange/remote"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// registrationLifetime allows for a link that is passed on to the LMS's own admin.
const registrationLifetime = 3 * 24 * time.Hour

const askForLink = "An admin of kmpjudge can make a new one on the page Platforms."

// CheckTool fails if platforms cannot use the address at which the server was reached.
func CheckTool(tool lti.Tool) error {
	if _, err := remote.Origin(tool.Origin); err != nil {
		return model.Errorf(model.Conflict, "An LMS needs HTTPS, but this server's address is %s. "+
			"Put the server behind a TLS proxy, and start it with --public-url and its https:// address.", tool.Origin)
	}
	return nil
}

// NewRegistrationLink returns the path and query of a link with which one platform can register itself.
// It takes the place of any earlier link.
func (a Admin) NewRegistrationLink(ctx context.Context) (string, error) {
	secret := rand.Text()
	link := model.RegistrationLink{Hash: model.Hash(secret), ExpiresAt: a.s.store.Now().Add(registrationLifetime)}
	err := a.s.store.Write(ctx, func(tx store.Tx) error { return tx.AddRegistrationLink(&link) })
	return "/lti/register?link=" + secret, err
}

// Register lets a platform register itself. The query is that of a registration link, with what the platform added.
// The error is NotFound only if no admin ever made that link. A failure does not use the link up, and repeating
// the request that did use it gives the same platform again.
func (s *Service) Register(ctx context.Context, tool lti.Tool, query url.Values) (p model.Platform, err error) {
	hash, request := model.Hash(query.Get("link")), lti.ReadRegistration(query)
	if _, err := s.store.Read(ctx).RegistrationLink(hash); model.Is(err, model.NotFound) {
		return p, model.Errorf(model.NotFound,
			"This is not a whole registration link. Please check that all of it was copied. %s", askForLink)
	} else if err != nil {
		return p, err
	}
	// Once the platform has been asked, its answer must be stored, even if the browser has gone or is reloading.
	ctx = context.WithoutCancel(ctx)
	s.registering.Lock()
	defer s.registering.Unlock()

	link, err := s.store.Read(ctx).RegistrationLink(hash)
	usedBy := model.Hash(request.ConfigurationURL, request.Token)
	switch {
	case err != nil:
		return p, err
	case link.UsedBy == usedBy && link.PlatformID != nil:
		return s.store.Read(ctx).Platform(*link.PlatformID)
	case link.UsedBy != "":
		return p, model.Errorf(model.Conflict, "This link has already registered an LMS. %s", askForLink)
	case !s.store.Now().Before(link.ExpiresAt):
		return p, model.Errorf(model.Conflict, "This link has expired, or a newer one has replaced it. %s", askForLink)
	case request.ConfigurationURL == "":
		return p, model.Errorf(model.Invalid, "This link works, but it is not meant to be opened here. "+
			"Please paste it into your LMS, where that asks for a tool's registration URL.")
	}
	if err := CheckTool(tool); err != nil {
		return p, err
	}
	if p, err = tool.Register(ctx, request); err != nil {
		return p, model.Errorf(model.Invalid, "%s", err)
	}
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if p, _, err = putPlatform(tx, DraftOf(p)); err != nil {
			return err
		}
		return tx.UseRegistrationLink(hash, usedBy, p.ID)
	})
	return p, err
}
