// Package account knows who people are: guests, sign-in, sessions, tokens and roles.
package account

import (
	"context"
	"time"

	"kmpjudge/internal/app/throttle"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Service manages accounts.
type Service struct {
	store      *store.Store
	signUpOpen bool
	// passwordsOff leaves passwords to admins alone.
	passwordsOff bool
	// A whole class may share one address, so only the limit by name is tight.
	guessesByName, guessesByAddress, newUsersByAddress *throttle.Limiter
	// guessesByEmail counts, for each account, the tries that reach it through an email address.
	guessesByEmail *throttle.Limiter
	// guessesByBrowser counts the tries at an account from a browser that has signed in to it before.
	guessesByBrowser *throttle.Limiter
}

// New makes the service.
func New(db *store.Store, limits throttle.Policy, signUpOpen, passwordsOff bool) *Service {
	return &Service{
		store:             db,
		signUpOpen:        signUpOpen,
		passwordsOff:      passwordsOff,
		guessesByName:     limits.New(10, time.Minute, "Too many tries with this name."),
		guessesByEmail:    limits.New(10, time.Minute, "Too many tries with this name."),
		guessesByBrowser:  limits.New(10, time.Minute, "Too many tries with this name."),
		guessesByAddress:  limits.New(1000, 200*time.Millisecond, "Too many sign-ins from your network."),
		newUsersByAddress: limits.New(1000, 2*time.Second, "Too many new visitors from your network."),
	}
}

// SignUpOpen reports whether anyone may make an account.
func (s *Service) SignUpOpen() bool { return s.signUpOpen }

// Credentials are a name and a password as typed.
type Credentials struct{ Name, Password string }

// Add makes an account. It checks no permission, because it is for commands, whose user can reach the database.
func (s *Service) Add(ctx context.Context, credentials Credentials, role model.Role) (model.User, error) {
	user, err := s.newAccount(ctx, credentials, role)
	if err != nil {
		return model.User{}, err
	}
	err = s.store.Write(ctx, func(tx store.Tx) error { return tx.AddUser(&user) })
	return user, err
}

// Named finds an account by a name as someone typed it.
func (s *Service) Named(ctx context.Context, name string) (model.User, error) {
	user, err := s.store.Read(ctx).UserByName(nameKey(name))
	if model.Is(err, model.NotFound) {
		return user, model.Errorf(model.NotFound, "There is no account named %q.", name)
	}
	return user, err
}

// newAccount checks everything and hashes the password, but stores nothing.
func (s *Service) newAccount(ctx context.Context, credentials Credentials, role model.Role) (model.User, error) {
	name := cleanName(credentials.Name)
	errs := model.FieldErrors{}
	checkName(errs, name)
	checkPassword(errs, credentials.Password)
	checkRole(errs, role)
	if err := errs.Err(); err != nil {
		return model.User{}, err
	}
	hash, err := hashPassword(ctx, credentials.Password)
	return model.User{Name: name, NameKey: nameKey(name), Role: role, PasswordHash: hash, ActiveAt: s.store.Now()}, err
}

// accountByID finds an account. It fails for a guest, because guests cannot be managed.
func accountByID(tx store.Tx, id int64) (model.User, error) {
	user, err := tx.User(id)
	if err == nil && !user.HasAccount() {
		return model.User{}, model.NoSuch("person")
	}
	return user, err
}

// editAccount reads one account, edits it and stores it.
func editAccount(tx store.Tx, id int64, edit func(*model.User)) error {
	user, err := accountByID(tx, id)
	if err != nil {
		return err
	}
	edit(&user)
	return tx.UpdateUser(user)
}
