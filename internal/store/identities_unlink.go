package store

import "kmpjudge/internal/model"

// RemoveIdentity stops a provider from signing in to an account.
func (tx Tx) RemoveIdentity(userID int64, provider string) error {
	return tx.db.Where("user_id = ? AND provider = ?", userID, provider).Delete(&model.Identity{}).Error
}

// HasMoreThanPractice reports whether a user has something that MergeUser would lose:
// a place in a class, or an API token.
func (r Reader) HasMoreThanPractice(userID int64) (found bool, err error) {
	err = r.db.Raw(`SELECT EXISTS (?) OR EXISTS (SELECT 1 FROM tokens WHERE user_id = ? AND kind = ?)`,
		placesOf(userID), userID, model.APIToken).Scan(&found).Error
	return found, err
}
