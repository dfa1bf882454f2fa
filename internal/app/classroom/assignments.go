package classroom

import (
	"context"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Limits on assignments.
const (
	maxAssignments   = 200
	maxExtensionDays = 365
)

// ErrChanged is the error for a draft that was made from an older revision of its assignment.
var ErrChanged = model.Errorf(model.Conflict,
	"This assignment was saved by someone else, or in another window, after you opened it.")

// Assignments lists the assignments of a class that an instructor teaches, by due time.
func (s *Service) Assignments(ctx context.Context, instructor model.User, classID int64) ([]model.Assignment, error) {
	db := s.store.Read(ctx)
	if _, err := taughtClass(db, instructor, classID); err != nil {
		return nil, err
	}
	return db.Assignments(classID)
}

// Assignment finds an assignment of a class that an instructor teaches.
func (s *Service) Assignment(ctx context.Context, instructor model.User, id int64) (model.Assignment, error) {
	return taughtAssignment(s.store.Read(ctx), instructor, id)
}

func taughtAssignment(db store.Reader, instructor model.User, id int64) (model.Assignment, error) {
	if err := instructor.NeedInstructor(); err != nil {
		return model.Assignment{}, err
	}
	assignment, err := db.Assignment(id)
	if err == nil {
		_, err = taughtClass(db, instructor, assignment.ClassID)
	}
	if model.Is(err, model.NotFound) {
		return model.Assignment{}, model.NoSuch("assignment")
	}
	return assignment, err
}

// SectionNames lists the sections that the learners of an instructor's class are in.
func (s *Service) SectionNames(ctx context.Context, instructor model.User, classID int64) ([]string, error) {
	db := s.store.Read(ctx)
	if _, err := taughtClass(db, instructor, classID); err != nil {
		return nil, err
	}
	return db.SectionNames(classID)
}

// CreateAssignment adds an assignment to a class.
func (s *Service) CreateAssignment(
	ctx context.Context, instructor model.User, classID int64, draft Draft,
) (saved model.Assignment, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, class model.Class) error {
		blank, err := blankAssignment(tx.Reader, class)
		if err != nil {
			return err
		}
		saved, err = s.save(tx, instructor, draft, blank)
		return err
	})
	return saved, err
}

// blankAssignment begins a new assignment, if the class can take one.
func blankAssignment(db store.Reader, class model.Class) (model.Assignment, error) {
	if class.Archived {
		return model.Assignment{}, model.Errorf(model.Conflict,
			"This class is archived, so its learners would not see a new assignment.")
	}
	others, err := db.Assignments(class.ID)
	if len(others) >= maxAssignments {
		err = model.Errorf(model.Conflict, "A class can have at most %d assignments.", maxAssignments)
	}
	return model.Assignment{ClassID: class.ID, ClassName: class.Name, TimeZone: class.TimeZone}, err
}

// UpdateAssignment replaces an assignment with a draft that began from its current revision.
func (s *Service) UpdateAssignment(
	ctx context.Context, instructor model.User, id int64, draft Draft,
) (saved model.Assignment, err error) {
	err = s.writeAssignment(ctx, instructor, id, func(tx store.Tx, old model.Assignment) (err error) {
		if old.Revision != draft.Revision {
			return ErrChanged
		}
		saved, err = s.save(tx, instructor, draft, old)
		return err
	})
	return saved, err
}

func (s *Service) save(
	tx store.Tx, instructor model.User, draft Draft, old model.Assignment,
) (model.Assignment, error) {
	assignment, err := draft.check(tx.Reader, instructor, old, s.store.Now())
	if err != nil {
		return old, err
	}
	assignment.Revision++
	err = tx.SaveAssignment(&assignment)
	return assignment, err
}

// DeleteAssignment deletes an assignment. Learners keep their submissions and their progress.
func (s *Service) DeleteAssignment(
	ctx context.Context, instructor model.User, id int64,
) (deleted model.Assignment, err error) {
	err = s.writeAssignment(ctx, instructor, id, func(tx store.Tx, assignment model.Assignment) error {
		deleted = assignment
		return tx.DeleteAssignment(id)
	})
	return deleted, err
}

// Extend moves one learner's due time by some days, and adds minutes to their time limit.
// It replaces any extension that they had.
func (s *Service) Extend(ctx context.Context, instructor model.User, extension model.Extension) error {
	id := extension.AssignmentID
	return s.writeAssignment(ctx, instructor, id, func(tx store.Tx, assignment model.Assignment) error {
		if _, err := learnerOf(tx.Reader, assignment.ClassID, extension.UserID); err != nil {
			return err
		}
		errs := model.FieldErrors{}
		checkRange(errs, "days", extension.Days, maxExtensionDays,
			"An extension is a whole number of days, from 0 to %d.")
		checkRange(errs, "minutes", extension.Minutes, maxMinutes,
			"Extra time is a whole number of minutes, from 0 to %d.")
		if err := errs.Err(); err != nil {
			return err
		}
		return tx.SetExtension(extension)
	})
}

func (s *Service) writeAssignment(
	ctx context.Context, instructor model.User, id int64, act func(store.Tx, model.Assignment) error,
) error {
	return s.store.Write(ctx, func(tx store.Tx) error {
		assignment, err := taughtAssignment(tx.Reader, instructor, id)
		if err != nil {
			return err
		}
		return act(tx, assignment)
	})
}
