package store

import (
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"kmpjudge/internal/model"
)

// accountColumns fills the fields of a Member that come from the account.
const accountColumns = "users.name AS account_name, users.password_hash = '' AS invited, grade_revision"

func (r Reader) members() *gorm.DB {
	return r.db.Select("members.*, " + accountColumns).Joins("JOIN users ON users.id = members.user_id")
}

// Member finds one member of a class.
func (r Reader) Member(classID, userID int64) (model.Member, error) {
	return one[model.Member](r.members().Where("class_id = ? AND user_id = ?", classID, userID), "person in this class")
}

// Members lists a class's members of one role, in no order.
func (r Reader) Members(classID int64, role model.Role) ([]model.Member, error) {
	return all[model.Member](r.members().Where("class_id = ? AND members.role = ?", classID, role))
}

// Memberships lists a user's rows in all classes.
func (r Reader) Memberships(userID int64) ([]model.Member, error) {
	return all[model.Member](r.members().Where("user_id = ?", userID))
}

// CountMembers counts a class's members of one role.
func (r Reader) CountMembers(classID int64, role model.Role) (int, error) {
	var count int64
	err := r.db.Model(&model.Member{}).Where("class_id = ? AND role = ?", classID, role).Count(&count).Error
	return int(count), err
}

// SaveMember adds a member to a class, or overwrites their role and details.
func (tx Tx) SaveMember(member model.Member) error {
	return tx.db.Clauses(clause.OnConflict{
		Columns: []clause.Column{{Name: "class_id"}, {Name: "user_id"}},
		DoUpdates: clause.AssignmentColumns([]string{
			"role", "full_name", "email", "login", "canvas_id", "student_id", "section", "claim", "claim_rejected",
		}),
	}).Create(&member).Error
}

// DeleteMember takes a user out of a class. Their work stays theirs.
func (tx Tx) DeleteMember(classID, userID int64) error {
	return tx.db.Where("class_id = ? AND user_id = ?", classID, userID).Delete(&model.Member{}).Error
}

// taughtBy is an SQL condition that selects the users whose work the viewer may see.
// An instructor sees the learners of their own classes. An admin sees every learner, in a class or not.
func taughtBy(viewer model.User) clause.Expr {
	switch {
	case viewer.IsAdmin():
		return gorm.Expr("(users.role = 'learner' OR EXISTS (SELECT 1 FROM members WHERE user_id = users.id AND role = 'learner'))")
	case viewer.Teaches():
		return gorm.Expr(`EXISTS (SELECT 1 FROM members AS taught JOIN members AS teaching USING (class_id)
			WHERE taught.user_id = users.id AND taught.role = 'learner'
				AND teaching.user_id = ? AND teaching.role = 'instructor')`, viewer.ID)
	}
	return gorm.Expr("0")
}

// CheckCanSeeWork fails unless the viewer may read the submissions and progress of a user.
func (r Reader) CheckCanSeeWork(viewer model.User, userID int64) error {
	if viewer.ID == userID {
		return nil
	}
	_, err := r.VisibleUser(viewer, userID)
	return err
}

// VisibleUser finds a user whose work the viewer may see.
func (r Reader) VisibleUser(viewer model.User, id int64) (model.User, error) {
	query := r.namedUsers(viewer).Where("id = ?", id)
	if viewer.ID != id {
		query = query.Where(taughtBy(viewer))
	}
	return one[model.User](query, "person")
}

// LearnersOf lists, by the names that are shown, the learners whose work an instructor may see.
func (r Reader) LearnersOf(instructor model.User, page model.Page) (model.List[model.User], error) {
	const order = "lower(iif(full_name = '', name_key, full_name)), id"
	query := r.db.Table("(?)", r.namedUsers(instructor).Where(isAccount).Where(taughtBy(instructor))).Order(order)
	if page.Cursor != 0 {
		last := r.namedUsers(instructor).Where("id = ?", page.Cursor)
		query = query.Where("("+order+") > (SELECT "+order+" FROM (?))", last)
	}
	return paged(query, page.Limit, func(u model.User) int64 { return u.ID })
}
