package lti

import (
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"time"

	"kmpjudge/internal/exchange/remote"
	"kmpjudge/internal/model"
)

// Limits on one request to a platform.
const (
	requestTime      = 20 * time.Second
	maxResponseBytes = 4 << 20
)

// Origins lists every origin of a platform.
func Origins(p model.Platform) (origins []string) {
	for _, address := range append([]string{p.Issuer, p.AuthURL, p.TokenURL, p.KeysURL}, p.Origins...) {
		if origin, err := remote.Origin(address); err == nil && !slices.Contains(origins, origin) {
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
	return remote.NewClient(requestTime, maxResponseBytes, func(address *url.URL) error {
		if origin, err := remote.Origin(address.String()); err != nil || !slices.Contains(origins, origin) {
			return &ForeignHostError{address.Scheme + "://" + address.Host}
		}
		return nil
	})
}
