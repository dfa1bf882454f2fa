// Package health tells whoever runs the server how it is doing, and what to change.
package health

import (
	"context"
	"errors"
	"time"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/app/proxy"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Setup is how the server was started.
type Setup struct {
	Version, DataDir       string
	SignUpOpen, RateLimits bool
	Proxy                  proxy.Settings
}

// Service watches one server.
type Service struct {
	store    *store.Store
	programs *practice.Programs
	setup    Setup
	started  time.Time
}

// New makes the service.
func New(db *store.Store, programs *practice.Programs, setup Setup) *Service {
	return &Service{store: db, programs: programs, setup: setup, started: db.Now()}
}

// Snapshot is the state of the server at one moment.
type Snapshot struct {
	Setup
	Uptime  time.Duration
	Judging practice.Status
	Disk    store.Disk
	Outbox  model.OutboxSize
}

// Read takes a snapshot. It checks no permission, because it serves the metrics that the operator has turned on.
func (s *Service) Read(ctx context.Context) (Snapshot, error) {
	judging, judgingErr := s.programs.Status(ctx)
	disk, diskErr := store.MeasureDisk(s.setup.DataDir)
	outbox, outboxErr := s.Outbox(ctx)
	return Snapshot{s.setup, s.store.Now().Sub(s.started), judging, disk, outbox},
		errors.Join(judgingErr, diskErr, outboxErr)
}

// Outbox counts the scores that have not reached their LMS. Like Read, it is for the operator.
func (s *Service) Outbox(ctx context.Context) (model.OutboxSize, error) {
	return s.store.Read(ctx).OutboxSize(0)
}

// Capacity counts the machines that take programs, their slots, and the jobs that they are running.
func (s Snapshot) Capacity() (machines, slots, busy int) {
	for _, machine := range s.Judging.Machines {
		if machine.WhyNot == "" {
			machines, slots, busy = machines+1, slots+machine.Slots, busy+machine.Busy
		}
	}
	return machines, slots, busy
}

// Status is a snapshot, with how the request for it arrived.
type Status struct {
	Snapshot
	Request proxy.RequestInfo
}

// Status reports the state of the server to an admin.
func (s *Service) Status(ctx context.Context, admin model.User, request proxy.RequestInfo) (Status, error) {
	if err := admin.NeedAdmin(); err != nil {
		return Status{}, err
	}
	snapshot, err := s.Read(ctx)
	return Status{snapshot, request}, err
}
