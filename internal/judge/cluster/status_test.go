package cluster

import (
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge/cluster/natstest"
)

func TestWithoutNATSNoWorkerIsReady(t *testing.T) {
	f := newFixture(t)
	f.worker("one", 1, "python")
	if got := apptest.Must(f.Programs.Status(t.Context()))(t); !got.Remote || got.LinkError != "" {
		t.Errorf("with NATS up: %+v", got)
	}
	natstest.Stop(f.node)
	natstest.Await(t, "the loss of NATS", func() bool { return !f.client.nats().IsConnected() })
	got := apptest.Must(f.Programs.Status(t.Context()))(t)
	if got.LinkError != "NATS cannot be reached." || len(got.Machines) != 1 || got.Machines[0].WhyNot == "" {
		t.Errorf("with NATS down: %+v", got)
	}
}

func TestNATSWithoutJetStreamIsNamed(t *testing.T) {
	t.Parallel()
	options := natstest.Options(t)
	options.JetStream = false
	client := open(t, configFor(t, natstest.Start(t, options).ClientURL()))
	natstest.Await(t, "the error about JetStream", func() bool { return strings.Contains(client.ConnectionError(), "JetStream is switched off") })
}
