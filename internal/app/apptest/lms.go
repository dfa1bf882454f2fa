package apptest

import (
	"io"
	"net/http"
	"net/http/cookiejar"
	"testing"

	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// LMS is a test platform that is registered in an App.
type LMS struct {
	*ltitest.Platform
	// Record is the platform as the App has stored it.
	Record model.Platform
}

// AddLMS starts a platform on the App's clock, and registers it and the server at toolURL with each other.
// The tool is told no names or email addresses.
func (a *App) AddLMS(t testing.TB, mode ltitest.Mode, toolURL string) LMS {
	t.Helper()
	p := ltitest.New(t, mode, a.Now)
	tool := ltitest.ToolAt(toolURL)
	for placement := range tool.DeepLinkingURLs {
		tool.DeepLinkingURLs[placement] += "?choose=1"
	}
	p.Install(tool)
	record := model.Platform{
		Name: "Test LMS", Issuer: p.Issuer, ClientID: p.ClientID, Deployments: []string{p.DeploymentID},
		AuthURL: p.AuthURL, TokenURL: p.TokenURL, KeysURL: p.KeysURL, Origins: []string{p.URL},
	}
	db := Must(store.Open(t.Context(), a.DataDir, a.Now))(t)
	OK(t, db.Write(t.Context(), func(tx store.Tx) error { return tx.SavePlatform(&record) }))
	OK(t, db.Close())
	return LMS{p, record}
}

// NewClient makes an HTTP client with a cookie jar of its own.
func NewClient(t testing.TB) *http.Client {
	t.Helper()
	return &http.Client{Jar: Must(cookiejar.New(nil))(t)}
}

// Launch makes a launch that must succeed. It returns the client that is signed in, and the path that it came to.
func Launch(t testing.TB, launch *ltitest.Launch) (client *http.Client, path string) {
	t.Helper()
	client = NewClient(t)
	response := launch.Run(client)
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		t.Fatalf("the launch ended with %s:\n%s", response.Status, Must(io.ReadAll(response.Body))(t))
	}
	return client, response.Request.URL.Path
}
