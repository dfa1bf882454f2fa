package cluster

import (
	"encoding/json"
	"errors"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/nats-io/nats.go"
)

// connection is a connection to NATS that reconnects until it is closed. Clients and workers both embed it.
type connection struct {
	Config
	options []nats.Option
	link    atomic.Pointer[link]
	// linkMu guards handlers and closed, and is held while link is replaced.
	linkMu   sync.Mutex
	handlers map[string]nats.MsgHandler
	closed   bool

	// refusal is the latest one, or nil.
	refusal atomic.Pointer[refusal]

	mu sync.Mutex
	// lastWarned holds the time at which each warning was last logged.
	lastWarned map[string]time.Time
}

// connect fails only for a Config that can never work: NATS need not be up.
func connect(config Config, name string, extra ...nats.Option) (*connection, error) {
	if err := config.Check(); err != nil {
		return nil, err
	}
	c := &connection{Config: config, handlers: map[string]nats.MsgHandler{}, lastWarned: map[string]time.Time{}}
	connected := func(conn *nats.Conn) {
		c.Log.Info("connected to NATS", "address", conn.ConnectedAddr(), "max_payload", conn.MaxPayload())
		c.warn("no programs can be judged", checkMaxPayload(messageLimit(conn.MaxPayload())))
	}
	failed := func(_ *nats.Conn, err error) { c.warn("NATS cannot be reached", err) }
	options := []nats.Option{
		nats.Name(name), nats.RetryOnFailedConnect(true), nats.MaxReconnects(-1), nats.IgnoreAuthErrorAbort(),
		nats.ReconnectWait(config.heartbeat()), nats.PingInterval(config.AckWait), nats.NoCallbacksAfterClientClose(),
		nats.ReconnectBufSize(-1), // a request fails at once, and is not sent long after its sender gave up
		nats.ConnectHandler(connected), nats.ReconnectHandler(connected),
		nats.DisconnectErrHandler(failed), nats.ReconnectErrHandler(failed), nats.ClosedHandler(c.redial),
		nats.ErrorHandler(func(_ *nats.Conn, _ *nats.Subscription, err error) {
			if !c.noteRefusal(err) {
				c.warn("NATS reports an error", err)
			}
		}),
	}
	if config.Creds != "" {
		options = append(options, nats.UserCredentials(config.Creds))
	}
	if config.CA != "" {
		options = append(options, nats.RootCAs(config.CA))
	}
	if config.Cert != "" {
		options = append(options, nats.ClientCert(config.Cert, config.Key))
	}
	c.options = slices.Concat(options, extra)
	if err := c.dial(); err != nil {
		return nil, err
	}
	return c, nil
}

// Check fails for a Config that is not well formed.
// Its errors never quote the URL, which may hold a password. The URL parser's errors would, and so would a failed DNS
// lookup if part of the password were read as the host.
func (c Config) Check() error {
	for address := range strings.SplitSeq(c.URL, ",") {
		if !validURL(address) {
			return errors.New("the NATS URL must be like nats://HOST:4222 or tls://USER:PASSWORD@HOST:4222, " +
				"with commas between several. In a password, write , / ? # % as %2C %2F %3F %23 %25")
		}
	}
	switch {
	case (c.Cert == "") != (c.Key == ""):
		return errors.New("a client certificate for NATS needs its key: give both the certificate and the key, or neither")
	case c.AckWait < time.Second:
		return errors.New("the wait for a silent worker must be at least 1s")
	}
	return nil
}

func validURL(address string) bool {
	u, err := url.Parse(strings.TrimSpace(address))
	if err != nil || !slices.Contains([]string{"nats", "tls"}, u.Scheme) {
		return false
	}
	return u.Hostname() != "" && strings.Trim(u.Path, "/") == "" && u.RawQuery == "" && u.Fragment == ""
}

// broadcast publishes a message that will soon be repeated, so it does not try again.
func (c *connection) broadcast(subject string, value any) {
	if data, err := json.Marshal(value); err == nil {
		c.noteRefusal(c.nats().Publish(subject, data))
	}
}

// warn logs a failure. It logs the same one at most once a minute, because every job meets an outage many times.
func (c *connection) warn(what string, err error) {
	if err == nil {
		return
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	for warning, at := range c.lastWarned {
		if time.Since(at) > time.Minute {
			delete(c.lastWarned, warning)
		}
	}
	if warning := what + err.Error(); c.lastWarned[warning].IsZero() {
		c.lastWarned[warning] = time.Now()
		c.Log.Warn(what, "error", err)
	}
}
