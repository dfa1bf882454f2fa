package cluster

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/nats-io/nats.go"

	"kmpjudge"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

var errAbandoned = model.Errorf(model.Unavailable,
	"Several of the judge's machines failed while running this. Please tell your instructor.")

// call is one job, as the server follows it from the queue to its result.
type call struct {
	kind jobKind
	// key lets the job be resumed after a restart. It is empty if the result is useless once the caller has gone.
	key string
	// needs lists the languages that its worker must have.
	needs  []string
	tests  []judge.Test
	notify func(judge.Update)

	client        *Client
	id, testsHash string
	argument      json.RawMessage
	// queue names the queue whose load includes this job, or is empty.
	queue string
	// messageID lets JetStream drop a second copy, if a publish is repeated because its acknowledgement was lost.
	messageID string
	sentAt    time.Time
	payloads  []payload
	finished  bool
}

// do sends a job to a worker, waits for the result, and decodes it into value.
func (c *Client) do(ctx context.Context, job call, argument, value any) (err error) {
	if job.argument, err = json.Marshal(argument); err != nil {
		return err
	}
	// The id is a hash of everything that the result depends on, so a result is never matched to the wrong job.
	job.client, job.testsHash, job.messageID = c, hashTests(job.tests), rand.Text()
	job.id = model.Hash(kmpjudge.Fingerprint(), cmp.Or(job.key, rand.Text()),
		string(job.kind), string(job.argument), job.testsHash)

	// This subscription sees the worker's updates, and its result on the way to the stream. The buffer has room for
	// one update per test.
	messages := make(chan *nats.Msg, 1024)
	subscription, err := c.nats().ChanSubscribe("kmpjudge.*."+job.id, messages)
	if err != nil {
		return c.outageError()
	}
	defer func() { _ = subscription.Unsubscribe() }() // fails only if the connection is closed
	defer job.cleanUp(context.WithoutCancel(ctx))
	return job.wait(ctx, messages, value)
}

// wait listens for the worker's updates and result. Whenever no message comes for a while, it polls the streams.
func (c *call) wait(ctx context.Context, messages <-chan *nats.Msg, value any) error {
	pollTimer := time.NewTimer(0)
	defer pollTimer.Stop()
	for lastSuccess := time.Now(); ; {
		var resultData []byte
		var err error
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-pollTimer.C:
			resultData, err = c.poll(ctx)
			c.client.noteRefusal(err)
		case msg := <-messages:
			if msg.Subject == resultSubject+c.id {
				resultData = msg.Data
			} else if c.notify != nil {
				c.passOnUpdate(ctx, msg.Data)
			}
		}
		if resultData != nil {
			if err = c.decodeResult(ctx, resultData, value); c.finished {
				return err
			}
		}
		switch {
		case err == nil:
			lastSuccess = time.Now()
			pollTimer.Reset(2 * c.client.heartbeat())
		case ctx.Err() != nil:
			return ctx.Err()
		case model.Is(err, model.Unavailable):
			return err
		case time.Since(lastSuccess) > c.client.AckWait:
			c.client.warn("a job cannot get through NATS", err)
			return c.client.outageError()
		default:
			wake(c.client.checkStreams)
			pollTimer.Reset(retryDelay)
		}
	}
}

// passOnUpdate notifies the caller of an update. One that cannot be read is dropped, because the worker repeats it.
func (c *call) passOnUpdate(ctx context.Context, data []byte) {
	var p payload
	s := c.client.streams.Load()
	if s == nil || json.Unmarshal(data, &p) != nil {
		return
	}
	isRepeat := func(seen payload) bool { return seen.Object != nil && *seen.Object == *p.Object }
	if p.Object != nil && slices.ContainsFunc(c.payloads, isRepeat) {
		return
	}
	var update judge.Update
	if c.client.decodePayload(ctx, s, p, &update) != nil {
		return
	}
	if p.Object != nil {
		c.payloads = append(c.payloads, p)
	}
	c.notify(update)
}

// decodeResult decodes a result and marks the call finished. If the value cannot be fetched from NATS, the call stays
// unfinished, so that it is tried again.
func (c *call) decodeResult(ctx context.Context, data []byte, value any) error {
	var r result
	err := json.Unmarshal(data, &r)
	switch s := c.client.streams.Load(); {
	case err != nil:
	case r.Abandoned:
		err = errAbandoned
	case s == nil:
		return errNoStreams
	default:
		var failure string
		if r.Failed {
			value = &failure
		}
		if err = c.client.decodePayload(ctx, s, r.Value, value); err != nil && r.Value.Object != nil {
			return fmt.Errorf("fetch a result: %w", err)
		}
		c.payloads = append(c.payloads, r.Value)
		if err == nil && r.Failed {
			err = errors.New(failure)
		}
	}
	c.finished = true
	return err
}

// cleanUp cancels and deletes a job that nobody will ask for again. Its errors are ignored, because everything in
// NATS expires.
func (c *call) cleanUp(ctx context.Context) {
	c.client.workers.addLoad(c.queue, -1)
	s := c.client.streams.Load()
	if c.key != "" || s == nil {
		return
	}
	ctx, cancel := context.WithTimeout(ctx, c.client.heartbeat())
	defer cancel()
	if !c.finished {
		_ = c.withdraw(ctx, s)
		_ = c.client.nats().Publish(cancelSubject+c.id, nil)
	}
	for _, p := range c.payloads {
		if p.Object != nil {
			_ = s.payloads.Delete(ctx, p.Object.Name)
		}
	}
}
