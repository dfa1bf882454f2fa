package store

import (
	"errors"

	"kmpjudge/internal/model"
)

// SubmissionSummary sums up what one learner submitted to one problem.
type SubmissionSummary struct {
	UserID, ProblemID int64
	Tries             int
	Solved            bool
}

// PracticeSummaries sums up all that some learners have ever submitted, by problem.
// It reads rows by hand. A class has tens of thousands, and GORM's reflection would double the time.
func (r Reader) PracticeSummaries(userIDs []int64) (summaries []SubmissionSummary, err error) {
	rows, err := r.db.Raw(`SELECT user_id, problem_id, tries, solved_at IS NOT NULL
		FROM progress WHERE user_id IN ?`, userIDs).Rows()
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, rows.Close()) }()
	var tries int64
	var summary SubmissionSummary
	for rows.Next() {
		if err := rows.Scan(&summary.UserID, &summary.ProblemID, &tries, &summary.Solved); err != nil {
			return nil, err
		}
		summary.Tries = int(tries)
		summaries = append(summaries, summary)
	}
	return summaries, rows.Err()
}

// MadeMistake says that, at least once, a mistake was the only one that explained a learner's output.
type MadeMistake struct {
	Mistake string
	UserID  int64
}

// MadeMistakes lists the mistakes that some learners made: in an assignment, or anywhere if that is nil.
func (r Reader) MadeMistakes(assignment *model.Assignment, userIDs []int64) ([]MadeMistake, error) {
	made := r.db.Table("mistake_notes").Distinct("user_id", "mistake").
		Where("user_id IN ? AND evidence = 'made'", userIDs)
	if assignment == nil {
		return all[MadeMistake](made)
	}
	// One submission is proof enough, so most of a learner's are never read.
	return all[MadeMistake](r.db.Table("(?) AS made", made).Where(`EXISTS (
		SELECT 1 FROM mistake_notes AS note CROSS JOIN submissions ON submissions.id = submission_id
		WHERE note.user_id = made.user_id AND note.mistake = made.mistake AND evidence = 'made'
			AND created_at >= ? AND mode IN ?
			AND problem_id IN (SELECT problem_id FROM assigned_problems WHERE assignment_id = ?))`,
		assignment.OpensAt.UTC(), assignment.Modes, assignment.ID))
}
