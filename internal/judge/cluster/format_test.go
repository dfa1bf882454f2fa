package cluster

import (
	"cmp"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/nats-io/nats.go"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/cluster/natstest"
	"kmpjudge/internal/model"
)

// shape describes a type as JSON sees it.
func shape(of reflect.Type) string {
	switch of.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map:
		return of.Kind().String() + " " + shape(of.Elem())
	case reflect.Struct:
		var fields []string
		for field := range of.Fields() {
			if tag := field.Tag.Get("json"); tag != "-" && field.IsExported() {
				fields = append(fields, cmp.Or(tag, field.Name)+" "+shape(field.Type))
			}
		}
		return fmt.Sprint(fields)
	}
	return of.Kind().String()
}

func TestMessagesChangeOnlyWithTheFormat(t *testing.T) {
	var shapes []string
	for _, message := range []any{
		request{}, result{}, announcement{}, judge.Job{}, judge.Update{}, judge.Report{},
		judge.Trial{}, judge.CheckRequest{}, judge.CheckResult{}, judge.PrepareRequest{}, judge.PrepareResult{},
		judge.DiagnosisRequest{}, model.Diagnosis{}, judge.RepairRequest{}, model.Repair{},
	} {
		shapes = append(shapes, shape(reflect.TypeOf(message)))
	}
	const want = "3 0c059f56e3c0"
	if got := fmt.Sprintf("%d %.12s", wireFormat, model.Hash(shapes...)); got != want {
		t.Errorf("the format and its messages are %q, not %q: if a message has changed, raise wireFormat, then note both here", got, want)
	}
}

func TestAWorkerOfAnotherFormatIsListedAndGivenNothing(t *testing.T) {
	t.Parallel()
	config := configFor(t, natstest.Start(t, natstest.Options(t)).ClientURL())
	var log func() string
	config.Log, log = logToFile(t)
	client := open(t, config)
	other := apptest.Must(nats.Connect(config.URL))(t)
	defer other.Close()
	startWorker(t, client, machineWith("same", 1, "c"), apptest.NewJudge(), 0)

	announced := fmt.Appendf(nil, `{"slots": "many", "id": "x", "format": %d, "name": "next", "jobs": 9, "languages": [{"ID": "python"}], "lease_ns": 9000000000000}`, wireFormat+1)
	apptest.OK(t, other.Publish(workerSubject, announced))
	awaitMachine(t, client, "next", func(m judge.Machine) bool { return strings.Contains(m.WhyNot, "from a newer release than the server") })
	if got := apptest.Must(client.Languages(t.Context()))(t); len(got) != 1 || got[0].ID != "c" {
		t.Errorf("the languages are %v", got)
	}
	if report, err := client.Judge(t.Context(), judge.Job{Language: "python"}, nil); !model.Is(err, model.Unavailable) {
		t.Errorf("a job for it got %+v, %v", report, err)
	}
	if !strings.Contains(log(), "the worker next is given no jobs") {
		t.Errorf("the server logged:\n%s", log())
	}

	apptest.OK(t, other.Publish(discoverySubject, fmt.Appendf(nil, `{"format": %d}`, wireFormat+1)))
	natstest.Await(t, "the worker's warning", func() bool { return strings.Contains(log(), "from an older release than the server") })
}

func TestAWorkerLeavesTheJobsOfAnotherFormat(t *testing.T) {
	f := newFixture(t)
	fake, _ := f.worker("one", 1, "python")
	subject := fmt.Sprintf("%ssubmissions_v%d_python.x", jobSubject, wireFormat+1)
	apptest.Must(f.client.js.Publish(t.Context(), subject, []byte(`{"id": "x", "kind": "judge", "argument": {"inline": {"source": "foreign"}}}`)))(t)
	id := f.send("own")
	nextJob(t, fake, "own").Accept()
	f.wantAccepted(id)
	apptest.Must(f.client.streams.Load().jobs.GetLastMsgForSubject(t.Context(), subject))(t)
}
