package store

import (
	"errors"
	"time"

	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// submissions reads submissions with their problems' names, newest first.
func (r Reader) submissions() *gorm.DB {
	return r.db.Select("submissions.*, problems.slug AS problem_slug, problems.title AS problem_title, " +
		"EXISTS (SELECT 1 FROM taken_fixes WHERE submission_id = submissions.id) AS fix_taken").
		Joins("JOIN problems ON problems.id = submissions.problem_id").Order("submissions.id DESC")
}

// Submission finds a submission, whoever made it.
func (r Reader) Submission(id int64) (model.Submission, error) {
	return one[model.Submission](r.submissions().Where("submissions.id = ?", id), "submission")
}

// LastSubmission finds the latest submission to an attempt.
func (r Reader) LastSubmission(attemptID int64) (model.Submission, error) {
	return one[model.Submission](r.submissions().Where("attempt_id = ?", attemptID), "submission")
}

// TriedInput reports whether an attempt's learner has had a try at its input, in it or in another
// attempt at its problem.
func (r Reader) TriedInput(attempt model.Attempt) (tried bool, err error) {
	err = r.row(`SELECT EXISTS (SELECT 1 FROM attempts CROSS JOIN submissions ON attempt_id = attempts.id
		WHERE attempts.user_id = ? AND attempts.problem_id = ? AND input_hash = ? AND `+isTry+`)`,
		attempt.UserID, attempt.ProblemID, attempt.InputHash).Scan(&tried)
	return tried, err
}

// Submissions lists a user's submissions, newest first: to one problem, or to all if problemID is 0.
func (r Reader) Submissions(userID, problemID int64, page model.Page) (model.List[model.Submission], error) {
	query := r.submissions().Where("user_id = ?", userID)
	if problemID != 0 {
		query = query.Where("problem_id = ?", problemID)
	}
	if page.Cursor != 0 {
		query = query.Where("submissions.id < ?", page.Cursor)
	}
	return paged(query, page.Limit, func(s model.Submission) int64 { return s.ID })
}

// AddSubmission stores a submission and sets its ID. If it has a verdict, the learner's progress is updated too.
func (tx Tx) AddSubmission(s *model.Submission) error {
	mistakes, mistakesErr := asJSON(s.Mistakes)
	details, detailsErr := asJSON(s.Details)
	if err := errors.Join(mistakesErr, detailsErr); err != nil {
		return err
	}
	if s.CreatedAt.IsZero() {
		s.CreatedAt = tx.db.NowFunc()
	}
	added, err := tx.exec(`INSERT INTO submissions
		(user_id, problem_id, problem_version, attempt_id, mode, language, turn,
		verdict, message, mistakes, created_at, output_hash, output_cut, output, details, source,
		right_count, total_count, guided)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
		s.UserID, s.ProblemID, s.ProblemVersion, s.AttemptID, s.Mode, s.Language, s.Turn,
		s.Verdict, s.Message, mistakes, s.CreatedAt, s.OutputHash, s.OutputCut, s.Output, details, s.Source,
		s.Tally.Right, s.Tally.Total, s.Guided)
	if err == nil {
		s.ID, err = added.LastInsertId()
	}
	if err != nil {
		return err
	}
	return tx.countVerdict(*s)
}

// countVerdict adds a submission to its learner's progress.
// It must be called once for each submission that has a verdict.
func (tx Tx) countVerdict(s model.Submission) error {
	firstSolve := false
	if s.Verdict == model.Accepted {
		err := tx.row(`SELECT NOT EXISTS (
			SELECT 1 FROM progress WHERE user_id = ? AND problem_id = ? AND solved_at IS NOT NULL)`,
			s.UserID, s.ProblemID).Scan(&firstSolve)
		if err != nil {
			return err
		}
	}
	if err := tx.addToProgress("id = ?", s.ID); err != nil || !firstSolve {
		return err
	}
	return tx.completeTopicsOf(s.UserID)
}

// DayCount is what a user submitted on one day.
type DayCount struct {
	// Day is a UTC date, such as 2026-03-02.
	Day             string
	Tries, Accepted int
}

// Activity counts a user's tries since a time, for each day that has any.
func (r Reader) Activity(userID int64, since time.Time) ([]DayCount, error) {
	return all[DayCount](r.db.Table("submissions").
		Select("date(created_at) AS day, count(*) AS tries, count(*) FILTER (WHERE verdict = ?) AS accepted",
			model.Accepted).
		Where("user_id = ? AND created_at >= ?", userID, since).Where(isTry).Group("day"))
}
