package apptest

import (
	"sync"
	"testing"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/store"
)

var sharedToolKey = sync.OnceValues(lti.NewKey)

// AddToolKey gives the site its first LTI key. All tests share one, because making a key is slow.
func (a *App) AddToolKey(t testing.TB) {
	t.Helper()
	key := Must(sharedToolKey())(t)
	a.write(t, func(tx store.Tx) error { return tx.AddToolKey(&key) })
}
