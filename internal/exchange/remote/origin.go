package remote

import (
	"fmt"
	"net/netip"
	"net/url"
	"regexp"
	"strings"
)

var plainHost = regexp.MustCompile(`^([\w.-]+|\[[0-9a-fA-F:.]+\])(:\d{1,5})?$`)

// Origin returns the scheme and host of an address, spelled as browsers do, so that it is safe in a header.
// The address must use HTTPS, unless it is on loopback.
func Origin(address string) (string, error) {
	parsed, err := url.Parse(address)
	if err != nil || parsed.User != nil || !plainHost.MatchString(parsed.Host) {
		return "", fmt.Errorf("%.200q is not an address like https://canvas.example.edu.", address)
	}
	host := strings.ToLower(parsed.Host)
	switch {
	case parsed.Scheme == "https":
		return "https://" + strings.TrimSuffix(host, ":443"), nil
	case parsed.Scheme == "http" && IsLoopback(parsed.Hostname()):
		return "http://" + strings.TrimSuffix(host, ":80"), nil
	}
	return "", fmt.Errorf("%.200q must begin with https://. Plain HTTP is allowed only on this machine.", address)
}

// IsLoopback reports whether a host, without its port, is this machine.
func IsLoopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && address.IsLoopback()
}
