package server_test

import (
	"database/sql"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/gin-gonic/gin"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/server/pages"
	"kmpjudge/internal/store"
)

func TestEveryRouteHasARow(t *testing.T) {
	routes, covered := newSite(t).router.Routes(), map[string]bool{}
	// A router with the same routes says which of them a row reaches.
	twin := gin.New()
	for _, route := range routes {
		twin.Handle(route.Method, route.Path, func(c *gin.Context) { covered[route.Method+" "+c.FullPath()] = true })
	}
	for _, r := range table {
		(&site{t: t, router: twin}).send(r.method(), r.path(), "").is(http.StatusOK)
	}
	for _, route := range routes {
		if name := strings.Replace(route.Method, "HEAD", "GET", 1) + " " + route.Path; !covered[name] {
			t.Errorf("the table has no row for %s %s", route.Method, route.Path)
		}
	}
}

func TestEachRoleGetsOnlyWhatIsTheirs(t *testing.T) {
	for who := range roleCount {
		t.Run(roleNames[who], func(t *testing.T) {
			t.Parallel()
			w, seen := newWorld(t), map[string]bool{}
			for _, r := range table {
				got := w.try(r, w.credentials(who, r.path())...).is(r.want[who])
				checkHeaders(got)
				shown := got.everything()
				for marker, allowed := range markers {
					if strings.Contains(shown, marker) {
						if seen[marker] = true; !slices.Contains(allowed, who) {
							t.Errorf("%s shows %q", r.request, marker)
						}
					}
				}
				if slices.ContainsFunc(w.secrets, func(secret string) bool { return strings.Contains(shown, secret) }) {
					t.Errorf("%s shows a token or its hash", r.request)
				}
			}
			for marker, allowed := range markers {
				if slices.Contains(allowed, who) && !seen[marker] {
					t.Errorf("%q was seen nowhere, so its absence for other roles proves nothing", marker)
				}
			}
			if w.log.Len() > 0 {
				t.Errorf("the server logged: %s", &w.log)
			}
		})
	}
}

// everything is the body, and then what its boxes hold: an answer is spread over several.
func (r reply) everything() string {
	values := r.find("input").Map(func(_ int, box *goquery.Selection) string { return box.AttrOr("value", "") })
	return r.Body.String() + strings.Join(values, " ")
}

func checkHeaders(r reply) {
	r.t.Helper()
	framers := "'none'"
	if r.Header().Get(pages.TemplateHeader) == "lti_refused" {
		framers = strings.Join(r.framers(), " ") // the tests of launches check these
	}
	for name, want := range map[string]string{
		"Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; " +
			"connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors " + framers,
		"X-Content-Type-Options": "nosniff", "Referrer-Policy": "same-origin", "Cache-Control": "no-store",
	} {
		if got := r.Header().Get(name); got != want {
			r.t.Errorf("%s: %s is %q, want %q", r.what, name, got, want)
		}
	}
}

// writesNothing fails the test if anything is committed to the database during an act.
func (s *site) writesNothing(what string, act func()) {
	s.t.Helper()
	db := apptest.Must(sql.Open("sqlite3", filepath.Join(s.DataDir, store.FileName)))(s.t)
	defer func() { apptest.OK(s.t, db.Close()) }()
	db.SetMaxOpenConns(1) // the version counts the commits that one connection has seen
	version := func() (n int) {
		apptest.OK(s.t, db.QueryRowContext(s.t.Context(), "PRAGMA data_version").Scan(&n))
		return n
	}
	before := version()
	if act(); version() != before {
		s.t.Errorf("%s wrote to the database", what)
	}
}

func TestReadingWritesNothing(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	for who := range roleCount {
		credentials := append(w.credentials(who, "/"), w.credentials(who, "/api/")...)
		for _, r := range table {
			if r.method() == http.MethodGet {
				w.writesNothing(r.request+" by "+roleNames[who], func() { w.try(r, credentials...).is(r.want[who]) })
			}
		}
	}
}

func TestFormsFromOtherSitesAreRefused(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	for _, who := range []role{visitor, learner, admin} {
		credentials := w.credentials(who, "/")
		for _, r := range table {
			if r.method() == http.MethodGet || isAPI(r.path()) || r.path() == "/lti/login" || r.path() == "/lti/launch" {
				continue
			}
			w.writesNothing(r.request, func() {
				for _, from := range []option{
					header("Origin", "https://elsewhere.test"), header("Origin", "null"),
					header("Sec-Fetch-Site", "cross-site"), header("Sec-Fetch-Site", "same-site"),
				} {
					w.try(r, append(credentials, from)...).is(http.StatusForbidden, "another site")
				}
			})
		}
	}
	w.post("/signout", nil, header("Origin", "http://example.com")).is(http.StatusSeeOther)
	w.post("/signout", nil, header("Sec-Fetch-Site", "same-origin")).is(http.StatusSeeOther)
}

func TestCookiesOpenNoAPIRouteAndTokensNoPage(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	session, token := w.issue(model.SessionToken, w.users[admin]), w.issue(model.APIToken, w.users[admin])
	for _, r := range table {
		if r.want == anyone(r.want[visitor]) {
			continue
		}
		other := bearer(token)
		if isAPI(r.path()) {
			other = cookie(session)
		}
		for _, misplaced := range []option{other, cookie(token), bearer(session)} {
			w.try(r, misplaced).is(r.want[visitor])
		}
	}
}
