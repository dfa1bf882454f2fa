// Package lms connects kmpjudge to Canvas, Moodle and other LTI 1.3 platforms: it registers them, takes their launches,
// reads their class lists, and sends grades back.
package lms

import (
	"reflect"
	"sync"

	"golang.org/x/sync/singleflight"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/expiring"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Service works with the registered platforms. With none, it does nothing.
type Service struct {
	store    *store.Store
	accounts *account.Service
	states   *states
	// choosers has the Deep Linking requests, by their tokens.
	choosers *expiring.Store[chooser]

	mu      sync.Mutex
	clients map[int64]platformClient

	// lanes has a *lane for each platform's id.
	lanes          sync.Map
	rosterRequests chan int64
	rosterReads    singleflight.Group

	// registering is held during a dynamic registration, so that a link is used only once.
	registering sync.Mutex
}

// platformClient is a client with the settings that it was made from.
type platformClient struct {
	platform model.Platform
	client   *lti.Client
}

// New makes the service.
func New(db *store.Store, accounts *account.Service) *Service {
	return &Service{
		store: db, accounts: accounts, states: newStates(), clients: map[int64]platformClient{},
		choosers:       expiring.New[chooser](maxChoosers, choosingTime, db.Now),
		rosterRequests: make(chan int64, waitingRosters),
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
