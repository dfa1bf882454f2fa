package cluster

import (
	"fmt"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

// link is a connection of the NATS library. The library reconnects it after an outage, but closes it for good if NATS
// hangs up with an error. NATS does so at the first large message after a reload has lowered max_payload, because it
// does not tell its clients the new limit. The link is then replaced.
type link struct {
	nats *nats.Conn
	js   jetstream.JetStream
}

func (c *connection) nats() *nats.Conn        { return c.link.Load().nats }
func (c *connection) js() jetstream.JetStream { return c.link.Load().js }

// dial makes a new link with the lasting subscriptions, unless the connection is closed.
func (c *connection) dial() error {
	c.linkMu.Lock()
	defer c.linkMu.Unlock()
	if c.closed {
		return nil
	}
	conn, err := nats.Connect(c.URL, c.options...)
	if err != nil {
		return fmt.Errorf("set up the connection to NATS: %w", err)
	}
	// A request to a leader that has just died is never answered, so it should not be waited for long.
	js, err := jetstream.New(conn, jetstream.WithDefaultTimeout(c.AckWait/3))
	for subject, handler := range c.handlers {
		if err == nil {
			_, err = conn.Subscribe(subject, handler)
		}
	}
	if err != nil {
		conn.Close()
		return err
	}
	c.link.Store(&link{conn, js})
	return nil
}

// redial replaces a link that the library has closed.
func (c *connection) redial(closed *nats.Conn) {
	for err := closed.LastError(); ; {
		c.warn("NATS closed the connection, which will be made again", err)
		time.Sleep(retryDelay)
		if err = c.dial(); err == nil {
			return
		}
	}
}

// subscribe makes a subscription that lasts until the connection is closed.
func (c *connection) subscribe(subject string, handler nats.MsgHandler) error {
	c.linkMu.Lock()
	defer c.linkMu.Unlock()
	c.handlers[subject] = handler
	_, err := c.nats().Subscribe(subject, handler)
	return err
}

func (c *connection) close() {
	c.linkMu.Lock()
	defer c.linkMu.Unlock()
	c.closed = true
	c.nats().Close()
}
