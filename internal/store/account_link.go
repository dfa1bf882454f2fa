package store

import "kmpjudge/internal/model"

// MoveIdentity makes a provider sign in to another account, and takes the sessions of its launches along.
// It is a conflict if that account has an identity of the provider already.
func (tx Tx) MoveIdentity(provider string, fromID, toID int64) error {
	err := tx.db.Model(&model.Identity{}).Where("provider = ? AND user_id = ?", provider, fromID).
		Update("user_id", toID).Error
	if err != nil {
		return orConflict(err, "name", "That account is already linked to another person of your LMS.")
	}
	return tx.db.Model(&model.Token{}).
		Where("user_id = ? AND kind = ? AND platform_id IS NOT NULL", fromID, model.SessionToken).
		Update("user_id", toID).Error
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

// Memberships lists a user's rows in all classes.
func (r Reader) Memberships(userID int64) ([]model.Member, error) {
	return all[model.Member](r.members().Where("user_id = ?", userID))
}
