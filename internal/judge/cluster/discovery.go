package cluster

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/nats-io/nats.go"

	"kmpjudge"
	"kmpjudge/internal/judge"
)

// build says which source code a server or a worker was built from.
type build struct {
	// Fingerprint is part of each queue's name and each job's id, so a job or a result never reaches another build.
	Fingerprint string `json:"fingerprint"`
	// Format is read only by the releases that have no fingerprint. Theirs is at most 3, so they see a newer release.
	Format int `json:"format"`
}

func thisBuild() build { return build{Fingerprint: kmpjudge.Fingerprint(), Format: 4} }

// mismatch says why a worker cannot judge for a server. It is nil if it can.
func mismatch(worker, server build) error {
	switch {
	case worker.Fingerprint == server.Fingerprint:
		return nil
	case worker.Fingerprint == "":
		return fmt.Errorf("It is from an older release than the server (wire format %d), so it could judge "+
			"differently. Run the same release on both.", worker.Format)
	case server.Fingerprint == "":
		return fmt.Errorf("It is from a newer release than the server, which has wire format %d, so it could judge "+
			"differently. Run the same release on both.", server.Format)
	}
	return fmt.Errorf("It was built from different source code than the server (fingerprint %s, not %s), so it "+
		"could judge differently. Run the same release on both.", worker.Fingerprint, server.Fingerprint)
}

// readAnnouncement decodes an announcement as a server sees it. If that server can give the worker no jobs, unfit
// says why, and the worker offers no languages. The ID is empty if the message is not an announcement.
func readAnnouncement(data []byte, server build) (announced announcement, unfit error) {
	// A field whose type differs in another build is an error, but the others are still read.
	err := json.Unmarshal(data, &announced)
	if unfit = mismatch(announced.build, server); unfit == nil {
		if err != nil {
			return announcement{}, nil
		}
		unfit = checkMaxPayload(announced.MaxPayload)
	}
	if unfit != nil {
		if announced.WhyNot != stopped {
			announced.WhyNot = unfit.Error()
		}
		announced.Machine = judge.Machine{Name: announced.Name, Sandbox: announced.Sandbox, WhyNot: announced.WhyNot}
	}
	return announced, unfit
}

func (c *Client) onAnnouncement(msg *nats.Msg) {
	announced, unfit := readAnnouncement(msg.Data, thisBuild())
	if announced.ID == "" {
		return
	}
	c.warn("the worker "+announced.Name+" is given no jobs", unfit)
	if isNew := c.workers.record(announced, time.Now()); isNew && unfit != nil {
		c.broadcast(discoverySubject, thisBuild()) // so that the worker's log says so too
	}
}

// onDiscovery announces the worker at once. A server's request holds its build, and that of Inspect is empty.
func (w *worker) onDiscovery(msg *nats.Msg) {
	var server build
	if json.Unmarshal(msg.Data, &server) == nil {
		w.warn("a server gives the worker "+w.machine.Name+" no jobs", mismatch(thisBuild(), server))
	}
	wake(w.announceNow)
}

// onDiscovery answers Inspect.
func (c *Client) onDiscovery(msg *nats.Msg) {
	if len(msg.Data) == 0 {
		c.broadcast(serverSubject, serverStatus{thisBuild(), c.ConnectionError()})
	}
}
