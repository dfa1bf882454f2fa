package cluster

import (
	"strings"
	"testing"

	"github.com/nats-io/nats-server/v2/server"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/cluster/natstest"
	"kmpjudge/internal/model"
)

func TestALimitBelowTheFloorIsNamed(t *testing.T) {
	t.Parallel()
	const want = "only 1024 bytes, and kmpjudge needs 16000. Set max_payload"
	config := configFor(t, natstest.Start(t, limitedTo(t, 1024)).ClientURL())
	var log func() string
	config.Log, log = logToFile(t)
	client := open(t, config)
	runWorker(t, config, machineWith("one", 1, "python", "c", "cpp", "java", "go", "javascript"), apptest.NewJudge(), 0)
	awaitMachine(t, client, "one", func(m judge.Machine) bool { return strings.Contains(m.WhyNot, want) })

	_, err := client.Judge(t.Context(), judge.Job{Language: "python"}, nil)
	if !model.Is(err, model.Unavailable) || !strings.Contains(model.AsError(err).Remedy, want) {
		t.Errorf("a job got %v", err)
	}
	if _, err := Inspect(t.Context(), config); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("Inspect: %v", err)
	}
	if !strings.Contains(client.ConnectionError(), want) || !strings.Contains(log(), want) {
		t.Errorf("the status is %q, and the log:\n%s", client.ConnectionError(), log())
	}
}

func TestAStreamThatRefusesIsNamedUntilItIsMended(t *testing.T) {
	const want = "JetStream refused a message (message size exceeds maximum allowed)"
	for _, stream := range []string{jobStream, resultStream} {
		t.Run(stream, func(t *testing.T) {
			f := newFixture(t)
			fake, _ := f.worker("one", 1, "python")
			limitTo := func(bytes int32) {
				config := apptest.Must(f.client.js().Stream(t.Context(), stream))(t).CachedInfo().Config
				config.MaxMsgSize = bytes
				apptest.Must(f.client.js().UpdateStream(t.Context(), config))(t)
			}
			named := func() bool {
				status := apptest.Must(f.Programs.Status(t.Context()))(t)
				return strings.Contains(status.LinkError+status.Machines[0].WhyNot, want)
			}
			limitTo(10)
			id := f.send("program")
			if stream == resultStream {
				nextJob(t, fake, "program").Accept()
			}
			natstest.Await(t, "the reason", named)
			found := apptest.Must(Inspect(t.Context(), f.config))(t)
			if len(found.Workers) != 1 || !strings.Contains(found.ServerError+found.Workers[0].WhyNot, want) {
				t.Errorf("Inspect found %+v", found)
			}
			limitTo(-1)
			if stream == jobStream {
				nextJob(t, fake, "program").Accept()
			}
			f.wantAccepted(id)
			natstest.Await(t, "the reason to go", func() bool { return !named() })
		})
	}
}

func TestAMissingPermissionIsNamed(t *testing.T) {
	t.Parallel()
	options := natstest.Options(t)
	denied := &server.Permissions{Publish: &server.SubjectPermission{Deny: []string{"$O.>"}}}
	options.Users, options.NoAuthUser = []*server.User{{Username: "judge", Permissions: denied}}, "judge"
	client := open(t, configFor(t, natstest.Start(t, options).ClientURL()))
	startWorker(t, client, machineWith("one", 1, "python"), apptest.NewJudge(), 0)
	go func() {
		_, _ = client.Judge(t.Context(), judge.Job{Language: "python", Tests: []judge.Test{{Input: "a"}}}, nil)
	}()
	natstest.Await(t, "the reason", func() bool {
		reason := client.ConnectionError()
		return strings.Contains(reason, "$O.KMPJUDGE_TESTS") && strings.Contains(reason, "Give the NATS user the permissions")
	})
}
