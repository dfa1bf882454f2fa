package store

import (
	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

// OutboxWork names a platform that has scores to look at.
type OutboxWork struct {
	PlatformID int64
	// Changed is set if a grade may have changed. Otherwise there are only scores that are due.
	Changed bool
}

// OutboxWork lists the enabled platforms that have scores to look at. It probes two indexes for each platform.
func (r Reader) OutboxWork() (work []OutboxWork, err error) {
	err = r.db.Raw(`SELECT id AS platform_id,
			EXISTS (SELECT 1 FROM lms_scores WHERE platform_id = platforms.id AND lms_scores.changed) AS changed
		FROM platforms WHERE NOT disabled
			AND (changed OR EXISTS (SELECT 1 FROM lms_scores WHERE platform_id = platforms.id AND due_at <= ?))`,
		r.db.NowFunc()).Scan(&work).Error
	return work, err
}

func (r Reader) scoresFor(platform model.Platform, limit int) *gorm.DB {
	return r.db.Select(`lms_scores.*, lms_links.class_id, line_item, coalesce(assignment_id, 0) AS assignment_id,
			coalesce((SELECT subject FROM identities JOIN members USING (user_id) JOIN classes ON classes.id = class_id
				WHERE user_id = lms_scores.user_id AND provider = ? AND class_id = lms_links.class_id
					AND role = 'learner' AND NOT archived), '') AS subject`, platform.Provider()).
		Joins("JOIN lms_links ON lms_links.id = link_id").Where("platform_id = ?", platform.ID).Limit(limit)
}

// ChangedScores lists some of a platform's rows whose grades may have changed.
func (r Reader) ChangedScores(platform model.Platform, limit int) ([]model.LMSScore, error) {
	return all[model.LMSScore](r.scoresFor(platform, limit).Where("changed"))
}

// DueScores lists some of a platform's rows whose time to be tried has come, the earliest first.
func (r Reader) DueScores(platform model.Platform, limit int) ([]model.LMSScore, error) {
	return all[model.LMSScore](r.scoresFor(platform, limit).Where("due_at <= ?", r.db.NowFunc()).Order("due_at"))
}

// SaveReviewedScore stores a row whose grade was worked out in this transaction, so it no longer counts as changed.
func (tx Tx) SaveReviewedScore(s model.LMSScore) error { return tx.saveScore(s, true) }

// SaveTriedScore stores the outcome of a try. If the grade has changed meanwhile, the row stays marked.
func (tx Tx) SaveTriedScore(s model.LMSScore) error { return tx.saveScore(s, false) }

func (tx Tx) saveScore(s model.LMSScore, reviewed bool) error {
	_, err := tx.exec(`UPDATE lms_scores SET changed = changed AND NOT ?, state = ?, content = ?, waiting_since = ?,
			due_at = ?, failures = ?, reason = ?, remedy = ?, stamp = ?, graded = ?, sent_comment = ?, sent_work = ?
		WHERE user_id = ? AND link_id = ?`, reviewed, s.State, s.Content, s.WaitingSince,
		s.DueAt, s.Failures, s.Reason, s.Remedy, s.Stamp, s.Graded, s.SentComment, s.SentWork, s.UserID, s.LinkID)
	return err
}

// HurryRefusedScores makes a link's refused scores due now, if they were to be tried again later.
func (tx Tx) HurryRefusedScores(linkID int64) error {
	now := tx.db.NowFunc()
	return tx.db.Exec("UPDATE lms_scores SET due_at = ? WHERE link_id = ? AND state = 'refused' AND due_at > ?",
		now, linkID, now).Error
}

// HurryPlatformScores makes a platform's refused scores due now, if they were to be tried again later.
func (tx Tx) HurryPlatformScores(platformID int64) error {
	now := tx.db.NowFunc()
	_, err := tx.exec(`UPDATE lms_scores SET due_at = ? WHERE state = 'refused' AND due_at > ? AND link_id IN (
		SELECT id FROM lms_links JOIN lms_courses USING (class_id) WHERE platform_id = ?)`, now, now, platformID)
	return err
}

// FillLineItem gives a link its line item, unless a launch has done so meanwhile.
func (tx Tx) FillLineItem(linkID int64, lineItem string) error {
	return tx.db.Exec("UPDATE lms_links SET line_item = ? WHERE id = ? AND line_item = ''", lineItem, linkID).Error
}

// QueueScores has some of a class's scores sent again, and counts them.
func (tx Tx) QueueScores(classID int64, filter model.ScoreFilter) (int, error) {
	result := tx.db.Exec(`UPDATE lms_scores SET changed = TRUE, state = 'waiting', due_at = @now,
			waiting_since = coalesce(waiting_since, @now), failures = 0, reason = '', remedy = ''
		WHERE link_id IN (SELECT id FROM lms_links WHERE class_id = @class AND @link IN (0, id))
			AND @user IN (0, user_id) AND state <> '' AND (@sent OR state <> 'sent')`, map[string]any{
		"now": tx.db.NowFunc(), "class": classID, "link": filter.LinkID, "user": filter.UserID, "sent": filter.Sent,
	})
	return int(result.RowsAffected), result.Error
}

// mergeScores tells the receiver of a merge what the platform may hold of the other account.
func (tx Tx) mergeScores(fromID, toID int64) error {
	return tx.db.Exec(`INSERT INTO lms_scores (user_id, link_id, platform_id, stamp, graded)
		SELECT ?, link_id, platform_id, stamp, graded FROM lms_scores WHERE user_id = ? AND stamp IS NOT NULL
		ON CONFLICT DO UPDATE SET changed = TRUE, content = '', graded = graded OR excluded.graded,
			stamp = max(coalesce(stamp, ''), excluded.stamp)`, toID, fromID).Error
}
