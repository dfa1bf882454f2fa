package cluster

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/nats-io/nats.go/jetstream"
)

const (
	jobStream     = "KMPJUDGE_JOBS"
	resultStream  = "KMPJUDGE_RESULTS"
	testBucket    = "KMPJUDGE_TESTS"
	payloadBucket = "KMPJUDGE_PARCELS"

	// Everything expires, so nothing piles up if a server or a worker dies. An object outlives the messages that
	// refer to it.
	messageTTL = time.Hour
	payloadTTL = 2 * time.Hour
	testTTL    = 24 * time.Hour

	// maxReplicas is enough to survive the loss of one node.
	maxReplicas = 3
	// These are JetStream's codes for more replicas than there are nodes for.
	errNoPeers      jetstream.ErrorCode = 10005
	errNotClustered jetstream.ErrorCode = 10074
)

// streams holds the handles to what kmpjudge keeps in JetStream. They stay valid if a stream is lost and created
// again.
type streams struct {
	jobs, results   jetstream.Stream
	tests, payloads jetstream.ObjectStore
}

func (c *connection) openStreams(ctx context.Context) (s *streams, err error) {
	s = &streams{}
	if s.jobs, err = c.js().Stream(ctx, jobStream); err != nil {
		return nil, err
	}
	if s.results, err = c.js().Stream(ctx, resultStream); err != nil {
		return nil, err
	}
	if s.tests, err = c.js().ObjectStore(ctx, testBucket); err != nil {
		return nil, err
	}
	if s.payloads, err = c.js().ObjectStore(ctx, payloadBucket); err != nil {
		return nil, err
	}
	return s, nil
}

// makeStreams makes those that are missing, and adds replicas if the cluster has grown.
func (c *connection) makeStreams(ctx context.Context) error {
	stream := func(name, subject string, retention jetstream.RetentionPolicy) error {
		return c.replicate(ctx, name, func(replicas int) error {
			_, err := c.js().CreateStream(ctx, jetstream.StreamConfig{
				Name: name, Subjects: []string{subject + ">"},
				Retention: retention, MaxAge: messageTTL, Replicas: replicas,
			})
			return err
		})
	}
	bucket := func(name string, ttl time.Duration) error {
		return c.replicate(ctx, "OBJ_"+name, func(replicas int) error {
			_, err := c.js().CreateObjectStore(ctx, jetstream.ObjectStoreConfig{
				Bucket: name, TTL: ttl, Replicas: replicas, Compression: true,
			})
			return err
		})
	}
	if err := stream(jobStream, jobSubject, jetstream.WorkQueuePolicy); err != nil {
		return err
	}
	if err := stream(resultStream, resultSubject, jetstream.LimitsPolicy); err != nil {
		return err
	}
	if err := bucket(testBucket, testTTL); err != nil {
		return err
	}
	return bucket(payloadBucket, payloadTTL)
}

// replicate creates a stream or adds replicas to it. It tries the largest number first and then fewer, because an
// ordinary NATS user cannot ask how many nodes there are. It keeps any other setting that an operator has changed.
func (c *connection) replicate(ctx context.Context, name string, create func(replicas int) error) error {
	current, resize := 0, create
	if stream, err := c.js().Stream(ctx, name); err == nil {
		config := stream.CachedInfo().Config
		current, resize = config.Replicas, func(replicas int) error {
			config.Replicas = replicas
			_, err := c.js().UpdateStream(ctx, config)
			return err
		}
	} else if !errors.Is(err, jetstream.ErrStreamNotFound) {
		return fmt.Errorf("look for %s: %w", name, err)
	}
	replicas := maxReplicas
	if c.nats().ConnectedClusterName() == "" {
		replicas = 1
	}
	var err error
	for ; replicas > current; replicas-- {
		if err = resize(replicas); !isTooFewNodes(err) {
			break
		}
	}
	if err != nil && current == 0 {
		return fmt.Errorf("make %s: %w", name, err)
	}
	return nil
}

func isTooFewNodes(err error) bool {
	apiErr, ok := errors.AsType[*jetstream.APIError](err)
	return ok && (apiErr.ErrorCode == errNoPeers || apiErr.ErrorCode == errNotClustered)
}
