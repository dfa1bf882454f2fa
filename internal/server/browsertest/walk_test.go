package browsertest

import (
	"strings"
	"testing"
	"testing/fstest"

	"kmpjudge/internal/app/apptest"
)

// The longest name and title allowed, with nowhere to break a line.
var longName, longTitle = strings.Repeat("W", 64), strings.Repeat("M", 120)

var course = fstest.MapFS{
	"01-borders/topic.md": {Data: []byte("---\ntitle: Borders\nsummary: Where a string meets itself.\n---\n" +
		"A *border* is a [prefix](/) that is also a suffix.\n\n## In code\n\n" +
		"```python\n# the longest border\nwhile k > 0 and pattern[i] != pattern[k]: k = table[k - 1]  # fall back, and then try \"again\"\n```\n\n" +
		"| Prefix | Border |\n|---|---|\n| `ABA` | 1 |\n")},
	"01-borders/01-count.md": {Data: []byte("---\ntitle: Count the matches\ntask: count\nmodes: [answer]\n---\nCount them **all**.\n")},
}

// A stop is a page in one state. The tab visits the path, if there is one, and then acts, if there is an act.
type stop struct {
	name string
	tab  *tab
	path string
	// shows is text that proves the state was reached.
	shows string
	act   func(*tab)
}

func (a *auditor) walk(stops []stop) {
	for _, stop := range stops {
		if stop.path != "" {
			stop.tab.visit(stop.path)
		}
		if stop.act != nil {
			stop.act(stop.tab)
		}
		stop.tab.see("main", stop.shows)
		a.audit(stop.tab, stop.name)
	}
}

func TestEveryPageIsAccessibleAndFitsAPhone(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSite(t))
	visitor, admin := a.visitor(), a.visitor()
	a.walk(emptySiteStops(a.site, admin))

	apptest.OK(t, a.Authoring.Sync(t.Context(), course))
	long := apptest.TableDraft("table", "ABAB")
	long.Title, long.Topic = longTitle, "borders"
	a.Problem(t, a.author, long)
	a.problem("search", "find-all", "A A\nA A A BANANA IN A CABANA")
	a.problem("matrix", "matrix-wrapped", "ba\n3 2\nab\nab\nab")
	a.walk(learnerStops(visitor))
	a.walk(visualiserStops(visitor))
	a.walk(staffStops(admin))
	a.Problem(t, a.author, apptest.SearchDraft("program"))
	a.Problem(t, a.author, apptest.CountDraft("old"))
	a.walk([]stop{
		{"task-offer", admin, "/problems/old", "Your tests do not settle this", following(`"See what would change"`)},
		{"task-attached", admin, "", "Solve by hand", following(`"Attach this task"`)},
		{"problem-no-programs", visitor, "/problems/program", "cannot run programs", nil},
		{"problem-sweep", admin, "/teach/problems/program", "These tests and the sweep", func(b *tab) {
			b.click("[name=sweep]")
			b.see("#strength", "the sweep")
			b.follow(`"Save changes"`)
			b.visit("/teach/problems/program")
			b.has("[name=sweep]", "checked", "true")
			b.click("#sweep-inputs summary")
		}},
		{"code-no-programs", visitor, "/problems/program/code", "--no-programs", func(b *tab) { b.click(`"For whoever runs this server"`) }},
	})
}

func following(targets ...string) func(*tab) {
	return func(b *tab) {
		for _, target := range targets {
			b.follow(target)
		}
	}
}

func entering(name, password string) func(*tab) { return func(b *tab) { b.enter(name, password) } }

func answering(keys string) func(*tab) { return func(b *tab) { b.answer(keys) } }

func emptySiteStops(s *site, b *tab) []stop {
	setUp := "/setup/" + apptest.Must(s.Accounts.NewSetupToken(s.t.Context()))(s.t)
	return []stop{
		{"home-empty", b, "/", "No topic is published", nil},
		{"setup", b, setUp, "first admin", nil},
		{"teach-empty", b, "", "no problems of your own yet", entering("Grace", apptest.Password)},
		{"learners-empty", b, "/teach/learners", "No learners yet", nil},
		{"history-empty", b, "/submissions", "No submissions yet", nil},
	}
}

func learnerStops(b *tab) []stop {
	byHand, dataset := following(`"Solve by hand"`), following(`"Get a dataset"`)
	return []stop{
		{"home", b, "/", "Borders", nil},
		{"topic", b, "/topics/borders", "In code", nil},
		{"visualiser", b, "/visualiser", "Pattern", nil},
		{"not-found", b, "/nowhere", "nothing at this address", nil},
		{"problem", b, "/problems/table", longTitle, nil},
		{"cells", b, "", "Check answer", byHand},
		{"cells-wrong", b, "", "Not yet", answering("0000")},
		{"cells-malformed", b, "", "Could not be read", answering("l")},
		{"cells-solved", b, "", "as a guest", answering("0012")},
		{"cells-revealed", b, "", "The answer", func(b *tab) { b.follow(`"New input"`); b.reveal() }},
		{"number", b, "/problems/count", "Check answer", byHand},
		{"positions", b, "/problems/search", "1 match", func(b *tab) {
			byHand(b)
			b.click(`button[data-position="2"]`)
		}},
		{"positions-wrong", b, "", "ends this attempt", func(b *tab) { b.follow(check); b.click(`"Show me"`) }},
		{"positions-revealed", b, "", "The answer", following(`"Show the answer"`)},
		{"matrix", b, "/problems/matrix", "0 matches", byHand},
		{"dataset", b, "/problems/table", "Download", dataset},
		{"dataset-malformed", b, "", "Could not be read", func(b *tab) {
			b.fill("#output", longTitle)
			b.follow(check)
		}},
		{"dataset-revealed", b, "", "whole answer", (*tab).reveal},
		{"signin", b, "/signin", "Sign in", nil},
		{"signin-refused", b, "", "do not match", entering("Nobody", "a wrong password")},
		{"signup-errors", b, "/signup", "Please choose a name", entering("", "short")},
		{"home-begun", b, "", "Continue", entering(longName, apptest.Password)},
		{"problems", b, "/problems", "4 problems", nil},
		{"problems-none", b, "", "No problem fits", func(b *tab) { b.fill("#search", "zebra"); b.follow(`"Search"`) }},
		{"progress", b, "/progress", "1 / 4", nil},
		{"history", b, "/submissions", "Not yet", nil},
		{"submission", b, "", "Your answer", following("tbody tr:first-child a")},
		{"account", b, "/account", longName, nil},
		{"account-errors", b, "", "Say what the token is for", following(`"Make a token"`)},
		{"account-token", b, "", "kmp_", func(b *tab) { b.fill("#label", longName); b.follow(`"Make a token"`) }},
		{"forbidden", b, "/teach", "for instructors", nil},
	}
}

func staffStops(b *tab) []stop {
	return []stop{
		{"problem-new", b, "/teach/new", "Untitled problem", nil},
		{"problem-errors", b, "", "Nothing was saved", func(b *tab) {
			b.fill("#input-0", "a\nb")
			b.follow(`"Publish"`)
		}},
		{"problem-edit", b, "/teach/problems/table", "0 0 1 2", nil},
		{"problem-draft", b, "/teach/problems/search", "draft is saved", following(`"Save and unpublish"`)},
		{"teach", b, "/teach", "Draft", nil},
		{"learners", b, "/teach/learners", longName, nil},
		{"learner", b, "", "Submissions", following("tbody a")},
		{"learner-submission", b, "", "Answer sent", following("tbody tr:first-child a")},
		{"people-none", b, "/admin?search=nobody", "Nobody has that name", nil},
		{"people", b, "/admin", "Disabled", following(`[aria-label="Disable Author"]`)},
		{"people-refused", b, "", "leave no admin", following(`[aria-label="Disable Grace"]`)},
		{"people-reset-link", b, "/admin", "/reset/", following(`[aria-label="Password reset link for ` + longName + `"]`)},
		{"reset", b, "", "Choose a new password", func(b *tab) {
			b.visit(eval[string](b, "new URL(document.querySelector('#secret').textContent).pathname"))
		}},
	}
}
