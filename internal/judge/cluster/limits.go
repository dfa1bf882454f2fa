package cluster

import (
	"errors"
	"fmt"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

// These sizes are in bytes.
const (
	// minMaxPayload is the lowest max_payload that kmpjudge works with. What cannot be split, such as an announcement
	// or JetStream's description of a stream, is far smaller.
	minMaxPayload = 16_000
	// maxPart is the most data that is put in one message, however much NATS allows.
	maxPart = 256 << 10
	// headerRoom is left free in a chunk for the headers that NATS adds on the way.
	headerRoom = 2 << 10
)

// messageLimit is the size in bytes of the largest message, with its headers, that both ends' NATS servers accept.
// A leaf node drops its link if it is sent more than its own limit, so the receiver's limit matters too.
type messageLimit int

// limitWith returns the limit for messages to a peer. It is asked at each send, because a reconnect can change it.
func (c *connection) limitWith(peer messageLimit) messageLimit {
	return max(minMaxPayload, min(c.maxPayload(), peer))
}

func (c *connection) maxPayload() messageLimit { return messageLimit(c.nats().MaxPayload()) }

// inline is the size of the largest payload that travels inside a job, a result or an update. It leaves room for the
// rest of the message, and for the base64 in which JetStream returns a stored message.
func (l messageLimit) inline() int { return min(maxPart, int(l)/2) }

// chunk is the size of the pieces in which an object is stored.
func (l messageLimit) chunk() uint32 { return uint32(min(maxPart, l-headerRoom)) }

// checkMaxPayload fails for a limit that is too low. Zero stands for a connection that has not been made yet.
func checkMaxPayload(limit messageLimit) error {
	if limit <= 0 || limit >= minMaxPayload {
		return nil
	}
	return fmt.Errorf("NATS accepts messages of only %d bytes, and kmpjudge needs %d. Set max_payload to 64KB or "+
		"more for the NATS server and account, and restart NATS.", limit, minMaxPayload)
}

// refusal is NATS's reason for not accepting a message, with the remedy.
type refusal struct {
	why error
	at  time.Time
}

// noteRefusal logs and keeps err if it is a refusal, and not just an outage. It reports whether it was.
func (c *connection) noteRefusal(err error) bool {
	var why error
	apiErr, fromJetStream := errors.AsType[*jetstream.APIError](err)
	switch {
	case errors.Is(err, nats.ErrPermissionViolation):
		why = fmt.Errorf("NATS refused a message (%.300s). Give the NATS user the permissions that docs/cluster.md "+
			"lists under Protect NATS.", err.Error())
	case errors.Is(err, nats.ErrMaxPayload):
		why = errors.New("NATS refused a message as too large. Raise max_payload for the NATS server and account, " +
			"and restart NATS.")
	case fromJetStream && !errors.Is(err, jetstream.ErrJetStreamNotEnabled):
		why = fmt.Errorf("JetStream refused a message (%.300s). Check the free disk space of NATS, and raise the "+
			"limits of its account and of the KMPJUDGE streams.", apiErr.Description)
	default:
		return false
	}
	c.refusal.Store(&refusal{why, time.Now()})
	c.warn("NATS refuses messages", why)
	return true
}

// refused says why NATS does not accept this connection's messages, or is nil. A refusal is forgotten when a job or
// a result gets through, or when it has not been repeated for a while.
func (c *connection) refused() error {
	if err := checkMaxPayload(c.maxPayload()); err != nil {
		return err
	}
	if last := c.refusal.Load(); last != nil && time.Since(last.at) < 4*c.AckWait {
		return last.why
	}
	return nil
}
