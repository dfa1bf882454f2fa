package store

import (
	"time"

	"gorm.io/gorm/clause"

	"kmpjudge/internal/model"
)

// repair is a row of repairs.
type repair struct {
	SubmissionID   int64 `gorm:"primaryKey;autoIncrement:false"`
	ProblemVersion string
	Source         string `gorm:"serializer:deflate"`
}

// Repair finds the stored result of the search for a submission's fix, if it was made on this version of the problem.
func (r Reader) Repair(submissionID int64, problemVersion string) (model.Repair, error) {
	row, err := one[repair](r.db.Where("submission_id = ? AND problem_version = ?", submissionID, problemVersion), "fix")
	return model.Repair{Source: row.Source}, err
}

// SetRepair stores the result of the search for a submission's fix, in place of any earlier one.
func (tx Tx) SetRepair(submissionID int64, problemVersion string, found model.Repair) error {
	row := repair{submissionID, problemVersion, found.Source}
	return tx.db.Clauses(clause.OnConflict{UpdateAll: true}).Create(&row).Error
}

// TakeFix records that a learner has been shown the fix for their submission. Only the first time is kept.
func (tx Tx) TakeFix(submissionID int64) error {
	return tx.db.Exec(`INSERT INTO taken_fixes (submission_id, user_id, problem_id, taken_at)
		SELECT id, user_id, problem_id, ? FROM submissions WHERE id = ? ON CONFLICT DO NOTHING`,
		tx.db.NowFunc(), submissionID).Error
}

// takenFix is a row of taken_fixes.
type takenFix struct {
	UserID, ProblemID int64
	TakenAt           time.Time
}

// firstFixes says when some learners were first shown a fix on some problems.
func (r Reader) firstFixes(problemIDs, userIDs []int64) (map[workKey]time.Time, error) {
	taken, err := all[takenFix](r.db.Select("user_id, problem_id, taken_at").
		Where("user_id IN ? AND +problem_id IN ?", userIDs, problemIDs).Order("taken_at DESC"))
	first := make(map[workKey]time.Time, len(taken))
	for _, fix := range taken {
		first[workKey{fix.UserID, fix.ProblemID}] = fix.TakenAt
	}
	return first, err
}
