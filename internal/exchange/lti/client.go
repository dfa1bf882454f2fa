package lti

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"

	"kmpjudge/internal/model"
)

// Client talks to one platform. It keeps the platform's keys and its own access tokens, so it should be reused.
type Client struct {
	platform model.Platform
	now      func() time.Time
	// key returns the key to sign with now.
	key  func(context.Context) (model.ToolKey, error)
	http *http.Client
	// keys fetches the platform's keys again when it meets one that it does not know.
	keys *oidc.RemoteKeySet

	mu     sync.Mutex
	tokens map[string]accessToken // by scope
}

type accessToken struct {
	value   string
	renewAt time.Time
}

// NewClient makes a client.
func NewClient(p model.Platform, key func(context.Context) (model.ToolKey, error), now func() time.Time) *Client {
	c := &Client{platform: p, now: now, key: key, http: newHTTPClient(Origins(p)), tokens: map[string]accessToken{}}
	c.keys = oidc.NewRemoteKeySet(oidc.ClientContext(context.Background(), c.http), p.KeysURL)
	return c
}

// StatusError is an answer from a platform that is not a success.
type StatusError struct {
	Status int
	// Body is the beginning of what the platform said. It is the platform's text, and must be escaped like a user's.
	Body       string
	RetryAfter time.Duration
	// NoToken is set if it was the request for an access token that failed.
	NoToken bool
}

func (e *StatusError) Error() string {
	if e.NoToken {
		return fmt.Sprintf("The LMS refused to give kmpjudge an access token, with status %d: %q", e.Status, e.Body)
	}
	return fmt.Sprintf("The LMS answered with status %d: %q", e.Status, e.Body)
}

// exchange sends a request and decodes the JSON answer into result, unless that is nil.
func exchange(client *http.Client, request *http.Request, result any) (http.Header, error) {
	response, err := client.Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	body, err := io.ReadAll(response.Body)
	if _, over := errors.AsType[*http.MaxBytesError](err); over {
		return nil, ErrTooLarge
	} else if err != nil {
		return nil, err
	}
	// A POST that was redirected, for example to a sign-in page, has become a GET and did nothing.
	if response.StatusCode/100 != 2 || response.Request.Method != request.Method {
		status := response.StatusCode
		if status/100 == 2 {
			status = response.Request.Response.StatusCode
		}
		return nil, &StatusError{Status: status, Body: reasonIn(body), RetryAfter: retryAfter(response.Header)}
	}
	if result != nil && json.Unmarshal(body, result) != nil {
		return nil, fmt.Errorf("The LMS's answer is not what LTI asks for: %q", excerpt(body))
	}
	return response.Header, nil
}

// reasonIn is the sentence in a refusal from Canvas or Moodle, or else the beginning of the whole answer.
func reasonIn(body []byte) string {
	var refusal struct {
		Errors struct{ Message string }
		Reason string
	}
	_ = json.Unmarshal(body, &refusal) // any other shape leaves it empty
	return cmp.Or(excerpt([]byte(refusal.Errors.Message+refusal.Reason)), excerpt(body))
}

// retryAfter reads a number of seconds, or a date by the platform's own clock.
func retryAfter(header http.Header) time.Duration {
	until, untilErr := http.ParseTime(header.Get("Retry-After"))
	if now, err := http.ParseTime(header.Get("Date")); err == nil && untilErr == nil {
		return until.Sub(now)
	}
	seconds, _ := strconv.ParseInt(header.Get("Retry-After"), 10, 32)
	return time.Duration(seconds) * time.Second
}

func excerpt(body []byte) string {
	return strings.Join(strings.Fields(strings.ToValidUTF8(string(body[:min(len(body), 300)]), "")), " ")
}

// call is one request to a service of the platform.
type call struct {
	method, address, scope string
	// mediaType is that of body, or else of the answer.
	mediaType string
	body      any
}

// do makes a call. If the platform no longer knows the access token, it tries once more with a new one.
func (c *Client) do(ctx context.Context, call call, result any) (http.Header, error) {
	header, err := c.doOnce(ctx, call, result)
	if refusal, ok := errors.AsType[*StatusError](err); ok && refusal.Status == http.StatusUnauthorized && !refusal.NoToken {
		c.mu.Lock()
		delete(c.tokens, call.scope)
		c.mu.Unlock()
		return c.doOnce(ctx, call, result)
	}
	return header, err
}

func (c *Client) doOnce(ctx context.Context, call call, result any) (http.Header, error) {
	token, err := c.token(ctx, call.scope)
	if err != nil {
		return nil, err
	}
	request, err := newJSONRequest(ctx, call.method, call.address, call.mediaType, call.body)
	if err != nil {
		return nil, err
	}
	request.Header.Set("Authorization", "Bearer "+token)
	return exchange(c.http, request, result)
}

func newJSONRequest(ctx context.Context, method, address, mediaType string, body any) (*http.Request, error) {
	var encoded []byte
	header := "Accept"
	if body != nil {
		var err error
		if encoded, err = json.Marshal(body); err != nil {
			return nil, err
		}
		header = "Content-Type"
	}
	request, err := http.NewRequestWithContext(ctx, method, address, bytes.NewReader(encoded))
	if err == nil {
		request.Header.Set(header, mediaType)
	}
	return request, err
}

// token returns an access token for one scope. A platform may refuse a whole request over one scope that it withholds.
func (c *Client) token(ctx context.Context, scope string) (string, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	now := c.now()
	if token, ok := c.tokens[scope]; ok && now.Before(token.renewAt) {
		return token.value, nil
	}
	key, err := c.key(ctx)
	if err != nil {
		return "", err
	}
	assertion, err := sign(key, map[string]any{
		"iss": c.platform.ClientID, "sub": c.platform.ClientID, "aud": c.platform.TokenURL,
		"iat": now.Unix(), "exp": now.Add(5 * time.Minute).Unix(), "jti": rand.Text(),
	})
	if err != nil {
		return "", err
	}
	form := url.Values{
		"grant_type": {"client_credentials"}, "scope": {scope}, "client_assertion": {assertion},
		"client_assertion_type": {"urn:ietf:params:oauth:client-assertion-type:jwt-bearer"},
	}
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, c.platform.TokenURL, strings.NewReader(form.Encode()))
	if err != nil {
		return "", err
	}
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	var granted struct {
		Token   string      `json:"access_token"`
		Seconds json.Number `json:"expires_in"`
	}
	if _, err := exchange(c.http, request, &granted); err != nil {
		if refusal, ok := errors.AsType[*StatusError](err); ok {
			refusal.NoToken = true
		}
		return "", err
	}
	seconds, _ := granted.Seconds.Float64()
	c.tokens[scope] = accessToken{granted.Token, now.Add(time.Duration(seconds)*time.Second - time.Minute)}
	return granted.Token, nil
}
