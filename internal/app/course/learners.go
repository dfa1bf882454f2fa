package course

import (
	"context"

	"kmpjudge/internal/model"
)

// LearnerSummary is how far one learner has come.
type LearnerSummary struct {
	Learner model.User
	Outline Outline
}

// LearnerSummaries lists, by name, the learners of an instructor's classes. An admin gets every learner.
func (s *Service) LearnerSummaries(
	ctx context.Context, instructor model.User, page model.Page,
) (model.List[LearnerSummary], error) {
	var summaries model.List[LearnerSummary]
	if err := instructor.NeedInstructor(); err != nil {
		return summaries, err
	}
	db := s.store.Read(ctx)
	learners, err := db.LearnersOf(instructor, page)
	if err != nil {
		return summaries, err
	}
	ids := make([]int64, len(learners.Items))
	for i, learner := range learners.Items {
		ids[i] = learner.ID
	}
	byUser, err := s.outlines(db, instructor, ids...)
	summaries.Next = learners.Next
	for _, learner := range learners.Items {
		summaries.Items = append(summaries.Items, LearnerSummary{learner, byUser[learner.ID]})
	}
	return summaries, err
}

// LearnerSummary returns one learner's progress, for an instructor.
func (s *Service) LearnerSummary(ctx context.Context, instructor model.User, learnerID int64) (LearnerSummary, error) {
	if err := instructor.NeedInstructor(); err != nil {
		return LearnerSummary{}, err
	}
	db := s.store.Read(ctx)
	learner, err := db.VisibleUser(instructor, learnerID)
	if err != nil {
		return LearnerSummary{}, err
	}
	byUser, err := s.outlines(db, instructor, learnerID)
	return LearnerSummary{learner, byUser[learnerID]}, err
}
