package cluster

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
	"github.com/nats-io/nats.go/jetstream"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

// testCacheBytes is the size of a worker's test cache. It holds eight of the largest problems, or dozens of usual
// ones.
const testCacheBytes = 256 << 20

func hashTests(tests []judge.Test) string {
	var parts []string
	for _, test := range tests {
		settings := fmt.Sprintf("%t %t %q", test.Sample, test.Unanswered, test.Flags)
		if test.Shown != nil {
			settings += model.Hash(test.Shown.Texts(test.Input, test.Answer))
		}
		parts = append(parts, test.Input, test.Answer, settings)
	}
	return model.Hash(parts...)
}

// storeTests makes sure that the tests are in their bucket, under their hash, and will not expire while a job waits.
// A copy that was stored before staleBefore, or in chunks that are now too large, is replaced.
func (c *Client) storeTests(
	ctx context.Context, s *streams, hash string, tests []judge.Test, staleBefore time.Time, limit messageLimit,
) (*object, error) {
	find := func() (*object, error) {
		info, err := s.tests.GetInfo(ctx, hash)
		if err != nil {
			return nil, err
		}
		tooLarge := info.Opts == nil || info.Opts.ChunkSize > limit.chunk()
		if tooLarge || time.Since(info.ModTime) > testTTL/2 || info.ModTime.Before(staleBefore) {
			return nil, jetstream.ErrObjectNotFound
		}
		return &object{hash, int(info.Size)}, nil
	}
	if o, err := find(); !errors.Is(err, jetstream.ErrObjectNotFound) {
		return o, err
	}
	// Upload one set at a time and look again first, because a whole class may submit to a problem at once.
	if err := c.storing.acquire(ctx); err != nil {
		return nil, err
	}
	defer c.storing.release()
	if o, err := find(); !errors.Is(err, jetstream.ErrObjectNotFound) {
		return o, err
	}
	data, err := json.Marshal(tests)
	if err != nil {
		return nil, err
	}
	return c.put(ctx, s.tests, hash, data, limit)
}

// testCache holds tests by their hash, and forgets the least recently used.
type testCache struct {
	fetching semaphore
	mu       sync.Mutex
	sets     *simplelru.LRU[object, []judge.Test]
	free     int // Bytes.
}

func newTestCache(bytes int) *testCache {
	c := &testCache{fetching: make(semaphore, 1), free: bytes}
	// The only error is for a size below 1.
	c.sets, _ = simplelru.NewLRU(math.MaxInt, func(o object, _ []judge.Test) { c.free += o.Bytes })
	return c
}

func (c *testCache) get(ctx context.Context, o object, fetch func(into any) error) ([]judge.Test, error) {
	if tests, found := c.find(o); found {
		return tests, nil
	}
	if err := c.fetching.acquire(ctx); err != nil {
		return nil, err
	}
	defer c.fetching.release()
	tests, found := c.find(o)
	if found {
		return tests, nil
	}
	if err := fetch(&tests); err != nil {
		return nil, err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.sets.Add(o, tests)
	for c.free -= o.Bytes; c.free < 0; {
		c.sets.RemoveOldest()
	}
	return tests, nil
}

func (c *testCache) find(o object) ([]judge.Test, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.sets.Get(o)
}
