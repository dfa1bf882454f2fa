package store

import "kmpjudge/internal/model"

// Platform finds a platform.
func (r Reader) Platform(id int64) (model.Platform, error) {
	return one[model.Platform](r.db.Where("id = ?", id), "platform")
}

// Platforms lists every platform, the oldest first.
func (r Reader) Platforms() ([]model.Platform, error) { return all[model.Platform](r.db.Order("id")) }

// SavePlatform adds a platform that has no ID yet, and overwrites one that has.
func (tx Tx) SavePlatform(platform *model.Platform) error {
	if platform.ID == 0 {
		return tx.db.Create(platform).Error
	}
	return tx.overwrite(platform)
}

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

// ToolKeys lists the signing keys, the oldest first.
func (r Reader) ToolKeys() ([]model.ToolKey, error) {
	return all[model.ToolKey](r.db.Order("created_at, rowid"))
}

// AddToolKey stores a signing key.
func (tx Tx) AddToolKey(key *model.ToolKey) error { return tx.db.Create(key).Error }

// DeleteToolKey deletes a signing key.
func (tx Tx) DeleteToolKey(id string) error {
	return tx.db.Where("id = ?", id).Delete(&model.ToolKey{}).Error
}
