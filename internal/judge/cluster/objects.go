package cluster

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/json"
	"time"

	"github.com/nats-io/nats.go/jetstream"
)

// transferContext limits the time for sending or fetching an object, assuming one megabyte a second.
func (c *connection) transferContext(ctx context.Context, size int) (context.Context, context.CancelFunc) {
	return context.WithTimeout(ctx, c.AckWait+time.Duration(size)*time.Microsecond)
}

func (c *connection) put(
	ctx context.Context, bucket jetstream.ObjectStore, name string, data []byte, limit messageLimit,
) (*object, error) {
	ctx, cancel := c.transferContext(ctx, len(data))
	defer cancel()
	meta := jetstream.ObjectMeta{Name: name, Opts: &jetstream.ObjectMetaOptions{ChunkSize: limit.chunk()}}
	_, err := bucket.Put(ctx, meta, bytes.NewReader(data))
	return &object{name, len(data)}, err
}

// get fetches and decodes an object. The NATS library checks it against its digest.
func (c *connection) get(ctx context.Context, bucket jetstream.ObjectStore, o object, value any) error {
	ctx, cancel := c.transferContext(ctx, o.Bytes)
	defer cancel()
	data, err := bucket.GetBytes(ctx, o.Name)
	if err != nil {
		return err
	}
	return json.Unmarshal(data, value)
}

// makePayload keeps small data inline, and puts large data in the object store.
func (c *connection) makePayload(
	ctx context.Context, s *streams, data json.RawMessage, limit messageLimit,
) (payload, error) {
	if len(data) <= limit.inline() {
		return payload{Inline: data}, nil
	}
	o, err := c.put(ctx, s.payloads, rand.Text(), data, limit)
	return payload{Object: o}, err
}

func (c *connection) decodePayload(ctx context.Context, s *streams, p payload, value any) error {
	if p.Object == nil {
		return json.Unmarshal(p.Inline, value)
	}
	return c.get(ctx, s.payloads, *p.Object, value)
}
