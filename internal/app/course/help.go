package course

import (
	"context"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// CheckStudy fails while the viewer may not read lessons or other general help.
func (s *Service) CheckStudy(ctx context.Context, viewer model.User) error {
	rule, err := help.For(s.store.Read(ctx), viewer)
	if err != nil {
		return err
	}
	return rule.Study().Err()
}

// CheckVisualiser fails unless the viewer may have a pattern and a text played.
func (s *Service) CheckVisualiser(ctx context.Context, viewer model.User, pattern, text string) error {
	db := s.store.Read(ctx)
	rule, err := help.For(db, viewer)
	if err != nil {
		return err
	}
	offer, err := rule.Visualiser(db, pattern, text)
	if err != nil {
		return err
	}
	return offer.Err()
}

// withholdHelp takes the hints and the explanation out of a statement, unless the viewer may have them.
func (s *Statement) withholdHelp(db store.Reader, viewer model.User) error {
	rule, err := help.For(db, viewer)
	if err != nil {
		return err
	}
	problem := &s.Problem
	s.Study = rule.Study()
	if hints := rule.On(*problem).Hints; !hints.Offered && (len(problem.Hints) > 0 || problem.Explanation != "") {
		if problem.Explanation != "" {
			s.WhyExplanationLocked = hints.WhyWithheld
		}
		problem.Hints, problem.Explanation, s.WhyHintsWithheld = nil, "", hints.WhyWithheld
		return nil
	}
	s.WhyExplanationLocked, err = help.WhyExplanationLocked(db, viewer, *problem, s.Progress.Solved())
	if s.WhyExplanationLocked != "" {
		problem.Explanation = ""
	}
	return err
}
