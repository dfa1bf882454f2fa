package server_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// writtenProblem is a problem form with something in every field.
func writtenProblem() url.Values {
	return url.Values{
		"revision": {"0"}, "task": {"table"}, "option-convention": {"strong"}, "option-final": {"true"},
		"title": {`"Quoted" <b>`}, "statement": {"\n</textarea> é"}, "modes": {"dataset"},
		"topic": {"borders"}, "slug": {"mine"},
		"input": {" AB ", "ABA", ""}, "use": {"sample", "secret", ""},
		"audience": {"classes"}, "difficulty": {"hard"}, "hint": {"First", "Second", ""}, "explanation": {"Because."},
		"cpu_ms": {"1500"}, "memory_mib": {"128"},
		"statement_format": {"html"}, "credits": {"Mine"}, "answer": {"1", "", ""},
		"flags": {"case_sensitive"}, "zip": {""},
		"checker": {"int main;"}, "checker-language": {"c"}, "checker-files": {""}, "checker-protocol": {"testlib"},
		"solution": {"print()"}, "solution-language": {"python"}, "solution-files": {""},
	}
}

func publish(form url.Values) url.Values {
	form.Set("action", "publish")
	return form
}

func TestSignedOutAuthorGetsTheFormBack(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	credentials := url.Values{"name": {roleNames[instructor]}, "password": {apptest.Password}}
	session := apptest.Must(http.ParseSetCookie(w.post("/signin", credentials).Header().Get("Set-Cookie")))(t).Value
	w.get("/teach/new", cookie(session)).is(http.StatusOK)
	w.Clock.Advance(365 * 24 * time.Hour)

	back := w.post("/teach/new", publish(writtenProblem()), cookie(session)).
		is(http.StatusUnauthorized, "signed out").form("#problem-form")
	if diff := cmp.Diff(writtenProblem(), back); diff != "" {
		t.Errorf("the form changed (-sent +got):\n%s", diff)
	}
	w.post("/teach/new", publish(back), w.as(w.users[instructor])).is(http.StatusSeeOther)
}

func TestEditConflictKeepsTheText(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	const path = "/teach/problems/edited"
	author := w.as(w.users[instructor])
	page := w.get(path, author)
	theirs, mine := page.form("#problem-form"), page.form("#problem-form")
	theirs.Set("statement", "Their words.")
	mine.Set("statement", "My words.")
	w.post(path, publish(theirs), w.as(w.users[admin])).is(http.StatusSeeOther)

	back := w.post(path, publish(mine), author).is(http.StatusConflict, "My words.").form("#problem-form")
	w.get("/problems/edited").is(http.StatusOK, "Their words.")
	w.post(path, publish(back), author).is(http.StatusSeeOther)
	w.get("/problems/edited").is(http.StatusOK, "My words.")
}

func TestLongMalformedOutputIsHandedBack(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	bob := w.users[otherLearner]
	attempt := apptest.Must(w.Practice.Start(t.Context(), bob, practice.StartRequest{Problem: "open", Mode: model.DatasetMode}))(t)
	pasted := strings.Repeat("0 ", 20_000) + "l"
	got := w.post(fmt.Sprintf("/attempts/%d/submissions", attempt.ID), url.Values{"output": {pasted}}, w.as(bob)).
		is(http.StatusOK, "did not count as a try")
	if back := got.form("#answer").Get("output"); back != pasted {
		t.Errorf("%d bytes came back of %d", len(back), len(pasted))
	}
	if tries := w.Progress(t, bob, "open").Tries; tries != 0 {
		t.Errorf("it cost %d tries", tries)
	}
}
