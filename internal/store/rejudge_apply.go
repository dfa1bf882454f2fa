package store

import (
	"time"

	"kmpjudge/internal/model"
)

// BeginApplying marks a rejudge as applied, and lists in the backlog what that has to change: the submissions that
// it judged, and the other programs of each learner whose results change.
func (tx Tx) BeginApplying(rejudge model.Rejudge, now time.Time) error {
	return tx.execAll(map[string]any{"id": rejudge.ID, "problem": rejudge.ProblemID, "now": now},
		`INSERT INTO rejudge_backlog
			SELECT rejudge_id, user_id, id,
				max(item.verdict <> old_verdict OR item.mistakes IS NOT submissions.mistakes) OVER (PARTITION BY user_id)
			FROM rejudge_items AS item JOIN submissions ON id = submission_id
			WHERE rejudge_id = @id AND outcome = 'judged'`,
		`INSERT OR IGNORE INTO rejudge_backlog
			SELECT @id, user_id, id, TRUE FROM submissions INDEXED BY submissions_by_effort
			WHERE problem_id = @problem AND mode = 'code'
				AND user_id IN (SELECT learner FROM rejudge_backlog WHERE rejudge_id = @id AND changes)`,
		`UPDATE rejudges SET applied_at = @now WHERE id = @id`)
}

// BacklogPart is some submissions of one learner that are next in the backlog, the oldest first.
type BacklogPart struct {
	Rejudge       model.Rejudge
	SubmissionIDs []int64
	// Changes is set if the learner's progress and mistakes must be rebuilt. Last is set if they have no more parts.
	Changes, Last bool
	learner       int64
}

// backlogRow is a row of rejudge_backlog.
type backlogRow struct {
	RejudgeID, Learner, SubmissionID int64
	Changes                          bool
}

// NextBacklogPart finds up to limit submissions. They are none if the backlog is empty.
func (r Reader) NextBacklogPart(limit int) (BacklogPart, error) {
	rows, err := all[backlogRow](r.db.Table("rejudge_backlog").Order("rejudge_id, learner, submission_id").Limit(limit + 1))
	if len(rows) == 0 {
		return BacklogPart{}, err
	}
	first := rows[0]
	part := BacklogPart{Changes: first.Changes, Last: true, learner: first.Learner}
	for i, row := range rows {
		if row.RejudgeID != first.RejudgeID || row.Learner != first.Learner {
			break
		}
		if i == limit {
			part.Last = false
			break
		}
		part.SubmissionIDs = append(part.SubmissionIDs, row.SubmissionID)
	}
	part.Rejudge, err = one[model.Rejudge](r.db.Where("id = ?", first.RejudgeID), "rejudge")
	return part, err
}

// ApplyBacklogPart copies a rejudge's results to some submissions, and keeps the old verdicts in earlier_verdicts.
// Their diagnoses and repairs are dropped, because those explain the old results.
// It returns the submissions without their sources and details. If the part Changes, those that are done lose their
// notes too.
func (tx Tx) ApplyBacklogPart(part BacklogPart) ([]model.Submission, error) {
	// A submission that has been sent back to the queue since the dry run keeps what it gets there.
	const items = `rejudge_id = @id AND submission_id IN @ids AND outcome = 'judged'
		AND submissions.id = submission_id AND turn IS NULL AND submissions.verdict = old_verdict`
	const rejudged = "SELECT submission_id FROM rejudge_items, submissions WHERE " + items
	err := tx.execAll(map[string]any{
		"id": part.Rejudge.ID, "version": part.Rejudge.ProblemVersion, "now": part.Rejudge.AppliedAt,
		"ids": part.SubmissionIDs, "first": part.SubmissionIDs[0], "learner": part.learner, "changes": part.Changes,
	},
		`DELETE FROM diagnoses WHERE submission_id IN (`+rejudged+`)`,
		`DELETE FROM repairs WHERE submission_id IN (`+rejudged+`)`,
		`INSERT INTO earlier_verdicts (submission_id, problem_version, verdict, message, replaced_at)
			SELECT id, problem_version, old_verdict, submissions.message, @now
			FROM rejudge_items, submissions WHERE `+items+` AND `+changesVerdict,
		`UPDATE submissions SET problem_version = @version,
				verdict = item.verdict, message = item.message, mistakes = item.mistakes, details = item.details,
				right_count = item.right_count, total_count = item.total_count,
				free_try = free_try OR old_verdict = 'judge_error'
			FROM rejudge_items AS item WHERE `+items,
		`UPDATE rejudge_items SET details = NULL WHERE rejudge_id = @id AND submission_id IN @ids`,
		// Those of later parts go too, because they would affect the notes that are made for this part.
		`DELETE FROM mistake_notes WHERE @changes AND user_id = @learner AND submission_id >= @first AND EXISTS (
			SELECT 1 FROM rejudge_backlog AS backlog JOIN submissions ON id = backlog.submission_id
			WHERE rejudge_id = @id AND learner = @learner AND backlog.submission_id = mistake_notes.submission_id
				AND turn IS NULL)`,
		`DELETE FROM rejudge_backlog WHERE rejudge_id = @id AND learner = @learner AND submission_id IN @ids`)
	if err != nil {
		return nil, err
	}
	return all[model.Submission](tx.db.Select("id, user_id, problem_id, mode, turn, verdict, mistakes").
		Where("id IN ?", part.SubmissionIDs).Order("id"))
}

// SyncWithVerdicts brings a user's attempts, progress and completions into line with their verdicts on a problem,
// whichever way those have changed.
func (tx Tx) SyncWithVerdicts(userID, problemID int64) error {
	err := tx.db.Exec(`
		UPDATE attempts
		SET state = iif(EXISTS (SELECT 1 FROM submissions WHERE attempt_id = attempts.id AND verdict = ?), ?, ?)
		WHERE user_id = ? AND problem_id = ? AND state <> ?`,
		model.Accepted, model.Solved, model.Open, userID, problemID, model.Revealed).Error
	if err != nil {
		return err
	}
	if err := tx.closeRevealedInputs(userID); err != nil {
		return err
	}
	before, err := tx.ProblemProgress(userID, problemID)
	if err != nil {
		return err
	}
	if err := tx.RebuildProgress(userID); err != nil {
		return err
	}
	after, err := tx.ProblemProgress(userID, problemID)
	if err != nil || !before.Solved() || after.Solved() {
		return err
	}
	problem, err := tx.ProblemByID(problemID)
	if err != nil {
		return err
	}
	return tx.revokeCompletion(userID, problem, *before.SolvedAt)
}
