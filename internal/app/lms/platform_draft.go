package lms

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kmpjudge/internal/exchange/remote"
	"kmpjudge/internal/model"
)

// Limits on a platform's settings. LTI itself limits an id to 255 characters.
const (
	maxPlatformName    = 100
	maxPlatformID      = 255
	maxPlatformAddress = 2000
	maxDeployments     = 200
	// Every allowed origin goes into the header that says who may frame a page.
	maxAllowedOrigins = 20
)

// PlatformDraft is a platform's settings as an admin gives them.
type PlatformDraft struct {
	// Name may be empty. The issuer's host is then used.
	Name                       string
	Issuer, ClientID           string
	AuthURL, TokenURL, KeysURL string
	Deployments, Origins       []string
	Disabled                   bool
}

// DraftOf returns a platform's settings.
func DraftOf(p model.Platform) PlatformDraft {
	return PlatformDraft{
		Name: p.Name, Issuer: p.Issuer, ClientID: p.ClientID,
		AuthURL: p.AuthURL, TokenURL: p.TokenURL, KeysURL: p.KeysURL,
		Deployments: p.Deployments, Origins: p.Origins, Disabled: p.Disabled,
	}
}

// applyTo checks the draft and copies it into a platform. It reports every fault at once.
func (d PlatformDraft) applyTo(p *model.Platform) error {
	errs := model.FieldErrors{}
	// The issuer is compared letter by letter with a launch's, so a slash at its end is neither added nor removed.
	p.Issuer = checkAddress(errs, "issuer", "issuer", d.Issuer)
	p.AuthURL = checkAddress(errs, "auth_url", "authorisation URL", d.AuthURL)
	p.TokenURL = checkAddress(errs, "token_url", "token URL", d.TokenURL)
	p.KeysURL = checkAddress(errs, "keys_url", "keys URL", d.KeysURL)
	if p.ClientID = strings.TrimSpace(d.ClientID); p.ClientID == "" {
		errs["client_id"] = "Enter the client ID that the LMS gave to kmpjudge."
	} else if !isOneLine(p.ClientID, maxPlatformID) {
		errs["client_id"] = fmt.Sprintf("The client ID must be one line of at most %d characters.", maxPlatformID)
	}
	if p.Name = strings.TrimSpace(d.Name); !isOneLine(p.Name, maxPlatformName) {
		errs["name"] = fmt.Sprintf("The name must be one line of at most %d characters.", maxPlatformName)
	}
	if issuer, err := url.Parse(p.Issuer); err == nil {
		p.Name = cmp.Or(p.Name, fmt.Sprintf("%.*s", maxPlatformName, issuer.Host))
	}
	p.Deployments, p.Origins = checkDeployments(errs, d.Deployments), checkOrigins(errs, d.Origins)
	p.Disabled = d.Disabled
	return errs.Err()
}

func isOneLine(text string, limit int) bool {
	return utf8.ValidString(text) && utf8.RuneCountInString(text) <= limit &&
		!strings.ContainsFunc(text, unicode.IsControl)
}

func checkAddress(errs model.FieldErrors, field, label, address string) string {
	address = strings.TrimSpace(address)
	switch _, err := remote.Origin(address); {
	case address == "":
		errs[field] = fmt.Sprintf("Enter the %s.", label)
	case !isOneLine(address, maxPlatformAddress) || strings.Contains(address, " "):
		errs[field] = fmt.Sprintf("The %s must have no spaces, and at most %d characters.", label, maxPlatformAddress)
	case err != nil:
		errs[field] = fmt.Sprintf("The %s cannot be used. %s", label, err)
	}
	return address
}

func checkDeployments(errs model.FieldErrors, given []string) (ids []string) {
	if len(given) > maxDeployments {
		errs["deployments"] = fmt.Sprintf("List at most %d deployment IDs, or none to accept any.", maxDeployments)
		return nil
	}
	for _, id := range given {
		// A blank id is refused, because dropping the only one would let every deployment in.
		if id = strings.TrimSpace(id); id == "" || !isOneLine(id, maxPlatformID) {
			errs["deployments"] = fmt.Sprintf("A deployment ID must be one line of 1 to %d characters.", maxPlatformID)
		} else if !slices.Contains(ids, id) {
			ids = append(ids, id)
		}
	}
	return ids
}

func checkOrigins(errs model.FieldErrors, given []string) (origins []string) {
	for _, address := range given {
		origin, err := remote.Origin(checkAddress(errs, "origins", "other address", address))
		if err == nil && !slices.Contains(origins, origin) {
			origins = append(origins, origin)
		}
		if len(origins) > maxAllowedOrigins {
			errs["origins"] = fmt.Sprintf("A platform can have at most %d other addresses.", maxAllowedOrigins)
			return nil
		}
	}
	return origins
}
