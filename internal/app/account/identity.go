package account

import (
	"context"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// HasPassword reports whether someone has chosen a password for an account.
// One that was made by another system's sign-in has a hash that matches nothing, so that it is not taken for Invited.
func HasPassword(user model.User) bool {
	const zeroKey = "$AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA"
	return user.PasswordHash != "" && !strings.HasSuffix(user.PasswordHash, zeroKey)
}

// AddWithIdentity makes a learner's account to which another system signs in. Its name is chosen as by Add.
func (in Inviter) AddWithIdentity(preferred, provider, subject string) (model.User, error) {
	user, err := in.Add(preferred)
	if err != nil {
		return user, err
	}
	return Link(in.tx, user, provider, subject)
}

// Link lets another system sign in to an account, within the transaction of a service that has checked who asks.
// An invited account stops being one, and its one-time link stops working.
func Link(tx store.Tx, user model.User, provider, subject string) (model.User, error) {
	if err := tx.AddIdentity(model.Identity{Provider: provider, Subject: subject, UserID: user.ID}); err != nil {
		return user, err
	}
	if user.PasswordHash != "" {
		return user, nil
	}
	user.PasswordHash = noPassword
	return user, replacePassword(tx, user.ID, noPassword)
}

// SignInAs returns a session for the account that find returns, in one transaction.
// It is for a service that has checked another system's word on who the visitor is.
func (s *Service) SignInAs(
	ctx context.Context, visitor Visitor, find func(store.Tx) (model.User, error),
) (session string, err error) {
	return s.startSession(ctx, visitor, func(tx store.Tx) (int64, error) {
		user, err := find(tx)
		if err == nil && user.Disabled {
			err = errDisabled
		}
		return user.ID, err
	})
}
