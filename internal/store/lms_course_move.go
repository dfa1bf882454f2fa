package store

import "kmpjudge/internal/model"

// ClassesWithoutCourse lists the current classes of an instructor that are not tied to an LMS course.
func (r Reader) ClassesWithoutCourse(instructorID int64) ([]model.Class, error) {
	return all[model.Class](r.db.Where("NOT archived AND id IN ("+classesTaught+")", instructorID).
		Where("id NOT IN (SELECT class_id FROM lms_courses)").Order("id DESC"))
}

// MoveLMSCourse gives a class's course, links and assignments to another class, and deletes the first class.
// It does not move members.
func (tx Tx) MoveLMSCourse(course model.LMSCourse, toID int64) error {
	fromID := course.ClassID
	// Both rows must exist while the links move, and no two may have one context. A launch never has an empty one.
	if err := tx.db.Exec("UPDATE lms_courses SET context = '' WHERE class_id = ?", fromID).Error; err != nil {
		return err
	}
	course.ClassID = toID
	if err := tx.SaveLMSCourse(course); err != nil {
		return err
	}
	for _, table := range []string{"assignments", "lms_links", "lms_assignments", "lms_templates"} {
		if err := tx.db.Exec("UPDATE "+table+" SET class_id = ? WHERE class_id = ?", toID, fromID).Error; err != nil {
			return err
		}
	}
	err := tx.db.Exec(`UPDATE OR IGNORE former_members SET class_id = @to
		WHERE class_id = @from AND user_id NOT IN (SELECT user_id FROM members WHERE class_id = @to)`,
		map[string]any{"from": fromID, "to": toID}).Error
	if err != nil {
		return err
	}
	return tx.db.Delete(&model.Class{}, fromID).Error
}
