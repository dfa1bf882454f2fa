package store

import (
	"time"

	"kmpjudge/internal/model"
)

// OutboxSize measures the outbox of one class, or with 0 that of every enabled platform.
// A refusal does not count if its link has no line item, since such a link is often meant only for practice.
func (r Reader) OutboxSize(classID int64) (model.OutboxSize, error) {
	links := r.db.Table("lms_links").Select("lms_links.id").Joins("JOIN lms_courses USING (class_id)").
		Joins("JOIN platforms ON platforms.id = platform_id")
	if classID == 0 {
		links = links.Where("NOT disabled")
	} else {
		links = links.Where("class_id = ?", classID)
	}
	var size struct{ Waiting, Refused, Since int }
	err := r.db.Raw(`SELECT count(waiting_since) AS waiting, coalesce(unixepoch(min(waiting_since)), 0) AS since,
			count(*) FILTER (WHERE state = 'refused' AND line_item <> '') AS refused
		FROM lms_links CROSS JOIN lms_scores ON link_id = id AND state IN ('waiting', 'refused')
		WHERE id IN (?)`, links).Scan(&size).Error
	measured := model.OutboxSize{Waiting: size.Waiting, Refused: size.Refused}
	if size.Waiting > 0 {
		measured.Oldest = max(0, r.db.NowFunc().Sub(time.Unix(int64(size.Since), 0)))
	}
	return measured, err
}

// CountScores counts a link's rows in each state.
func (r Reader) CountScores(linkID int64) (map[model.ScoreState]int, error) {
	type count struct {
		State model.ScoreState
		Count int
	}
	rows, err := all[count](r.db.Table("lms_scores").Select("state, count(*) AS count").
		Where("link_id = ?", linkID).Group("state"))
	counts := map[model.ScoreState]int{}
	for _, row := range rows {
		counts[row.State] = row.Count
	}
	return counts, err
}

// UnsentScores lists the first of a link's rows that were refused or that wait, in that order.
func (r Reader) UnsentScores(linkID int64, limit int) ([]model.LMSScore, error) {
	return all[model.LMSScore](r.db.Select("lms_scores.*").
		Where("link_id = ? AND state IN ('refused', 'waiting')", linkID).Order("state, user_id").Limit(limit))
}
