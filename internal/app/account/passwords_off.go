package account

import (
	"context"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

var (
	// ErrPasswordsOff refuses to make or change a password that could not be used.
	ErrPasswordsOff = model.Errorf(model.Forbidden, "Passwords are turned off on this site, except for admins. "+
		"Everyone else signs in through their university or their course site.")
	// errNoAdminPassword is the answer to every failed sign-in, so that it tells nobody which names are admins.
	errNoAdminPassword = model.Errorf(model.Invalid,
		"That is not the name and password of an admin. Only admins can sign in with a password on this site.")
)

// PasswordsOff reports whether only admins may use passwords.
func (s *Service) PasswordsOff() bool { return s.passwordsOff }

// AllowsPassword reports whether a user may sign in with a password, if they have one.
func (s *Service) AllowsPassword(user model.User) bool { return !s.passwordsOff || user.IsAdmin() }

// UsesPassword reports whether a user has a password with which they may sign in.
func (s *Service) UsesPassword(user model.User) bool {
	return HasPassword(user) && s.AllowsPassword(user)
}

// adminsOnly takes the result of checking a password, and applies the rule for when passwords are off.
func adminsOnly(user model.User, err error) error {
	refused := model.Is(err, model.Invalid) || model.Is(err, model.Forbidden) || model.Is(err, model.Conflict)
	if refused || err == nil && !user.IsAdmin() {
		return errNoAdminPassword
	}
	return err
}

// SignInToLink is SignIn for a visitor whom another system has vouched for, and link ties that system to the account.
// It works with passwords off, so that people who had only a password can keep their accounts.
func (s *Service) SignInToLink(
	ctx context.Context, visitor Visitor, credentials Credentials, link func(store.Tx, model.User) error,
) (session string, err error) {
	user, err := s.checkCredentials(ctx, visitor, credentials)
	if err != nil {
		return "", err
	}
	return s.startSession(ctx, visitor, func(tx store.Tx) (int64, error) {
		if err := stillVerified(tx, user); err != nil {
			return 0, err
		}
		return user.ID, link(tx, user)
	})
}
