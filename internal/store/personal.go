package store

import (
	"encoding/json"
	"strings"

	"kmpjudge/internal/model"
)

// PersonalList is one kind of record that is stored about a user, and that they may download unfiltered.
type PersonalList struct {
	Name string
	// key is a whole number that orders the rows and is unique among one user's. Fields are the arguments
	// of json_object, where utc(column) is a time. The last parameter in from is the user's id.
	key, fields, from string
}

// PersonalLists returns every such list.
// Attempts, submissions and grades are left out, because the services decide what of those is shown.
func PersonalLists() []PersonalList {
	const ofTopic, ofProblem = " JOIN topics ON topics.id = topic_id", " JOIN problems ON problems.id = problem_id"
	// An override must not name a class-only problem before its learner has met it.
	const knownSlug = `iif(audience = 'everyone' OR EXISTS (SELECT 1 FROM progress
		WHERE progress.user_id = overrides.user_id AND progress.problem_id = problems.id), slug, NULL)`
	return []PersonalList{
		{"tokens", "id", "'kind', kind, 'label', label, 'created_at', utc(created_at), 'expires_at', utc(expires_at)",
			"tokens WHERE user_id = ?"},
		{"identities", "row_number() OVER (ORDER BY provider)", `'provider', provider, 'subject', subject,
			'platform', (SELECT name FROM platforms WHERE 'lti:' || id = provider), 'created_at', utc(created_at)`,
			"identities WHERE user_id = ?"},
		{"classes", "class_id", `'class', name, 'role', role, 'full_name', full_name, 'email', email, 'login', login,
			'canvas_id', canvas_id, 'student_id', student_id, 'section', section, 'joined_at', utc(members.created_at),
			'claim', claim, 'claim_rejected', json(iif(claim_rejected, 'true', 'false'))`,
			"members JOIN classes ON classes.id = class_id WHERE user_id = ?"},
		{"former_members", "class_id", `'class', name, 'full_name', full_name, 'email', email, 'login', login,
			'canvas_id', canvas_id, 'student_id', student_id, 'section', section, 'removed_at', utc(removed_at)`,
			"former_members JOIN classes ON classes.id = class_id WHERE user_id = ?"},
		{"extensions", "assignment_id", "'assignment', assignment_id, 'days', days, 'minutes', minutes",
			"extensions WHERE user_id = ?"},
		{"assignment_starts", "assignment_id", "'assignment', assignment_id, 'started_at', utc(started_at)",
			"assignment_starts WHERE user_id = ?"},
		{"assignment_previews", "assignment_id", "'assignment', assignment_id, 'began_at', utc(previewed_at)",
			"assignment_previews WHERE user_id = ?"},
		{"overrides", "overrides.id", `'assignment', assignment_id, 'problem', ` + knownSlug + `,
			'points', score / 100.0,
			'excused', json(iif(excused, 'true', 'false')), 'comment', comment, 'created_at', utc(overrides.created_at)`,
			"overrides" + ofProblem + " WHERE user_id = ?"},
		{"lms_scores", "link_id", "'link', title, 'state', state, 'tried_at', utc(stamp), 'reason', reason",
			"lms_scores JOIN lms_links ON lms_links.id = link_id WHERE user_id = ?"},
		{"progress", "problem_id", "'problem', slug, 'tries', tries, 'solved_at', utc(solved_at)",
			"progress" + ofProblem + " WHERE user_id = ?"},
		{"completions", "topic_id", "'topic', slug, 'completed_at', utc(completed_at)", "completions" + ofTopic + " WHERE user_id = ?"},
		{"lesson_places", "topic_id", "'topic', slug, 'step', step, 'seen_at', utc(seen_at)",
			"lesson_places" + ofTopic + " WHERE user_id = ?"},
		{"lesson_marks", "lesson_marks.id", "'topic', slug, 'item', item, 'done_at', utc(done_at)",
			"lesson_marks" + ofTopic + " WHERE user_id = ?"},
		{"quizzes", "quizzes.id", `'id', quizzes.id, 'topic', slug, 'kind', kind, 'state', state,
			'created_at', utc(quizzes.created_at), 'ended_at', utc(ended_at)`, "quizzes" + ofTopic + " WHERE user_id = ?"},
		{"mistake_notes", "id", `'submission', id,
			'evidence', json((SELECT json_group_object(mistake, evidence) FROM mistake_notes WHERE submission_id = id))`,
			"submissions WHERE EXISTS (SELECT 1 FROM mistake_notes WHERE submission_id = id) AND user_id = ?"},
		{"earlier_verdicts", "earlier.id",
			"'submission', submission_id, 'verdict', earlier.verdict, 'message', earlier.message, 'replaced_at', utc(replaced_at)",
			"earlier_verdicts AS earlier JOIN submissions ON submissions.id = submission_id WHERE user_id = ?"},
		{"taken_fixes", "submission_id", "'submission', submission_id, 'taken_at', utc(taken_at)",
			"taken_fixes WHERE user_id = ?"},
		{"votes", "topic_id", "'topic', slug, 'opinion', opinion", "votes" + ofTopic + " WHERE user_id = ?"},
		{"comments", "comments.id", `'id', comments.id, 'topic', slug, 'reply_to', parent_id, 'state', state, 'body', body,
			'created_at', utc(comments.created_at)`, "comments" + ofTopic + " WHERE user_id = ?"},
		{"topics_written", "id", "'topic', slug, 'title', title, 'summary', summary, 'lesson', lesson, 'created_at', utc(created_at)",
			"topics WHERE author_id = ?"},
		{"pictures_uploaded", "id", "'path', '" + model.PicturesPath + "' || hash, 'created_at', utc(created_at)",
			"pictures WHERE author_id = ?"},
		{"problems_written", "id", "'problem', slug, 'title', title, 'statement', statement, 'created_at', utc(created_at)",
			"problems WHERE author_id = ?"},
	}
}

// Personal reads a page of one of a user's lists, as JSON objects.
func (r Reader) Personal(list PersonalList, userID int64, page model.Page) (model.List[json.RawMessage], error) {
	type row struct {
		Place  int64
		Object string
	}
	fields := strings.ReplaceAll(list.fields, "utc(", "strftime('%Y-%m-%dT%H:%M:%SZ', ")
	rows := r.db.Raw("SELECT "+list.key+" AS place, json_object("+fields+") AS object FROM "+list.from, userID)
	query := r.db.Table("(?)", rows).Where("place > ?", page.Cursor).Order("place")
	found, err := paged(query, page.Limit, func(r row) int64 { return r.Place })
	objects := model.List[json.RawMessage]{Next: found.Next}
	for _, row := range found.Items {
		objects.Items = append(objects.Items, json.RawMessage(row.Object))
	}
	return objects, err
}

// AttemptHeading is an attempt's id with its problem's slug.
type AttemptHeading struct {
	ID   int64
	Slug string
}

// AttemptHeadings lists all of a user's attempts, oldest first.
func (r Reader) AttemptHeadings(userID int64, page model.Page) (model.List[AttemptHeading], error) {
	query := r.db.Table("attempts").Select("attempts.id, slug").Joins("JOIN problems ON problems.id = problem_id").
		Where("user_id = ? AND attempts.id > ?", userID, page.Cursor).Order("attempts.id")
	return paged(query, page.Limit, func(a AttemptHeading) int64 { return a.ID })
}
