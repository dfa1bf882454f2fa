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

// ApplyRejudge copies a rejudge's results to its submissions, and keeps the old verdicts in earlier_verdicts.
// Their diagnoses and repairs are dropped, because those explain the old results.
// It returns the users whose verdicts or mistakes changed. The caller must rebuild their progress.
func (tx Tx) ApplyRejudge(rejudge model.Rejudge, now time.Time) (userIDs []int64, err error) {
	err = tx.rejudgeItems(rejudge.ID).
		Where("outcome = 'judged' AND (rejudge_items.verdict <> old_verdict OR rejudge_items.mistakes IS NOT submissions.mistakes)").
		Distinct().Pluck("user_id", &userIDs).Error
	if err != nil {
		return nil, err
	}
	const rejudgedIDs = "SELECT submission_id FROM rejudge_items WHERE rejudge_id = @id AND outcome = 'judged'"
	values := map[string]any{"id": rejudge.ID, "version": rejudge.ProblemVersion, "now": now}
	for _, statement := range []string{
		`INSERT INTO earlier_verdicts (submission_id, problem_version, verdict, message, replaced_at)
			SELECT id, problem_version, old_verdict, submissions.message, @now
			FROM rejudge_items JOIN submissions ON id = submission_id WHERE rejudge_id = @id AND ` + changesVerdict,
		`UPDATE submissions SET problem_version = @version,
				verdict = item.verdict, message = item.message, mistakes = item.mistakes, details = item.details,
				right_count = item.right_count, total_count = item.total_count,
				free_try = free_try OR old_verdict = 'judge_error'
			FROM rejudge_items AS item WHERE rejudge_id = @id AND submission_id = submissions.id AND outcome = 'judged'`,
		`DELETE FROM diagnoses WHERE submission_id IN (` + rejudgedIDs + `)`,
		`DELETE FROM repairs WHERE submission_id IN (` + rejudgedIDs + `)`,
		`UPDATE rejudge_items SET details = NULL WHERE rejudge_id = @id`,
		`UPDATE rejudges SET applied_at = @now WHERE id = @id`,
	} {
		if err := tx.db.Exec(statement, values).Error; err != nil {
			return nil, err
		}
	}
	return userIDs, nil
}

// SyncWithVerdicts brings a user's attempts, progress and completions into line with their verdicts on a problem,
// whichever way those have changed.
func (tx Tx) SyncWithVerdicts(userID int64, problem model.Problem) error {
	err := tx.db.Exec(`
		UPDATE attempts
		SET state = iif(EXISTS (SELECT 1 FROM submissions WHERE attempt_id = attempts.id AND verdict = ?), ?, ?)
		WHERE user_id = ? AND problem_id = ? AND state <> ?`,
		model.Accepted, model.Solved, model.Open, userID, problem.ID, model.Revealed).Error
	if err != nil {
		return err
	}
	if err := tx.closeRevealedInputs(userID); err != nil {
		return err
	}
	before, err := tx.ProblemProgress(userID, problem.ID)
	if err != nil {
		return err
	}
	if err := tx.RebuildProgress(userID); err != nil {
		return err
	}
	after, err := tx.ProblemProgress(userID, problem.ID)
	if err != nil || !before.Solved() || after.Solved() {
		return err
	}
	return tx.revokeCompletion(userID, problem, *before.SolvedAt)
}

// ProgramsOf lists a user's programs for a problem that are done, oldest first and without their sources and details.
func (r Reader) ProgramsOf(userID, problemID int64) ([]model.Submission, error) {
	return all[model.Submission](r.db.Select("id, user_id, problem_id, mode, verdict, mistakes").
		Where("user_id = ? AND problem_id = ? AND mode = ? AND turn IS NULL", userID, problemID, model.CodeMode).
		Order("id"))
}
