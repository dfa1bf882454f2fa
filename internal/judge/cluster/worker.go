package cluster

import (
	"context"
	"crypto/rand"
	"errors"
	"sync"
	"sync/atomic"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

const (
	// maxDeliveries is how many workers may die while running a job before it is abandoned.
	maxDeliveries = 5
	// runAloneAfter is the number of deliveries after which a job runs alone. If it is what crashes the workers, it
	// then interrupts no other job.
	runAloneAfter = 2

	// stopped is a worker's last status. The server compares against it, so it is the same in every release.
	stopped = "It has stopped."
)

// Runner does a worker's jobs on its own machine.
type Runner interface {
	Judge(context.Context, judge.Job, func(judge.Update)) (judge.Report, error)
	Try(context.Context, judge.Job) (judge.Trial, error)
	Diagnose(context.Context, judge.DiagnosisRequest) (model.Diagnosis, error)
	Repair(context.Context, judge.RepairRequest) (model.Repair, error)
	Check(context.Context, judge.CheckRequest) (judge.CheckResult, error)
	Prepare(context.Context, judge.PrepareRequest) (judge.PrepareResult, error)
}

type worker struct {
	*connection
	runner  Runner
	id      string
	machine judge.Machine
	tests   *testCache
	busy    atomic.Int64
	// whyNot holds the machine's WhyNot. announceNow triggers an announcement before the next heartbeat.
	whyNot      atomic.Value
	announceNow chan struct{}
}

// RunWorker takes jobs for a machine until ctx ends. Jobs that are still running then have drainTime to finish, after
// which they go back to the queue. It fails only for a Config that can never work.
func RunWorker(
	ctx context.Context, config Config, machine judge.Machine, runner Runner, drainTime time.Duration,
) error {
	conn, err := connect(config, "kmpjudge worker "+machine.Name)
	if err != nil {
		return err
	}
	defer conn.close()
	w := &worker{
		connection: conn, runner: runner, id: rand.Text(), machine: machine,
		tests: newTestCache(testCacheBytes), announceNow: make(chan struct{}, 1),
	}
	w.whyNot.Store("It is starting.")
	if err := conn.subscribe(discoverySubject, w.onDiscovery); err != nil {
		return err
	}
	working, cancelJobs := context.WithCancel(context.WithoutCancel(ctx))
	defer cancelJobs()
	var announcer, consumers, jobs sync.WaitGroup
	announcer.Go(func() { w.keepAnnouncing(working) })
	for _, qt := range []queueType{submissionQueue, interactiveQueue, helpQueue} {
		consumers.Go(func() { w.consume(ctx, working, qt, &jobs) })
	}
	consumers.Wait()

	w.setStatus("It is stopping.")
	defer time.AfterFunc(drainTime, cancelJobs).Stop()
	jobs.Wait()
	cancelJobs()
	announcer.Wait()
	w.setStatus(stopped)
	w.announce()
	_ = conn.nats().FlushTimeout(config.heartbeat()) // if this is lost, the server notices the missing heartbeats
	return nil
}

// setStatus records why the worker takes no jobs, or "" if it does, and announces any change.
func (w *worker) setStatus(whyNot string) {
	if w.whyNot.Swap(whyNot) != whyNot {
		wake(w.announceNow)
	}
}

func (w *worker) keepAnnouncing(ctx context.Context) {
	for ctx.Err() == nil {
		w.announce()
		select {
		case <-w.announceNow:
		case <-time.After(w.heartbeat()):
		case <-ctx.Done():
		}
	}
}

func (w *worker) announce() {
	announced := announcement{
		ID: w.id, build: thisBuild(), Machine: w.machine, Lease: w.AckWait, MaxPayload: w.maxPayload(),
	}
	announced.Busy, announced.WhyNot = int(w.busy.Load()), w.whyNot.Load().(string)
	if checkMaxPayload(announced.MaxPayload) != nil {
		// The announcement must be short to get through. The server works out the reason from MaxPayload.
		announced.Languages = nil
	} else if refused := w.refused(); refused != nil && announced.WhyNot != stopped {
		announced.WhyNot = refused.Error()
	}
	w.broadcast(workerSubject, announced)
}

// consume takes a job from a queue whenever the worker has a free slot for it, until the context taking ends. The
// jobs run under the context working, so they can finish afterwards.
func (w *worker) consume(taking, working context.Context, qt queueType, jobs *sync.WaitGroup) {
	slots := make(semaphore, w.machine.Jobs)
	var from *source
	for slots.acquire(taking) == nil {
		var msg jetstream.Msg
		for msg == nil && taking.Err() == nil {
			msg, from = w.next(taking, qt, from)
		}
		if msg == nil {
			return
		}
		d := w.receive(msg, from.streams)
		alone, done := d.deliveries > runAloneAfter, make(chan struct{})
		jobs.Go(func() {
			defer close(done)
			defer slots.release()
			d.handle(working, func(ctx context.Context) {
				for alone && len(slots) > 1 && sleep(ctx, retryDelay) {
					continue
				}
			})
		})
		if alone {
			select {
			case <-done:
			case <-taking.Done():
			}
		}
	}
}

// source is an open queue, from which a worker takes jobs.
type source struct {
	*streams
	consumer jetstream.Consumer
}

// next waits a while for a job. It returns the source to use next time, which is nil if it must be opened again.
func (w *worker) next(ctx context.Context, qt queueType, from *source) (jetstream.Msg, *source) {
	if checkMaxPayload(w.maxPayload()) != nil {
		sleep(ctx, retryDelay)
		return nil, nil
	}
	if from == nil {
		var err error
		if from, err = w.openSource(ctx, qt); err != nil {
			if ctx.Err() == nil && w.nats().IsConnected() {
				w.setStatus("It is waiting for the queue in JetStream.")
				w.warn("waiting for the queue, which the server makes", err)
			}
			sleep(ctx, retryDelay)
			return nil, nil
		}
	}
	w.setStatus("")
	wait, cancel := context.WithTimeout(ctx, w.AckWait/2)
	defer cancel()
	msg, err := from.consumer.Next(jetstream.FetchContext(wait))
	if err != nil && !errors.Is(err, nats.ErrTimeout) { // a timeout only means that there was no job
		sleep(ctx, retryDelay)
		return nil, nil
	}
	return msg, from
}

func (w *worker) openSource(ctx context.Context, qt queueType) (*source, error) {
	s, err := w.openStreams(ctx)
	if err != nil {
		return nil, err
	}
	queue := queueOf(w.machine, qt)
	// MaxDeliver is not set, because JetStream would silently keep a job that reached it. Instead, the worker that
	// receives a job after maxDeliveries abandons it.
	consumer, err := s.jobs.CreateOrUpdateConsumer(ctx, jetstream.ConsumerConfig{
		Durable: queue, FilterSubject: jobSubject + queue + ".*", AckPolicy: jetstream.AckExplicitPolicy,
		AckWait: w.AckWait, MaxAckPending: -1, MaxWaiting: 4096, InactiveThreshold: testTTL,
	})
	return &source{s, consumer}, err
}
