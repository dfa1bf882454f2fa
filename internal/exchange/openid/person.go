package openid

import (
	"cmp"
	"strings"
)

// Person is what the provider says of someone. Only Subject is always there.
type Person struct {
	Subject  string `json:"sub"`
	Name     string `json:"name"`
	Username string `json:"preferred_username"`
	Email    string `json:"email"`
	// These two are booleans, or strings from some providers. Microsoft Entra can send only the second.
	EmailVerified  any `json:"email_verified"`
	DomainVerified any `json:"xms_edov"`
}

// EmailUnverified reports whether the provider has marked the address as not verified. Saying nothing is no such mark.
func (p Person) EmailUnverified() bool {
	denies := func(claim any) bool { return claim != nil && claim != true && claim != "true" }
	return denies(p.EmailVerified) || denies(p.DomainVerified)
}

// AccountName suggests a name for a new account. It is never an email address, which classmates would see.
func (p Person) AccountName() string {
	name, _, _ := strings.Cut(cmp.Or(strings.TrimSpace(p.Name), p.Username, p.Email), "@")
	return name
}

// Description lets the person recognise which of their accounts at the provider this is.
func (p Person) Description() string { return cmp.Or(p.Email, p.Username, p.Name, p.Subject) }
