package store

import (
	"time"

	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// changesVerdict is the condition on an item of a rejudge whose submission gets another verdict.
const changesVerdict = "outcome = 'judged' AND rejudge_items.verdict <> old_verdict"

func (r Reader) rejudgeItems(rejudgeID int64) *gorm.DB {
	return r.db.Table("rejudge_items").Joins("JOIN submissions ON submissions.id = submission_id").
		Where("rejudge_id = ?", rejudgeID)
}

// RejudgeCounts sums up a rejudge, the largest count first.
func (r Reader) RejudgeCounts(rejudgeID int64) ([]model.RejudgeCount, error) {
	return all[model.RejudgeCount](r.db.Table("rejudge_items").
		Select("outcome, old_verdict, verdict, recounted, count(*) AS submissions").
		Where("rejudge_id = ?", rejudgeID).Group("outcome, old_verdict, verdict, recounted").
		Order("submissions DESC, old_verdict, verdict"))
}

// RejudgeChanges lists, in order and without their details, the items that change a verdict or a tally,
// and those that the judge failed on.
func (r Reader) RejudgeChanges(rejudgeID int64) ([]model.RejudgeItem, error) {
	return all[model.RejudgeItem](r.rejudgeItems(rejudgeID).
		Select("rejudge_id, submission_id, user_id, outcome, old_verdict, rejudge_items.verdict, rejudge_items.message",
			"rejudge_items.right_count, rejudge_items.total_count, recounted").
		Where("outcome = ? OR recounted OR "+changesVerdict, model.JudgeFailed).Order("submission_id"))
}

// SolveChange is a user for whom a rejudge makes a problem solved, or unsolved.
type SolveChange struct {
	UserID int64
	Gains  bool
}

// SolveChanges lists whose solves a rejudge changes, going by the submissions sent up to a time.
func (r Reader) SolveChanges(rejudge model.Rejudge, until time.Time) ([]SolveChange, error) {
	var changes []SolveChange
	err := r.db.Raw(`
		SELECT user_id, max(coalesce(item.verdict, submissions.verdict) = @accepted) AS gains
		FROM submissions LEFT JOIN rejudge_items AS item
			ON rejudge_id = @rejudge AND submission_id = id AND outcome = 'judged'
		WHERE problem_id = @problem AND created_at <= @until AND user_id IN (@users)
		GROUP BY user_id HAVING gains <> max(coalesce(old_verdict, submissions.verdict) = @accepted)`,
		map[string]any{
			"accepted": model.Accepted, "rejudge": rejudge.ID, "problem": rejudge.ProblemID, "until": until,
			"users": r.rejudgeItems(rejudge.ID).Select("user_id").Where(changesVerdict),
		}).Scan(&changes).Error
	return changes, err
}

// EarlierVerdicts lists the verdicts that rejudges have replaced on a submission, the latest first.
func (r Reader) EarlierVerdicts(submissionID int64) ([]model.EarlierVerdict, error) {
	return all[model.EarlierVerdict](r.db.Where("submission_id = ?", submissionID).Order("id DESC"))
}
