package sso

import (
	"context"
	"fmt"
	"strings"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/exchange/openid"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Intent is why someone goes to the provider.
type Intent struct {
	// Link is "" for an ordinary sign-in.
	Link LinkKind
	// Invitation is the secret of an invited account's link, with LinkInvited.
	Invitation string
	// Next is the page of this site to end on.
	Next string
}

// Start returns the provider's address at which the visitor signs in. Origin is where people reach this server.
func (s *Service) Start(
	ctx context.Context, visitor account.Visitor, origin string, intent Intent,
) (address string, state State, err error) {
	if !s.configured() {
		return "", state, errNotConfigured
	}
	if err := s.accounts.CountSignIn(visitor); err != nil {
		return "", state, err
	}
	if len(intent.Next) > maxNextBytes {
		intent.Next = "/"
	}
	// A substring would keep its whole request in memory.
	intent = Intent{
		LinkKind(strings.Clone(string(intent.Link))), strings.Clone(intent.Invitation), strings.Clone(intent.Next),
	}
	p := pending{Intent: intent, request: openid.NewRequest(origin + CallbackPath), userID: visitor.User.ID}
	if _, err := linkTarget(s.store.Read(ctx), visitor, p); err != nil {
		return "", state, err
	}
	state = s.pending.add(p)
	if address, err = s.provider.AuthURL(ctx, p.request, state.ID); err != nil {
		return "", State{}, s.fault(err)
	}
	return address, state, nil
}

// Answer is what the provider sends back through the browser: a code, or an error.
type Answer struct{ Code, Error string }

// Outcome has a session, or else the state of a link that must be confirmed. Its Intent is set even with an error.
type Outcome struct {
	Intent
	Session string
	Confirm State
}

// Finish takes the provider's answer. A person's first sign-in makes a learner's account even if sign-up is closed,
// because the provider and the allowed domains have already decided that they belong here.
func (s *Service) Finish(ctx context.Context, visitor account.Visitor, state State, answer Answer) (Outcome, error) {
	if !s.configured() {
		return Outcome{}, errNotConfigured
	}
	p, err := s.pending.take(state)
	outcome := Outcome{Intent: p.Intent}
	if err != nil {
		return outcome, err
	}
	if p.person, err = s.identify(ctx, p, answer); err != nil {
		return outcome, err
	}
	_, err = s.store.Read(ctx).UserByIdentity(s.providerKey(), p.person.Subject)
	if err != nil && !model.Is(err, model.NotFound) {
		return outcome, err
	}
	// Someone who is invited but has an account signs in to it. The invitation's page then lets them join with it.
	if hasAccount := err == nil; p.Link != "" && (p.Link != LinkInvited || !hasAccount) {
		outcome.Confirm = s.pending.add(p)
		return outcome, nil
	}
	outcome.Session, err = s.accounts.SignInAs(ctx, visitor, func(tx store.Tx) (model.User, error) {
		user, err := tx.UserByIdentity(s.providerKey(), p.person.Subject)
		if !model.Is(err, model.NotFound) {
			return user, err
		}
		inviter := account.NewInviter(tx, s.store.Now())
		return inviter.AddWithIdentity(p.person.AccountName(), s.providerKey(), p.person.Subject)
	})
	return outcome, err
}

func (s *Service) identify(ctx context.Context, p pending, answer Answer) (openid.Person, error) {
	switch {
	case p.person.Subject != "": // this state is a confirmation's
		return openid.Person{}, errExpired
	case answer.Error == "access_denied":
		return openid.Person{}, model.Errorf(model.Forbidden, "The sign-in was cancelled, or the sign-in service "+
			"refused it. You can try again. If it is refused again, ask your instructor to get you access.")
	case answer.Error != "" || answer.Code == "":
		return openid.Person{}, s.fault(fmt.Errorf("the provider sent the error %.40q in place of a code", answer.Error))
	}
	person, err := s.provider.Identify(ctx, p.request, answer.Code, len(s.config.Domains) > 0)
	if err != nil {
		return person, s.fault(err)
	}
	return person, checkDomain(person, s.config.Domains)
}
