package cluster

import (
	"strings"
	"testing"

	"github.com/nats-io/nats.go"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/cluster/natstest"
	"kmpjudge/internal/model"
)

func TestAWorkerOfAnotherBuildIsListedAndGivenNothing(t *testing.T) {
	t.Parallel()
	config := configFor(t, natstest.Start(t, natstest.Options(t)).ClientURL())
	var log func() string
	config.Log, log = logToFile(t)
	client := open(t, config)
	other := apptest.Must(nats.Connect(config.URL))(t)
	defer other.Close()
	startWorker(t, client, machineWith("same", 1, "c"), apptest.NewJudge(), 0)

	const rest = `"jobs": 9, "languages": [{"ID": "python"}], "lease_ns": 9000000000000}`
	apptest.OK(t, other.Publish(workerSubject, []byte(`{"slots": "many", "id": "x", "fingerprint": "f00d", "format": 4, "name": "next", `+rest)))
	apptest.OK(t, other.Publish(workerSubject, []byte(`{"id": "y", "format": 2, "name": "old", `+rest)))
	awaitMachine(t, client, "next", func(m judge.Machine) bool {
		return strings.Contains(m.WhyNot, "(fingerprint f00d, not "+thisBuild().Fingerprint)
	})
	awaitMachine(t, client, "old", func(m judge.Machine) bool { return strings.Contains(m.WhyNot, "from an older release than the server") })
	if got := apptest.Must(client.Languages(t.Context()))(t); len(got) != 1 || got[0].ID != "c" {
		t.Errorf("the languages are %v", got)
	}
	if report, err := client.Judge(t.Context(), judge.Job{Language: "python"}, nil); !model.Is(err, model.Unavailable) {
		t.Errorf("a job for it got %+v, %v", report, err)
	}
	if !strings.Contains(log(), "the worker next is given no jobs") {
		t.Errorf("the server logged:\n%s", log())
	}

	for server, want := range map[string]string{`{"format": 2}`: "from a newer release", `{"fingerprint": "f00d"}`: ", not f00d)"} {
		apptest.OK(t, other.Publish(discoverySubject, []byte(server)))
		natstest.Await(t, "the worker's warning", func() bool { return strings.Contains(log(), want) })
	}
}

func TestAWorkerLeavesTheJobsOfAnotherBuild(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 1, "python")
	subject := jobSubject + "submissions_f00d_python.x"
	apptest.Must(f.client.js().Publish(t.Context(), subject, []byte(`{"id": "x", "kind": "judge", "argument": {"inline": {"source": "foreign"}}}`)))(t)
	id := f.send("own")
	nextJob(t, fake, "own").Accept()
	f.wantAccepted(id)
	apptest.Must(f.client.streams.Load().jobs.GetLastMsgForSubject(t.Context(), subject))(t)
}
