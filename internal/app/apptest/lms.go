package apptest

import (
	"io"
	"net/http"
	"net/http/cookiejar"
	"path/filepath"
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

// UnsentScores puts one waiting and one refused score in the outbox, as if both had been tried just now.
func (a *App) UnsentScores(t testing.TB) {
	t.Helper()
	ada, bob := a.Member(t, "waits", model.Learner), a.Member(t, "refused", model.Learner)
	class := a.Class(t, a.Member(t, "teaches", model.Instructor), ada, bob)
	db := OpenSQL(t, filepath.Join(a.DataDir, store.FileName))
	db.Do(`INSERT INTO platforms (id, name, issuer, client_id, auth_url, token_url, keys_url, disabled, created_at)
		VALUES (1, 'Test LMS', '', '', '', '', '', FALSE, ?)`, a.Now())
	db.Do(`INSERT INTO lms_courses (class_id, platform_id, context, roster_url, line_items)
		VALUES (?, 1, 'course', '', '')`, class.ID)
	db.Do(`INSERT INTO lms_links (id, class_id, resource, title, line_item, created_at)
		VALUES (1, ?, 'link', '', 'column', ?)`, class.ID, a.Now())
	db.Do(`REPLACE INTO lms_scores (user_id, link_id, platform_id, state, waiting_since)
		VALUES (?, 1, 1, 'waiting', ?), (?, 1, 1, 'refused', NULL)`, ada.ID, a.Now(), bob.ID)
}
