package store

import (
	"gorm.io/gorm/clause"

	"kmpjudge/internal/model"
)

// LMSLinkAt finds a link of a class's course by the platform's id of it.
func (r Reader) LMSLinkAt(classID int64, resource string) (model.LMSLink, error) {
	return one[model.LMSLink](r.db.Where("class_id = ? AND resource = ?", classID, resource), "link")
}

// LinkedAssignment finds the assignment that a class has for a link's content.
func (r Reader) LinkedAssignment(classID int64, content string) (model.Assignment, error) {
	linked, err := one[model.LMSAssignment](r.db.Where("class_id = ? AND content = ?", classID, content), "assignment")
	if err != nil {
		return model.Assignment{}, err
	}
	return r.Assignment(linked.AssignmentID)
}

// LinkedAssignmentIn is LinkedAssignment for the class of a platform's course.
func (r Reader) LinkedAssignmentIn(platformID int64, context, content string) (model.Assignment, error) {
	course, err := r.LMSCourseByContext(platformID, context)
	if err != nil {
		return model.Assignment{}, err
	}
	return r.LinkedAssignment(course.ClassID, content)
}

// LinkAssignment makes an assignment the one that its class has for a link's content.
func (tx Tx) LinkAssignment(a model.Assignment, content string) error {
	return tx.db.Create(&model.LMSAssignment{ClassID: a.ClassID, Content: content, AssignmentID: a.ID}).Error
}

// LMSTemplate finds one of a platform's templates.
func (r Reader) LMSTemplate(platformID int64, name string) (model.LMSTemplate, error) {
	return one[model.LMSTemplate](r.db.Where("name = ? AND platform_id = ?", name, platformID), "template")
}

// LMSTemplateOf finds the template that was chosen in an assignment's own class, and that stands for it.
func (r Reader) LMSTemplateOf(a model.Assignment) (model.LMSTemplate, error) {
	return one[model.LMSTemplate](r.db.Where(`class_id = ? AND 'assignment=' || name IN (
		SELECT content FROM lms_assignments WHERE assignment_id = ?)`, a.ClassID, a.ID), "template")
}

// SaveLMSTemplate adds a template, or overwrites the one that has its name.
func (tx Tx) SaveLMSTemplate(template model.LMSTemplate) error {
	return tx.db.Clauses(clause.OnConflict{UpdateAll: true}).Create(&template).Error
}
