package cluster

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"github.com/nats-io/nats.go"

	"kmpjudge/internal/judge"
)

// Inspection is what can be seen of a cluster from this machine.
type Inspection struct {
	// MaxPayload is in bytes.
	MaxPayload int
	// Server is the fingerprint of the server that answered. If it is empty, none did, and the workers are compared
	// with this binary.
	Server string
	// ServerError is that server's ConnectionError.
	ServerError string
	Workers     []judge.Machine
}

// Inspect asks the server and the workers how they are, and listens for one heartbeat. It stores nothing in NATS.
// Its error says why NATS cannot be used from here, and what to do.
func Inspect(ctx context.Context, config Config) (Inspection, error) {
	c, err := connect(config, "kmpjudge doctor", func(options *nats.Options) error {
		options.RetryOnFailedConnect = false
		return nil
	})
	if err != nil {
		return Inspection{}, fmt.Errorf("NATS cannot be reached (%w). Check that it is running, and check the "+
			"--nats flags.", err)
	}
	defer c.close()
	servers, workers := make(chan *nats.Msg, 64), make(chan *nats.Msg, 4096)
	_, serversErr := c.nats().ChanSubscribe(serverSubject, servers)
	_, workersErr := c.nats().ChanSubscribe(workerSubject, workers)
	if err := errors.Join(serversErr, workersErr, c.nats().Publish(discoverySubject, nil)); err != nil {
		return Inspection{}, err
	}
	_, jetStreamErr := c.js().AccountInfo(ctx)
	sleep(ctx, config.heartbeat())
	if err := c.refused(); err != nil {
		return Inspection{}, err
	}
	if jetStreamErr != nil {
		return Inspection{}, fmt.Errorf("NATS answers, but its JetStream does not (%w). Start NATS with --jetstream, "+
			"and allow JetStream for the account.", jetStreamErr)
	}

	found, server := Inspection{MaxPayload: int(c.maxPayload())}, thisBuild()
	var status serverStatus
	if len(servers) > 0 && json.Unmarshal((<-servers).Data, &status) == nil {
		server, found.Server, found.ServerError = status.build, status.Fingerprint, status.Error
	}
	found.Workers = listWorkers(workers, server)
	return found, nil
}

// listWorkers lists the workers whose announcements are waiting in a channel, as a server would see them.
func listWorkers(announcements <-chan *nats.Msg, server build) []judge.Machine {
	workers := newWorkerSet()
	for range len(announcements) {
		if announced, _ := readAnnouncement((<-announcements).Data, server); announced.ID != "" {
			workers.record(announced, time.Now())
		}
	}
	return workers.machines()
}
