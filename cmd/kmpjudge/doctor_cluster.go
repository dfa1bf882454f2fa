package main

import (
	"context"
	"fmt"
	"log/slog"

	"kmpjudge"
	"kmpjudge/internal/judge/cluster"
	"kmpjudge/internal/text/phrase"
)

// examineCluster looks at NATS, the server and the workers. The site works without them, so it only warns.
func (c doctorCmd) examineCluster(findings *doctorReport) {
	config := c.cluster(slog.New(slog.DiscardHandler))
	if err := config.Check(); err != nil {
		findings.fail("NATS", err.Error(), "")
		return
	}
	found, err := cluster.Inspect(context.Background(), config)
	if err != nil {
		findings.warn("NATS", err.Error(), "")
		return
	}
	findings.ok("NATS", fmt.Sprintf("It has JetStream, and accepts messages of up to %d bytes.", found.MaxPayload))
	findings.describeCluster(found)
}

func (c *doctorReport) describeCluster(found cluster.Inspection) {
	switch own := kmpjudge.Fingerprint(); {
	case found.Server == "":
		c.warn("server", fmt.Sprintf(
			"No server answered, so the workers are compared with this binary, whose fingerprint is %s.", own),
			"If the server is running, check that it has the same --nats URL and the same release.")
	case found.ServerError != "":
		c.warn("server", "The server cannot hand out programs.", found.ServerError)
	case found.Server != own:
		c.warn("server", fmt.Sprintf(
			"The server has the fingerprint %s, and this binary has %s, so it could judge differently.",
			found.Server, own), "To run a worker here, install the server's release.")
	default:
		c.ok("server", fmt.Sprintf("The server and this binary both have the fingerprint %s.", own))
	}
	if len(found.Workers) == 0 {
		c.warn("worker", "No worker answered.", `Run "kmpjudge worker" with the same --nats URL as the server.`)
	}
	for _, worker := range found.Workers {
		if worker.WhyNot != "" {
			c.warn("worker", fmt.Sprintf("%s takes no programs.", worker.Name), worker.WhyNot)
		} else {
			c.ok("worker", fmt.Sprintf("%s judges %s.", worker.Name, phrase.And(worker.Languages.Names())))
		}
	}
}
