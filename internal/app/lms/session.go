package lms

import (
	"context"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// ErrLaunchEnded is for a session or a token that no longer stands for a launch, or never did.
var ErrLaunchEnded = model.Errorf(model.Forbidden,
	"Your sign-in from the course has ended. Please open the link in your course again.")

// launchToken is a token that comes from a launch, with its owner and platform.
type launchToken struct {
	model.Token
	user     model.User
	platform model.Platform
}

// readLaunchToken fails with ErrLaunchEnded unless a launch could still sign in to the token's account.
func readLaunchToken(db store.Reader, kind model.TokenKind, secret string) (t launchToken, err error) {
	t.Token, err = db.Token(kind, model.Hash(secret))
	if model.Is(err, model.NotFound) || err == nil && t.PlatformID == nil {
		return t, ErrLaunchEnded
	} else if err != nil {
		return t, err
	}
	if t.user, err = db.User(*t.UserID); err != nil {
		return t, err
	}
	t.platform, err = db.Platform(*t.PlatformID)
	if err == nil && (t.platform.Disabled || t.user.Disabled || t.user.IsAdmin()) {
		return t, ErrLaunchEnded
	}
	return t, err
}

// Framers lists the origins that may frame a session's pages. It is Forbidden unless a launch made the session.
func (s *Service) Framers(ctx context.Context, session string) ([]string, error) {
	t, err := readLaunchToken(s.store.Read(ctx), model.SessionToken, session)
	if err != nil {
		return nil, err
	}
	origins := lti.Origins(t.platform)
	if t.ReturnOrigin != "" {
		origins = append(origins, t.ReturnOrigin)
	}
	return origins, nil
}

// Enter has a visitor take up a session that a launch has just made. It is for a browser that kept the visitor's own
// session out of the launch's cross-site post.
func (s *Service) Enter(ctx context.Context, visitor account.Visitor, session string) error {
	return s.store.Write(ctx, func(tx store.Tx) error {
		t, err := readLaunchToken(tx.Reader, model.SessionToken, session)
		if err != nil || visitor.Session == session {
			return err
		}
		return account.EndSession(tx, visitor, t.user.ID)
	})
}

// WindowToken returns a secret with which a new window can be signed in, once, as a launch's session is.
func (s *Service) WindowToken(ctx context.Context, session string) (string, error) {
	return s.exchange(ctx, model.SessionToken, session, model.WindowToken, nil)
}

// OpenWindow uses up a WindowToken, and returns a session that takes the place of the visitor's.
func (s *Service) OpenWindow(ctx context.Context, visitor account.Visitor, secret string) (string, error) {
	return s.exchange(ctx, model.WindowToken, secret, model.SessionToken, func(tx store.Tx, t launchToken) error {
		// If the LMS is on the same site as kmpjudge, the window and the frame share one session, which must go on.
		if visitor.User.ID == t.user.ID {
			return nil
		}
		return account.EndSession(tx, visitor, t.user.ID)
	})
}

// exchange gives a token of another kind for one that comes from a launch. It uses that up, unless it is a session.
// also, if it is not nil, runs in the same transaction.
func (s *Service) exchange(
	ctx context.Context, from model.TokenKind, secret string, to model.TokenKind, also func(store.Tx, launchToken) error,
) (issued string, err error) {
	err = s.store.Write(ctx, func(tx store.Tx) error {
		t, err := readLaunchToken(tx.Reader, from, secret)
		if err == nil && from != model.SessionToken {
			err = tx.DeleteToken(t.Hash)
		}
		if err == nil && also != nil {
			err = also(tx, t)
		}
		if err != nil {
			return err
		}
		issued, err = account.IssueForLaunch(tx, s.store.Now(), to, t.Token)
		return err
	})
	return issued, err
}
