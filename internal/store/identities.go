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
