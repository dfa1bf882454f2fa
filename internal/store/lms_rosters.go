package store

import (
	"gorm.io/gorm/clause"

	"kmpjudge/internal/model"
)

// LMSRoster reads the outcome of the last reading of a class's list. Its ReadAt is zero if there was none.
func (r Reader) LMSRoster(classID int64) (roster model.LMSRoster, err error) {
	roster.ClassID = classID
	err = r.db.Limit(1).Find(&roster).Error
	return roster, err
}

// SaveLMSRoster replaces that outcome.
func (tx Tx) SaveLMSRoster(roster model.LMSRoster) error {
	return tx.db.Clauses(clause.OnConflict{UpdateAll: true}).Create(&roster).Error
}

// SubjectsInClass maps those members of a class who have an identity of a provider to their subjects.
func (r Reader) SubjectsInClass(classID int64, provider string) (map[int64]string, error) {
	identities, err := all[model.Identity](r.db.
		Where("user_id IN (SELECT user_id FROM members WHERE class_id = ?) AND provider = ?", classID, provider))
	subjects := make(map[int64]string, len(identities))
	for _, identity := range identities {
		subjects[identity.UserID] = identity.Subject
	}
	return subjects, err
}
