package ltitest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Endpoint is a group of the platform's addresses.
type Endpoint string

// The endpoints. Pages includes every address that the platform does not have.
const (
	Pages         Endpoint = "pages"
	Authorization Endpoint = "authorization"
	DeepLinking   Endpoint = "deep linking"
	Registration  Endpoint = "registration"
	Keys          Endpoint = "keys"
	Tokens        Endpoint = "tokens"
	LineItems     Endpoint = "line items"
	Scores        Endpoint = "scores"
	Memberships   Endpoint = "memberships"
)

// backChannel holds the endpoints that a tool's server calls, as opposed to a browser.
var backChannel = []Endpoint{Registration, Keys, Tokens, LineItems, Scores, Memberships}

// Request is an entry in the platform's log.
type Request struct {
	Endpoint    Endpoint
	Method, URL string
	Header      http.Header
	Body        string
	At          time.Time
	Status      int    // also set when the answer was dropped
	Refusal     string // why it was refused, if it was
}

// Requests returns the requests to the given endpoints, or to all, with the oldest first.
func (p *Platform) Requests(endpoints ...Endpoint) []Request {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.DeleteFunc(slices.Clone(p.requests), func(r Request) bool {
		return len(endpoints) > 0 && !slices.Contains(endpoints, r.Endpoint)
	})
}

// Fault is a way in which an endpoint fails.
type Fault int

// The faults.
const (
	Unavailable Fault = iota + 1 // answers 503
	Throttled                    // answers 429, and asks the tool to wait for RetryAfter
	Dropped                      // does the work, and closes the connection without an answer
)

// RetryAfter is the wait that a Throttled endpoint asks for.
const RetryAfter = 2 * time.Minute

type outage struct {
	fault Fault
	once  bool
}

// Fail makes the given endpoints fail until Recover. With none, it means all that a tool's server calls.
func (p *Platform) Fail(fault Fault, endpoints ...Endpoint) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if len(endpoints) == 0 {
		endpoints = backChannel
	}
	for _, endpoint := range endpoints {
		p.outages[endpoint] = outage{fault: fault}
	}
}

// FailOnce makes the next request to an endpoint fail.
func (p *Platform) FailOnce(fault Fault, endpoint Endpoint) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.outages[endpoint] = outage{fault: fault, once: true}
}

// Recover ends every fault.
func (p *Platform) Recover() {
	p.mu.Lock()
	defer p.mu.Unlock()
	clear(p.outages)
}

// A handler runs with the platform locked. It either writes an answer or returns a refusal.
type handler func(http.ResponseWriter, *http.Request) *refusal

type refusal struct {
	status int
	code   string // the OAuth error, where there is one
	reason string
}

func refuse(status int, format string, args ...any) *refusal {
	return &refusal{status: status, reason: fmt.Sprintf(format, args...)}
}

func refuseOAuth(code, format string, args ...any) *refusal {
	return &refusal{status: http.StatusBadRequest, code: code, reason: fmt.Sprintf(format, args...)}
}

// handle adds the lock, the faults and the log to a handler.
func (p *Platform) handle(endpoint Endpoint, h handler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		if err != nil {
			return // the client has gone
		}
		r.Body = io.NopCloser(bytes.NewReader(body))
		p.mu.Lock()
		defer p.mu.Unlock()
		outage := p.outages[endpoint]
		if outage.once {
			delete(p.outages, endpoint)
		}
		answer := httptest.NewRecorder()
		entry := Request{
			Endpoint: endpoint, Method: r.Method, URL: "http://" + r.Host + r.RequestURI,
			Header: r.Header, Body: string(body), At: p.now(),
		}
		refused := p.turnAway(answer, r, endpoint, outage.fault)
		if refused == nil {
			refused = h(answer, r)
		}
		if refused != nil {
			entry.Refusal = refused.reason
			p.writeRefusal(answer, refused)
		}
		entry.Status = answer.Code
		p.requests = append(p.requests, entry)
		if outage.fault == Dropped {
			panic(http.ErrAbortHandler)
		}
		maps.Copy(w.Header(), answer.Header())
		w.WriteHeader(answer.Code)
		_, _ = answer.Body.WriteTo(w)
	}
}

// turnAway refuses what a proxy in front of the LMS would.
func (p *Platform) turnAway(w http.ResponseWriter, r *http.Request, endpoint Endpoint, fault Fault) *refusal {
	switch {
	case fault == Unavailable:
		return refuse(http.StatusServiceUnavailable, "The LMS is down for maintenance.")
	case fault == Throttled:
		w.Header().Set("Retry-After", strconv.Itoa(int(RetryAfter.Seconds())))
		return refuse(http.StatusTooManyRequests, "There were too many requests.")
	case p.Mode == Canvas && r.UserAgent() == "" && slices.Contains(backChannel, endpoint):
		return refuse(http.StatusForbidden, "The request has no User-Agent.")
	}
	return nil
}

// object is a JSON object.
type object = map[string]any

func (p *Platform) writeRefusal(w http.ResponseWriter, r *refusal) {
	kind := strings.ReplaceAll(strings.ToLower(http.StatusText(r.status)), " ", "_")
	body := byMode(p,
		object{"errors": object{"type": kind, "message": r.reason}},
		object{"status": r.status, "reason": r.reason})
	if r.code != "" {
		body = byMode(p, object{"error": r.code, "error_description": r.reason}, object{"error": r.code})
	}
	writeJSON(w, r.status, jsonType, body)
}

const jsonType = "application/json"

func writeJSON(w http.ResponseWriter, status int, mediaType string, body any) {
	w.Header().Set("Content-Type", mediaType+"; charset=utf-8")
	w.WriteHeader(status)
	if err := json.NewEncoder(w).Encode(body); err != nil {
		panic(err) // w is a recorder, so the value is at fault
	}
}
