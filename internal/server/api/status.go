package api

import (
	"context"
	"time"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humagin"
	"github.com/gin-gonic/gin"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

type serverStatus struct {
	Advice         []advice     `json:"advice" doc:"What is wrong with the server, and what to do about it. It is empty when nothing is wrong."`
	Queue          queueStatus  `json:"queue"`
	Outbox         outboxStatus `json:"outbox" doc:"The scores that have not reached their LMS."`
	Machines       []machine    `json:"machines"`
	Version        string       `json:"version"`
	UptimeSeconds  int64        `json:"uptime_seconds"`
	DatabaseBytes  int64        `json:"database_bytes"`
	DiskFreeBytes  int64        `json:"disk_free_bytes"`
	SignUpOpen     bool         `json:"signup_open"`
	RateLimits     bool         `json:"rate_limits"`
	PublicURL      string       `json:"public_url" doc:"The public address that the server was given, or empty."`
	TrustedProxies []string     `json:"trusted_proxies"`
	Origin         string       `json:"origin" doc:"The scheme and host that links start with, for this request."`
	Client         string       `json:"client" doc:"The address that the server believes this request came from."`
}

type advice struct {
	Finding string `json:"finding"`
	Remedy  string `json:"remedy"`
}

type queueStatus struct {
	Waiting       int     `json:"waiting"`
	Running       int     `json:"running"`
	OldestSeconds float64 `json:"oldest_seconds"`
}

type outboxStatus struct {
	Waiting       int     `json:"waiting"`
	Refused       int     `json:"refused"`
	OldestSeconds float64 `json:"oldest_seconds"`
}

type machine struct {
	Name      string            `json:"name"`
	Slots     int               `json:"slots" doc:"How many programs it runs at once."`
	Busy      int               `json:"busy" doc:"How many jobs it is working on."`
	Languages map[string]string `json:"languages" doc:"The version of each language's toolchain, by the language's id."`
	Sandbox   string            `json:"sandbox" example:"cgroup v2"`
	WhyNot    string            `json:"why_not,omitempty" doc:"Why it takes no programs. It is absent if it does take them."`
	LastSeen  time.Time         `json:"last_seen"`
}

// arrivalRequest has no parameters. It keeps the HTTP request, because the status reports how that reached the
// server.
type arrivalRequest struct{ arrived *gin.Context }

func (in *arrivalRequest) Resolve(ctx huma.Context) []error {
	in.arrived = humagin.Unwrap(ctx)
	return nil
}

func (h handlers) getStatus(ctx context.Context, me model.User, in *arrivalRequest) (serverStatus, error) {
	s, err := h.app.Health.Status(ctx, me, h.app.Proxy.RequestInfo(in.arrived.Request, in.arrived.ClientIP()))
	out := serverStatus{
		Advice: []advice{}, Machines: []machine{},
		Queue:   queueStatus{s.Judging.Waiting, s.Judging.Running, s.Judging.Oldest.Seconds()},
		Outbox:  outboxStatus{s.Outbox.Waiting, s.Outbox.Refused, s.Outbox.Oldest.Seconds()},
		Version: s.Version, UptimeSeconds: int64(s.Uptime.Seconds()),
		DatabaseBytes: s.Disk.Database, DiskFreeBytes: s.Disk.Free,
		SignUpOpen: s.SignUpOpen, RateLimits: s.RateLimits,
		PublicURL: s.Proxy.Public.String(), TrustedProxies: s.Proxy.Networks(),
		Origin: s.Request.Origin.String(), Client: s.Request.Client,
	}
	for _, a := range s.Advice() {
		out.Advice = append(out.Advice, advice(a))
	}
	for _, m := range s.Judging.Machines {
		out.Machines = append(out.Machines, machineOf(m))
	}
	return out, err
}

func machineOf(m judge.Machine) machine {
	versions := map[string]string{}
	for _, language := range m.Languages {
		versions[language.ID] = language.Version
	}
	return machine{m.Name, m.Slots, m.Busy, versions, m.Sandbox, m.WhyNot, m.LastSeen.UTC()}
}
