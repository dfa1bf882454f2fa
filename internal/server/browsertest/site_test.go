package browsertest

import (
	"log/slog"
	"maps"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
	"kmpjudge/internal/server"
	"kmpjudge/internal/server/pages"
)

// site is a server inside the test, with no course and with a clock that the test can move.
type site struct {
	*apptest.App
	t      *testing.T
	url    string
	author model.User
	// pageRoutes are the GET routes that draw a page.
	pageRoutes []string
	// template is the one that drew the latest page.
	template atomic.Value
	held     atomic.Pointer[func()]
	// rewrite, if it is set, changes each request before the server gets it.
	rewrite atomic.Pointer[func(*http.Request)]
}

func newSite(t *testing.T) *site {
	t.Helper()
	return newSiteWith(t, nil)
}

// newSiteWith has a judge for programs. They wait until Work is called.
func newSiteWith(t *testing.T, judge practice.Judge) *site {
	t.Helper()
	chromium(t)
	s := &site{App: apptest.WithJudge(t, judge), t: t}
	s.author = s.Member(t, "Author", model.Instructor)
	router := server.New(s.App.App, slog.New(slog.NewTextHandler(t.Output(), nil)), "test")
	for _, route := range router.Routes() {
		if route.Method == http.MethodGet && !notAPage.MatchString(route.Path) {
			s.pageRoutes = append(s.pageRoutes, route.Path)
		}
	}
	web := httptest.NewServer(s.observe(router))
	t.Cleanup(web.Close)
	s.url = web.URL
	return s
}

// observe lets the test see, and delay, an answer before the browser gets it.
func (s *site) observe(router http.Handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == axePath {
			w.Header().Set("Cache-Control", "max-age=3600")
			http.ServeFile(w, r, axeFile)
			return
		}
		if rewrite := s.rewrite.Load(); rewrite != nil {
			(*rewrite)(r)
		}
		answer := httptest.NewRecorder()
		router.ServeHTTP(answer, r)
		if r.Header.Get("Sec-Fetch-Mode") == "navigate" {
			s.template.Store(answer.Header().Get(pages.TemplateHeader))
		}
		if held := s.held.Load(); held != nil && r.Method == http.MethodPost {
			(*held)()
		}
		maps.Copy(w.Header(), answer.Header())
		w.WriteHeader(answer.Code)
		_, _ = answer.Body.WriteTo(w) // fails only if the browser has moved on
	}
}

// hold keeps back the answers to forms until release is called. Arrived waits until one more has been dealt with.
func (s *site) hold() (arrived, release func()) {
	arrivals, released := make(chan struct{}, 16), make(chan struct{})
	s.held.Store(new(func() {
		arrivals <- struct{}{}
		<-released
	}))
	arrived = func() {
		select {
		case <-arrivals:
		case <-time.After(timeout):
			s.t.Fatal("no form was sent")
		}
	}
	return arrived, func() {
		s.held.Store(nil)
		close(released)
	}
}

// problem publishes a problem whose only by-hand input is the one given. Options are "key=value".
func (s *site) problem(slug, task, input string, options ...string) {
	s.t.Helper()
	draft := authoring.Draft{
		Slug: slug, Title: "Problem " + slug, Task: task, Options: map[string]string{}, Published: true,
		Modes: []model.Mode{model.AnswerMode, model.DatasetMode},
		Tests: []authoring.TestDraft{{Input: input, Use: model.ByHandTest}},
	}
	for _, option := range options {
		key, value, _ := strings.Cut(option, "=")
		draft.Options[key] = value
	}
	s.Problem(s.t, s.author, draft)
}

func (s *site) visitor() *tab { return newTab(s.t, s.url) }

// signedIn makes an account and signs in to it.
func (s *site) signedIn(name string, role model.Role) *tab {
	s.t.Helper()
	s.User(s.t, name, role)
	b := s.visitor()
	b.visit("/signin")
	b.enter(name, apptest.Password)
	return b
}

func (s *site) named(name string) model.User {
	return apptest.Must(s.Accounts.Named(s.t.Context(), name))(s.t)
}

// Targets on an attempt's page.
const (
	boxes     = "#answer .cell input"
	positions = "#answer [data-positions]"
	verdict   = "#verdict"
	check     = `"Check answer"`
)

// enter fills in and sends a form that asks for a name and a password.
func (b *tab) enter(name, password string) {
	b.t.Helper()
	b.fill("#name", name)
	b.fill("#password", password)
	b.load(func() { b.press("\r") })
}

// start opens an attempt at a problem.
func (b *tab) start(slug string, mode model.Mode) {
	b.t.Helper()
	b.visit("/problems/" + slug)
	b.follow("button[name=mode][value=" + string(mode) + "]")
}

// answer types into a by-hand form from its first box on, and has it checked.
func (b *tab) answer(keys string) {
	b.t.Helper()
	b.focus(boxes + ", #answer .answer")
	b.press(keys)
	b.follow(check)
}

func (b *tab) reveal() {
	b.t.Helper()
	b.click(`"Show me"`)
	b.follow(`"Show the answer"`)
}
