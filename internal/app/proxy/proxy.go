// Package proxy works out how the server looks from outside, when a reverse proxy stands in between.
package proxy

import (
	"cmp"
	"net/http"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// RequestIDHeader carries the id under which a request is logged.
const RequestIDHeader = "X-Request-Id"

var (
	validID   = regexp.MustCompile(`^[\w.-]{1,64}$`)
	validHost = regexp.MustCompile(`^([\w.-]+|\[[0-9a-fA-F:.]+\])(:\d{1,5})?$`)
)

// Settings describe what stands in front of the server. The zero value means that there is no proxy.
type Settings struct {
	Public Origin
	// Trusted are the only peers whose X-Forwarded-* and X-Request-Id headers are trusted.
	Trusted []Network
}

// Peer is the other end of a request's connection: the proxy, if there is one.
func Peer(r *http.Request) netip.Addr {
	peer, _ := netip.ParseAddrPort(r.RemoteAddr) // the zero address is in no network
	return peer.Addr().Unmap().WithZone("")
}

// Trusts reports whether a request came straight from a trusted proxy.
func (s Settings) Trusts(r *http.Request) bool {
	if len(s.Trusted) == 0 {
		return false
	}
	peer := Peer(r)
	return slices.ContainsFunc(s.Trusted, func(n Network) bool { return n.Contains(peer) })
}

// RequestID is the id that a trusted proxy gave a request, or "" if there is none that is safe to log and to show.
func (s Settings) RequestID(r *http.Request) string {
	if id := r.Header.Get(RequestIDHeader); id != "" && s.Trusts(r) && validID.MatchString(id) {
		return id
	}
	return ""
}

// Restore sets the scheme and host of a request's URL to those under which people reach the server.
func (s Settings) Restore(r *http.Request) { s.restore(r, senderOf(r)) }

// RestoreCrossSite is Restore for a request of an LTI launch, whose Origin header is the LMS's.
// Those need HTTPS except on loopback, so that is the guess if nothing else gives the scheme.
func (s Settings) RestoreCrossSite(r *http.Request) {
	s.restore(r, Origin{Scheme: "https"})
	if s.RequestInfo(r, "").Local {
		s.restore(r, Origin{})
	}
}

func (s Settings) restore(r *http.Request, sender Origin) {
	known := s.Public
	if known.Host == "" && s.Trusts(r) {
		known = forwarded(r)
	}
	// The cross-origin check compares Origin with Host, which a proxy may have replaced with an internal name.
	if known.Host != "" && known.Host == sender.Host {
		r.Host = known.Host
	}
	// If neither the settings nor a trusted proxy give the origin, that of the page that sent a form is the best guess.
	// A form from another site is refused later.
	r.URL.Scheme = cmp.Or(known.Scheme, sender.Scheme, "http")
	r.URL.Host = cmp.Or(known.Host, sender.Host, r.Host)
}

// senderOf is the origin of the page that sent a form, or zero.
func senderOf(r *http.Request) Origin {
	header := r.Header.Get("Origin")
	if header == "" {
		return Origin{}
	}
	sender, err := url.Parse(header)
	if err != nil {
		return Origin{}
	}
	return normalizeOrigin(sender.Scheme, sender.Host)
}

// forwarded takes the first of several values, which is from the proxy that the browser spoke to.
func forwarded(r *http.Request) Origin {
	first := func(name string) string {
		value, _, _ := strings.Cut(r.Header.Get(name), ",")
		return strings.TrimSpace(value)
	}
	return normalizeOrigin(first("X-Forwarded-Proto"), first("X-Forwarded-Host"))
}

// normalizeOrigin spells an origin as browsers do. It leaves out a scheme or a host that is not valid.
func normalizeOrigin(scheme, host string) (o Origin) {
	defaultPort := ""
	switch scheme = strings.ToLower(scheme); scheme {
	case "http":
		o.Scheme, defaultPort = scheme, ":80"
	case "https":
		o.Scheme, defaultPort = scheme, ":443"
	}
	if validHost.MatchString(host) {
		o.Host = strings.TrimSuffix(strings.ToLower(host), defaultPort)
	}
	return o
}
