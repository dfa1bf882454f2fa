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

// InvitedLearners lists a class's learners who have never signed in, and who have any of some details.
func (r Reader) InvitedLearners(classID int64, studentID, login, email string) ([]model.Member, error) {
	return all[model.Member](r.members().Where("class_id = ? AND members.role = 'learner'", classID).Where(
		`(student_id = nullif(?, '') COLLATE NOCASE OR login = nullif(?, '') COLLATE NOCASE
			OR email = nullif(?, '') COLLATE NOCASE) AND password_hash = ''`, studentID, login, email))
}
