package account

import (
	"context"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// resetLifetime is how long a link for choosing a new password works.
const resetLifetime = 3 * 24 * time.Hour

// ChangePassword sets a new password for a user who knows the old one.
// Every session of theirs ends, and a new one is returned.
func (s *Service) ChangePassword(
	ctx context.Context, visitor Visitor, current, password string,
) (session string, err error) {
	if err := visitor.User.NeedAccount(); err != nil {
		return "", err
	}
	if !s.AllowsPassword(visitor.User) {
		return "", ErrPasswordsOff
	}
	if !HasPassword(visitor.User) {
		return "", model.Errorf(model.Conflict,
			"Your account has no password to change. If you need one, ask an admin for a reset link.")
	}
	user, err := s.verifyFrom(ctx, visitor, Credentials{visitor.User.Name, current})
	if model.Is(err, model.Invalid) {
		return "", model.FieldError(model.Invalid, "current", "That is not your current password.")
	} else if err != nil {
		return "", err
	}
	hash, err := newPasswordHash(ctx, password)
	if err != nil {
		return "", err
	}
	return s.startSession(ctx, visitor, func(tx store.Tx) (int64, error) {
		if err := stillVerified(tx, user); err != nil {
			return 0, err
		}
		return user.ID, replacePassword(tx, user.ID, hash)
	})
}

// SetPassword sets a new password. Like Add, it is for commands and checks no permission.
func (s *Service) SetPassword(ctx context.Context, user model.User, password string) error {
	hash, err := newPasswordHash(ctx, password)
	if err != nil {
		return err
	}
	return s.store.Write(ctx, func(tx store.Tx) error { return replacePassword(tx, user.ID, hash) })
}

// NewResetToken returns a secret with which an account's owner can choose a new password, once.
// It takes the place of any earlier one.
func (s *Service) NewResetToken(
	ctx context.Context, admin model.User, userID int64,
) (owner model.User, secret string, err error) {
	if err := admin.NeedAdmin(); err != nil {
		return owner, "", err
	}
	err = s.store.Write(ctx, func(tx store.Tx) (err error) {
		if owner, err = accountByID(tx, userID); err != nil {
			return err
		}
		if !s.AllowsPassword(owner) {
			return ErrPasswordsOff
		}
		if owner.Disabled {
			return model.Errorf(model.Conflict, "This account is disabled. Enable it first.")
		}
		if err := tx.DeleteTokens(userID, model.ResetToken); err != nil {
			return err
		}
		secret, err = s.issue(tx, model.Token{Kind: model.ResetToken, UserID: &userID}, resetLifetime)
		return err
	})
	return owner, secret, err
}

// ByResetToken finds whose password a secret resets. With passwords off, an invitation still leads to its account.
func (s *Service) ByResetToken(ctx context.Context, secret string) (model.User, error) {
	owner, err := resetOwner(s.store.Read(ctx), secret)
	if err == nil && !s.AllowsPassword(owner) && !Invited(owner) {
		return model.User{}, ErrPasswordsOff
	}
	return owner, err
}

func resetOwner(db store.Reader, secret string) (model.User, error) {
	user, err := db.TokenOwner(model.ResetToken, model.Hash(secret))
	if model.Is(err, model.NotFound) {
		return user, model.Errorf(model.NotFound, "This link has been used or has expired. "+
			"If you chose a password with it, sign in. If not, ask whoever sent it for a new one.")
	} else if err != nil {
		return user, err
	}
	return user, checkIssuer(db, secret, user)
}

// ResetPassword sets a new password, uses up the reset token and returns a session.
func (s *Service) ResetPassword(
	ctx context.Context, visitor Visitor, secret, password string,
) (session string, err error) {
	owner, err := s.ByResetToken(ctx, secret)
	if err != nil {
		return "", err
	}
	if !s.AllowsPassword(owner) {
		return "", ErrPasswordsOff
	}
	hash, err := newPasswordHash(ctx, password)
	if err != nil {
		return "", err
	}
	s.guessesByName.Forget(model.Hash(owner.NameKey))
	s.forgetEmailGuesses(owner)
	return s.startSession(ctx, visitor, func(tx store.Tx) (int64, error) {
		if _, err := resetOwner(tx.Reader, secret); err != nil {
			return 0, err
		}
		return owner.ID, replacePassword(tx, owner.ID, hash)
	})
}

func newPasswordHash(ctx context.Context, password string) (string, error) {
	errs := model.FieldErrors{}
	checkPassword(errs, password)
	if err := errs.Err(); err != nil {
		return "", err
	}
	return hashPassword(ctx, password)
}

// replacePassword also ends the account's sessions and reset links, and forgets its browsers.
// Its API tokens last until they are revoked.
func replacePassword(tx store.Tx, userID int64, hash string) error {
	if err := editAccount(tx, userID, func(u *model.User) { u.PasswordHash = hash }); err != nil {
		return err
	}
	return tx.DeleteTokens(userID, model.SessionToken, model.BrowserToken, model.ResetToken)
}
