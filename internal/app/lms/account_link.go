package lms

import (
	"context"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

var errNothingToLink = model.Errorf(model.Conflict, "There is nothing to link now. If a link in your course gave you "+
	"a second account, open that link again, and choose “Link it” there.")

// Linkable is an account that a launch made, and that can become part of one that its owner already had.
type Linkable struct {
	User     model.User
	Platform string
}

// linkable reads a session or a link token whose account has no other way to sign in than a launch.
func linkable(db store.Reader, kind model.TokenKind, secret string) (launchToken, error) {
	t, err := readLaunchToken(db, kind, secret)
	if model.Is(err, model.Forbidden) {
		return t, errNothingToLink
	} else if err != nil {
		return t, err
	}
	only, err := onlyLaunches(db, t.user)
	if err == nil && !only {
		return t, errNothingToLink
	}
	return t, err
}

// Linkable finds the account of a session or of a LinkToken. It is a Conflict if that cannot be linked.
func (s *Service) Linkable(ctx context.Context, kind model.TokenKind, secret string) (Linkable, error) {
	t, err := linkable(s.store.Read(ctx), kind, secret)
	return Linkable{t.user, t.platform.Name}, err
}

// LinkByPassword links the account of the visitor's launch to one whose password they know, and signs them in to that.
func (s *Service) LinkByPassword(
	ctx context.Context, visitor account.Visitor, credentials account.Credentials,
) (session string, err error) {
	// This is also checked first, so that only someone who has launched can try passwords here.
	if _, err := s.Linkable(ctx, model.SessionToken, visitor.Session); err != nil {
		return "", err
	}
	return s.accounts.SignInToLink(ctx, visitor, credentials, func(tx store.Tx, kept model.User) error {
		return linkAccounts(tx, model.SessionToken, visitor.Session, kept.ID)
	})
}

// LinkToken returns a secret that stands for a launch's account while its owner signs in to their other one.
func (s *Service) LinkToken(ctx context.Context, session string) (string, error) {
	if _, err := s.Linkable(ctx, model.SessionToken, session); err != nil {
		return "", err
	}
	return s.exchange(ctx, model.SessionToken, session, model.LinkToken, nil)
}

// LinkByToken links the account of a LinkToken to that of a user who has signed in since, and has confirmed it.
func (s *Service) LinkByToken(ctx context.Context, user model.User, secret string) error {
	if err := user.NeedAccount(); err != nil {
		return err
	}
	return s.store.Write(ctx, func(tx store.Tx) error { return linkAccounts(tx, model.LinkToken, secret, user.ID) })
}

// linkAccounts moves the identity, classes and work of a token's account to another account, and deletes the first.
func linkAccounts(tx store.Tx, kind model.TokenKind, secret string, keptID int64) error {
	t, err := linkable(tx.Reader, kind, secret)
	if err != nil {
		return err
	}
	kept, err := tx.User(keptID)
	if err != nil {
		return err
	}
	if err := checkLink(tx.Reader, t.user, kept); err != nil {
		return err
	}
	if t.user.Teaches() {
		kept.Role = model.Instructor
		if err := tx.UpdateUser(kept); err != nil {
			return err
		}
	}
	if err := tx.MoveIdentity(t.platform.Provider(), t.user.ID, kept.ID); err != nil {
		return err
	}
	if err := classroom.MoveMemberships(tx, t.user.ID, kept.ID); err != nil {
		return err
	}
	if err := tx.MoveTeaching(t.user.ID, kept.ID); err != nil {
		return err
	}
	// An instructor may hold a reset link that they could not make from now on.
	if err := tx.DeleteTokens(kept.ID, model.ResetToken); err != nil {
		return err
	}
	return tx.MergeUser(t.user.ID, kept.ID)
}

func checkLink(db store.Reader, launched, kept model.User) error {
	use, err := db.AccountUse(0, launched.ID)
	switch {
	case err != nil:
		return err
	case kept.ID == launched.ID:
		return model.Errorf(model.Conflict, "That is the account that your course made. Please sign in to your other one.")
	case kept.IsAdmin():
		return model.Errorf(model.Forbidden, "An admin's account cannot be linked, because a link in a course never "+
			"signs in to one. Please keep both accounts. As an admin, you can already open every class.")
	case use.Waiting > 0:
		return model.Errorf(model.Conflict, "One of your programs is being judged. Please try again in a moment.")
	}
	return nil
}
