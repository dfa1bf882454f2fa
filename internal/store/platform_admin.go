package store

import "kmpjudge/internal/model"

// PlatformByClient finds the platform that gave kmpjudge a client id.
func (r Reader) PlatformByClient(issuer, clientID string) (model.Platform, error) {
	return one[model.Platform](r.db.Where("issuer = ? AND client_id = ?", issuer, clientID), "platform")
}

// PlatformInUse reports whether any class or account is tied to a platform.
func (r Reader) PlatformInUse(p model.Platform) (used bool, err error) {
	err = r.row(`SELECT EXISTS (SELECT 1 FROM lms_courses WHERE platform_id = ?)
		OR EXISTS (SELECT 1 FROM identities WHERE provider = ?)`, p.ID, p.Provider()).Scan(&used)
	return used, err
}

// DeletePlatform deletes a platform that is not in use.
func (tx Tx) DeletePlatform(id int64) error {
	return tx.db.Where("id = ?", id).Delete(&model.Platform{}).Error
}

// HurryPlatformScores makes a platform's refused scores due now, if they were to be tried again later.
func (tx Tx) HurryPlatformScores(platformID int64) error {
	now := tx.db.NowFunc()
	_, err := tx.exec(`UPDATE lms_scores SET due_at = ? WHERE state = 'refused' AND due_at > ? AND link_id IN (
		SELECT id FROM lms_links JOIN lms_courses USING (class_id) WHERE platform_id = ?)`, now, now, platformID)
	return err
}

// DeleteToolKey deletes a signing key.
func (tx Tx) DeleteToolKey(id string) error {
	return tx.db.Where("id = ?", id).Delete(&model.ToolKey{}).Error
}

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
