package server

import (
	"io"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/gin-gonic/gin"

	"kmpjudge/internal/model"
)

// capacity bounds what requests can hold at once, and so the server's memory.
type capacity struct {
	// requests is how many may be open. Most of them only wait: for a verdict, for a slow client, or for a turn.
	requests int64
	// working is how many may compute at once. Each of those has a turn, and waits at most maxWait to get it.
	working int
	maxWait time.Duration
	// A request with a body of more than largeBytes waits for one of workingLarge separate turns, because
	// handling it can take thirty times its size in memory.
	largeBytes   int64
	workingLarge int
	// bodyBytes is the size of all open requests' bodies together.
	bodyBytes int64
}

var defaultCapacity = capacity{
	requests: 4096, working: 64, maxWait: 10 * time.Second,
	largeBytes: 128 << 10, workingLarge: 4, bodyBytes: 128 << 20,
}

// These routes cost almost nothing, or wait for a verdict, a password hash, the sign-in provider or an LMS's keys
// under a limit of their own.
var needsNoTurn = map[string]bool{
	"/submissions/:id/diagnosis": true, "/submissions/:id/watch": true, "/submissions/:id/repair": true,
	"/healthz": true, "/static/:version/*file": true, "/signin": true, "/signup": true, "/reset/:secret": true,
	"/oidc/start": true, "/oidc/callback": true, "/oidc/link": true, "/lti/launch": true, "/account/link": true,
	"/submissions/:id": true, "/problems/:slug/code": true,
	"/api/v1/submissions/:id": true, "/api/v1/problems/:slug/runs": true, "/api/v1/problems/:slug/recordings": true,
	"/api/v1/submissions/:id/diagnosis": true, "/api/v1/submissions/:id/repair": true,
}

var errBusy = &model.Error{
	Code: model.Unavailable, RetryAfter: 5 * time.Second,
	Message: "The server is very busy, so nothing was changed. Please try again in a moment.",
}

// load is how much of a capacity is in use.
type load struct {
	capacity
	open, bytes       atomic.Int64
	turns, largeTurns chan struct{}
}

// guard is middleware that answers 503 to a request for which there is no room.
func (limit capacity) guard(fail func(*gin.Context, error)) gin.HandlerFunc {
	l := &load{
		capacity:   limit,
		turns:      make(chan struct{}, limit.working),
		largeTurns: make(chan struct{}, limit.workingLarge),
	}
	return func(c *gin.Context) {
		defer l.open.Add(-1)
		if l.open.Add(1) > l.requests {
			fail(c, errBusy)
			return
		}
		s := &share{
			ResponseWriter: c.Writer, load: l, request: c.Request, body: c.Request.Body,
			wantsTurn: !needsNoTurn[c.FullPath()],
		}
		defer s.release()
		c.Writer = s
		if c.Request.ContentLength != 0 {
			c.Request.Body = countedBody{s}
		} else if err := s.takeTurn(); err != nil {
			fail(c, err)
			return
		}
		c.Next()
	}
}

// share is one request's part of the load. Its turn lasts from the end of its body to the beginning of
// its answer, so that a slow client holds none.
type share struct {
	gin.ResponseWriter
	load               *load
	request            *http.Request
	body               io.ReadCloser
	bytes              int64
	wantsTurn, refused bool
	// turnFrom is where its turn came from, while it has one.
	turnFrom chan struct{}
}

func (s *share) takeTurn() error {
	if !s.wantsTurn {
		return nil
	}
	s.wantsTurn = false
	turns := s.load.turns
	if s.bytes > s.load.largeBytes {
		turns = s.load.largeTurns
	}
	select {
	case turns <- struct{}{}:
	case <-time.After(s.load.maxWait):
		return errBusy
	case <-s.request.Context().Done():
		return errBusy
	}
	s.turnFrom = turns
	return nil
}

func (s *share) endTurn() {
	if s.turnFrom != nil {
		<-s.turnFrom
	}
	s.wantsTurn, s.turnFrom = false, nil
}

func (s *share) release() {
	s.endTurn()
	s.load.bytes.Add(-s.bytes)
	s.bytes = 0
}

func (s *share) Write(answer []byte) (int, error) {
	s.endTurn()
	return s.ResponseWriter.Write(answer)
}

// Unwrap is for http.ResponseController.
func (s *share) Unwrap() http.ResponseWriter { return s.ResponseWriter }

// countedBody counts bytes as they arrive, so that a large Content-Length alone takes no room from other requests.
type countedBody struct{ share *share }

func (b countedBody) Read(into []byte) (int, error) {
	s := b.share
	if s.refused && !s.Written() {
		return 0, errBusy // a buffered reader may ask again
	}
	n, err := s.body.Read(into)
	if s.Written() {
		return n, err // it is only being thrown away
	}
	s.bytes += int64(n)
	if s.load.bytes.Add(int64(n)) > s.load.bodyBytes || err == io.EOF && s.takeTurn() != nil {
		// Free its bytes at once. Otherwise, bodies that arrive at the same time would all be refused.
		s.release()
		s.refused = true
		return 0, errBusy
	}
	return n, err
}

func (b countedBody) Close() error { return b.share.body.Close() }
