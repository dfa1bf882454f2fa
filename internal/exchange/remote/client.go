// Package remote checks the addresses of other systems, and limits the requests that are sent to them.
package remote

import (
	"net/http"
	"net/url"
	"time"
)

// NewClient makes a client that sends a request, even a redirected one, only if check allows its address.
// Reading more than maxBytes of an answer fails with an *http.MaxBytesError.
func NewClient(timeout time.Duration, maxBytes int64, check func(*url.URL) error) *http.Client {
	return &http.Client{Transport: limitedTransport{maxBytes, check}, Timeout: timeout}
}

type limitedTransport struct {
	maxBytes int64
	check    func(*url.URL) error
}

func (t limitedTransport) RoundTrip(request *http.Request) (*http.Response, error) {
	if err := t.check(request.URL); err != nil {
		if request.Body != nil {
			_ = request.Body.Close() // as a RoundTripper must
		}
		return nil, err
	}
	request = request.Clone(request.Context())
	request.Header.Set("User-Agent", "kmpjudge") // Canvas refuses a request with none
	response, err := http.DefaultTransport.RoundTrip(request)
	if err == nil {
		response.Body = http.MaxBytesReader(nil, response.Body, t.maxBytes)
	}
	return response, err
}
