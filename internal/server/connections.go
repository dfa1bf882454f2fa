package server

import (
	"bytes"
	"container/list"
	"net"
	"net/http"
	"sync"
	"time"

	"golang.org/x/net/netutil"
)

// connectionLimits bound the memory of connections that have no whole request, which no handler can see.
type connectionLimits struct {
	// total is how many connections may be open. Further ones wait to be accepted.
	total int
	// silent is how many new connections may have sent nothing. The oldest is closed for a newer one, once it has had
	// silentTime to speak.
	silent     int
	silentTime time.Duration
	// waitingBytes is for the connections that are idle or in the middle of a header. Beyond it, the oldest is closed.
	waitingBytes int
}

var defaultConnectionLimits = connectionLimits{
	total: 16_384, silent: 1024, silentTime: 500 * time.Millisecond, waitingBytes: 40 << 20,
}

// connectionBytes is what a waiting connection takes, as measured, before any of a header has come.
const connectionBytes = 24 << 10

// maxHeaderLines is far more than a browser sends. Each line becomes an entry of a map, which takes bytesPerLine.
const maxHeaderLines, bytesPerLine = 200, 160

// readAheadBytes is the size of net/http's buffer, in which the beginning of the next request may already be.
const readAheadBytes = 4 << 10

// LimitConnections bounds the connections of a server that HTTPServer made.
func LimitConnections(listener net.Listener) net.Listener {
	return defaultConnectionLimits.apply(listener)
}

func (limits connectionLimits) apply(listener net.Listener) net.Listener {
	return &limitedListener{Listener: netutil.LimitListener(listener, limits.total), limits: limits}
}

type limitedListener struct {
	net.Listener
	limits connectionLimits

	// mu guards these fields and those of every connection.
	mu sync.Mutex
	// silent and waiting hold connections, the oldest first.
	silent, waiting list.List
	waitingBytes    int
}

type connection struct {
	net.Conn
	listener *limitedListener
	accepted time.Time
	// queue is the listener's list that holds the connection at place. It is nil while a request is being handled.
	queue *list.List
	place *list.Element
	// bytes is its part of waitingBytes. lastRead is what its latest read would take if it were a header.
	bytes, lastRead int
	// lines counts those that have been read since it began to wait.
	lines   int
	dropped bool
}

func (l *limitedListener) Accept() (net.Conn, error) {
	accepted, err := l.Listener.Accept()
	if err != nil {
		return nil, err
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	for l.silent.Len() >= l.limits.silent {
		if oldest := l.silent.Front().Value.(*connection); time.Since(oldest.accepted) >= l.limits.silentTime {
			oldest.drop()
			continue
		}
		l.mu.Unlock()
		time.Sleep(5 * time.Millisecond)
		l.mu.Lock()
	}
	c := &connection{Conn: accepted, listener: l, accepted: time.Now(), queue: &l.silent}
	c.place = l.silent.PushBack(c)
	return c, nil
}

func (c *connection) Read(into []byte) (int, error) {
	if !c.mayRead() {
		return 0, errDropped
	}
	n, err := c.Conn.Read(into)
	if n > 0 {
		c.count(into[:min(n, readAheadBytes)])
	}
	return n, err
}

// mayRead counts on this: if a waiting connection is read again, all that it has given so far was an unfinished header.
func (c *connection) mayRead() bool {
	c.listener.mu.Lock()
	defer c.listener.mu.Unlock()
	if c.lines > maxHeaderLines {
		c.drop()
	}
	return !c.dropped
}

func (c *connection) count(read []byte) {
	l, lines := c.listener, bytes.Count(read, []byte{'\n'})
	l.mu.Lock()
	defer l.mu.Unlock()
	c.lastRead = 3*len(read) + bytesPerLine*lines
	switch {
	case c.queue == nil:
		return
	case c.queue == &l.silent:
		c.beginWaiting()
	case c.lines == 0: // A request begins, so it goes behind the connections that are still idle.
		l.waiting.MoveToBack(c.place)
	}
	c.lines += lines
	c.charge(c.lastRead)
}

// trackConnection is an http.Server's ConnState. A connection becomes active once its header has been read.
func trackConnection(conn net.Conn, state http.ConnState) {
	c, limited := conn.(*connection)
	if !limited || state == http.StateNew {
		return
	}
	c.listener.mu.Lock()
	defer c.listener.mu.Unlock()
	if c.leaveQueue(); state == http.StateIdle {
		c.beginWaiting()
		c.charge(c.lastRead)
	}
}

func (c *connection) beginWaiting() {
	c.leaveQueue()
	c.queue = &c.listener.waiting
	c.place, c.bytes = c.queue.PushBack(c), connectionBytes
	c.listener.waitingBytes += c.bytes
}

func (c *connection) charge(more int) {
	l := c.listener
	c.bytes += more
	for l.waitingBytes += more; l.waitingBytes > l.limits.waitingBytes; {
		l.waiting.Front().Value.(*connection).drop()
	}
}

func (c *connection) leaveQueue() {
	if c.queue != nil {
		c.queue.Remove(c.place)
		c.listener.waitingBytes -= c.bytes
		c.queue, c.bytes, c.lines = nil, 0, 0
	}
}

// errDropped is of a kind to which net/http closes the connection without an answer.
var errDropped = &net.OpError{Op: "read", Err: net.ErrClosed}

// drop makes every read fail from now on, including one in progress.
func (c *connection) drop() {
	c.leaveQueue()
	c.dropped = true
	_ = c.SetReadDeadline(time.Unix(1, 0)) // fails only if the connection is closed already
}
