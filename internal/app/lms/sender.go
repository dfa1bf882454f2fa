package lms

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"sync"
	"time"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/store"
)

const (
	// pollEvery is how often the outbox is read. Polling also sees what a command in another process has changed.
	pollEvery = 500 * time.Millisecond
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

// Run sends scores, and reads the class lists that launches have asked for, until ctx ends.
func (s *Service) Run(ctx context.Context, log *slog.Logger) {
	var running sync.WaitGroup
	defer running.Wait()
	poll := time.NewTicker(pollEvery)
	defer poll.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case classID := <-s.rosterRequests:
			running.Go(func() { logFailure(ctx, log, "reading a class list failed", s.refreshRoster(ctx, classID)) })
		case <-poll.C:
			s.startSending(ctx, log, &running)
		}
	}
}

// SendScores sends all that is due now, and waits for the answers.
func (s *Service) SendScores(ctx context.Context, log *slog.Logger) {
	var running sync.WaitGroup
	s.startSending(ctx, log, &running)
	running.Wait()
}

// startSending gives each platform that has work a goroutine of its own, so that a slow one holds up no other.
func (s *Service) startSending(ctx context.Context, log *slog.Logger, running *sync.WaitGroup) {
	work, err := s.store.Read(ctx).OutboxWork()
	logFailure(ctx, log, "reading the outbox failed", err)
	work = slices.DeleteFunc(work, func(w store.OutboxWork) bool {
		return !w.Changed && s.lane(w.PlatformID).current().room(s.store.Now()) == 0
	})
	for _, w := range work {
		if lane := s.lane(w.PlatformID); lane.sending.TryLock() {
			running.Go(func() {
				defer lane.sending.Unlock()
				logFailure(ctx, log, "sending scores failed", s.drain(ctx, log, w.PlatformID))
			})
		}
	}
}

func logFailure(ctx context.Context, log *slog.Logger, message string, err error) {
	if err != nil && ctx.Err() == nil {
		log.Error(message, "error", err)
	}
}

// drain sends a platform's scores until none is left that can go now.
func (s *Service) drain(ctx context.Context, log *slog.Logger, platformID int64) error {
	lane := s.lane(platformID)
	for {
		room := lane.current().room(s.store.Now())
		b, err := s.takeBatch(ctx, platformID, room)
		if err != nil || b.looked == 0 {
			return err
		}
		if b.news {
			lane.update((*Outage).hurry)
		}
		if len(b.scores) == 0 {
			continue
		}
		errs := s.post(ctx, b)
		s.noteOutage(log, b, errs)
		if err := s.record(ctx, b, errs); err != nil {
			return err
		}
	}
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
