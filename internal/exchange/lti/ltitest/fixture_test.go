package ltitest

import (
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
	"github.com/google/go-cmp/cmp"
)

// fixture is a platform with one course, and the least of a tool: its launch only echoes the token.
type fixture struct {
	*Platform
	t                *testing.T
	toolURL          string
	toolKey          jose.JSONWebKey
	elapsed          atomic.Int64
	course           *Course
	link             *Link
	student, teacher *User
}

var start = time.Date(2030, 3, 1, 12, 0, 0, 0, time.UTC)

func inBothModes(t *testing.T, test func(*fixture)) {
	for _, mode := range []Mode{Canvas, Moodle} {
		t.Run(string(mode), func(t *testing.T) { test(newFixture(t, mode)) })
	}
}

func newFixture(t *testing.T, mode Mode) *fixture {
	f := &fixture{t: t, toolKey: jose.JSONWebKey{Key: strangerKey(), KeyID: "tool", Algorithm: "RS256"}}
	f.Platform = New(t, mode, func() time.Time { return start.Add(time.Duration(f.elapsed.Load())) })
	mux := http.NewServeMux()
	mux.HandleFunc("/lti/keys", func(w http.ResponseWriter, _ *http.Request) {
		writeJSON(w, http.StatusOK, jsonType, jose.JSONWebKeySet{Keys: []jose.JSONWebKey{f.toolKey.Public()}})
	})
	mux.HandleFunc("/lti/login", func(w http.ResponseWriter, r *http.Request) {
		_ = r.ParseForm()
		http.Redirect(w, r, f.AuthURL+"?"+authentication(r.Form).Encode(), http.StatusFound)
	})
	mux.HandleFunc("/lti/launch", func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.WriteString(w, r.PostFormValue("id_token"))
	})
	tool := httptest.NewServer(mux)
	t.Cleanup(tool.Close)
	f.toolURL = tool.URL
	f.Install(ToolAt(tool.URL))
	f.course = f.AddCourse("Algorithms")
	f.student = f.AddUser(User{GivenName: "Student", FamilyName: "One", Email: "one@example.edu", StudentID: "S1"})
	f.teacher = f.AddUser(User{})
	f.course.Enroll(f.student, Student, "Lab A")
	f.course.Enroll(f.teacher, Teacher)
	f.link = f.course.AddLink(Link{Title: "Borders", Points: 10, DueAt: start.Add(-time.Hour)})
	return f
}

func authentication(login url.Values) url.Values {
	return url.Values{
		"scope": {"openid"}, "response_type": {"id_token"}, "response_mode": {"form_post"}, "prompt": {"none"},
		"state": {"the-state"}, "nonce": {"the-nonce"}, "redirect_uri": login["target_link_uri"],
		"client_id": login["client_id"], "login_hint": login["login_hint"],
		"lti_message_hint": login["lti_message_hint"],
	}
}

func (f *fixture) wait(d time.Duration) { f.elapsed.Add(int64(d)) }

func (f *fixture) must(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func (f *fixture) equal(what string, got, want any) {
	f.t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		f.t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

// answered checks the status of the last request, and that the reason for its refusal has the given words.
func (f *fixture) answered(status int, words string) {
	f.t.Helper()
	requests := f.Requests()
	if last := requests[len(requests)-1]; last.Status != status || !strings.Contains(last.Refusal, words) {
		f.t.Errorf("got %d %q, want %d %q", last.Status, last.Refusal, status, words)
	}
}

// send makes a request with headers given as names and values, and returns the answer's body and headers.
func (f *fixture) send(method, address, body string, headers ...string) (string, http.Header) {
	f.t.Helper()
	request, err := http.NewRequest(method, address, strings.NewReader(body))
	f.must(err)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return "no answer", nil
	}
	defer func() { _ = response.Body.Close() }()
	answer, err := io.ReadAll(response.Body)
	f.must(err)
	return string(answer), response.Header
}

func decode[T any](f *fixture, text string) (value T) {
	f.t.Helper()
	f.must(json.Unmarshal([]byte(text), &value))
	return value
}

// with returns a copy of an object with changes, of which nil takes a field out.
func with(o, changes object) object {
	o = maps.Clone(o)
	maps.Copy(o, changes)
	maps.DeleteFunc(o, func(_ string, value any) bool { return value == nil })
	return o
}

func (f *fixture) encode(o object) string {
	text, err := json.Marshal(o)
	f.must(err)
	return string(text)
}

func (f *fixture) sign(claims, changes object) string {
	claims = with(claims, object{"iss": f.ClientID, "iat": f.now().Unix(), "exp": f.now().Unix() + 60})
	signed, err := (&Token{Claims: with(claims, changes), key: f.toolKey}).serialize()
	f.must(err)
	return signed
}

// open verifies an ID token against the keys that the platform publishes.
func (f *fixture) open(raw string) (claims object, err error) {
	keys, _ := f.send("GET", f.KeysURL, "")
	token, err := jwt.ParseSigned(raw, []jose.SignatureAlgorithm{jose.RS256})
	if err == nil {
		err = token.Claims(decode[jose.JSONWebKeySet](f, keys), &claims)
	}
	return claims, err
}

func (f *fixture) launch(l *Launch) object {
	f.t.Helper()
	response := l.Run(http.DefaultClient)
	defer func() { _ = response.Body.Close() }()
	raw, err := io.ReadAll(response.Body)
	f.must(err)
	claims, err := f.open(string(raw))
	f.must(err)
	return claims
}

// token asks for an access token, and returns the value of an Authorization header.
func (f *fixture) token(scope string, changes object, headers ...string) string {
	body, _ := f.send("POST", f.TokenURL, url.Values{
		"grant_type": {"client_credentials"}, "client_assertion_type": {assertionType}, "scope": {scope},
		"client_assertion": {f.sign(object{"sub": f.ClientID, "aud": f.TokenURL, "jti": opaqueID()}, changes)},
	}.Encode(), append([]string{"Content-Type", formType}, headers...)...)
	token, _ := decode[object](f, body)["access_token"].(string)
	return "Bearer " + token
}
