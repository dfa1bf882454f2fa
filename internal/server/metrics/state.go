package metrics

import (
	"context"
	"errors"

	"github.com/prometheus/client_golang/prometheus"

	"kmpjudge/internal/app/health"
	"kmpjudge/internal/model"
)

func describe(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc("kmpjudge_"+name, help, labels, nil)
}

var (
	buildInfo = describe("build_info", "Always 1, with the version as its label.", "version")
	queued    = describe("queue_programs", "Programs in the queue.", "state")
	oldest    = describe("queue_oldest_seconds", "The age of the oldest program in the queue, or 0.")
	machines  = describe("judge_machines", "Judging machines, by whether they take programs.", "state")
	slots     = describe("judge_slots", "How many programs the ready machines run at once.")
	jobs      = describe("judge_jobs", "Jobs that the ready machines are working on.")
	database  = describe("database_bytes", "The size of the database with its write-ahead log.")
	diskFree  = describe("disk_free_bytes", "The free space on the disk that holds the database.")
	unsent    = describe("outbox_scores", "Scores that have not reached their LMS.", "state")
	unsentAge = describe("outbox_oldest_seconds", "How long the oldest waiting score has waited, or 0.")
)

// stateCollector collects what is measured at each scrape.
type stateCollector struct {
	server      *health.Service
	verdicts    *health.VerdictFeed
	submissions *prometheus.CounterVec
}

func newStateCollector(ctx context.Context, server *health.Service) (stateCollector, error) {
	verdicts, err := server.FollowVerdicts(ctx)
	submissions := prometheus.NewCounterVec(prometheus.CounterOpts{
		Name: "kmpjudge_submissions_total", Help: "Submissions made and judged since the server started.",
	}, []string{"mode", "verdict"})
	// Start this series at 0. If it first appeared with the value 1, an alert on its increase would miss that judge
	// error.
	submissions.WithLabelValues(string(model.CodeMode), string(model.JudgeError))
	return stateCollector{server, verdicts, submissions}, err
}

func (s stateCollector) Describe(out chan<- *prometheus.Desc) {
	for _, desc := range []*prometheus.Desc{
		buildInfo, queued, oldest, machines, slots, jobs, database, diskFree, unsent, unsentAge,
	} {
		out <- desc
	}
	s.submissions.Describe(out)
}

func (s stateCollector) Collect(out chan<- prometheus.Metric) {
	ctx := context.Background()
	drainErr := s.verdicts.Drain(ctx, func(mode model.Mode, verdict model.Verdict, count int64) {
		s.submissions.WithLabelValues(string(mode), string(verdict)).Add(float64(count))
	})
	s.submissions.Collect(out)
	now, readErr := s.server.Read(ctx)
	if err := errors.Join(drainErr, readErr); err != nil {
		out <- prometheus.NewInvalidMetric(queued, err)
		return
	}
	gauge := func(desc *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, value, labels...)
	}
	ready, slotCount, busy := now.Capacity()
	gauge(buildInfo, 1, now.Version)
	gauge(queued, float64(now.Judging.Waiting), "waiting")
	gauge(queued, float64(now.Judging.Running), "running")
	gauge(oldest, now.Judging.Oldest.Seconds())
	gauge(machines, float64(ready), "ready")
	gauge(machines, float64(len(now.Judging.Machines)-ready), "unable")
	gauge(slots, float64(slotCount))
	gauge(jobs, float64(busy))
	gauge(database, float64(now.Disk.Database))
	gauge(diskFree, float64(now.Disk.Free))
	gauge(unsent, float64(now.Outbox.Waiting), "waiting")
	gauge(unsent, float64(now.Outbox.Refused), "refused")
	gauge(unsentAge, now.Outbox.Oldest.Seconds())
}
