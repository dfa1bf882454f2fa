package sso

import (
	"crypto/rand"
	"crypto/subtle"
	"time"

	"kmpjudge/internal/app/expiring"
	"kmpjudge/internal/exchange/openid"
	"kmpjudge/internal/model"
)

const (
	// StateLifetime is how long someone has to sign in at the provider, and then again to confirm a link.
	StateLifetime = 15 * time.Minute
	// maxPending and maxNextBytes bound the memory that unfinished sign-ins take. The oldest is forgotten first.
	maxPending   = 10_000
	maxNextBytes = 2048
)

var (
	errExpired = model.Errorf(model.Invalid,
		"This sign-in has expired or has already been used. Please start again.")
	errOtherBrowser = model.Errorf(model.Invalid, "This sign-in was started in another browser, "+
		"or your browser did not keep its cookie. Allow cookies for this site, and start again in this browser.")
)

// State names an unfinished sign-in. ID travels in addresses, and Cookie stays in the browser that started it.
type State struct{ ID, Cookie string }

// pending is a sign-in that waits for the provider's answer or, once it has a person, for a confirmation.
type pending struct {
	Intent
	request openid.Request
	person  openid.Person
	// userID is who was signed in at the start.
	userID int64
	cookie string
}

// pendingSet is kept in memory, so that a visitor who only follows a link writes nothing to the database.
type pendingSet struct{ byID *expiring.Store[pending] }

func newPendingSet(now func() time.Time) *pendingSet {
	return &pendingSet{expiring.New[pending](maxPending, StateLifetime, now)}
}

func (set *pendingSet) add(p pending) State {
	p.cookie = rand.Text()
	return State{ID: set.byID.Add(p), Cookie: p.cookie}
}

// peek finds a sign-in. With errExpired it may still say where that was going, so that trying again can go there too.
func (set *pendingSet) peek(state State) (pending, error) {
	p, valid := set.byID.Get(state.ID)
	switch {
	case !valid:
		return pending{Intent: Intent{Next: p.Next}}, errExpired
	case subtle.ConstantTimeCompare([]byte(p.cookie), []byte(state.Cookie)) != 1:
		return pending{}, errOtherBrowser
	}
	return p, nil
}

// take is peek that succeeds only once.
func (set *pendingSet) take(state State) (pending, error) {
	p, err := set.peek(state)
	if err == nil && !set.byID.Remove(state.ID) {
		return pending{}, errExpired
	}
	return p, err
}
