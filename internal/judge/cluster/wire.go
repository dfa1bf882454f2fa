package cluster

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"kmpjudge"
	"kmpjudge/internal/judge"
)

// The NATS subjects. Those that end in a dot are followed by a job's id. In jobSubject, the name of the queue comes
// before the id.
const (
	jobSubject       = "kmpjudge.job."
	resultSubject    = "kmpjudge.result."
	progressSubject  = "kmpjudge.progress."
	cancelSubject    = "kmpjudge.cancel."
	workerSubject    = "kmpjudge.workers"
	serverSubject    = "kmpjudge.servers"
	discoverySubject = "kmpjudge.rollcall"
)

// jobKind says which of the judge's methods a job calls.
type jobKind string

const (
	judgeKind    jobKind = "judge"
	tryKind      jobKind = "try"
	checkKind    jobKind = "check"
	prepareKind  jobKind = "prepare"
	diagnoseKind jobKind = "diagnose"
	repairKind   jobKind = "repair"
)

// queueType separates submissions from interactive jobs, so that a person who is waiting does not queue behind
// submissions. Help with failed programs has a third queue, so that it holds up neither.
type queueType string

const (
	submissionQueue  queueType = "submissions"
	interactiveQueue queueType = "calls"
	helpQueue        queueType = "help"
)

func (k jobKind) queueType() queueType {
	switch k {
	case judgeKind:
		return submissionQueue
	case diagnoseKind, repairKind:
		return helpQueue
	default:
		return interactiveQueue
	}
}

// queueOf names the queue of a machine. Machines with the same fingerprint and languages share it. The name is used
// for the consumer and in the subject.
func queueOf(machine judge.Machine, qt queueType) string {
	var ids []string
	for _, language := range machine.Languages {
		ids = append(ids, language.ID)
	}
	slices.Sort(ids)
	return fmt.Sprintf("%s_%s_%s", qt, kmpjudge.Fingerprint(), strings.Join(ids, "-"))
}

// payload is a JSON value of any size. It is in the message if it fits, and otherwise in the object store.
type payload struct {
	Inline json.RawMessage `json:"inline,omitempty"`
	Object *object         `json:"object,omitempty"`
}

// object refers to something in a bucket.
type object struct {
	Name  string `json:"name"`
	Bytes int    `json:"bytes"`
}

// request is a job in the queue.
type request struct {
	ID   string  `json:"id"`
	Kind jobKind `json:"kind"`
	// Argument is the argument of the judge's method. If Tests is set, the tests have been taken out of it.
	Argument payload `json:"argument"`
	Tests    *object `json:"tests,omitempty"`
	// Moves counts how often the job was moved because its whole pool had gone. Each move counts as a delivery,
	// because the job may have crashed those workers.
	Moves int `json:"moves,omitempty"`
	// Limit is the server's, which the worker's updates and result must keep to.
	Limit messageLimit `json:"limit"`
}

// result is the outcome of a job. It has a Value, unless it is Abandoned.
type result struct {
	Value payload `json:"value"`
	// Failed is set if the judge itself failed. Value is then the text of the error.
	Failed bool `json:"failed,omitempty"`
	// Abandoned is set once too many workers have died while running the job.
	Abandoned bool `json:"abandoned,omitempty"`
}

// serverStatus is a server's answer to Inspect.
type serverStatus struct {
	build
	Error string `json:"error,omitempty"`
}

// announcement is a worker's heartbeat. Every release must be able to read its ID, build, Name and Lease.
type announcement struct {
	ID string `json:"id"`
	build
	judge.Machine
	// Lease is how long the announcement stays valid.
	Lease time.Duration `json:"lease_ns"`
	// MaxPayload is that of the NATS server to which the worker is connected.
	MaxPayload messageLimit `json:"max_payload"`
}
