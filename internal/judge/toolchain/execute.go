package toolchain

import (
	"context"
	"sync"

	"kmpjudge/internal/judge/sandbox"
)

// execute waits for a slot and does a job in a fresh process.
func (h *Host) execute(ctx context.Context, kind processKind, job sandbox.Job) (sandbox.Result, error) {
	return h.startAndRun(ctx, kind.step.gated, job, func() (*sandbox.Process, error) { return h.start(ctx, kind) })
}

// executeOnce is execute for a command with arguments of its own, which cannot be started ahead.
func (h *Host) executeOnce(ctx context.Context, command sandbox.Command, job sandbox.Job) (sandbox.Result, error) {
	command.Background = isBackground(ctx)
	start := func() (*sandbox.Process, error) { return h.sandbox.Start(ctx, command) }
	return h.startAndRun(ctx, command.Gated, job, start)
}

// startAndRun starts a process that is not gated before it has a slot. Moving it into its cgroup takes the kernel some
// milliseconds of waiting, in which the slot would be idle, and it is then held until its job begins.
func (h *Host) startAndRun(
	ctx context.Context, gated bool, job sandbox.Job, start func() (*sandbox.Process, error),
) (result sandbox.Result, err error) {
	start, leaveQueue, inSlot := sync.OnceValues(start), func() {}, h.inSlot
	if !gated && !isBackground(ctx) {
		defer h.scheduler.beginForeground()() // so that background work does not slow the start
		inSlot = h.inForegroundSlot
		select {
		case h.nextInLine <- struct{}{}:
		case <-ctx.Done():
			return result, ctx.Err()
		}
		leaveQueue = sync.OnceFunc(func() { <-h.nextInLine })
		defer leaveQueue()
		process, err := start()
		if err != nil {
			return result, err
		}
		defer process.Discard() // in case it never gets a slot
	}
	err = inSlot(ctx, func() error {
		leaveQueue()
		process, err := start()
		if err == nil {
			result, err = process.Run(ctx, job)
		}
		return err
	})
	return result, err
}

// start returns a process that was started ahead, or else a new one. Background work always gets a new one.
func (h *Host) start(ctx context.Context, kind processKind) (*sandbox.Process, error) {
	if isBackground(ctx) {
		command := kind.command()
		command.Background = true
		return h.sandbox.Start(ctx, command)
	}
	if process := h.prestarter.take(kind); process != nil {
		return process, nil
	}
	return h.sandbox.Start(ctx, kind.command())
}

func (h *Host) inSlot(ctx context.Context, work func() error) error {
	if isBackground(ctx) {
		return h.scheduler.inBackground(ctx, work)
	}
	defer h.scheduler.beginForeground()()
	return h.inForegroundSlot(ctx, work)
}

// inForegroundSlot is inSlot for a step that the scheduler already counts.
func (h *Host) inForegroundSlot(ctx context.Context, work func() error) error {
	select {
	case h.slots <- struct{}{}:
	case <-ctx.Done():
		return ctx.Err()
	}
	defer func() {
		<-h.slots
		h.prestarter.slotFreed()
	}()
	return work()
}
