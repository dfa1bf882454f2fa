// Package lms connects kmpjudge to Canvas, Moodle and other LTI 1.3 platforms: it registers them, takes their launches,
// reads their class lists, and sends grades back.
package lms

import (
	"context"
	"reflect"
	"sync"

	lru "github.com/hashicorp/golang-lru/v2"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Service works with the registered platforms. With none, it does nothing.
type Service struct {
	store    *store.Store
	accounts *account.Service
	states   *states
	// choosers has the Deep Linking requests, by the hashes of their tokens.
	choosers *lru.Cache[string, chooser]

	mu      sync.Mutex
	clients map[int64]platformClient
}

// platformClient is a client with the settings that it was made from.
type platformClient struct {
	platform model.Platform
	client   *lti.Client
}

// New makes the service.
func New(db *store.Store, accounts *account.Service) *Service {
	choosers, _ := lru.New[string, chooser](maxChoosers) // fails only for a size below 1
	return &Service{
		store: db, accounts: accounts, states: newStates(), choosers: choosers, clients: map[int64]platformClient{},
	}
}

// client returns the client for a platform as it was just read. A command can change a platform while the server runs.
func (s *Service) client(platform model.Platform) *lti.Client {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !reflect.DeepEqual(s.clients[platform.ID].platform, platform) {
		s.clients[platform.ID] = platformClient{platform, lti.NewClient(platform, s.signingKey, s.store.Now)}
	}
	return s.clients[platform.ID].client
}

// keys lists the signing keys, the oldest first. It makes the first one when that is needed.
func (s *Service) keys(ctx context.Context) ([]model.ToolKey, error) {
	keys, err := s.store.Read(ctx).ToolKeys()
	if err != nil || len(keys) > 0 {
		return keys, err
	}
	key, err := lti.NewKey()
	if err != nil {
		return nil, err
	}
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if keys, err = tx.ToolKeys(); err != nil || len(keys) > 0 {
			return err // another request was first
		}
		err := tx.AddToolKey(&key)
		keys = []model.ToolKey{key}
		return err
	})
	return keys, err
}

func (s *Service) signingKey(ctx context.Context) (model.ToolKey, error) {
	keys, err := s.keys(ctx)
	if err != nil {
		return model.ToolKey{}, err
	}
	return keys[len(keys)-1], nil
}
