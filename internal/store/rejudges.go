package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// outdated selects the submissions that this version of a problem can judge, and that were judged with another version,
// met a failure of the judge, or lack the count of tests that an assignment needs.
// Outputs for a task are never outdated, because each attempt keeps its own input and options. An output is also left
// out if an applied rejudge of this version found that its input is gone.
func (r Reader) outdated(problem model.Problem) *gorm.DB {
	return r.db.Table("submissions").
		Where(`id IN (
			SELECT id FROM submissions WHERE problem_id = ? AND problem_version <> ? AND mode <> 'answer'
			UNION ALL SELECT id FROM submissions WHERE problem_id = ? AND verdict = 'judge_error'
			UNION ALL ?)`, problem.ID, problem.Version, problem.ID,
			r.uncountedPrograms().Select("submissions.id").Where("assigned_problems.problem_id = ?", problem.ID)).
		Where(`CASE mode WHEN ? THEN ? ELSE
			(SELECT task FROM attempts WHERE attempts.id = attempt_id) = '' AND NOT EXISTS (
				SELECT 1 FROM rejudge_items JOIN rejudges ON rejudges.id = rejudge_id
				WHERE submission_id = submissions.id AND outcome = ?
					AND applied_at IS NOT NULL AND rejudges.problem_version = ?)
			END`, model.CodeMode, problem.TakesPrograms(), model.InputGone, problem.Version)
}

// CountOutdated counts the verdicts that a rejudge of a problem could change.
func (r Reader) CountOutdated(problem model.Problem) (int, error) {
	var count int64
	err := r.outdated(problem).Where("turn IS NULL").Count(&count).Error
	return int(count), err
}

// LatestRejudge finds the last rejudge of a problem that was not discarded.
func (r Reader) LatestRejudge(problemID int64) (model.Rejudge, error) {
	return one[model.Rejudge](r.db.Where("problem_id = ?", problemID).Order("id DESC"), "rejudge")
}

// RunningRejudge finds the oldest rejudge that has work left and whose version is still its problem's.
func (r Reader) RunningRejudge() (model.Rejudge, error) {
	return one[model.Rejudge](r.db.
		Where("applied_at IS NULL AND problem_version = (SELECT version FROM problems WHERE problems.id = problem_id)").
		Where("EXISTS (SELECT 1 FROM rejudge_items WHERE rejudge_id = rejudges.id AND outcome = 'pending')").
		Order("id"), "rejudge")
}

// AddRejudge starts a rejudge of a problem's outdated submissions, and counts them.
// It includes those still in the queue, since the judge may have started on one before the edit.
func (tx Tx) AddRejudge(problem model.Problem) (items int64, err error) {
	rejudge := model.Rejudge{ProblemID: problem.ID, ProblemVersion: problem.Version}
	if err := tx.db.Create(&rejudge).Error; err != nil {
		return 0, err
	}
	added := tx.db.Exec("INSERT INTO rejudge_items (rejudge_id, submission_id, outcome) ?",
		tx.outdated(problem).Select("?, id, ?", rejudge.ID, model.Pending))
	return added.RowsAffected, added.Error
}

// DiscardRejudge deletes the rejudge of a problem that is not yet applied, if there is one.
func (tx Tx) DiscardRejudge(problemID int64) error {
	return tx.db.Where("problem_id = ? AND applied_at IS NULL", problemID).Delete(&model.Rejudge{}).Error
}

// PendingSubmissions lists the ids of the first submissions that a rejudge has yet to judge.
func (r Reader) PendingSubmissions(rejudgeID int64, limit int) ([]int64, error) {
	return pendingIDs(r.rejudgeItems(rejudgeID), limit)
}

// PendingOutsideQueue is PendingSubmissions without those that are in the queue.
func (r Reader) PendingOutsideQueue(rejudgeID int64, limit int) ([]int64, error) {
	return pendingIDs(r.rejudgeItems(rejudgeID).Where("turn IS NULL"), limit)
}

func pendingIDs(items *gorm.DB, limit int) (ids []int64, err error) {
	err = items.Where("outcome = 'pending'").Order("submission_id").Limit(limit).Pluck("submission_id", &ids).Error
	return ids, err
}

func (tx Tx) rejudgeItem(rejudgeID, submissionID int64) *gorm.DB {
	return tx.db.Model(&model.RejudgeItem{}).Where("rejudge_id = ? AND submission_id = ?", rejudgeID, submissionID)
}

// SetRejudgeItem stores an outcome, unless its rejudge has been discarded meanwhile.
func (tx Tx) SetRejudgeItem(item model.RejudgeItem) error {
	return tx.rejudgeItem(item.RejudgeID, item.SubmissionID).
		Select("outcome", "old_verdict", "verdict", "message", "mistakes", "details",
			"right_count", "total_count", "recounted").Updates(&item).Error
}

// DropRejudgeItem takes a submission out of a rejudge.
func (tx Tx) DropRejudgeItem(rejudgeID, submissionID int64) error {
	return tx.rejudgeItem(rejudgeID, submissionID).Delete(&model.RejudgeItem{}).Error
}
