package server_test

import (
	"database/sql"
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// fillSite adds learners to class 1, each with a session, 20 attempts and 100 submissions scattered over the file.
// Each has a named mistake on every problem tried, has completed two topics and has voted on them.
const fillSite = `
	WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %d)
	INSERT INTO users (name, name_key, role, password_hash, disabled, stored_bytes, created_at, active_at)
	SELECT 'Learner ' || i, 'learner ' || i, 'learner', 'x', 0, 0, datetime() || '+00:00', datetime() || '+00:00' FROM n;

	INSERT INTO members (class_id, user_id, role, full_name, email, login, canvas_id, student_id, section, created_at)
	SELECT 1, id, 'learner', '', '', '', '', '', '', created_at FROM users WHERE password_hash = 'x';
	INSERT INTO tokens (kind, hash, user_id, label, created_at) SELECT 'session', hex(randomblob(32)), id, '', created_at FROM users;

	CREATE TEMP TABLE copied AS SELECT attempts.* FROM (SELECT id FROM problems LIMIT 20) AS tried, attempts;
	UPDATE copied SET problem_id = rowid;
	INSERT INTO attempts (user_id, problem_id, problem_version, mode, task, options, input_hash, state, created_at, input, answer)
	SELECT users.id, problem_id, problem_version, mode, task, options, input_hash, 'solved', users.created_at, input, answer
	FROM copied CROSS JOIN users WHERE password_hash = 'x';

	INSERT INTO submissions (user_id, problem_id, problem_version, attempt_id, mode, language, verdict, message, created_at, output_hash, output_cut, output, source)
	SELECT user_id, problem_id, problem_version, id, mode, '', iif(column1 = 5, 'accepted', 'wrong_answer'),
		'Entries 0 to 2 are right. Look again at index 3.', datetime('now', (column1 - 5) || ' days') || '+00:00', hex(randomblob(32)), 0, '0 0 1 2 0 1 2 3', ''
	FROM (VALUES (1), (2), (3), (4), (5)) CROSS JOIN attempts WHERE state = 'solved';

	INSERT INTO mistake_notes SELECT min(id), 'table-decrement', user_id, 'made' FROM submissions GROUP BY attempt_id;
	INSERT INTO progress SELECT user_id, problem_id, count(*), max(created_at) FROM submissions GROUP BY 1, 2;
	INSERT INTO completions SELECT users.id, topics.id, users.created_at FROM users, topics WHERE topics.id <= 2;
	INSERT INTO votes SELECT topic_id, user_id, 'like' FROM completions;`

// BenchmarkLearnerPages draws each of a learner's pages, for 100 learners in turn, on a site with
// 10,000 learners and a million submissions, and on one of a tenth of that size.
func BenchmarkLearnerPages(b *testing.B) {
	small, large := newFilledSite(b, 1000), newFilledSite(b, 10_000)
	for _, page := range learnerPages {
		b.Run(page.name, func(b *testing.B) {
			_, smallP99 := small.draw(page.name)
			_, largeP99 := large.draw(page.name)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(milliseconds(largeP99), "p99-ms")
			b.ReportMetric(float64(largeP99)/float64(smallP99), "times-the-tenth")
		})
	}
}

var learnerPages = []struct{ name, path string }{
	{"home", "/"}, {"topic", "/topics/prefix-function"}, {"problem", "/problems/prefix-table"},
	{"editor", "/problems/prefix-table/code"},
	{"attempt", "/attempts/%[1]d"}, {"submission", "/submissions/%[2]d"},
	{"progress", "/progress"}, {"history", "/submissions"},
	{"classes", "/classes"}, {"assignment", "/assignments/1"},
}

type filledSite struct {
	loadSite
	calls map[string][]call
}

func newFilledSite(b *testing.B, learners int) filledSite {
	h := filledSite{newLoadSite(b, true), map[string][]call{}}
	instructor := h.Member(b, "Grace", model.Instructor)
	week := apptest.Week("prefix-table", "find-all")
	week.Due, week.Withheld.Hints = time.Now().AddDate(0, 0, 7).Format(time.RFC3339), true
	h.Assign(b, instructor, h.Class(b, instructor), week)
	h.Start(b, instructor, "prefix-table")
	file := apptest.Must(sql.Open("sqlite3", filepath.Join(h.DataDir, store.FileName)+"?_cache_size=-500000"))(b)
	apptest.Must(file.ExecContext(b.Context(), fmt.Sprintf(fillSite, learners)))(b)
	apptest.OK(b, file.Close())

	h.Clock.Advance(time.Since(h.Clock.Now()))
	for i := 1; i <= learners; i += learners / 100 {
		learner := apptest.Must(h.Accounts.Named(b.Context(), fmt.Sprint("Learner ", i)))(b)
		last := apptest.Must(h.Practice.History(b.Context(), learner, learner, 0, model.Page{Limit: 1}))(b).Items[0]
		session := cookie(h.Session(b, learner))
		for _, page := range learnerPages {
			path := page.path
			if page.name == "attempt" || page.name == "submission" {
				path = fmt.Sprintf(path, *last.AttemptID, last.ID)
			}
			h.calls[page.name] = append(h.calls[page.name], call{http.MethodGet, path, "", session, http.StatusOK})
		}
	}
	return h
}

// draw asks for a page 1,000 times, one request after another.
func (h filledSite) draw(page string) (perSecond float64, p99 time.Duration) {
	return h.run([][]call{slices.Repeat(h.calls[page], 10)})
}
