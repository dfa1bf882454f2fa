package classroom

import (
	"bytes"
	"cmp"
	"context"
	"slices"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Members lists by name the learners, or the instructors, of a class that an instructor teaches.
func (s *Service) Members(
	ctx context.Context, instructor model.User, classID int64, role model.Role,
) ([]model.Member, error) {
	db := s.store.Read(ctx)
	if _, err := taughtClass(db, instructor, classID); err != nil {
		return nil, err
	}
	return sortedMembers(db, classID, role)
}

// sortedMembers sorts as a reader expects, with Émile among the Es.
func sortedMembers(db store.Reader, classID int64, role model.Role) ([]model.Member, error) {
	members, err := db.Members(classID, role)
	collator, keys := collate.New(language.Und, collate.Numeric), make(map[int64][]byte, len(members))
	var buffer collate.Buffer
	for _, member := range members {
		keys[member.UserID] = collator.KeyFromString(&buffer, member.Name())
	}
	slices.SortFunc(members, func(a, b model.Member) int {
		return cmp.Or(bytes.Compare(keys[a.UserID], keys[b.UserID]), cmp.Compare(a.UserID, b.UserID))
	})
	return members, err
}

func userIDs(members []model.Member) []int64 {
	ids := make([]int64, len(members))
	for i, member := range members {
		ids[i] = member.UserID
	}
	return ids
}

// AddInstructor lets another instructor teach a class, with the same rights as the one who created it.
func (s *Service) AddInstructor(
	ctx context.Context, instructor model.User, classID int64, colleague model.User,
) (added model.Member, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, _ model.Class) (err error) {
		if !colleague.Teaches() {
			return model.FieldError(model.Invalid, "instructor",
				"No instructor has that name. An admin can give an account the instructor role.")
		}
		member := model.Member{ClassID: classID, UserID: colleague.ID, Role: model.Instructor}
		if err := tx.SaveMember(member); err != nil {
			return err
		}
		added, err = tx.Member(classID, colleague.ID)
		return err
	})
	return added, err
}

// Remove takes a learner or an instructor out of a class.
// A learner keeps their work, and what the roster said of them is kept, so their row comes back if they join again
// or are imported again.
func (s *Service) Remove(
	ctx context.Context, instructor model.User, classID, userID int64,
) (removed model.Member, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, class model.Class) (err error) {
		if removed, err = tx.Member(classID, userID); err != nil {
			return err
		}
		// The record also keeps an LMS's list from adding them again.
		if removed.Role == model.Learner && (isListed(removed) || class.InLMS) {
			if err := tx.KeepFormerMember(classID, userID); err != nil {
				return err
			}
		}
		if err := tx.DeleteMember(classID, userID); err != nil || removed.Role != model.Instructor {
			return err
		}
		left, err := tx.CountMembers(classID, model.Instructor)
		if err == nil && left == 0 {
			return model.Errorf(model.Conflict,
				"That would leave the class with no instructor. Please add another instructor first.")
		}
		return err
	})
	return removed, err
}

// learnerOf finds a learner's row in a class.
func learnerOf(db store.Reader, classID, userID int64) (model.Member, error) {
	member, err := db.Member(classID, userID)
	if model.Is(err, model.NotFound) || err == nil && member.Role != model.Learner {
		return model.Member{}, model.NoSuch("learner in this class")
	}
	return member, err
}
