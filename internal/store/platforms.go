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

// ToolKeys lists the signing keys, the oldest first.
func (r Reader) ToolKeys() ([]model.ToolKey, error) {
	return all[model.ToolKey](r.db.Order("created_at, rowid"))
}

// AddToolKey stores a signing key.
func (tx Tx) AddToolKey(key *model.ToolKey) error { return tx.db.Create(key).Error }
