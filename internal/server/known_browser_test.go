package server_test

import (
	"net/http"
	"net/url"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func TestABrowserThatHasSignedInGetsInWhileItsNameIsGuessedAt(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	ada, grace, email := s.User(t, "ada", model.Learner), s.Member(t, "grace", model.Instructor), "ada@example.edu"
	class := s.Class(t, grace, ada)
	apptest.Must(s.Classroom.EditLearner(t.Context(), grace, class.ID, ada.ID, classroom.Details{Email: &email}))(t)
	signIn := func(name, password string, options ...option) reply {
		return s.post("/signin", url.Values{"name": {name}, "password": {password}}, options...)
	}
	var known option
	for _, line := range signIn("ada", apptest.Password).is(http.StatusSeeOther).Header().Values("Set-Cookie") {
		if c := apptest.Must(http.ParseSetCookie(line))(t); c.Name == "kmpjudge_browser" {
			known = header("Cookie", c.Name+"="+c.Value)
		}
	}
	if known == nil {
		t.Fatal("the sign-in did not mark the browser")
	}
	names := []string{"ada", email}
	if testing.Short() {
		names = names[:1] // each guess at an address computes six hashes
	}
	for _, name := range names {
		for range 10 {
			signIn(name, "a wrong guess").is(http.StatusUnprocessableEntity)
		}
		signIn(name, apptest.Password, known).is(http.StatusSeeOther)
		signIn(name, apptest.Password).is(http.StatusTooManyRequests)
	}
}
