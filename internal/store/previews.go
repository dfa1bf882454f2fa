package store

import "kmpjudge/internal/model"

// previewedID selects the assignment that a user is previewing, for as long as they teach its class.
const previewedID = `SELECT assignment_id FROM assignment_previews AS preview
	JOIN users ON users.id = preview.user_id JOIN assignments AS previewed ON previewed.id = assignment_id
	WHERE preview.user_id = ? AND (users.role = 'admin' OR users.role = 'instructor' AND EXISTS (
		SELECT 1 FROM members WHERE class_id = previewed.class_id AND user_id = users.id AND role = 'instructor'))`

// Previewed is the assignment that a user is previewing, as they get it, or nil.
func (r Reader) Previewed(userID int64) (*model.Assignment, error) {
	found, err := r.withProblems(r.assignmentsOfLearner(userID).Where("previewed_at IS NOT NULL"))
	if len(found) == 0 {
		return nil, err
	}
	return &found[0], err
}

// BeginPreview replaces a user's preview with one that begins now.
func (tx Tx) BeginPreview(userID, assignmentID int64) error {
	if err := tx.deletePreviews("user_id = ?", userID); err != nil {
		return err
	}
	return tx.db.Exec("INSERT INTO assignment_previews (user_id, assignment_id, previewed_at) VALUES (?, ?, ?)",
		userID, assignmentID, tx.db.NowFunc()).Error
}

// EndPreview ends a user's preview, if it is of this assignment.
func (tx Tx) EndPreview(userID, assignmentID int64) error {
	return tx.deletePreviews("user_id = ? AND assignment_id = ?", userID, assignmentID)
}

// deletePreviews deletes some previews with their clocks.
func (tx Tx) deletePreviews(where string, args ...any) error {
	err := tx.db.Exec(`DELETE FROM assignment_starts WHERE (assignment_id, user_id) IN
		(SELECT assignment_id, user_id FROM assignment_previews WHERE `+where+")", args...).Error
	if err != nil {
		return err
	}
	return tx.db.Exec("DELETE FROM assignment_previews WHERE "+where, args...).Error
}
