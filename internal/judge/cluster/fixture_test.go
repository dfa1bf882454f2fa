package cluster

import (
	"context"
	"log/slog"
	"sync"
	"testing"
	"time"

	"github.com/nats-io/nats-server/v2/server"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/cluster/natstest"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// fixture is a NATS server, and a site with the problem "search" whose judge is a Client.
type fixture struct {
	*apptest.App
	t        *testing.T
	node     *server.Server
	config   Config
	client   *Client
	ada      model.User
	stopSite func()
}

func configFor(t testing.TB, url string) Config {
	return Config{URL: url, AckWait: 3 * time.Second, Log: slog.New(slog.NewTextHandler(t.Output(), nil))}
}

func open(t testing.TB, config Config) *Client {
	client := apptest.Must(Open(config))(t)
	t.Cleanup(func() { apptest.OK(t, client.Close()) })
	return client
}

func newFixture(t *testing.T) *fixture {
	t.Parallel()
	f := &fixture{t: t, node: natstest.Start(t, natstest.Options(t))}
	f.config = configFor(t, f.node.ClientURL())
	f.client = open(t, f.config)
	f.App = apptest.WithJudge(t, f.client)
	f.ada = f.Member(t, "ada", model.Learner)
	f.Problem(t, f.Member(t, "author", model.Instructor), apptest.SearchDraft("search"))
	f.stopSite = f.RunQueue(t, practice.FollowMachines)
	return f
}

func (f *fixture) restartSite() {
	f.stopSite()
	apptest.OK(f.t, f.client.Close())
	f.client = open(f.t, f.config)
	f.App = f.Reopen(f.t, f.client)
	f.stopSite = f.RunQueue(f.t, practice.FollowMachines)
}

func machineWith(name string, jobs int, languages ...string) judge.Machine {
	machine := judge.Machine{Name: name, Slots: jobs, Jobs: jobs}
	for _, id := range languages {
		language, _ := toolchain.Languages().Find(id)
		machine.Languages = append(machine.Languages, language)
	}
	return machine
}

// startWorker returns once the client knows the worker. Stop waits for it to end.
func startWorker(
	t testing.TB, client *Client, machine judge.Machine, runner Runner, drainTime time.Duration,
) (stop func()) {
	stop = runWorker(t, client.Config, machine, runner, drainTime)
	awaitMachine(t, client, machine.Name, func(m judge.Machine) bool { return m.WhyNot == "" })
	return stop
}

func runWorker(
	t testing.TB, config Config, machine judge.Machine, runner Runner, drainTime time.Duration,
) (stop func()) {
	ctx, cancel := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() {
		if err := RunWorker(ctx, config, machine, runner, drainTime); err != nil {
			t.Error(err)
		}
	})
	stop = func() {
		cancel()
		running.Wait()
	}
	t.Cleanup(stop)
	return stop
}

func awaitMachine(t testing.TB, client *Client, name string, ready func(judge.Machine) bool) {
	t.Helper()
	natstest.Await(t, "an announcement from "+name, func() bool {
		for _, machine := range client.Machines() {
			if machine.Name == name && ready(machine) {
				return true
			}
		}
		return false
	})
}

// worker starts a worker with a fake judge. When it is stopped, it hands its jobs back at once.
func (f *fixture) worker(name string, jobs int, languages ...string) (fake *apptest.Judge, stop func()) {
	fake = apptest.NewJudge()
	return fake, startWorker(f.t, f.client, machineWith(name, jobs, languages...), fake, 0)
}

func (f *fixture) send(source string) int64 { return f.Send(f.t, f.ada, "search", source).ID }

func (f *fixture) await(id int64, what string, enough func(practice.SubmissionStatus) bool) {
	f.t.Helper()
	if status := apptest.Must(f.Programs.Await(f.t.Context(), f.ada, id, time.Minute, enough))(f.t); !enough(status) {
		f.t.Fatalf("want %s, got %+v", what, status)
	}
}

func (f *fixture) wantAccepted(id int64) {
	f.t.Helper()
	if got := f.Judged(f.t, f.ada, id); got.Verdict != model.Accepted {
		f.t.Errorf("got %s: %s", got.Verdict, got.Message)
	}
}

func (f *fixture) messages(stream string) uint64 {
	return apptest.Must(f.client.js().Stream(f.t.Context(), stream))(f.t).CachedInfo().State.Msgs
}

func nextJob(t *testing.T, fake *apptest.Judge, source string) *apptest.Job {
	t.Helper()
	job := fake.Next(t)
	if job.Source != source {
		t.Fatalf("the worker got %q, want %q", job.Source, source)
	}
	return job
}
