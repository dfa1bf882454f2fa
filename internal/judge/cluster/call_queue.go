package cluster

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/nats-io/nats.go/jetstream"
)

var errNoStreams = errors.New("the streams have not been made yet")

// poll returns the job's result if it is stored. If not, it makes sure that the job is in a queue that has a worker.
func (c *call) poll(ctx context.Context) (resultData []byte, err error) {
	s := c.client.streams.Load()
	switch {
	case s == nil && len(c.client.workers.languages()) == 0:
		return nil, c.client.outageError()
	case s == nil:
		return nil, errNoStreams
	case c.key == "" && c.queue == "":
		return nil, c.send(ctx, s, 0) // a new job with a random id cannot be in NATS yet
	}
	// Look for the job before the result. A job leaves the queue only after its result is stored, so in this order
	// one of the two is found.
	queued, err := s.jobs.GetLastMsgForSubject(ctx, c.inAnyQueue())
	if err != nil && !errors.Is(err, jetstream.ErrMsgNotFound) {
		return nil, fmt.Errorf("look for a job: %w", err)
	}
	if stored, err := s.results.GetLastMsgForSubject(ctx, resultSubject+c.id); err == nil {
		return stored.Data, nil
	} else if !errors.Is(err, jetstream.ErrMsgNotFound) {
		return nil, fmt.Errorf("look for a result: %w", err)
	}
	if queued == nil {
		return nil, c.send(ctx, s, 0)
	}
	queue, _, _ := strings.Cut(strings.TrimPrefix(queued.Subject, jobSubject), ".")
	if c.client.workers.hasWorker(queue, c.kind.queueType()) || time.Now().Before(c.client.discoveryEnds) {
		c.client.workers.addLoad(queue, 1)
		c.moveTo(queue)
		return nil, nil
	}
	var previous request
	if err := json.Unmarshal(queued.Data, &previous); err != nil {
		return nil, err
	}
	return nil, c.send(ctx, s, previous.Moves+1)
}

func (c *call) inAnyQueue() string { return jobSubject + "*." + c.id }

// moveTo notes that the job is now counted in another queue.
func (c *call) moveTo(queue string) {
	c.client.workers.addLoad(c.queue, -1)
	c.queue = queue
}

func (c *call) withdraw(ctx context.Context, s *streams) error {
	return s.jobs.Purge(ctx, jetstream.WithPurgeSubject(c.inAnyQueue()))
}

// send puts the job in a queue. If no worker can take it, it stays in its old queue and keeps its delivery count.
func (c *call) send(ctx context.Context, s *streams, moves int) (err error) {
	if checkMaxPayload(c.client.maxPayload()) != nil {
		return c.client.outageError()
	}
	queue := c.client.workers.assign(c.needs, c.kind.queueType())
	if queue == "" {
		return c.client.noWorkerError(c.needs)
	}
	c.moveTo(queue)
	job := request{ID: c.id, Kind: c.kind, Moves: moves, Limit: c.client.limitWith(c.client.workers.lowestLimit())}
	if c.tests != nil {
		// A worker drops a job whose tests it cannot fetch. So if the job was sent before, the stored tests may be
		// damaged, and are replaced.
		if job.Tests, err = c.client.storeTests(ctx, s, c.testsHash, c.tests, c.sentAt, job.Limit); err != nil {
			return fmt.Errorf("store tests: %w", err)
		}
	}
	if job.Argument, err = c.client.makePayload(ctx, s, c.argument, job.Limit); err != nil {
		return fmt.Errorf("store a job: %w", err)
	}
	c.payloads = append(c.payloads, job.Argument)
	data, err := json.Marshal(job)
	if err != nil {
		return err
	}
	if moves > 0 {
		if err := c.withdraw(ctx, s); err != nil {
			return fmt.Errorf("move a job: %w", err)
		}
	}
	subject := jobSubject + queue + "." + c.id
	if _, err := c.client.js().Publish(ctx, subject, data, jetstream.WithMsgID(c.messageID)); err != nil {
		return fmt.Errorf("queue a job: %w", err)
	}
	c.client.refusal.Store(nil)
	c.messageID, c.sentAt = rand.Text(), time.Now()
	return nil
}
