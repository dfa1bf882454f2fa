package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

const rosterColumns = "full_name, email, login, canvas_id, student_id, section"

// unusedInvitee is the condition on an account that an import made, that is no longer in any class, and of which
// nothing is on record.
const unusedInvitee = `users.role = 'learner' AND password_hash = '' AND NOT disabled
	AND users.id IN (SELECT user_id FROM tokens WHERE kind = 'reset')
	AND NOT EXISTS (SELECT 1 FROM members WHERE user_id = users.id)
	AND NOT EXISTS (SELECT 1 FROM submissions WHERE user_id = users.id)
	AND NOT EXISTS (SELECT 1 FROM extensions WHERE user_id = users.id)
	AND NOT EXISTS (SELECT 1 FROM overrides WHERE user_id = users.id)`

// DeleteUnusedInvitees deletes the accounts that were imported and then removed before anyone used them.
func (tx Tx) DeleteUnusedInvitees() error {
	return tx.db.Where(unusedInvitee).Delete(&model.User{}).Error
}

// KeepFormerMember records what rosters said of a member who is about to be removed.
// A trigger deletes the record when they are in the class again.
func (tx Tx) KeepFormerMember(classID, userID int64) error {
	return tx.db.Exec(`INSERT INTO former_members (class_id, user_id, `+rosterColumns+`, removed_at)
		SELECT class_id, user_id, `+rosterColumns+`, ? FROM members WHERE class_id = ? AND user_id = ?`,
		tx.db.NowFunc(), classID, userID).Error
}

func (r Reader) formerMembers(classID int64) *gorm.DB {
	return r.db.Table("former_members").Joins("JOIN users ON users.id = former_members.user_id").
		Select("class_id, user_id, 'learner' AS role, "+rosterColumns+", "+accountColumns).
		Where("class_id = ?", classID)
}

// FormerMembers lists the learners who were removed from a class, the latest first.
// It leaves out those whom DeleteUnusedInvitees would delete.
func (r Reader) FormerMembers(classID int64) ([]model.Member, error) {
	return all[model.Member](r.formerMembers(classID).Where("NOT (" + unusedInvitee + ")").Order("removed_at DESC"))
}

// FormerMember finds a learner who was removed from a class.
func (r Reader) FormerMember(classID, userID int64) (model.Member, error) {
	return one[model.Member](r.formerMembers(classID).Where("user_id = ?", userID), "former learner")
}
