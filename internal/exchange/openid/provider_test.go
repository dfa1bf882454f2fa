package openid

import (
	"encoding/json"
	"errors"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"
)

func TestDiscoveryRefusesAnUnsafeProvider(t *testing.T) {
	for want, changes := range map[string]map[string]string{
		"not an HTTPS address": {"token_endpoint": "ftp://127.0.0.1/token"},
		"too large":            {"padding": strings.Repeat("x", maxResponseBytes)},
		"did not match":        {"issuer": "http://127.0.0.1/other"},
		"302":                  {"redirect": "/elsewhere"},
	} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			self := "http://" + r.Host
			document := map[string]string{"issuer": self, "authorization_endpoint": self, "token_endpoint": self}
			maps.Copy(document, changes)
			if target := changes["redirect"]; target != "" && r.URL.Path != target {
				http.Redirect(w, r, target, http.StatusFound)
				return
			}
			_ = json.NewEncoder(w).Encode(document) // fails once the client has read enough
		}))
		err := New(Registration{Issuer: server.URL}, time.Now).Discover(t.Context())
		if !errors.Is(err, ErrUnavailable) || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
		server.Close()
	}
}
