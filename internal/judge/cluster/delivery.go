package cluster

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"kmpjudge/internal/judge"
)

// fetchTries is how many times a worker asks for an object. A replica may not have it at first.
const fetchTries = 3

var (
	errWithdrawn = errors.New("the job has left the queue")
	errNoObject  = errors.New("an object cannot be fetched")
)

// delivery is a job that a worker has received.
type delivery struct {
	*worker
	request
	msg        jetstream.Msg
	streams    *streams
	readErr    error
	sequence   uint64
	deliveries int

	// updateMu keeps a heartbeat from sending an old update after a newer one.
	updateMu sync.Mutex
	latest   *judge.Update
	// packed is latest as it was last sent, so that a large update is stored only once.
	packed payload
}

func (w *worker) receive(msg jetstream.Msg, s *streams) *delivery {
	d := &delivery{worker: w, msg: msg, streams: s}
	meta, err := msg.Metadata()
	if d.readErr = errors.Join(err, json.Unmarshal(msg.Data(), &d.request)); d.readErr == nil {
		d.sequence, d.deliveries = meta.Sequence.Stream, int(meta.NumDelivered)+d.Moves
	}
	return d
}

// handle runs the job once awaitTurn returns. If the acknowledgement is lost, the job is only delivered again.
func (d *delivery) handle(ctx context.Context, awaitTurn func(context.Context)) {
	if d.readErr != nil {
		d.warn("a job cannot be read", d.readErr)
		_ = d.msg.Term()
		return
	}
	d.busy.Add(1)
	defer d.busy.Add(-1)
	ctx, cancel := context.WithCancelCause(ctx)
	var heartbeats sync.WaitGroup
	heartbeats.Go(func() { d.keepAlive(ctx, cancel) })
	began := time.Now()
	err := d.finish(ctx, awaitTurn)
	cancel(nil)
	heartbeats.Wait()
	d.Log.Debug("job ended",
		"job", d.ID, "kind", d.Kind, "delivery", d.deliveries, "took", time.Since(began), "error", err)
	switch {
	case err == nil, errors.Is(context.Cause(ctx), errWithdrawn):
		_ = d.msg.Ack()
	case errors.Is(err, errNoObject):
		// The server will find neither the job nor a result, and will send the job and its objects again.
		d.warn("a job goes back to the server", err)
		_ = d.msg.Term()
	default:
		_ = d.msg.Nak()
	}
}

// keepAlive tells JetStream and the server that the job is under way, and stops it if it is withdrawn.
func (d *delivery) keepAlive(ctx context.Context, stop context.CancelCauseFunc) {
	onCancel := func(*nats.Msg) { stop(errWithdrawn) }
	if subscription, err := d.nats().Subscribe(cancelSubject+d.ID, onCancel); err == nil {
		defer func() { _ = subscription.Unsubscribe() }()
	}
	ticker := time.NewTicker(d.heartbeat())
	defer ticker.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
		_ = d.msg.InProgress()
		d.sendUpdate(ctx, nil)
		// The cancel message may have been missed, so check that the job is still in the queue.
		lookup, cancel := context.WithTimeout(ctx, d.heartbeat())
		if _, err := d.streams.jobs.GetMsg(lookup, d.sequence); errors.Is(err, jetstream.ErrMsgNotFound) {
			stop(errWithdrawn)
		}
		cancel()
	}
}

// sendUpdate sends the server an update. Given nil it repeats the latest one, in case the server has restarted.
func (d *delivery) sendUpdate(ctx context.Context, update *judge.Update) {
	d.updateMu.Lock()
	defer d.updateMu.Unlock()
	if update != nil {
		d.latest, d.packed = update, payload{}
	}
	if d.latest == nil {
		return
	}
	if d.packed.Object == nil {
		ctx, cancel := context.WithTimeout(ctx, d.heartbeat())
		defer cancel()
		packed, err := d.pack(ctx, d.latest)
		if err != nil {
			return // the next heartbeat tries again
		}
		d.packed = packed
	}
	d.broadcast(progressSubject+d.ID, d.packed)
}

// pack makes a payload that can reach the job's server.
func (d *delivery) pack(ctx context.Context, value any) (payload, error) {
	encoded, err := json.Marshal(value)
	if err != nil {
		return payload{}, err
	}
	return d.makePayload(ctx, d.streams, encoded, d.limitWith(d.Limit))
}

// finish runs the job, unless it already has a result or has been delivered too often. It returns nil once a result
// is stored.
func (d *delivery) finish(ctx context.Context, awaitTurn func(context.Context)) error {
	if d.deliveries > 1 {
		if _, err := d.streams.results.GetLastMsgForSubject(ctx, resultSubject+d.ID); err == nil {
			return nil
		}
	}
	if d.deliveries > maxDeliveries {
		d.Log.Error("abandoned a job because every worker that took it stopped before finishing", "job", d.ID)
		return d.store(ctx, result{Abandoned: true}, nil)
	}
	awaitTurn(ctx)
	value, err := d.run(ctx)
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(err, errNoObject):
		return err
	case err != nil:
		d.Log.Error("judging failed", "job", d.ID, "error", err)
		return d.store(ctx, result{Failed: true}, fmt.Sprintf("on the worker %s: %.2000s", d.machine.Name, err))
	}
	return d.store(ctx, result{}, value)
}

// store keeps trying through an outage, so that the work is not done twice.
func (d *delivery) store(ctx context.Context, r result, value any) error {
	encoded, err := json.Marshal(value)
	if err != nil {
		return err
	}
	publish := func() (err error) {
		if r.Value, err = d.makePayload(ctx, d.streams, encoded, d.limitWith(d.Limit)); err != nil {
			return err
		}
		data, err := json.Marshal(r)
		if err == nil {
			_, err = d.js().Publish(ctx, resultSubject+d.ID, data, jetstream.WithMsgID(d.ID))
		}
		return err
	}
	for {
		err := publish()
		if err == nil {
			d.refusal.Store(nil)
			return nil
		}
		// A job that came over a link that has been replaced cannot be acknowledged, and is delivered again.
		if errors.Is(err, nats.ErrConnectionClosed) || !sleep(ctx, retryDelay) {
			return err
		}
		if !d.noteRefusal(err) {
			d.warn("a result cannot be stored yet", err)
		}
	}
}
