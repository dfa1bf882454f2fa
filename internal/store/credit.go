package store

import "kmpjudge/internal/model"

// WrongAnswers counts, up to a limit, a user's different wrong answers to an attempt's input, in all their attempts
// with that input. It needs only the attempt's user, problem and input hash.
func (r Reader) WrongAnswers(attempt model.Attempt, limit int) (count int, err error) {
	err = r.row(`SELECT count(*) FROM (
		SELECT DISTINCT output_hash FROM attempts CROSS JOIN submissions ON attempt_id = attempts.id
		WHERE attempts.user_id = ? AND attempts.problem_id = ? AND input_hash = ? AND verdict = 'wrong_answer'
		LIMIT +?)`, attempt.UserID, attempt.ProblemID, attempt.InputHash, limit).Scan(&count)
	return count, err
}

// OutcomesBefore lists the outcomes that come before a submission, for its user and problem, in order.
// For a submission that has no ID yet, that is all of them.
func (r Reader) OutcomesBefore(s model.Submission) ([]model.Outcome, error) {
	query := r.db.Select(outcomeColumns).
		Where("user_id = ? AND problem_id = ?", s.UserID, s.ProblemID).Order("created_at, id")
	if s.ID != 0 {
		query = query.Where("+id < ?", s.ID) // The plus keeps SQLite to the index submissions_by_effort.
	}
	earlier, err := all[model.Submission](query)
	return outcomesOf(earlier), err
}

func outcomesOf(submissions []model.Submission) []model.Outcome {
	outcomes := make([]model.Outcome, len(submissions))
	for i, submission := range submissions {
		outcomes[i] = submission.Outcome()
	}
	return outcomes
}
