package store

import (
	"gorm.io/gorm/clause"

	"kmpjudge/internal/model"
)

// LMSCourse finds the course that a class is tied to.
func (r Reader) LMSCourse(classID int64) (model.LMSCourse, error) {
	return one[model.LMSCourse](r.db.Where("class_id = ?", classID), "LMS course")
}

// LMSCourseByContext finds a course by its platform's id of it.
func (r Reader) LMSCourseByContext(platformID int64, context string) (model.LMSCourse, error) {
	return one[model.LMSCourse](r.db.Where("platform_id = ? AND context = ?", platformID, context), "LMS course")
}

// SaveLMSCourse ties a class to a course, or overwrites what is known of the course.
func (tx Tx) SaveLMSCourse(course model.LMSCourse) error {
	return tx.db.Clauses(clause.OnConflict{UpdateAll: true}).Create(&course).Error
}

// LMSLinks lists the links of a class's course that have been launched, the oldest first.
func (r Reader) LMSLinks(classID int64) ([]model.LMSLink, error) {
	return all[model.LMSLink](r.db.Where("class_id = ?", classID).Order("id"))
}

// SaveLMSLink adds a link that has no ID yet, and overwrites one that has.
func (tx Tx) SaveLMSLink(link *model.LMSLink) error {
	if link.ID == 0 {
		return tx.db.Create(link).Error
	}
	return tx.overwrite(link)
}
