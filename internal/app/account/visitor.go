package account

import (
	"net/netip"

	"kmpjudge/internal/model"
)

// Visitor is whoever is making a request.
type Visitor struct {
	// User is the zero User if the visitor has no session.
	User model.User
	// Session is the secret of the session that User came from.
	Session string
	// Browser is a secret that the visitor's browser keeps after they sign out. It is empty if they have no browser.
	Browser string
	Address string
}

// network is what a limit by address counts. One IPv6 client can pick any address in its /64.
func (v Visitor) network() string {
	address, err := netip.ParseAddr(v.Address)
	if err != nil {
		return v.Address
	}
	if address = address.Unmap(); address.Is4() {
		return address.String()
	}
	return netip.PrefixFrom(address, 64).Masked().String()
}
