package classroom

import (
	"context"
	"slices"

	"kmpjudge/internal/model"
)

// ClosestPrograms puts a class's programs for one problem in order of closeness to one learner's.
type ClosestPrograms struct {
	Program SentProgram
	// Classmates has every other program, the closest first. Of equally close ones, the first sent comes first.
	Classmates []CloseProgram
}

// CloseProgram is a classmate's program. Closeness is as in a similarity.Neighbor.
type CloseProgram struct {
	SentProgram
	Closeness float64
}

// ClosestPrograms compares one learner's program with each classmate's. What is common in the class counts too.
func (s *Service) ClosestPrograms(
	ctx context.Context, instructor model.User, assignmentID int64, slug string, userID int64,
) (ClosestPrograms, error) {
	db := s.store.Read(ctx)
	scope, err := problemScope(db, instructor, assignmentID, slug)
	if err != nil {
		return ClosestPrograms{}, err
	}
	if err := s.comparing.Acquire(ctx, 1); err != nil {
		return ClosestPrograms{}, err
	}
	defer s.comparing.Release(1)
	class, err := indexPrograms(db, scope)
	if err != nil {
		return ClosestPrograms{}, err
	}
	number := class.numberOf(userID)
	if number < 0 {
		return ClosestPrograms{}, model.Errorf(model.NotFound,
			"To find the closest programs, choose a learner of this class who has sent one for this problem.")
	}
	return class.closest(number), nil
}

// numberOf is the number of a learner's program, or -1 if they sent none.
func (c classPrograms) numberOf(userID int64) int {
	return slices.IndexFunc(c.sent, func(p SentProgram) bool { return p.Learner.UserID == userID })
}

func (c classPrograms) closest(number int) ClosestPrograms {
	closest := ClosestPrograms{Program: c.sent[number]}
	for _, neighbor := range c.index.Closest(number) {
		closest.Classmates = append(closest.Classmates, CloseProgram{c.sent[neighbor.Program], neighbor.Closeness})
	}
	return closest
}
