package lms

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"maps"
	"strings"
	"sync"
	"time"
)

// StateLifetime is how long a platform has to answer a login with a launch.
const StateLifetime = 10 * time.Minute

// state is what a login must remember until its launch. It travels through the platform, signed,
// so a login, which anyone can ask for, stores nothing.
type state struct {
	Platform int64  `json:"p"`
	Nonce    string `json:"n"`
	// Expires is in Unix seconds.
	Expires int64 `json:"e"`
	// Choosing is set if the login was for Deep Linking.
	Choosing bool `json:"c,omitempty"`
}

// states signs states, and remembers those that a valid launch has used.
// Its key lasts only as long as its memory does, so no launch can be replayed after a restart.
type states struct {
	key []byte

	mu      sync.Mutex
	used    map[string]int64 // when each nonce expires
	pruneAt time.Time
}

func newStates() *states { return &states{key: []byte(rand.Text()), used: map[string]int64{}} }

func (s *states) sign(purpose, text string) string {
	mac := hmac.New(sha256.New, s.key)
	mac.Write([]byte(purpose + " " + text))
	return base64.RawURLEncoding.EncodeToString(mac.Sum(nil)[:16])
}

func (s *states) encode(st state) string {
	data, _ := json.Marshal(st) //nolint:errchkjson // It has only strings, numbers and a boolean.
	text := base64.RawURLEncoding.EncodeToString(data)
	return text + "." + s.sign("state", text)
}

func (s *states) decode(encoded string) (st state, ok bool) {
	text, signature, _ := strings.Cut(encoded, ".")
	if !hmac.Equal([]byte(signature), []byte(s.sign("state", text))) {
		return st, false
	}
	data, err := base64.RawURLEncoding.DecodeString(text)
	ok = err == nil && json.Unmarshal(data, &st) == nil
	return st, ok
}

// binding is what only the browser that made the login has. Each login has a name of its own, so that several
// can be under way at once.
func (s *states) binding(st state) Binding {
	return Binding{Name: st.Nonce[:10], Secret: s.sign("browser", st.Nonce)}
}

func (s *states) isUsed(st state) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.used[st.Nonce] != 0
}

// use reports whether this is the first use of a state.
func (s *states) use(st state, now time.Time) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if now.After(s.pruneAt) {
		// A launch that began just before its state expired may still be fetching keys.
		past := now.Add(-StateLifetime).Unix()
		maps.DeleteFunc(s.used, func(_ string, expires int64) bool { return expires < past })
		s.pruneAt = now.Add(time.Minute)
	}
	first := s.used[st.Nonce] == 0
	s.used[st.Nonce] = st.Expires
	return first
}
