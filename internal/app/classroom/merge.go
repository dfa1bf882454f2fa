package classroom

import (
	"context"
	"errors"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// MergeOutcome is what a merge does with the account whose row goes.
type MergeOutcome string

// The outcomes.
const (
	// DeletesUnused is for an account that nobody has used, and that is in no other class.
	DeletesUnused MergeOutcome = "deletes_unused_account"
	// MovesWork is for a learner's account that is in no other class. It is deleted once its work has moved.
	MovesWork MergeOutcome = "moves_work"
	// KeepsAccount is for an account that is not this class's alone. It only leaves the class.
	KeepsAccount MergeOutcome = "keeps_account"
)

// MergeRequest names two learners of a class who are one person.
type MergeRequest struct {
	// Keep is the account that stays in the class. The two are exchanged if only Other has been used.
	Keep, Other int64
	// Outcome is the outcome that the instructor agreed to, and any other is refused.
	// If it is empty, only MovesWork is refused, because that deletes an account that someone uses.
	Outcome MergeOutcome
}

// MergeSide is one of the two rows of a merge.
type MergeSide struct {
	model.Member
	store.AccountUse
}

// Unused reports whether the account has neither a password nor any work.
func (s MergeSide) Unused() bool { return s.Invited && s.Submissions == 0 }

// Merge says what merging two rows does.
type Merge struct {
	Class       model.Class
	Keep, Other MergeSide
	// Result is the one row that is left.
	Result  model.Member
	Outcome MergeOutcome
	// Identity is set if the LMS will sign in to Keep in place of Other.
	Identity *model.Identity
	// Refusal is why the rows cannot be merged this way round, or nil.
	Refusal error
}

// IDsDiffer reports whether the rows have different IDs of one kind, as two people would.
func (m Merge) IDsDiffer() bool {
	same, known := personOf(m.Keep.Member).Compare(personOf(m.Other.Member))
	return known && !same
}

// PreviewMerge says what Merge would do, and stores nothing.
func (s *Service) PreviewMerge(
	ctx context.Context, instructor model.User, classID int64, request MergeRequest,
) (Merge, error) {
	db := s.store.Read(ctx)
	class, err := taughtClass(db, instructor, classID)
	if err != nil {
		return Merge{}, err
	}
	return planMerge(db, instructor, class, request)
}

// Merge makes one row of two. The account that is kept signs in as before, and may gain an LMS identity.
func (s *Service) Merge(
	ctx context.Context, instructor model.User, classID int64, request MergeRequest,
) (merge Merge, err error) {
	err = s.writeClass(ctx, instructor, classID, func(tx store.Tx, class model.Class) (err error) {
		if merge, err = planMerge(tx.Reader, instructor, class, request); err != nil {
			return err
		}
		if merge.Refusal != nil {
			return merge.Refusal
		}
		if request.Outcome != merge.Outcome && (request.Outcome != "" || merge.Outcome == MovesWork) {
			return model.Errorf(model.Conflict,
				"Nothing was merged yet. Please read the preview of this merge, and then confirm its outcome.")
		}
		if err := tx.MoveMember(merge.Other.UserID, merge.Result); err != nil || merge.Outcome == KeepsAccount {
			return err
		}
		if merge.Identity != nil {
			if err := tx.MoveIdentity(merge.Identity.Provider, merge.Other.UserID, merge.Keep.UserID); err != nil {
				return err
			}
		}
		return tx.MergeUser(merge.Other.UserID, merge.Keep.UserID)
	})
	return merge, err
}

func mergeSide(db store.Reader, classID, userID int64) (MergeSide, error) {
	member, err := learnerOf(db, classID, userID)
	if err != nil {
		return MergeSide{}, err
	}
	use, err := db.AccountUse(classID, userID)
	return MergeSide{member, use}, err
}

func planMerge(db store.Reader, instructor model.User, class model.Class, request MergeRequest) (m Merge, err error) {
	if request.Keep == request.Other {
		return m, model.Errorf(model.Invalid, "Please choose two different learners to merge.")
	}
	m.Class = class
	if m.Keep, err = mergeSide(db, class.ID, request.Keep); err != nil {
		return m, err
	}
	if m.Other, err = mergeSide(db, class.ID, request.Other); err != nil {
		return m, err
	}
	// The instructor may hold the link to an account without a password, so it must not receive someone's work.
	if m.Keep.Invited && !m.Other.Invited || m.Keep.Unused() && !m.Other.Unused() {
		m.Keep, m.Other = m.Other, m.Keep
	}
	// An unused row comes straight from a roster. Its details win, so that the next import finds the merged row.
	m.Result = withDetails(m.Keep.Member, personOf(m.Other.Member))
	if !m.Other.Unused() {
		m.Result = withDetails(m.Result, personOf(m.Keep.Member))
	}
	if isListed(m.Other.Member) {
		m.Result.Claim, m.Result.ClaimRejected = "", false
	}
	if m.Outcome, err = mergeOutcome(db, m.Other); err != nil {
		return m, err
	}
	if err = m.check(db, instructor); err == nil {
		err = m.planIdentity(db, instructor)
	}
	if err == nil {
		err = m.checkNoIdentityIsLost(db)
	}
	if model.Is(err, model.Conflict) {
		m.Refusal, err = err, nil
	}
	return m, err
}

func mergeOutcome(db store.Reader, other MergeSide) (MergeOutcome, error) {
	user, userErr := db.User(other.UserID)
	author, authorErr := db.IsAuthor(other.UserID)
	err := errors.Join(userErr, authorErr)
	switch {
	case other.OtherClasses > 0 || user.Role != model.Learner || user.Disabled || author:
		return KeepsAccount, err
	case other.Unused():
		return DeletesUnused, err
	}
	return MovesWork, err
}

// check fails with a Conflict if the merge would lose work, or change a grade in someone else's class.
func (m Merge) check(db store.Reader, instructor model.User) error {
	if m.Outcome == MovesWork && m.Other.Waiting > 0 {
		return model.Errorf(model.Conflict,
			"A program from the account %s is being judged. Please try again in a moment.", m.Other.AccountName)
	}
	classIDs, err := db.ClassesAssigningWork(m.Keep.UserID, m.Other.UserID)
	for _, classID := range classIDs {
		if m.Outcome == KeepsAccount {
			if classID != m.Class.ID {
				continue
			}
			return model.Errorf(model.Conflict, "The account %[1]s has work on this class's problems. "+
				"That work cannot move, because the account is in another class, has other rights or is disabled. "+
				"Keep %[1]s instead, or override the points and remove one of the rows.", m.Other.AccountName)
		}
		if _, err := taughtClass(db, instructor, classID); model.Is(err, model.NotFound) {
			return model.Errorf(model.Conflict, "Moving the work of %s to %s could change a grade in a class that "+
				"you do not teach. Someone who teaches both classes, or an admin, can merge these rows.",
				m.Other.AccountName, m.Keep.AccountName)
		} else if err != nil {
			return err
		}
	}
	return err
}
