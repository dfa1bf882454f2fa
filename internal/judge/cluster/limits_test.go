package cluster

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/url"
	"strings"
	"testing"

	"github.com/nats-io/nats-server/v2/server"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/cluster/natstest"
	"kmpjudge/internal/model"
)

// echo is a Runner that answers with what it was sent.
type echo struct {
	Runner
	// seen holds a result back until the test has seen the update before it.
	seen chan struct{}
}

func (e echo) Judge(ctx context.Context, job judge.Job, notify func(judge.Update)) (judge.Report, error) {
	report := judge.Report{Message: job.Source + job.Checker.Source + job.Tests[0].Input}
	notify(judge.Update{Stage: judge.Explaining, Report: &report})
	select {
	case <-e.seen:
	case <-ctx.Done():
	}
	return report, nil
}

func (echo) Try(_ context.Context, job judge.Job) (judge.Trial, error) {
	return judge.Trial{}, errors.New(job.Source)
}

func (echo) Diagnose(_ context.Context, req judge.DiagnosisRequest) (model.Diagnosis, error) {
	return model.Diagnosis{Summary: req.Source}, nil
}

func (echo) Repair(_ context.Context, req judge.RepairRequest) (model.Repair, error) {
	return model.Repair{Source: req.Job.Source + req.Job.Tests[0].Input}, nil
}

// startEcho starts a worker that is connected to a node.
func startEcho(t *testing.T, client *Client, node *server.Server) echo {
	runner := echo{seen: make(chan struct{}, 1)}
	runWorker(t, configFor(t, node.ClientURL()), machineWith("one", 1, "python"), runner, 0)
	awaitMachine(t, client, "one", func(m judge.Machine) bool { return m.WhyNot == "" })
	return runner
}

// exchange sends 64 KiB in each part of each kind of job, and wants it back. JSON writes < as six bytes.
func (e echo) exchange(t *testing.T, client *Client) {
	t.Helper()
	text := strings.Repeat("<abc", 16<<10)
	job := judge.Job{
		Language: "python", Source: text, Tests: []judge.Test{{Input: text}},
		Checker: &model.Program{Language: "python", Source: text},
	}
	var early string
	report := apptest.Must(client.Judge(t.Context(), job, func(update judge.Update) {
		early = update.Report.Message
		wake(e.seen)
	}))(t)
	if want := strings.Repeat(text, 3); report.Message != want || early != want {
		t.Errorf("the report has %d bytes and the update %d, want %d", len(report.Message), len(early), len(want))
	}
	if got := apptest.Must(client.Repair(t.Context(), judge.RepairRequest{Job: job}))(t); got.Source != text+text {
		t.Errorf("the repair has %d bytes", len(got.Source))
	}
	job.Source = strings.Repeat("<", 3000)
	if _, err := client.Try(t.Context(), job); err == nil || !strings.HasSuffix(err.Error(), job.Source[:2000]) {
		t.Errorf("the failure is %.100v", err)
	}
	// These sizes lie on both sides of the change from a message to an object, and of the end of a chunk.
	limit := client.limitWith(client.workers.lowestLimit())
	for _, size := range []int{limit.inline() - 200, limit.inline(), int(limit.chunk()), int(limit)} {
		req := judge.DiagnosisRequest{Language: "python", Source: strings.Repeat("a", size)}
		if got := apptest.Must(client.Diagnose(t.Context(), req))(t); got.Summary != req.Source {
			t.Errorf("the diagnosis has %d bytes, want %d", len(got.Summary), size)
		}
	}
}

func limitedTo(t *testing.T, maxPayload int32) *server.Options {
	options := natstest.Options(t)
	options.MaxPayload = maxPayload
	return options
}

func TestEveryMessageFitsMaxPayload(t *testing.T) {
	for _, limit := range []int32{minMaxPayload, 64 << 10} {
		t.Run(fmt.Sprint(limit), func(t *testing.T) {
			t.Parallel()
			node := natstest.Start(t, limitedTo(t, limit))
			client := open(t, configFor(t, node.ClientURL()))
			startEcho(t, client, node).exchange(t, client)
			if reason := client.ConnectionError(); reason != "" {
				t.Error(reason)
			}
		})
	}
}

func TestEitherEndMayHaveTheLowerLimit(t *testing.T) {
	for _, low := range []string{"server", "worker"} {
		t.Run(low, func(t *testing.T) {
			t.Parallel()
			hub, leaf := natstest.Options(t), limitedTo(t, 64<<10)
			hub.LeafNode = server.LeafNodeOpts{Host: "127.0.0.1", Port: natstest.FreePort(t)}
			hub.ServerName, hub.JetStreamDomain = "hub", "hub"
			address := &url.URL{Scheme: "nats", Host: fmt.Sprint("127.0.0.1:", hub.LeafNode.Port)}
			leaf.JetStream, leaf.LeafNode.Remotes = false, []*server.RemoteLeafOpts{{URLs: []*url.URL{address}}}
			leaf.JsAccDefaultDomain = map[string]string{server.DEFAULT_GLOBAL_ACCOUNT: "hub"}
			forServer, forWorker := natstest.Start(t, hub), natstest.Start(t, leaf)
			if low == "server" {
				forServer, forWorker = forWorker, forServer
			}
			client := open(t, configFor(t, forServer.ClientURL()))
			startEcho(t, client, forWorker).exchange(t, client)
		})
	}
}

func TestTheLimitFallsAtARestart(t *testing.T) {
	t.Parallel()
	options := natstest.Options(t)
	node := natstest.Start(t, options)
	client := open(t, configFor(t, node.ClientURL()))
	runner := startEcho(t, client, node)
	runner.exchange(t, client)

	lower := limitedTo(t, 64<<10)
	lower.Port, lower.StoreDir = node.Addr().(*net.TCPAddr).Port, options.StoreDir
	natstest.Stop(node)
	natstest.Start(t, lower)
	natstest.Await(t, "the worker's new limit", func() bool {
		return client.workers.lowestLimit() == 64<<10 && client.Machines()[0].WhyNot == ""
	})
	runner.exchange(t, client)
}

func TestTheLimitFallsAtAReload(t *testing.T) {
	t.Parallel()
	options := natstest.Options(t)
	lower := options.Clone()
	lower.MaxPayload = 64 << 10
	node := natstest.Start(t, options)
	client := open(t, configFor(t, node.ClientURL()))
	startEcho(t, client, node)
	apptest.OK(t, node.ReloadOptions(lower))

	req := judge.DiagnosisRequest{Language: "python", Source: strings.Repeat("a", 100_000)}
	natstest.Await(t, "a diagnosis", func() bool {
		got, err := client.Diagnose(t.Context(), req)
		return err == nil && got.Summary == req.Source
	})
}
