package lms

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestKeysOverlapUnlessOneHasLeaked(t *testing.T) {
	t.Parallel()
	ctx, now := t.Context(), time.Date(2026, 3, 1, 0, 0, 0, 0, time.UTC)
	ok := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	db, err := store.Open(ctx, t.TempDir(), func() time.Time { return now })
	ok(err)
	defer func() { ok(db.Close()) }()
	s := &Service{store: db}
	rotate := func(immediately bool) string {
		keys, err := s.Operator().RotateKey(ctx, immediately)
		ok(err)
		return keys[len(keys)-1].ID
	}
	after := func(wait time.Duration, signer string, public ...string) {
		t.Helper()
		now = now.Add(wait)
		key, err := s.signingKey(ctx)
		ok(err)
		set, err := s.PublicKeys(ctx)
		ok(err)
		var ids []string
		for _, key := range set.Keys {
			ids = append(ids, key.KeyID)
		}
		text, err := json.Marshal(set)
		ok(err)
		if key.ID != signer || !slices.Equal(ids, public) || strings.Contains(string(text), `"d":`) {
			t.Fatalf("%s signs and %s is published, want %s and the public parts of %q", key.ID, text, signer, public)
		}
	}

	key, err := s.signingKey(ctx)
	ok(err)
	first := key.ID
	after(0, first, first)
	second := rotate(false)
	after(time.Hour-time.Second, first, first, second)
	if _, err := s.Operator().RotateKey(ctx, false); !model.Is(err, model.Conflict) {
		t.Errorf("rotating while a key waits gave %v", err)
	}
	after(time.Second, second, first, second)
	after(24*time.Hour-time.Second, second, first, second)
	after(time.Second, second, second)

	third := rotate(false)
	after(0, second, second, third)
	if stored, err := db.Read(ctx).ToolKeys(); err != nil || len(stored) != 2 {
		t.Errorf("%d keys are stored (%v), want the retired one deleted", len(stored), err)
	}
	fourth := rotate(true)
	after(0, fourth, fourth)
}
