package pages

import (
	"strings"
	"unicode/utf8"

	"kmpjudge/internal/app/practice"
)

// trialView is the result of the Run button.
type trialView struct {
	practice.Trial
	MaxWatchInput int
}

func (s *Site) try(r *request, program practice.Program, input string) (*trialView, error) {
	trial, err := s.app.Programs.Try(r.ctx, r.User, program, input)
	if err != nil {
		return nil, err
	}
	return &trialView{trial, practice.MaxWatchInput}, nil
}

// WhyNoWatch says why the program cannot be watched, unless a run has said so already.
func (v trialView) WhyNoWatch() string {
	if len(v.Runs) == 0 || strings.HasSuffix(v.Runs[0].Message, v.Watch.WhyWithheld) {
		return ""
	}
	return v.Watch.WhyWithheld
}

// CanWatch reports whether an input is small enough to watch the program on.
func (v trialView) CanWatch(input string) bool {
	return utf8.RuneCountInString(strings.TrimRight(input, "\n")) <= v.MaxWatchInput
}
