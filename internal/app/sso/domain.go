package sso

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/openid"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// Domain is the part of an email address after the @, in lower case.
type Domain string

// domainName is ASCII only, because lower-casing turns some other letters, such as the Kelvin sign, into ASCII.
var domainName = regexp.MustCompile(`^[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)*$`)

// UnmarshalText reads a domain as an admin gives it.
func (d *Domain) UnmarshalText(text []byte) error {
	name := strings.TrimPrefix(strings.TrimSpace(string(text)), "@")
	if !domainName.MatchString(name) {
		return fmt.Errorf("%q is not a domain like example.edu (list each subdomain by its own name)", text)
	}
	*d = Domain(strings.ToLower(name))
	return nil
}

// checkDomain fails unless a person's email address is at one of the allowed domains, if there are any.
func checkDomain(person openid.Person, allowed []Domain) error {
	_, domain, _ := strings.Cut(person.Email, "@")
	switch {
	case len(allowed) == 0:
		return nil
	case person.Email == "":
		return model.Errorf(model.Forbidden, "The sign-in service did not give your email address, "+
			"which this site needs. Try again and allow it to be shared, or ask an admin for help.")
	case !domainName.MatchString(domain) || !slices.Contains(allowed, Domain(strings.ToLower(domain))):
		endings := make([]string, len(allowed))
		for i, domain := range allowed {
			endings[i] = "@" + string(domain)
		}
		return model.Errorf(model.Forbidden, "You signed in as %.100s, but this site is only for addresses that end "+
			"in %s. Sign out at the sign-in service, and then try again with such an address.",
			person.Email, phrase.Or(endings))
	case person.EmailUnverified():
		return model.Errorf(model.Forbidden,
			"Your address %.100s is not verified. Verify it at the sign-in service, and then try again.", person.Email)
	}
	return nil
}
