package classroom

import (
	"context"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// CourseTargets lists the classes to which an instructor could move a class's LMS course, if it has one.
func (s *Service) CourseTargets(ctx context.Context, instructor model.User, classID int64) ([]model.Class, error) {
	db := s.store.Read(ctx)
	if _, err := taughtClass(db, instructor, classID); err != nil {
		return nil, err
	}
	if _, err := db.LMSCourse(classID); model.Is(err, model.NotFound) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	return db.ClassesWithoutCourse(instructor.ID)
}

// MoveCourse ties an LMS course to a class that the instructor already had, in place of the one that a launch made.
// That one's members and assignments move too, and it is deleted. It returns the class that is left.
func (s *Service) MoveCourse(
	ctx context.Context, instructor model.User, fromID, toID int64,
) (target model.Class, err error) {
	err = s.writeClass(ctx, instructor, fromID, func(tx store.Tx, _ model.Class) error {
		course, err := tx.LMSCourse(fromID)
		if model.Is(err, model.NotFound) {
			return model.Errorf(model.Invalid, "This class does not belong to a course of an LMS.")
		} else if err != nil {
			return err
		}
		if target, err = courseTarget(tx.Reader, instructor, toID); err != nil {
			return err
		}
		for _, role := range []model.Role{model.Instructor, model.Learner} {
			if err := copyMembers(tx, fromID, toID, role); err != nil {
				return err
			}
		}
		return tx.MoveLMSCourse(course, toID)
	})
	return target, err
}

func courseTarget(db store.Reader, instructor model.User, id int64) (model.Class, error) {
	target, err := taughtClass(db, instructor, id)
	if model.Is(err, model.NotFound) || target.Archived {
		return target, model.FieldError(model.Invalid, "to", "Please choose a class that you teach and that is not archived.")
	} else if err != nil {
		return target, err
	}
	if _, err = db.LMSCourse(id); err == nil {
		return target, model.FieldError(model.Conflict, "to", "That class already belongs to a course of an LMS.")
	} else if !model.Is(err, model.NotFound) {
		return target, err
	}
	return target, nil
}

func copyMembers(tx store.Tx, fromID, toID int64, role model.Role) error {
	members, err := tx.Members(fromID, role)
	for _, member := range members {
		if _, err := Enrol(tx, toID, member.UserID, role, personOf(member)); err != nil {
			return err
		}
	}
	return err
}

// MoveMemberships gives one account the places of another in all classes, within the transaction of a service that
// knows them to be one person's. Where both have a place, the details of the first win, and an instructor stays one.
func MoveMemberships(tx store.Tx, fromID, toID int64) error {
	members, err := tx.Memberships(fromID)
	for _, member := range members {
		kept, err := tx.Member(member.ClassID, toID)
		if err != nil && !model.Is(err, model.NotFound) {
			return err
		}
		if kept.Role != model.Instructor {
			kept.Role = member.Role
		}
		kept.ClassID, kept.UserID, kept.Claim, kept.ClaimRejected = member.ClassID, toID, "", false
		if err := tx.MoveMember(fromID, withDetails(kept, personOf(member))); err != nil {
			return err
		}
	}
	return err
}
