package store

import "kmpjudge/internal/model"

// AddOverride stores an override, which takes the place of any earlier one for the learner and problem.
func (tx Tx) AddOverride(override model.Override) error { return tx.db.Create(&override).Error }

// OverrideHistory lists every override of a learner's assignment, the newest first.
// It includes those of problems that the assignment no longer has.
func (r Reader) OverrideHistory(assignmentID, userID int64) ([]model.OverrideRecord, error) {
	return all[model.OverrideRecord](r.db.Table("overrides").
		Select("overrides.*, slug, title, coalesce(users.name, '') AS author_name").
		Joins("JOIN problems ON problems.id = problem_id").
		Joins("LEFT JOIN users ON users.id = overrides.author_id").
		Where("assignment_id = ? AND user_id = ?", assignmentID, userID).Order("overrides.id DESC"))
}
