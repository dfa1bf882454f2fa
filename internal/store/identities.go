package store

import "kmpjudge/internal/model"

// UserByIdentity finds the account that a person of another system signs in to.
func (r Reader) UserByIdentity(provider, subject string) (model.User, error) {
	return one[model.User](r.db.Where(
		"id = (SELECT user_id FROM identities WHERE provider = ? AND subject = ?)", provider, subject), "person")
}

// Identities lists the ways in which other systems sign in to an account.
func (r Reader) Identities(userID int64) ([]model.Identity, error) {
	return all[model.Identity](r.db.Where("user_id = ?", userID).Order("provider"))
}

// AddIdentity stores an identity. It is a conflict if that is taken, or if the account has one of this provider.
func (tx Tx) AddIdentity(identity model.Identity) error {
	return orConflict(tx.db.Create(&identity).Error, "account",
		"This account is already linked to someone else there, or you are already linked to another account.")
}

// RemoveIdentity stops a provider from signing in to an account.
func (tx Tx) RemoveIdentity(userID int64, provider string) error {
	return tx.db.Where("user_id = ? AND provider = ?", userID, provider).Delete(&model.Identity{}).Error
}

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
