package lms

import (
	"context"
	"slices"
	"time"

	"github.com/go-jose/go-jose/v4"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const (
	// keyLead is how long a new key is published before it signs, because platforms cache our keys.
	keyLead = time.Hour
	// keyOverlap is how long an old key stays published after it last signed. What it signed lasts only minutes.
	keyOverlap = 24 * time.Hour
)

// KeyState says what a published key is used for.
type KeyState string

// The states, in the order in which a key has them.
const (
	KeyWaiting  KeyState = "waiting"
	KeySigning  KeyState = "signing"
	KeyRetiring KeyState = "retiring"
)

// Key describes a published key. It holds nothing secret.
type Key struct {
	ID        string
	CreatedAt time.Time
	State     KeyState
	// Until is when the state ends. It is zero for a signing key that has no successor.
	Until time.Time
}

// published says what each key is for at a time, and leaves out those that are retired. The keys are given oldest
// first. The oldest signs from the start, and each other one takes over keyLead after it was made.
func published(stored []model.ToolKey, now time.Time) (keys []Key) {
	for i, key := range stored {
		described := Key{ID: key.ID, CreatedAt: key.CreatedAt, State: KeySigning}
		if i+1 < len(stored) {
			described.Until = stored[i+1].CreatedAt.Add(keyLead)
		}
		if begins := key.CreatedAt.Add(keyLead); i > 0 && now.Before(begins) {
			described.State, described.Until = KeyWaiting, begins
		} else if !described.Until.IsZero() && !now.Before(described.Until) {
			described.State, described.Until = KeyRetiring, described.Until.Add(keyOverlap)
		}
		if described.State != KeyRetiring || now.Before(described.Until) {
			keys = append(keys, described)
		}
	}
	return keys
}

// keysIn returns the stored keys that are now in any of some states. It makes the first key when that is needed.
func (s *Service) keysIn(ctx context.Context, states ...KeyState) ([]model.ToolKey, error) {
	stored, err := s.store.Read(ctx).ToolKeys()
	if err == nil && len(stored) == 0 {
		stored, err = s.addFirstKey(ctx)
	}
	keys := published(stored, s.store.Now())
	return slices.DeleteFunc(stored, func(key model.ToolKey) bool {
		wanted := func(k Key) bool { return k.ID == key.ID && slices.Contains(states, k.State) }
		return !slices.ContainsFunc(keys, wanted)
	}), err
}

func (s *Service) addFirstKey(ctx context.Context) (stored []model.ToolKey, err error) {
	key, err := lti.NewKey()
	if err != nil {
		return nil, err
	}
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if stored, err = tx.ToolKeys(); err != nil || len(stored) > 0 {
			return err // another request was first
		}
		err := tx.AddToolKey(&key)
		stored = []model.ToolKey{key}
		return err
	})
	return stored, err
}

func (s *Service) signingKey(ctx context.Context) (model.ToolKey, error) {
	keys, err := s.keysIn(ctx, KeySigning)
	if err != nil {
		return model.ToolKey{}, err
	}
	return keys[0], nil
}

// PublicKeys is what anyone may fetch to check kmpjudge's signatures.
func (s *Service) PublicKeys(ctx context.Context) (jose.JSONWebKeySet, error) {
	keys, err := s.keysIn(ctx, KeyWaiting, KeySigning, KeyRetiring)
	if err != nil {
		return jose.JSONWebKeySet{}, err
	}
	return lti.PublicKeys(keys)
}

// Keys describes the published keys, the oldest first. There is none until one is needed.
func (a Admin) Keys(ctx context.Context) ([]Key, error) {
	stored, err := a.s.store.Read(ctx).ToolKeys()
	return published(stored, a.s.store.Now()), err
}

// RotateKey publishes a new key, which signs after keyLead, and deletes the keys that are retired.
// If a key has leaked, immediately deletes all the others, so that the new one signs at once.
func (a Admin) RotateKey(ctx context.Context, immediately bool) ([]Key, error) {
	key, err := lti.NewKey()
	if err != nil {
		return nil, err
	}
	err = a.s.store.Write(ctx, func(tx store.Tx) error {
		stored, err := tx.ToolKeys()
		if err != nil {
			return err
		}
		var kept []Key
		if !immediately {
			kept = published(stored, a.s.store.Now())
		}
		if slices.ContainsFunc(kept, func(k Key) bool { return k.State == KeyWaiting }) {
			return model.Errorf(model.Conflict, "A new key is already published. It begins to sign within an hour.")
		}
		for _, old := range stored[:len(stored)-len(kept)] { // keys retire in order of age
			if err := tx.DeleteToolKey(old.ID); err != nil {
				return err
			}
		}
		return tx.AddToolKey(&key)
	})
	if err != nil {
		return nil, err
	}
	return a.Keys(ctx)
}
