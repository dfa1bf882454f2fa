package account

import (
	"context"
	"strconv"
	"strings"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const (
	// browserLifetime is how long after a sign-in its browser stays known to the account.
	browserLifetime = 365 * 24 * time.Hour
	// maxBrowsers is how many browsers an account knows. The one that signed in longest ago is forgotten first.
	maxBrowsers = 20
)

// browserHash names a browser for one account, so that a shared computer can be known to many.
func browserHash(visitor Visitor, userID int64) string {
	return model.Hash(visitor.Browser + " " + strconv.FormatInt(userID, 10))
}

func (s *Service) rememberBrowser(tx store.Tx, visitor Visitor, userID int64) error {
	if visitor.Browser == "" {
		return nil
	}
	token := model.Token{
		Kind: model.BrowserToken, Hash: browserHash(visitor, userID), UserID: &userID,
		ExpiresAt: new(s.store.Now().Add(browserLifetime)),
	}
	if err := tx.DeleteToken(token.Hash); err != nil {
		return err
	}
	if err := tx.AddToken(&token); err != nil {
		return err
	}
	return tx.KeepNewestTokens(userID, model.BrowserToken, maxBrowsers)
}

// verifyFrom checks a name or an email address, and a password. A browser that has signed in to that account before has
// a limit of its own, so that a stranger who guesses at the name cannot keep its owner out.
func (s *Service) verifyFrom(ctx context.Context, visitor Visitor, credentials Credentials) (model.User, error) {
	known, key, err := knownAccount(s.store.Read(ctx), visitor, credentials.Name)
	if err != nil {
		return model.User{}, err
	}
	tried := key != "" && s.guessesByBrowser.Take(key) == nil
	if tried {
		user, err := checkPasswordOf(ctx, known, credentials.Password)
		if err == nil {
			s.guessesByBrowser.Forget(key)
		}
		if !model.Is(err, model.Invalid) {
			return user, err
		}
	}
	verify := s.verify
	if strings.Contains(credentials.Name, "@") {
		verify = s.verifyEmail // another account may have the same address
	}
	user, err := verify(ctx, credentials)
	if tried && model.Is(err, model.TooMany) {
		err = errWrongPassword // they need not wait
	}
	return user, err
}

// knownAccount finds the account that a typed name stands for, if the visitor has signed in to it before.
// The key is what their tries are counted under. It is empty if there is no such account.
func knownAccount(db store.Reader, visitor Visitor, name string) (_ model.User, key string, err error) {
	if visitor.User.HasAccount() && visitor.User.NameKey == nameKey(name) {
		user, err := db.User(visitor.User.ID)
		return user, model.Hash(visitor.Session), err
	}
	var candidates []model.User
	if named, err := db.UserByName(nameKey(name)); err == nil {
		candidates = append(candidates, named)
	} else if !model.Is(err, model.NotFound) {
		return model.User{}, "", err
	}
	if strings.Contains(name, "@") {
		listed, err := db.UsersByEmail(cleanName(name), maxAccountsPerEmail)
		if err != nil {
			return model.User{}, "", err
		}
		candidates = append(candidates, listed...)
	}
	for _, user := range candidates {
		if token, err := db.Token(model.BrowserToken, browserHash(visitor, user.ID)); !model.Is(err, model.NotFound) {
			return user, token.Hash, err
		}
	}
	return model.User{}, "", nil
}
