package sso

import (
	"context"
	"slices"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// LinkKind says how someone shows that an existing account is theirs.
type LinkKind string

// The kinds of link.
const (
	LinkSignedIn LinkKind = "account"    // they are signed in to it
	LinkPassword LinkKind = "password"   // they know its password, even if passwords are off
	LinkInvited  LinkKind = "invitation" // they have its one-time link from a class list
)

// Proposal is a link that waits to be confirmed.
type Proposal struct {
	Kind LinkKind
	// Person is who signed in at the provider. Account is "" with LinkPassword.
	Person, Account string
}

// Proposal describes the link that Confirm would make.
func (s *Service) Proposal(ctx context.Context, visitor account.Visitor, state State) (Proposal, error) {
	p, err := s.unconfirmed(state)
	if err != nil {
		return Proposal{}, err
	}
	user, err := linkTarget(s.store.Read(ctx), visitor, p)
	return Proposal{p.Link, p.person.Description(), user.DisplayName()}, err
}

// Confirm makes a link, and signs in to the linked account. Only LinkPassword needs credentials.
func (s *Service) Confirm(
	ctx context.Context, visitor account.Visitor, state State, credentials account.Credentials,
) (Outcome, error) {
	p, err := s.unconfirmed(state)
	if err != nil {
		return Outcome{}, err
	}
	var session string
	link := func(tx store.Tx, user model.User) error { return s.link(tx, user, p.person.Subject) }
	if p.Link == LinkPassword {
		session, err = s.accounts.SignInToLink(ctx, visitor, credentials, link)
	} else {
		session, err = s.accounts.SignInAs(ctx, visitor, func(tx store.Tx) (model.User, error) {
			user, err := linkTarget(tx.Reader, visitor, p)
			if err != nil {
				return user, err
			}
			return user, link(tx, user)
		})
	}
	if err == nil {
		s.pending.byID.Remove(state.ID)
	}
	return Outcome{Intent: p.Intent, Session: session}, err
}

func (s *Service) unconfirmed(state State) (pending, error) {
	if !s.configured() {
		return pending{}, errNotConfigured
	}
	p, err := s.pending.peek(state)
	if err == nil && p.person.Subject == "" {
		return pending{}, errExpired
	}
	return p, err
}

// linkTarget finds the account that a sign-in is to be linked to. It returns the zero User if none is known yet.
func linkTarget(db store.Reader, visitor account.Visitor, p pending) (model.User, error) {
	switch {
	case p.Link == LinkInvited:
		return account.Invitee(db, p.Invitation)
	case p.Invitation != "" || !slices.Contains([]LinkKind{"", LinkSignedIn, LinkPassword}, p.Link):
		return model.User{}, model.Errorf(model.Invalid, "This address is not complete. Please start again.")
	case p.Link != LinkSignedIn:
		return model.User{}, nil
	case !visitor.User.HasAccount() || visitor.User.ID != p.userID:
		return model.User{}, model.Errorf(model.Forbidden,
			"You are not signed in to the account that you want to link. Sign in, and start from your account page.")
	}
	return db.User(p.userID)
}

func (s *Service) link(tx store.Tx, user model.User, subject string) error {
	switch holder, err := tx.UserByIdentity(s.providerKey(), subject); {
	case model.Is(err, model.NotFound):
	case err != nil:
		return err
	case holder.ID == user.ID:
		return nil
	default:
		if err := absorb(tx, holder, user); err != nil {
			return err
		}
	}
	_, err := account.Link(tx, user, s.providerKey(), subject)
	if model.Is(err, model.Conflict) {
		return model.Errorf(model.Conflict, "The account %s is already linked to another single sign-on. "+
			"Sign in with that one. You can then unlink it on the account page.", user.Name)
	}
	return err
}

// absorb moves the work of an account that a first sign-in made into the account that its owner already had.
// Many people press the button before they think of linking. An account that has become more than that is refused.
func absorb(tx store.Tx, made, into model.User) error {
	identities, err := tx.Identities(made.ID)
	if err != nil {
		return err
	}
	inUse, err := tx.HasMoreThanPractice(made.ID)
	if err != nil {
		return err
	}
	if inUse || len(identities) > 1 || made.Role != model.Learner || made.Disabled || account.HasPassword(made) {
		return model.Errorf(model.Conflict, "Your single sign-on already opens the account %s, which is in use. "+
			"To link this account instead, first sign in to that one, and unlink or delete it on its account page. "+
			"If it has work for a class, ask your instructor before you delete it.", made.Name)
	}
	if err := tx.RemoveIdentity(made.ID, identities[0].Provider); err != nil {
		return err
	}
	return tx.MergeUser(made.ID, into.ID)
}
