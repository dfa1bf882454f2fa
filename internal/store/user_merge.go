package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// MergeUser moves all that one user has done to another, and deletes the first. It does not move class memberships.
// It fails if the first has an identity, which must neither be lost nor open another account without its owner's word.
func (tx Tx) MergeUser(fromID, toID int64) error {
	if identities, err := tx.Identities(fromID); err != nil {
		return err
	} else if len(identities) > 0 {
		return model.Errorf(model.Conflict, "Someone signs in to this account through another system, so it cannot be merged.")
	}
	// Where only one row is allowed, as for a vote or a completion, the receiver keeps their own.
	for _, table := range []string{
		"quizzes", "attempts", "submissions", "mistake_notes", "taken_fixes", "completions", "votes", "comments",
	} {
		err := tx.db.Exec("UPDATE OR IGNORE "+table+" SET user_id = ? WHERE user_id = ?", toID, fromID).Error
		if err != nil {
			return err
		}
	}
	if err := tx.mergeLessons(fromID, toID); err != nil {
		return err
	}
	if err := tx.mergeScores(fromID, toID); err != nil {
		return err
	}
	if err := tx.db.Delete(&model.User{}, fromID).Error; err != nil {
		return err
	}
	if err := tx.closeRevealedInputs(toID); err != nil {
		return err
	}
	return tx.RebuildProgress(toID)
}

// MoveMember gives the place of the user fromID in a class to another user, as the given member, with its extensions,
// starts and overrides. If both users have one, the longer extension, the earlier start and the later override hold.
func (tx Tx) MoveMember(fromID int64, to model.Member) error {
	const theirs = " WHERE user_id = @from AND assignment_id IN (SELECT id FROM assignments WHERE class_id = @class)"
	values := map[string]any{"from": fromID, "to": to.UserID, "class": to.ClassID}
	err := tx.execAll(values,
		`INSERT INTO extensions (assignment_id, user_id, days, minutes)
			SELECT assignment_id, @to, days, minutes FROM extensions`+theirs+`
			ON CONFLICT DO UPDATE SET days = max(days, excluded.days), minutes = max(minutes, excluded.minutes)`,
		`DELETE FROM extensions`+theirs,
		`INSERT INTO assignment_starts (assignment_id, user_id, started_at)
			SELECT assignment_id, @to, started_at FROM assignment_starts`+theirs+`
			ON CONFLICT DO UPDATE SET started_at = min(started_at, excluded.started_at)`,
		`DELETE FROM assignment_starts`+theirs,
		`UPDATE overrides SET user_id = @to`+theirs)
	if err != nil {
		return err
	}
	if err := tx.DeleteMember(to.ClassID, fromID); err != nil {
		return err
	}
	return tx.SaveMember(to)
}

// placesOf selects the ids of the classes that a user is in, or was removed from and can return to.
func placesOf(userID int64) any {
	return gorm.Expr(`SELECT class_id FROM members WHERE user_id = ?
		UNION SELECT class_id FROM former_members WHERE user_id = ?`, userID, userID)
}

// AccountUse is how much an account is used, as seen from one of its classes.
type AccountUse struct {
	Submissions int
	// Waiting counts the programs that are in the queue.
	Waiting int
	// OtherClasses counts the other classes that it is in, or was removed from.
	OtherClasses int
}

// AccountUse reports on a member's account.
func (r Reader) AccountUse(classID, userID int64) (use AccountUse, err error) {
	err = r.db.Raw(`SELECT count(*) AS submissions, count(turn) AS waiting,
			(SELECT count(*) FROM (?) WHERE class_id <> ?) AS other_classes
		FROM submissions WHERE user_id = ?`, placesOf(userID), classID, userID).Scan(&use).Error
	return use, err
}

// ClassesAssigningWork lists those classes of one user, memberID, that assign a problem to which another user,
// authorID, has made a submission. The two may be the same.
func (r Reader) ClassesAssigningWork(memberID, authorID int64) (classIDs []int64, err error) {
	err = r.db.Raw(`SELECT DISTINCT class_id FROM assignments JOIN assigned_problems ON assignment_id = assignments.id
		WHERE class_id IN (?) AND problem_id IN (SELECT problem_id FROM submissions WHERE user_id = ?)`,
		placesOf(memberID), authorID).Scan(&classIDs).Error
	return classIDs, err
}

// MoveTeaching credits one user with all that another has made as an instructor.
func (tx Tx) MoveTeaching(fromID, toID int64) error {
	for _, table := range []string{"overrides", "pictures"} {
		if err := tx.db.Table(table).Where("author_id = ?", fromID).Update("author_id", toID).Error; err != nil {
			return err
		}
	}
	return tx.TransferAuthorship(fromID, toID)
}

// HasMoreThanPractice reports whether a user has something that MergeUser would lose:
// a place in a class, or an API token.
func (r Reader) HasMoreThanPractice(userID int64) (found bool, err error) {
	err = r.db.Raw(`SELECT EXISTS (?) OR EXISTS (SELECT 1 FROM tokens WHERE user_id = ? AND kind = ?)`,
		placesOf(userID), userID, model.APIToken).Scan(&found).Error
	return found, err
}
