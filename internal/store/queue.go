package store

import (
	"time"

	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// queue selects the submissions that are waiting or being judged. They are the ones that have a turn.
func (r Reader) queue() *gorm.DB { return r.db.Table("submissions").Where("turn IS NOT NULL") }

// QueueLoad is what is in the queue, waiting or being judged.
type QueueLoad struct {
	// Total counts everyone's submissions, and Own those of the user who asked.
	Total, Own int
	// NextTurn is the turn for that user's next submission. The queue is judged in rounds, with one submission from
	// each learner in a round, so nobody waits behind all of another learner's submissions. NextTurn is the round after
	// the user's last queued submission. If they have none, it is the current round, unless they have already overtaken
	// a queued submission. Then it is the next round, because a stream of single programs could otherwise keep the
	// current round open for ever.
	NextTurn int64
}

// QueueLoad measures the queue.
func (r Reader) QueueLoad(userID int64) (QueueLoad, error) {
	// The plus makes SQLite read the queue's index, and not every submission from the first.
	overtook := r.db.Table("submissions").Select("1").
		Where("user_id = ? AND mode = ? AND id > (?)", userID, model.CodeMode, r.queue().Select("min(+id)"))
	return one[QueueLoad](r.queue().Select(`
		count(*) AS total, count(*) FILTER (WHERE user_id = ?) AS own,
		coalesce(max(turn) FILTER (WHERE user_id = ?) + 1, min(turn) + EXISTS (?), 0) AS next_turn`,
		userID, userID, overtook), "queue")
}

// QueueSize counts the submissions in the queue, and says when the oldest came. That is the zero time if there is none.
func (r Reader) QueueSize() (size int, oldest time.Time, err error) {
	var count int64
	if err := r.queue().Count(&count).Error; err != nil {
		return 0, oldest, err
	}
	var times []time.Time
	// The plus makes SQLite read the queue's index, and not every submission from the first.
	err = r.db.Table("submissions").Where("id = (?)", r.queue().Select("min(+id)")).Pluck("created_at", &times).Error
	if len(times) > 0 {
		oldest = times[0]
	}
	return int(count), oldest, err
}

// Queued is a submission in the queue.
type Queued struct {
	ID       int64
	Language string
}

// NextInQueue finds the submission whose turn comes first among those in some languages, leaving out some.
func (r Reader) NextInQueue(languages []string, except []int64) (next Queued, found bool, err error) {
	var rows []Queued
	err = r.queue().Select("id, language").Where("language IN ?", languages).
		Where("id NOT IN ?", append([]int64{0}, except...)).Order("turn, id").Limit(1).Scan(&rows).Error
	if len(rows) == 0 {
		return next, false, err
	}
	return rows[0], true, err
}

// CountAhead counts the submissions whose turns come before that of one in the queue, leaving out some.
func (r Reader) CountAhead(submission model.Submission, except []int64) (int, error) {
	var count int64
	err := r.queue().Where("(turn, id) < (?, ?)", submission.Turn, submission.ID).
		Where("id NOT IN ?", append([]int64{0}, except...)).Count(&count).Error
	return int(count), err
}

// SetReport stores the verdict and details of a queued submission. A nil Turn takes it out of the queue. first says
// that the submission had no verdict before, so the learner's progress must be updated.
func (tx Tx) SetReport(submission model.Submission, first bool) error {
	err := tx.db.Model(&submission).
		Select("problem_version", "turn", "verdict", "message", "mistakes", "details", "right_count", "total_count").
		Updates(&submission).Error
	if err != nil || !first {
		return err
	}
	return tx.countVerdict(submission)
}
