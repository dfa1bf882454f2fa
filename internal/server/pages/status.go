package pages

import (
	"fmt"
	"time"

	"kmpjudge/internal/app/health"
	"kmpjudge/internal/app/sso"
)

type statusView struct {
	health.Status
	Slots       int
	SSO         sso.Status
	RedirectURI string
}

func (s *Site) status(r *request) error {
	status, err := s.app.Health.Status(r.ctx, r.User, s.app.Proxy.RequestInfo(r.Request, r.Address))
	if err != nil {
		return err
	}
	singleSignOn, err := s.app.SSO.Status(r.ctx, r.User)
	if err != nil {
		return err
	}
	_, slots, _ := status.Capacity()
	return s.render(r, "status", statusView{status, slots, singleSignOn, r.origin() + sso.CallbackPath})
}

// Size writes the size of a file or a disk.
func (statusView) Size(bytes int64) string {
	if bytes >= 1<<30 {
		return fmt.Sprintf("%.1f GiB", float64(bytes)/(1<<30))
	}
	return formatSize(int(bytes))
}

// Span writes a length of time in the largest unit that gives a number of 2 or more.
func (statusView) Span(d time.Duration) string {
	switch {
	case d < 2*time.Minute:
		return fmt.Sprintf("%d s", d/time.Second)
	case d < 2*time.Hour:
		return fmt.Sprintf("%d min", d/time.Minute)
	case d < 2*day:
		return fmt.Sprintf("%d hours", d/time.Hour)
	default:
		return fmt.Sprintf("%d days", d/day)
	}
}
