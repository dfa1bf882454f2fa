package cluster

import (
	"encoding/json"
	"fmt"
	"time"

	"github.com/nats-io/nats.go"

	"kmpjudge/internal/judge"
)

// wireFormat is raised whenever a message changes its shape or meaning, or a task changes what it accepts.
// It is part of each queue's name and each job's id, so a job or a result never reaches another format.
const wireFormat = 4

// formatMismatch says why a worker cannot judge for a server.
func formatMismatch(worker, server int) error {
	if worker > server {
		return fmt.Errorf(
			"It is from a newer release than the server (wire format %d, not %d). Run the same release on both.",
			worker, server)
	}
	return fmt.Errorf(
		"It is from an older release than the server (wire format %d, not %d). Run the same release on both.",
		worker, server)
}

// onAnnouncement records a worker's announcement. A worker with another wire format is listed with that reason, and
// offers no languages.
func (c *Client) onAnnouncement(msg *nats.Msg) {
	var announced announcement
	// A field whose type has changed is an error, but the others are still read.
	err := json.Unmarshal(msg.Data, &announced)
	switch {
	case announced.ID == "":
		return
	case announced.Format != wireFormat:
		why := formatMismatch(announced.Format, wireFormat)
		c.warn("the worker "+announced.Name+" is given no jobs", why)
		if announced.WhyNot != stopped {
			announced.WhyNot = why.Error()
		}
		announced.Machine = judge.Machine{Name: announced.Name, Sandbox: announced.Sandbox, WhyNot: announced.WhyNot}
	case err != nil:
		return
	}
	c.workers.record(announced, time.Now())
}

// onDiscovery answers a discovery request by announcing the worker at once.
func (w *worker) onDiscovery(msg *nats.Msg) {
	var req discoveryRequest
	if json.Unmarshal(msg.Data, &req) == nil && req.Format != wireFormat {
		w.warn("a server gives this worker no jobs", formatMismatch(wireFormat, req.Format))
	}
	wake(w.announceNow)
}
