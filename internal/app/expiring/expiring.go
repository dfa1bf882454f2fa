// Package expiring keeps short-lived values in memory, under keys that cannot be guessed.
package expiring

import (
	"crypto/rand"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"kmpjudge/internal/model"
)

// Store is safe for concurrent use. When it is full, it forgets its oldest value.
type Store[V any] struct {
	lifetime time.Duration
	now      func() time.Time
	byHash   *lru.Cache[string, entry[V]]
}

type entry[V any] struct {
	value   V
	expires time.Time
}

// New makes a store with room for size values. The expiring cache of lru would not follow a test's clock.
func New[V any](size int, lifetime time.Duration, now func() time.Time) *Store[V] {
	byHash, _ := lru.New[string, entry[V]](size) // fails only for a size below 1
	return &Store[V]{lifetime, now, byHash}
}

// Add keeps a value, and returns its key.
func (s *Store[V]) Add(value V) string {
	key := rand.Text()
	s.byHash.Add(model.Hash(key), entry[V]{value, s.now().Add(s.lifetime)})
	return key
}

// Get reports whether a key is valid. A value that has expired is still returned, until it is forgotten.
func (s *Store[V]) Get(key string) (value V, valid bool) {
	e, found := s.byHash.Peek(model.Hash(key))
	return e.value, found && s.now().Before(e.expires)
}

// Remove forgets a value. Of several calls for one key, only the first returns true.
func (s *Store[V]) Remove(key string) bool { return s.byHash.Remove(model.Hash(key)) }
