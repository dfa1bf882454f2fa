package store

import "kmpjudge/internal/model"

// RegistrationLink finds a link, even one that is used or has expired.
func (r Reader) RegistrationLink(hash string) (model.RegistrationLink, error) {
	return one[model.RegistrationLink](r.db.Where("hash = ?", hash), "registration link")
}

// AddRegistrationLink stores a link, and makes all earlier ones expire.
func (tx Tx) AddRegistrationLink(link *model.RegistrationLink) error {
	now := tx.db.NowFunc()
	if _, err := tx.exec("UPDATE registration_links SET expires_at = ? WHERE expires_at > ?", now, now); err != nil {
		return err
	}
	return tx.db.Create(link).Error
}

// UseRegistrationLink records which request used a link, and the platform that it registered.
func (tx Tx) UseRegistrationLink(hash, usedBy string, platformID int64) error {
	_, err := tx.exec("UPDATE registration_links SET used_by = ?, platform_id = ? WHERE hash = ?",
		usedBy, platformID, hash)
	return err
}
