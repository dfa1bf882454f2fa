package lms

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"time"

	"kmpjudge/internal/exchange/lti"
)

const (
	// newsWait is the longest that a new score waits after a failure before it is tried, since the platform
	// may be back, or may have failed on one score only.
	newsWait = 5 * time.Second
	// longestRetryAfter is the most that a platform can ask kmpjudge to wait.
	longestRetryAfter = time.Hour
)

// Outage is a time during which a platform takes no scores. Its zero value means that all is well.
type Outage struct {
	Since, RetryAt time.Time
	Reason         string

	failures int
	// failedAt is the time of the last failure, and notBefore is the end of the wait that the platform asked for.
	failedAt, notBefore time.Time
}

// room is how many scores may be sent now. While a platform is down, one score at a time finds out if it is back.
func (o Outage) room(now time.Time) int {
	switch {
	case o.failures == 0:
		return sentAtOnce
	case now.Before(o.RetryAt) && !now.Before(o.failedAt):
		return 0
	}
	return 1
}

func (o *Outage) fail(errs []error, now time.Time) {
	o.failures++
	o.Since, o.failedAt, o.notBefore = cmp.Or(o.Since, now), now, now
	for _, err := range errs {
		if answer, ok := errors.AsType[*lti.StatusError](err); ok {
			o.notBefore = later(o.notBefore, now.Add(min(answer.RetryAfter, longestRetryAfter)))
		}
	}
	o.Reason, o.RetryAt = explain(errs[0]), later(o.notBefore, now.Add(whileDown.after(o.failures)))
}

// hurry brings the next try forward, as far as the platform allows.
func (o *Outage) hurry() {
	if soon := later(o.notBefore, o.failedAt.Add(newsWait)); soon.Before(o.RetryAt) {
		o.RetryAt = soon
	}
}

func later(a, b time.Time) time.Time {
	if a.After(b) {
		return a
	}
	return b
}

// lane is the sender's state for one platform. It is not stored, so after a restart the platform is tried at once.
type lane struct {
	// sending is held while the platform's scores are sent, so one row is never on its way twice.
	sending sync.Mutex

	mu     sync.Mutex
	outage Outage
}

// update changes the outage, and returns it.
func (l *lane) update(change func(*Outage)) Outage {
	l.mu.Lock()
	defer l.mu.Unlock()
	change(&l.outage)
	return l.outage
}

func (l *lane) current() Outage { return l.update(func(*Outage) {}) }

func (s *Service) lane(platformID int64) *lane {
	found, _ := s.lanes.LoadOrStore(platformID, &lane{})
	return found.(*lane)
}

// noteOutage begins, lengthens or ends a platform's outage after a batch.
func (s *Service) noteOutage(log *slog.Logger, b batch, errs []error) {
	errs = slices.DeleteFunc(slices.Clone(errs), func(err error) bool {
		return !isOutage(err)
	})
	s.lane(b.platform.ID).update(func(o *Outage) {
		switch {
		case len(errs) > 0:
			if o.fail(errs, s.store.Now()); o.failures == 1 && !errors.Is(errs[0], context.Canceled) {
				log.Warn("a platform takes no scores", "platform", b.platform.Name, "reason", o.Reason)
			}
		case o.failures > 0:
			*o = Outage{}
			log.Info("a platform takes scores again", "platform", b.platform.Name)
		}
	})
}
