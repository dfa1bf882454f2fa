package authoring

import (
	"context"
	"fmt"
	"strings"

	"kmpjudge/internal/model"
)

// Warning says what a change would take away from assignments that are open or have yet to open.
// The zero Warning means that it would take nothing.
type Warning struct {
	Consequence string
	// Assignments has a sentence for each that the author teaches, and one that counts the others.
	Assignments []string
}

// Empty reports whether there is nothing to warn of.
func (w Warning) Empty() bool { return len(w.Assignments) == 0 }

// String is the whole warning as one text.
func (w Warning) String() string {
	return strings.Join(append([]string{w.Consequence}, w.Assignments...), " ")
}

// ProblemStatusWarning warns of what SetProblemPublication would do to assignments.
func (s *Service) ProblemStatusWarning(
	ctx context.Context, author model.User, slug string, state model.Publication,
) (Warning, error) {
	if state.Check() != nil {
		return Warning{}, nil //nolint:nilerr // the change itself is refused
	}
	return s.problemWarning(ctx, author, slug, func(p *model.Problem) { p.Published = state == model.Published })
}

// ProblemEditWarning warns of what Update would do to assignments.
func (s *Service) ProblemEditWarning(
	ctx context.Context, author model.User, slug string, draft Draft,
) (Warning, error) {
	return s.problemWarning(ctx, author, slug, func(p *model.Problem) {
		p.Published, p.Task = draft.Published, draft.Task
		if len(draft.Modes) > 0 { // a draft with none is refused
			p.Modes = draft.Modes
		}
	})
}

func (s *Service) problemWarning(
	ctx context.Context, author model.User, slug string, change func(*model.Problem),
) (Warning, error) {
	db := s.store.Read(ctx)
	before, err := editable(db, author, slug)
	if err != nil || !before.Published {
		return Warning{}, err
	}
	after := before
	change(&after)
	consequence := "While “%s” is not published, learners cannot open it or earn its points. " +
		"The points stay in their totals until it is removed from the assignment."
	if after.Published {
		consequence = "With this change, “%s” offers no answer mode that these assignments accept, " +
			"so learners cannot earn its points."
	}
	return s.warn(db, author, fmt.Sprintf(consequence, before.Title), []int64{before.ID}, func(a model.Assignment) bool {
		return !after.Published || a.AcceptsAnyModeOf(before) && !a.AcceptsAnyModeOf(after)
	})
}

// TopicEditWarning warns of what UpdateTopic would do to assignments.
func (s *Service) TopicEditWarning(
	ctx context.Context, author model.User, slug string, draft TopicDraft,
) (Warning, error) {
	return s.TopicStatusWarning(ctx, author, slug, model.Topic{Published: draft.Published}.Publication())
}

// TopicStatusWarning warns of what SetTopicPublication would do to assignments.
func (s *Service) TopicStatusWarning(
	ctx context.Context, author model.User, slug string, state model.Publication,
) (Warning, error) {
	db := s.store.Read(ctx)
	topic, err := editableTopic(db, author, slug)
	if err != nil || !topic.Published || state != model.Drafted && state != model.Archived {
		return Warning{}, err
	}
	problems, err := db.Problems()
	if err != nil {
		return Warning{}, err
	}
	var problemIDs []int64
	for _, problem := range problems {
		if problem.Published && topicOf(problem) == topic.ID {
			problemIDs = append(problemIDs, problem.ID)
		}
	}
	consequence := fmt.Sprintf("While “%s” is not published, learners cannot read its lesson. "+
		"They can still open its problems from an assignment, and earn the points.", topic.Title)
	return s.warn(db, author, consequence, problemIDs, func(model.Assignment) bool { return true })
}
