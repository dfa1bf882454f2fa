package classroom

import (
	"context"

	"kmpjudge/internal/model"
)

// Uncounted is an assignment with failed programs that were judged before it gave partial credit.
type Uncounted struct {
	Assignment model.Assignment
	Programs   int
}

// Uncounted lists those assignments in a class.
func (s *Service) Uncounted(ctx context.Context, instructor model.User, classID int64) ([]Uncounted, error) {
	db := s.store.Read(ctx)
	if _, err := taughtClass(db, instructor, classID); err != nil {
		return nil, err
	}
	assignments, err := db.Assignments(classID)
	var found []Uncounted
	for _, assignment := range assignments {
		if !assignment.PartialCredit {
			continue
		}
		if programs, err := db.CountUncounted(assignment.ID); err != nil {
			return nil, err
		} else if programs > 0 {
			found = append(found, Uncounted{assignment, programs})
		}
	}
	return found, err
}
