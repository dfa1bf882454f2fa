package sso

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Method is one way to sign in to an account.
type Method struct {
	Name string
	// Off says that it does not work with the server's present settings.
	Off bool
	// SingleSignOn marks the link to the present provider.
	SingleSignOn bool
}

// Methods are all the ways to sign in to one account.
type Methods []Method

// Linked reports whether the present provider signs in to the account.
func (m Methods) Linked() bool {
	return slices.ContainsFunc(m, func(method Method) bool { return method.SingleSignOn })
}

// CanUnlink reports whether a way in would remain without the present provider.
func (m Methods) CanUnlink() bool {
	return slices.ContainsFunc(m, func(method Method) bool { return !method.SingleSignOn && !method.Off })
}

// Methods says how some users sign in, by their ids. Only an admin may ask about others.
func (s *Service) Methods(ctx context.Context, viewer model.User, users ...model.User) (map[int64]Methods, error) {
	db, byUser := s.store.Read(ctx), map[int64]Methods{}
	platforms, err := db.Platforms()
	if err != nil {
		return nil, err
	}
	for _, user := range users {
		if err := viewer.NeedAdmin(); err != nil && user.ID != viewer.ID {
			return nil, err
		}
		if byUser[user.ID], err = s.methodsOf(db, user, platforms); err != nil {
			return nil, err
		}
	}
	return byUser, nil
}

func (s *Service) methodsOf(db store.Reader, user model.User, platforms []model.Platform) (methods Methods, err error) {
	if account.HasPassword(user) {
		methods = append(methods, Method{Name: "Password", Off: !s.accounts.UsesPassword(user)})
	}
	identities, err := db.Identities(user.ID)
	for _, identity := range identities {
		method := Method{Name: "An LMS that was removed", Off: true}
		i := slices.IndexFunc(platforms, func(p model.Platform) bool { return p.Provider() == identity.Provider })
		if issuer, isOIDC := strings.CutPrefix(identity.Provider, "oidc:"); isOIDC && issuer == s.config.Issuer {
			method = Method{Name: "Single sign-on", SingleSignOn: true}
		} else if isOIDC {
			method.Name = fmt.Sprintf("Single sign-on at %s", issuer)
		} else if i >= 0 {
			method = Method{Name: fmt.Sprintf("Course links in %s", platforms[i].Name), Off: platforms[i].Disabled}
		}
		methods = append(methods, method)
	}
	return methods, err
}

// Unlink stops the provider from signing in to a user's account, if another way in remains.
func (s *Service) Unlink(ctx context.Context, user model.User) error {
	if err := user.NeedAccount(); err != nil {
		return err
	}
	if !s.configured() {
		return errNotConfigured
	}
	return s.store.Write(ctx, func(tx store.Tx) error {
		platforms, err := tx.Platforms()
		if err != nil {
			return err
		}
		methods, err := s.methodsOf(tx.Reader, user, platforms)
		if err != nil {
			return err
		}
		if !methods.CanUnlink() {
			return model.Errorf(model.Conflict, "Single sign-on is your only way to sign in, so it cannot be unlinked.")
		}
		return tx.RemoveIdentity(user.ID, s.providerKey())
	})
}
