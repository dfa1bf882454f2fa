package lti

import (
	"errors"
	"fmt"
	"net/http"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"time"

	"kmpjudge/internal/model"
)

// Limits on one request to a platform.
const (
	requestTime      = 20 * time.Second
	maxResponseBytes = 4 << 20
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
	case parsed.Scheme == "http" && isLoopback(parsed.Hostname()):
		return "http://" + strings.TrimSuffix(host, ":80"), nil
	}
	return "", fmt.Errorf("%.200q must begin with https://. Plain HTTP is allowed only on this machine.", address)
}

func isLoopback(host string) bool {
	address, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && address.IsLoopback()
}

// Origins lists every origin of a platform.
func Origins(p model.Platform) (origins []string) {
	for _, address := range append([]string{p.Issuer, p.AuthURL, p.TokenURL, p.KeysURL}, p.Origins...) {
		if origin, err := Origin(address); err == nil && !slices.Contains(origins, origin) {
			origins = append(origins, origin)
		}
	}
	return origins
}

// ForeignHostError is for a request that was not sent, because its address is not one of the platform's.
type ForeignHostError struct{ Origin string }

func (e *ForeignHostError) Error() string {
	return fmt.Sprintf("%s is not one of this platform's addresses, so nothing was sent there. "+
		"If it belongs to the LMS, an admin can add it on the page Platforms.", e.Origin)
}

// ErrTooLarge is for an answer past the size limit.
var ErrTooLarge = errors.New("The LMS sent an answer of more than 4 MiB.")

// newHTTPClient returns a client that reaches only some origins, even when it is redirected.
func newHTTPClient(origins []string) *http.Client {
	return &http.Client{Transport: limitedTransport{origins}, Timeout: requestTime}
}

type limitedTransport struct{ origins []string }

func (t limitedTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	if origin, err := Origin(request.URL.String()); err != nil || !slices.Contains(t.origins, origin) {
		if request.Body != nil {
			_ = request.Body.Close() // as a RoundTripper must
		}
		return nil, &ForeignHostError{request.URL.Scheme + "://" + request.URL.Host}
	}
	request = request.Clone(request.Context())
	request.Header.Set("User-Agent", "kmpjudge") // Canvas refuses a request with none
	response, err := http.DefaultTransport.RoundTrip(request)
	if err == nil {
		response.Body = http.MaxBytesReader(nil, response.Body, maxResponseBytes)
	}
	return response, err
}
