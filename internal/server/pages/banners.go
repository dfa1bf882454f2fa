package pages

import (
	"errors"
	"time"

	"kmpjudge/internal/model"
)

// banners are what stays at the top of every page: the clocks that run, and an instructor's preview.
type banners struct {
	Clocks    []clockView
	Previewed *model.Assignment
}

// clockView is the countdown of a quiz.
type clockView struct {
	model.Terms
	// SecondsLeft is by the server's clock, and rounded down.
	SecondsLeft int
}

// banners only logs a failure, because the page may hold an answer that would otherwise be lost.
func (s *Site) banners(r *request) (b banners) {
	running, clocksErr := s.app.Classroom.RunningClocks(r.ctx, r.User)
	previewed, previewErr := s.app.Classroom.Previewed(r.ctx, r.User)
	if err := errors.Join(clocksErr, previewErr); err != nil {
		_ = r.Error(err)
	}
	for _, terms := range running {
		b.Clocks = append(b.Clocks, clockView{terms, int(terms.Ends().Sub(s.app.Now()) / time.Second)})
	}
	b.Previewed = previewed
	return b
}
