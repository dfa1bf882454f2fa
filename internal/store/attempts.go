package store

import (
	"encoding/json"
	"errors"

	"kmpjudge/internal/model"
)

// Attempt finds one of a user's own attempts.
func (r Reader) Attempt(userID, id int64) (model.Attempt, error) {
	return one[model.Attempt](r.db.Where("id = ? AND user_id = ?", id, userID), "attempt")
}

// AttemptToJudge reads only what is needed to judge an output for one of a user's attempts that has a task.
// The attempt lacks its state, time, answer and flags. The problem has only its ID, slug, title, topic and
// visibility.
func (r Reader) AttemptToJudge(userID, attemptID int64) (a model.Attempt, p model.Problem, err error) {
	var options, input []byte
	err = r.row(`SELECT problem_id, problem_version, quiz_id, mode, attempts.task, attempts.options, input, input_hash,
			slug, title, published, audience, author_id, topic_id
		FROM attempts JOIN problems ON problems.id = problem_id
		WHERE attempts.id = ? AND user_id = ?`, attemptID, userID).
		Scan(&a.ProblemID, &a.ProblemVersion, &a.QuizID, &a.Mode, &a.Task, &options, &input, &a.InputHash,
			&p.Slug, &p.Title, &p.Published, &p.Audience, &p.AuthorID, &p.TopicID)
	if err != nil {
		return a, p, orNotFound(err, "attempt")
	}
	a.ID, a.UserID, p.ID = attemptID, userID, a.ProblemID
	a.Input, err = inflate(input)
	return a, p, errors.Join(err, json.Unmarshal(options, &a.Options))
}

// AttemptStatus is how far an attempt has come.
type AttemptStatus struct {
	State model.AttemptState
	// OutputHash and Verdict are those of its latest submission, or empty.
	OutputHash string
	Verdict    model.Verdict
}

// AttemptStatus reads how far one of a user's own attempts has come.
func (r Reader) AttemptStatus(userID, attemptID int64) (s AttemptStatus, err error) {
	err = r.row(`SELECT state, coalesce(output_hash, ''), coalesce(verdict, '')
		FROM attempts LEFT JOIN submissions
			ON submissions.id = (SELECT max(id) FROM submissions WHERE attempt_id = attempts.id)
		WHERE attempts.id = ? AND attempts.user_id = ?`, attemptID, userID).Scan(&s.State, &s.OutputHash, &s.Verdict)
	return s, orNotFound(err, "attempt")
}

// RecentAttempts lists a user's latest attempts at a problem in one mode, newest first and without their inputs.
func (r Reader) RecentAttempts(userID, problemID int64, mode model.Mode, limit int) ([]model.Attempt, error) {
	return all[model.Attempt](r.db.Omit("input", "answer").
		Where("user_id = ? AND problem_id = ? AND mode = ?", userID, problemID, mode).Order("id DESC").Limit(limit))
}

// QuizAttempts lists the questions of a quiz in order, without their inputs.
func (r Reader) QuizAttempts(quizID int64) ([]model.Attempt, error) {
	return all[model.Attempt](r.db.Omit("input", "answer").Where("quiz_id = ?", quizID).Order("id"))
}

// HandedOutTests lists the hashes of the test inputs that a taskless problem still has and has handed to a user,
// and those among them whose answers the user has been shown.
func (r Reader) HandedOutTests(userID, problemID int64) (handedOut, revealed []string, err error) {
	rows, err := all[struct {
		InputHash string
		Revealed  bool
	}](r.db.Raw(`SELECT input_hash, max(state = ?) AS revealed FROM attempts
		WHERE user_id = ? AND problem_id = ?
			AND input_hash IN (SELECT input_hash FROM test_cases WHERE problem_id = ? AND use = ?)
		GROUP BY input_hash`, model.Revealed, userID, problemID, problemID, model.SecretTest))
	for _, row := range rows {
		if handedOut = append(handedOut, row.InputHash); row.Revealed {
			revealed = append(revealed, row.InputHash)
		}
	}
	return handedOut, revealed, err
}

// AddAttempt stores a new attempt and sets its ID.
func (tx Tx) AddAttempt(attempt *model.Attempt) error { return tx.db.Create(attempt).Error }

// SolveAttempt closes an attempt as solved.
func (tx Tx) SolveAttempt(id int64) error {
	_, err := tx.exec("UPDATE attempts SET state = ? WHERE id = ?", model.Solved, id)
	return err
}

// RevealInput closes every open attempt that the user has at this attempt's problem and input.
func (tx Tx) RevealInput(attempt model.Attempt) error {
	return tx.db.Model(&model.Attempt{}).
		Where("user_id = ? AND problem_id = ? AND state = ? AND input_hash = ?",
			attempt.UserID, attempt.ProblemID, model.Open, attempt.InputHash).
		Update("state", model.Revealed).Error
}

// closeRevealedInputs closes a user's open attempts at inputs whose answers another of their attempts has shown.
func (tx Tx) closeRevealedInputs(userID int64) error {
	return tx.db.Exec(`
		UPDATE attempts SET state = ? WHERE user_id = ? AND state = ? AND (problem_id, input_hash) IN
			(SELECT problem_id, input_hash FROM attempts WHERE user_id = ? AND state = ?)`,
		model.Revealed, userID, model.Open, userID, model.Revealed).Error
}
