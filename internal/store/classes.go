package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// Class finds a class.
func (r Reader) Class(id int64) (model.Class, error) {
	return one[model.Class](r.db.Where("id = ?", id).
		Select("*, EXISTS (SELECT 1 FROM lms_courses WHERE class_id = classes.id) AS in_lms"), "class")
}

// ClassByCode finds a class by its join code.
func (r Reader) ClassByCode(code string) (model.Class, error) {
	return one[model.Class](r.db.Where("code = ?", code), "class")
}

// CountedClass is a class with its size.
type CountedClass struct {
	model.Class
	Learners, Assignments int
}

// classes reads classes with their sizes, the current ones first and then the newest.
func (r Reader) classes() *gorm.DB {
	return r.db.Table("classes").Order("archived, id DESC").Select(`*,
		(SELECT count(*) FROM members WHERE class_id = classes.id AND role = 'learner') AS learners,
		(SELECT count(*) FROM assignments WHERE class_id = classes.id) AS assignments`)
}

// AllClasses lists every class.
func (r Reader) AllClasses() ([]CountedClass, error) { return all[CountedClass](r.classes()) }

// ClassesOf lists the classes in which a user has a role.
func (r Reader) ClassesOf(userID int64, role model.Role) ([]CountedClass, error) {
	return all[CountedClass](r.classes().
		Where("id IN (SELECT class_id FROM members WHERE user_id = ? AND role = ?)", userID, role))
}

// SaveClass adds a class that has no ID yet, and overwrites one that has.
func (tx Tx) SaveClass(class *model.Class) error {
	if class.ID == 0 {
		return tx.db.Create(class).Error
	}
	return tx.overwrite(class)
}
