package expiring

import (
	"testing"
	"time"
)

func TestAKeyEndsWithTimeRemovalOrLackOfRoom(t *testing.T) {
	now := time.Unix(0, 0)
	store := New[string](2, time.Minute, func() time.Time { return now })
	want := func(key, value string, valid bool) {
		t.Helper()
		if got, ok := store.Get(key); got != value || ok != valid {
			t.Errorf("got %q and %t, want %q and %t", got, ok, value, valid)
		}
	}
	a, b := store.Add("a"), store.Add("b")
	want(a, "a", true)
	c := store.Add("c")
	want(a, "", false)
	if first, second := store.Remove(b), store.Remove(b); !first || second {
		t.Errorf("two removals gave %t and %t", first, second)
	}
	want(b, "", false)
	now = now.Add(time.Minute)
	want(c, "c", false)
}
