// Package ltitest is an LTI 1.3 Advantage platform for tests, which behaves like Canvas or like Moodle.
//
// It was written from reading their source, and shares no code with the tool that it tests. Where an LMS is laxer than
// the standard, or than its own older versions, the platform takes the stricter rule. It listens on localhost, so a
// tool on 127.0.0.1 is on another site. It has no sessions: the address of a page says who is signed in.
package ltitest

import (
	"crypto/rand"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

// Mode is the LMS that a platform behaves like. Its value is the LMS's product family code.
type Mode string

// The modes.
const (
	Canvas Mode = "canvas"
	Moodle Mode = "moodle"
)

// Platform is a running LMS with room for one tool. Its methods are safe for concurrent use.
//
// Moodle has one origin. Hosted Canvas has three, which here differ in their ports: the issuer's, which has only
// the configuration; that of AuthURL, TokenURL and KeysURL; and the school's, which has the rest.
type Platform struct {
	Mode                           Mode
	URL                            string // the school's origin, which frames the tool and has the services
	Issuer, ClientID, DeploymentID string
	AuthURL, TokenURL, KeysURL     string

	t                                 testing.TB
	now                               func() time.Time
	configurationURL, registrationURL string

	mu                 sync.Mutex // guards the rest, and all courses, links and launches
	tool               Tool
	lastID             int
	keyNumber          int
	courses            map[string]*Course // by number
	launches           map[string]*Launch // by the ID in a page's address
	hints              map[string]hint
	selections         map[string]*Launch // Deep Linking requests, by their data
	accessTokens       map[string]accessToken
	registrationTokens map[string]time.Time // when each expires
	outages            map[Endpoint]outage
	requests           []Request
}

// New starts a platform, which stops when the test ends. It reads the time from now.
func New(t testing.TB, mode Mode, now func() time.Time) *Platform {
	t.Helper()
	p := &Platform{
		Mode: mode, t: t, now: now,
		courses:            map[string]*Course{},
		launches:           map[string]*Launch{},
		hints:              map[string]hint{},
		selections:         map[string]*Launch{},
		accessTokens:       map[string]accessToken{},
		registrationTokens: map[string]time.Time{},
		outages:            map[Endpoint]outage{},
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	school := p.listen()
	p.URL = school.origin
	school.route("GET", "/test/launches/{id}/{view}", Pages, p.serveLaunchPage)
	school.route("GET", "/test/registration", Pages, p.serveRegistrationPage)
	if mode == Canvas {
		p.routeCanvas(school)
	} else {
		p.routeMoodle(school)
	}
	return p
}

func (p *Platform) routeCanvas(school site) {
	issuer, sso := p.listen(), p.listen()
	p.Issuer = issuer.origin
	p.ClientID = "100000000" + issuer.origin[strings.LastIndex(issuer.origin, ":")+1:]
	p.DeploymentID = "7:" + opaqueID()
	p.configurationURL = issuer.route("GET", "/api/lti/security/openid-configuration", Registration,
		p.serveConfiguration)
	p.registrationURL = school.route("POST", "/api/lti/registrations", Registration, p.serveRegistration)
	p.AuthURL = sso.route("GET POST", "/api/lti/authorize_redirect", Authorization, p.redirectToSchool)
	p.TokenURL = sso.route("POST", "/login/oauth2/token", Tokens, p.serveToken)
	p.KeysURL = sso.route("GET", "/api/lti/security/jwks", Keys, p.serveKeys)
	school.route("GET", canvasAuthorizePath, Authorization, p.serveAuthorization)
	school.route("POST", "/courses/{course}/deep_linking_response", DeepLinking, p.serveSelection)
	p.routeServices(school, "/api/lti/courses/{course}/line_items", "/{item}",
		"/api/lti/courses/{course}/names_and_roles")
}

func (p *Platform) routeMoodle(school site) {
	p.Issuer, p.ClientID, p.DeploymentID = school.origin, rand.Text()[:15], "7"
	p.configurationURL = school.route("GET", "/mod/lti/openid-configuration.php", Registration, p.serveConfiguration)
	p.registrationURL = school.route("POST", "/mod/lti/openid-registration.php", Registration, p.serveRegistration)
	p.AuthURL = school.route("GET POST", "/mod/lti/auth.php", Authorization, p.serveAuthorization)
	p.TokenURL = school.route("POST", "/mod/lti/token.php", Tokens, p.serveToken)
	p.KeysURL = school.route("GET", "/mod/lti/certs.php", Keys, p.serveKeys)
	school.route("POST", "/mod/lti/contentitem_return.php", DeepLinking, p.serveSelection)
	p.routeServices(school, moodleServices+"/{course}/lineitems", "/{item}/lineitem",
		moodleServices+"/CourseSection/{course}/bindings/"+p.DeploymentID+"/memberships")
}

func (p *Platform) routeServices(school site, items, item, members string) {
	school.route("GET", items, LineItems, p.service(p.listLineItems, ScopeLineItem, ScopeReadLineItem))
	school.route("POST", items, LineItems, p.service(p.createLineItem, ScopeLineItem))
	school.route("GET", items+item, LineItems, p.service(p.showLineItem, ScopeLineItem, ScopeReadLineItem))
	school.route("POST", items+item+"/scores", Scores, p.service(p.postScore, ScopeScore))
	school.route("GET", members, Memberships, p.service(p.listMembers, ScopeMemberships))
}

// site is one origin of a platform.
type site struct {
	platform *Platform
	origin   string
	mux      *http.ServeMux
}

func (p *Platform) listen() site {
	mux := http.NewServeMux()
	mux.Handle("/", p.handle(Pages, func(http.ResponseWriter, *http.Request) *refusal {
		return refuse(http.StatusNotFound, "Nothing answers that method at that path.")
	}))
	server := httptest.NewServer(mux)
	p.t.Cleanup(server.Close)
	return site{p, strings.Replace(server.URL, "127.0.0.1", "localhost", 1), mux}
}

// route adds a handler for methods, which are separated by spaces, and returns its address.
func (s site) route(methods, path string, endpoint Endpoint, h handler) string {
	for method := range strings.FieldsSeq(methods) {
		s.mux.Handle(method+" "+path, s.platform.handle(endpoint, h))
	}
	return s.origin + path
}

// byMode returns the value for the platform's mode.
func byMode[T any](p *Platform, canvas, moodle T) T {
	if p.Mode == Canvas {
		return canvas
	}
	return moodle
}

// nextNumber counts from 1 on every platform, so that the IDs of two Moodles collide as real ones do.
func (p *Platform) nextNumber() string {
	p.lastID++
	return strconv.Itoa(p.lastID)
}

func opaqueID() string { return strings.ToLower(rand.Text()) }
