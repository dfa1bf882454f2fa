package account

import (
	"context"
	"slices"
	"strconv"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// maxAccountsPerEmail is how many of the accounts that share an address can sign in with it.
// Every wrong password costs this many hashes, so that the time does not tell whether the address is listed.
const maxAccountsPerEmail = 5

// verifyEmail is verify for a name that may be an address from a class list. Nobody has proved that they own a listed
// address, so it only suggests accounts, and the password decides between them.
func (s *Service) verifyEmail(ctx context.Context, credentials Credentials) (model.User, error) {
	// An account may be named with an address. This also counts the try.
	user, err := s.verify(ctx, credentials)
	if !model.Is(err, model.Invalid) {
		return user, err
	}
	fitting, err := s.accountsFitting(ctx, credentials)
	if err != nil {
		return model.User{}, err
	}
	if len(fitting) == 0 {
		return model.User{}, errWrongPassword
	}
	s.guessesByName.Forget(model.Hash(nameKey(credentials.Name)))
	fitting = slices.DeleteFunc(fitting, func(u model.User) bool { return u.Disabled })
	switch len(fitting) {
	case 0:
		return model.User{}, errDisabled
	case 1:
		return fitting[0], nil
	}
	names := make([]string, len(fitting))
	for i, user := range fitting {
		names[i] = "“" + user.Name + "”"
	}
	return model.User{}, model.Errorf(model.Conflict,
		"More than one account has that email address and password. Please sign in with your account's name: %s.",
		phrase.Or(names))
}

// accountsFitting lists the accounts that have both a listed address and a password.
func (s *Service) accountsFitting(ctx context.Context, credentials Credentials) (fitting []model.User, err error) {
	listed, err := s.store.Read(ctx).UsersByEmail(cleanName(credentials.Name), maxAccountsPerEmail)
	if err != nil {
		return nil, err
	}
	// An instructor can give a learner one address after another, so tries are counted for each account too.
	// An account that is over this limit is passed over in silence, because a refusal would show that it exists.
	listed = slices.DeleteFunc(listed, func(u model.User) bool { return s.guessesByEmail.TakeFor(u) != nil })
	for _, user := range listed {
		if matches, err := passwordMatches(ctx, user.PasswordHash, credentials.Password); err != nil {
			return nil, err
		} else if matches {
			fitting = append(fitting, user)
			s.forgetEmailGuesses(user)
		}
	}
	for hashes := len(listed); len(fitting) == 0 && hashes < maxAccountsPerEmail; hashes++ {
		if _, err := passwordMatches(ctx, noPassword, credentials.Password); err != nil {
			return nil, err
		}
	}
	return fitting, nil
}

func (s *Service) forgetEmailGuesses(user model.User) {
	s.guessesByEmail.Forget(strconv.FormatInt(user.ID, 10))
}
