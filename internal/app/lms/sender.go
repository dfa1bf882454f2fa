package lms

import (
	"context"
	"log/slog"
	"slices"
	"sync"
	"time"

	"kmpjudge/internal/store"
)

// pollEvery is how often the outbox is read. Polling also sees what a command in another process has changed.
const pollEvery = 500 * time.Millisecond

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
