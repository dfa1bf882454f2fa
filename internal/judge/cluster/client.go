package cluster

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

// Client is a judge whose every program runs on a worker.
type Client struct {
	*connection
	workers *workerSet
	// streams is nil until they have been made.
	streams     atomic.Pointer[streams]
	setUpFailed atomic.Bool
	// checkStreams wakes maintainStreams early, after a job has met an error.
	checkStreams chan struct{}
	// storing lets one goroutine at a time upload tests.
	storing semaphore
	// discoveryEnds is the time by which every running worker should have announced itself.
	discoveryEnds time.Time

	stop       context.CancelFunc
	background sync.WaitGroup
}

// Open makes a Client. NATS need not be up, nor any worker.
func Open(config Config) (*Client, error) {
	conn, err := connect(config, "kmpjudge server")
	if err != nil {
		return nil, err
	}
	c := &Client{
		connection: conn, workers: newWorkerSet(), checkStreams: make(chan struct{}, 1),
		storing: make(semaphore, 1), discoveryEnds: time.Now().Add(config.heartbeat()),
	}
	err = errors.Join(conn.subscribe(workerSubject, c.onAnnouncement), conn.subscribe(discoverySubject, c.onDiscovery))
	if err != nil {
		conn.close()
		return nil, err
	}
	ctx, stop := context.WithCancel(context.Background())
	c.stop = stop
	c.background.Go(func() { c.maintainStreams(ctx) })
	return c, nil
}

// maintainStreams creates the streams, and creates them again if NATS loses them.
func (c *Client) maintainStreams(ctx context.Context) {
	for ctx.Err() == nil {
		if err := c.setUp(ctx); err == nil {
			if c.setUpFailed.Swap(false) {
				c.refusal.Store(nil)
			}
			select {
			case <-c.checkStreams:
			case <-time.After(4 * c.AckWait):
			case <-ctx.Done():
			}
		} else if ctx.Err() == nil && c.nats().IsConnected() {
			c.setUpFailed.Store(true)
			c.noteRefusal(err)
			c.warn("JetStream cannot be set up", err)
		}
		sleep(ctx, retryDelay)
	}
}

func (c *Client) setUp(ctx context.Context) error {
	c.broadcast(discoverySubject, thisBuild())
	if err := c.makeStreams(ctx); err != nil {
		return err
	}
	s, err := c.openStreams(ctx)
	if err == nil {
		c.streams.Store(s)
	}
	return err
}

// Close disconnects. The workers go on judging submissions, and the next Client collects the results.
func (c *Client) Close() error {
	c.stop()
	c.background.Wait()
	c.close()
	return nil
}

// Machines lists the workers, including those that stopped recently.
func (c *Client) Machines() []judge.Machine {
	machines := c.workers.machines()
	for i, machine := range machines {
		if machine.WhyNot == "" && !c.nats().IsConnected() {
			machines[i].WhyNot = "It cannot be reached without NATS."
		}
	}
	return machines
}

// ConnectionError says why no worker can be reached through NATS. It is empty if NATS works.
func (c *Client) ConnectionError() string {
	switch refused := c.refused(); {
	case !c.nats().IsConnected():
		return "NATS cannot be reached."
	case refused != nil:
		return refused.Error()
	case c.setUpFailed.Load():
		return "NATS answers, but its JetStream is switched off or not working."
	}
	return ""
}

// Languages lists the languages that the workers offer. They stay on offer for a time after a worker has gone, so
// programs are still accepted during an outage, and wait in the queue.
func (c *Client) Languages(ctx context.Context) (model.Languages, error) {
	for {
		if offered := c.workers.languages(); len(offered) > 0 {
			return offered, nil
		}
		if time.Now().After(c.discoveryEnds) || !c.nats().IsConnected() {
			return nil, c.outageError()
		}
		if !sleep(ctx, 20*time.Millisecond) {
			return nil, ctx.Err()
		}
	}
}

// outageError is the error for work that must wait for NATS or a worker.
func (c *Client) outageError() error {
	outage := &model.Error{
		Code: model.Unavailable, RetryAfter: 5 * time.Second,
		Message: "No machine can run programs just now. Please try again in a moment.",
		Remedy:  `Start a worker with "kmpjudge worker --nats URL". It must be the same release as the server.`,
	}
	if reason := c.ConnectionError(); reason != "" {
		outage.Remedy = reason + " The server's log has the details."
	}
	return outage
}

// noWorkerError is the error for a job that no worker can take.
func (c *Client) noWorkerError(needs []string) error {
	capable := slices.ContainsFunc(c.workers.machines(), func(m judge.Machine) bool { return m.Offers(needs...) })
	if capable || len(c.workers.languages()) == 0 || time.Now().Before(c.discoveryEnds) {
		return c.outageError()
	}
	return &model.Error{
		Code: model.Unavailable, Message: "No machine has all the languages that are needed to run this program.",
		Remedy: "Start a worker that has the languages of the program, the checker and the model solution.",
	}
}

// Judge judges a program. A job with a Key keeps running after ctx ends, and a later call with the same job collects
// its result.
func (c *Client) Judge(
	ctx context.Context, job judge.Job, notify func(judge.Update),
) (report judge.Report, err error) {
	call := call{
		kind: judgeKind, key: job.Key, needs: append(languagesOf(job.Checker), job.Language),
		tests: job.Tests, notify: notify,
	}
	job.Tests = nil
	if err = c.do(ctx, call, job, &report); errors.Is(err, errAbandoned) {
		// If this were returned as an error, the job would be retried and could crash more workers.
		message := errAbandoned.Message + " This did not count as a try."
		return judge.Report{Verdict: model.JudgeError, Message: message}, nil
	}
	return report, err
}

// Try runs a trial. Its inputs travel with the job and are not cached, because they may never be used again.
func (c *Client) Try(ctx context.Context, job judge.Job) (trial judge.Trial, err error) {
	needs := append(languagesOf(job.Checker, job.Solution), job.Language)
	err = c.do(ctx, call{kind: tryKind, needs: needs}, job, &trial)
	return trial, err
}

// Diagnose looks inside a failed program.
func (c *Client) Diagnose(ctx context.Context, req judge.DiagnosisRequest) (diagnosis model.Diagnosis, err error) {
	err = c.do(ctx, call{kind: diagnoseKind, needs: []string{req.Language}}, req, &diagnosis)
	return diagnosis, err
}

// Repair searches for a fix.
func (c *Client) Repair(ctx context.Context, req judge.RepairRequest) (repair model.Repair, err error) {
	call := call{kind: repairKind, needs: append(languagesOf(req.Job.Checker), req.Job.Language), tests: req.Job.Tests}
	req.Job.Tests = nil
	err = c.do(ctx, call, req, &repair)
	return repair, err
}

// Check judges an output for a taskless problem.
func (c *Client) Check(ctx context.Context, req judge.CheckRequest) (checked judge.CheckResult, err error) {
	call := call{kind: checkKind, needs: languagesOf(req.Checker), tests: []judge.Test{req.Test}}
	req.Test = judge.Test{}
	err = c.do(ctx, call, req, &checked)
	return checked, err
}

// Prepare compiles a problem's checker, and runs its model solution.
func (c *Client) Prepare(ctx context.Context, req judge.PrepareRequest) (prepared judge.PrepareResult, err error) {
	err = c.do(ctx, call{kind: prepareKind, needs: languagesOf(req.Checker, req.Solution)}, req, &prepared)
	return prepared, err
}

func languagesOf(programs ...*model.Program) (ids []string) {
	for _, program := range programs {
		if program != nil {
			ids = append(ids, program.Language)
		}
	}
	return ids
}
