package store

import (
	"time"

	"gorm.io/gorm/clause"

	"kmpjudge/internal/model"
)

// Completions lists the topics that the given users have completed.
func (r Reader) Completions(userIDs ...int64) ([]model.Completion, error) {
	return all[model.Completion](r.db.Where("user_id IN ?", userIDs))
}

// CountCompletions says how many have completed a topic, and when the latest of them did.
func (r Reader) CountCompletions(topicID int64) (count int64, latest time.Time, err error) {
	err = r.db.Model(&model.Completion{}).Where("topic_id = ?", topicID).Count(&count).Error
	if err != nil || count == 0 {
		return 0, latest, err
	}
	last, err := one[model.Completion](r.db.Where("topic_id = ?", topicID).Order("completed_at DESC"), "completion")
	return count, last.CompletedAt, err
}

// AddCompletion stores a completion, unless the user has completed that topic before.
func (tx Tx) AddCompletion(completion model.Completion) error {
	return tx.db.Clauses(clause.OnConflict{DoNothing: true}).Create(&completion).Error
}

// CompleteTopic completes a published topic for everyone who has solved all its public problems
// that are not optional.
func (tx Tx) CompleteTopic(topicID int64) error { return tx.complete("topic_id = ?", topicID) }

func (tx Tx) completeTopicsOf(userID int64) error { return tx.complete("user_id = ?", userID) }

// needed is the condition on a row of problems that its topic cannot be completed without it.
// A slug has no quotation mark, so the JSON list can be searched as text.
const needed = `problems.published AND problems.audience = 'everyone' AND NOT EXISTS (SELECT 1 FROM topics
	WHERE topics.id = problems.topic_id AND instr(topics.optional, '"' || problems.slug || '"'))`

func (tx Tx) complete(condition string, id int64) error {
	return tx.db.Exec(`
		WITH needed AS NOT MATERIALIZED (SELECT id, topic_id FROM problems WHERE `+needed+`)
		INSERT INTO completions (user_id, topic_id, completed_at)
		SELECT user_id, topic_id, max(solved_at)
		FROM progress JOIN needed ON needed.id = problem_id
		WHERE solved_at IS NOT NULL
			AND topic_id IN (SELECT id FROM topics WHERE topics.published) AND `+condition+`
		GROUP BY user_id, topic_id
		HAVING count(*) = (SELECT count(*) FROM needed AS other WHERE other.topic_id = needed.topic_id)
		ON CONFLICT DO NOTHING`, id).Error
}

// revokeCompletion deletes a completion that depended on a problem which is no longer solved.
// The completion is kept if it is older than the solve, if it came from a skip quiz, or if the problem is not needed.
func (tx Tx) revokeCompletion(userID int64, problem model.Problem, solvedAt time.Time) error {
	return tx.db.Exec(`
		DELETE FROM completions WHERE user_id = ? AND topic_id = ? AND completed_at >= ? AND NOT EXISTS (
			SELECT 1 FROM quizzes
			WHERE quizzes.user_id = completions.user_id AND quizzes.topic_id = completions.topic_id
				AND kind = ? AND state = ?)
			AND EXISTS (SELECT 1 FROM problems WHERE problems.id = ? AND `+needed+`)`,
		userID, problem.TopicID, solvedAt.UTC(), model.SkipQuiz, model.Passed, problem.ID).Error
}
