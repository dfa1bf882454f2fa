package classroom

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// GradeChanges is what an edit would do to a class's grades. Each list is in the order of the learners' names.
type GradeChanges struct{ Up, Down []GradeChange }

// GradeChange is one learner's grade for one assignment, before and after an edit.
type GradeChange struct {
	Learner       model.Member
	Before, After model.Grade
}

// Any reports whether any grade would change.
func (c GradeChanges) Any() bool { return len(c.Up)+len(c.Down) > 0 }

// direction is positive if the grade goes up. The same score out of more points goes down, unless it is 0.
func (c GradeChange) direction() int {
	if c.Before.Score == c.After.Score && c.After.Score != 0 {
		return cmp.Compare(c.Before.Points(), c.After.Points())
	}
	return cmp.Compare(c.After.Score, c.Before.Score)
}

// ChangesOfEdit says what UpdateAssignment would do to the grades, or why it would fail. It stores nothing.
func (s *Service) ChangesOfEdit(
	ctx context.Context, instructor model.User, id int64, draft Draft,
) (GradeChanges, error) {
	db := s.store.Read(ctx)
	old, err := taughtAssignment(db, instructor, id)
	if err != nil {
		return GradeChanges{}, err
	}
	if old.Revision != draft.Revision {
		return GradeChanges{}, ErrChanged
	}
	edited, err := draft.check(db, instructor, old, s.store.Now())
	if err != nil {
		return GradeChanges{}, err
	}
	return compareGrades(db, old.ClassID, []model.Assignment{old}, []model.Assignment{edited})
}

// ChangesOfDeletion says which grades DeleteAssignment would take away. It stores nothing.
func (s *Service) ChangesOfDeletion(ctx context.Context, instructor model.User, id int64) (GradeChanges, error) {
	db := s.store.Read(ctx)
	old, err := taughtAssignment(db, instructor, id)
	if err != nil {
		return GradeChanges{}, err
	}
	emptied := old
	emptied.Problems = nil
	return compareGrades(db, old.ClassID, []model.Assignment{old}, []model.Assignment{emptied})
}

// ChangesOfSettings says what Update would do to the grades, or why it would fail. It stores nothing.
// Days of late work and of extensions are counted in the class's time zone, whose clocks may change on other dates.
func (s *Service) ChangesOfSettings(
	ctx context.Context, instructor model.User, classID int64, settings Settings,
) (GradeChanges, error) {
	db := s.store.Read(ctx)
	old, err := taughtClass(db, instructor, classID)
	if err != nil {
		return GradeChanges{}, err
	}
	class := old
	if err := settings.apply(&class); err != nil || class.TimeZone == old.TimeZone {
		return GradeChanges{}, err
	}
	before, err := db.Assignments(classID)
	if err != nil {
		return GradeChanges{}, err
	}
	after := slices.Clone(before)
	for i := range after {
		after[i].TimeZone = class.TimeZone
	}
	return compareGrades(db, classID, before, after)
}

// compareGrades grades a class on two versions of the same assignments.
func compareGrades(db store.Reader, classID int64, before, after []model.Assignment) (changes GradeChanges, _ error) {
	learners, err := sortedMembers(db, classID, model.Learner)
	if err != nil {
		return changes, err
	}
	// A few at a time, so that a large class's two gradebooks are never in memory at once.
	for some := range slices.Chunk(learners, 200) {
		old, oldErr := db.Grades(before, userIDs(some))
		edited, editedErr := db.Grades(after, userIDs(some))
		if err := errors.Join(oldErr, editedErr); err != nil {
			return changes, err
		}
		for _, learner := range some {
			for i, grade := range old[learner.UserID] {
				change := GradeChange{learner, grade, edited[learner.UserID][i]}
				if direction := change.direction(); direction > 0 {
					changes.Up = append(changes.Up, change)
				} else if direction < 0 {
					changes.Down = append(changes.Down, change)
				}
			}
		}
	}
	return changes, nil
}
