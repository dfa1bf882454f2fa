package account

import (
	"cmp"
	"context"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// sessionLifetime is how long a sign-in lasts.
const sessionLifetime = 30 * 24 * time.Hour

var (
	errWrongPassword = model.Errorf(model.Invalid, "That name and password do not match. Please try again.")
	errDisabled      = model.Errorf(model.Forbidden, "This account is disabled. An admin can enable it.")
	errSignUpClosed  = model.Errorf(model.Forbidden, "Sign-up is closed here. Your instructor can give you an account.")
)

// BySession finds whom a session belongs to. For one that has ended it returns the zero User.
func (s *Service) BySession(ctx context.Context, session string) (model.User, error) {
	user, err := s.store.Read(ctx).TokenOwner(model.SessionToken, model.Hash(session))
	if model.Is(err, model.NotFound) {
		return model.User{}, nil
	}
	return user, err
}

// SignUp makes a learner's account and returns a session for it.
func (s *Service) SignUp(ctx context.Context, visitor Visitor, credentials Credentials) (session string, err error) {
	if s.passwordsOff {
		return "", ErrPasswordsOff
	}
	if !s.signUpOpen {
		return "", errSignUpClosed
	}
	if err := s.newUsersByAddress.Take(visitor.network()); err != nil {
		return "", err
	}
	user, err := s.newAccount(ctx, credentials, model.Learner)
	if err != nil {
		return "", err
	}
	return s.startSession(ctx, visitor, func(tx store.Tx) (int64, error) {
		err := tx.AddUser(&user)
		return user.ID, err
	})
}

// SignIn checks a password and returns a session. The name may be an email address from a class list.
func (s *Service) SignIn(ctx context.Context, visitor Visitor, credentials Credentials) (session string, err error) {
	user, err := s.checkCredentials(ctx, visitor, credentials)
	if s.passwordsOff {
		err = adminsOnly(user, err)
	}
	if err != nil {
		return "", err
	}
	return s.startSession(ctx, visitor, func(tx store.Tx) (int64, error) {
		return user.ID, stillVerified(tx, user)
	})
}

// CountSignIn counts a try at signing in against the limit for the visitor's network.
func (s *Service) CountSignIn(visitor Visitor) error {
	return s.guessesByAddress.Take(visitor.network())
}

func (s *Service) checkCredentials(ctx context.Context, visitor Visitor, credentials Credentials) (model.User, error) {
	if err := s.CountSignIn(visitor); err != nil {
		return model.User{}, err
	}
	return s.verifyFrom(ctx, visitor, credentials)
}

// SignOut ends a session.
func (s *Service) SignOut(ctx context.Context, session string) error {
	return s.store.Write(ctx, func(tx store.Tx) error { return tx.DeleteToken(model.Hash(session)) })
}

// verify checks a name and password, and returns the account. Neither its errors nor its speed tell whether a
// name exists.
func (s *Service) verify(ctx context.Context, credentials Credentials) (model.User, error) {
	key := nameKey(credentials.Name)
	if err := s.guessesByName.Take(model.Hash(key)); err != nil {
		return model.User{}, err
	}
	user, err := s.store.Read(ctx).UserByName(key)
	if err != nil && !model.Is(err, model.NotFound) {
		return model.User{}, err
	}
	if user, err = checkPasswordOf(ctx, user, credentials.Password); err == nil {
		s.guessesByName.Forget(model.Hash(key))
	}
	return user, err
}

// checkPasswordOf returns the account if the password is its own. It takes as long for the zero User.
func checkPasswordOf(ctx context.Context, user model.User, password string) (model.User, error) {
	matches, err := passwordMatches(ctx, cmp.Or(user.PasswordHash, noPassword), password)
	switch {
	case err != nil:
		return model.User{}, err
	case !matches:
		return model.User{}, errWrongPassword
	case user.Disabled:
		return model.User{}, errDisabled
	}
	return user, nil
}

// stillVerified fails if the account was disabled, or its password changed, while verify was at work.
func stillVerified(tx store.Tx, verified model.User) error {
	current, err := tx.User(verified.ID)
	switch {
	case err != nil:
		return err
	case current.PasswordHash != verified.PasswordHash:
		return errWrongPassword
	case current.Disabled:
		return errDisabled
	}
	return nil
}

// startSession signs a visitor in to the account whose id getAccount returns. Both happen in one transaction.
// The visitor's old session ends, and whatever they did as a guest goes to the account.
func (s *Service) startSession(
	ctx context.Context, visitor Visitor, getAccount func(store.Tx) (int64, error),
) (session string, err error) {
	err = s.store.Write(ctx, func(tx store.Tx) error {
		userID, err := getAccount(tx)
		if err != nil {
			return err
		}
		if err := EndSession(tx, visitor, userID); err != nil {
			return err
		}
		if err := s.rememberBrowser(tx, visitor, userID); err != nil {
			return err
		}
		session, err = s.issue(tx, model.Token{Kind: model.SessionToken, UserID: &userID}, sessionLifetime)
		return err
	})
	return session, err
}

// EndSession ends the session of a visitor who is signing in to an account. A guest's work goes to that account.
func EndSession(tx store.Tx, visitor Visitor, accountID int64) error {
	if visitor.User.IsGuest() {
		if err := tx.MergeUser(visitor.User.ID, accountID); err != nil {
			return err
		}
	}
	return tx.DeleteToken(model.Hash(visitor.Session))
}
