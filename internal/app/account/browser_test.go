package account_test

import (
	"testing"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func TestGuessingAtANameDoesNotKeepOutABrowserThatHasSignedIn(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	ada := a.User(t, "ada", model.Learner)
	a.User(t, "bob", model.Learner)
	signIn := func(browser, name, password string) error {
		credentials := account.Credentials{Name: name, Password: password}
		_, err := a.Accounts.SignIn(t.Context(), account.Visitor{Browser: browser}, credentials)
		return err
	}
	apptest.OK(t, signIn("ada's", "ada", apptest.Password))
	apptest.OK(t, signIn("bob's", "bob", apptest.Password))

	for range 10 {
		apptest.Refused(t, signIn("bob's", "ada", "a wrong guess"), model.Invalid)
	}
	apptest.Refused(t, signIn("bob's", "ada", apptest.Password), model.TooMany)
	apptest.Refused(t, signIn("ada's", "Ada", "a slip"), model.Invalid)
	apptest.OK(t, signIn("ada's", "Ada", apptest.Password))
	// Her sign-in gives the guesser no more tries.
	apptest.Refused(t, signIn("bob's", "ada", apptest.Password), model.TooMany)

	// Whoever sits down at her computer is limited too.
	for range 10 {
		apptest.Refused(t, signIn("ada's", "ada", "a wrong guess"), model.Invalid)
	}
	apptest.Refused(t, signIn("ada's", "ada", apptest.Password), model.TooMany)

	// While she is signed in she can still change her password, which forgets her other browsers.
	signedIn := account.Visitor{User: ada, Session: "hers", Browser: "her phone"}
	apptest.Must(a.Accounts.ChangePassword(t.Context(), signedIn, apptest.Password, "a new password"))(t)
	apptest.OK(t, signIn("her phone", "ada", "a new password"))
}
