package server_test

import (
	"database/sql"
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/server"
	"kmpjudge/internal/store"
)

// fillClass adds learners to class 1, each with five submissions to every problem,
// in an order that scatters them over the file.
// Four are wrong, and two of those have a named mistake. For three learners in four, the last is right.
const fillClass = `
	WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %d)
	INSERT INTO users (name, name_key, role, password_hash, disabled, stored_bytes, created_at, active_at)
	SELECT 'Learner ' || i, 'learner ' || i, 'learner', 'x', 0, 0, '2026-03-02 14:00:00+00:00', '2026-03-02 14:00:00+00:00' FROM n;

	INSERT INTO members (class_id, user_id, role, full_name, email, login, canvas_id, student_id, section, created_at)
	SELECT 1, id, 'learner', '', '', '', '', '', '', created_at FROM users WHERE role = 'learner';

	INSERT INTO submissions (user_id, problem_id, problem_version, mode, language, verdict, message, created_at, output_hash, output_cut, output, source)
	SELECT users.id, problems.id, version, 'answer', '', iif(try = 5 AND (users.id + problems.id) %% 4, 'accepted', 'wrong_answer'),
		'Entries 0 to 2 are right. Look again at index 3.', '2026-03-0' || (2 + try) || ' 14:00:00.123456789+00:00', hex(randomblob(32)), 0, '0 0 1 2 0 1 2 3', ''
	FROM problems CROSS JOIN (SELECT column1 AS try FROM (VALUES (1), (2), (3), (4), (5))) CROSS JOIN users WHERE role = 'learner';

	INSERT INTO mistake_notes SELECT id,
		json_extract('["table-decrement", "table-if-not-while", "search-skips-overlaps", "search-if-not-while"]', '$[' || (problem_id %% 4) || ']'), user_id, 'made'
	FROM submissions WHERE created_at < '2026-03-05';

	INSERT INTO progress SELECT user_id, problem_id, count(*), min(created_at) FILTER (WHERE verdict = 'accepted') FROM submissions GROUP BY 1, 2;`

// BenchmarkClassPages draws the pages of a class with 3,000 learners,
// one assignment of 40 problems and 600,000 submissions.
func BenchmarkClassPages(b *testing.B) {
	a := apptest.New(b)
	instructor := a.Member(b, "Grace", model.Instructor)
	var slugs []string
	for i := range 40 {
		slugs = append(slugs, a.Problem(b, instructor, apptest.TableDraft(fmt.Sprint("p", i))).Slug)
	}
	a.Assign(b, instructor, a.Class(b, instructor), apptest.Week(slugs...))
	file := apptest.Must(sql.Open("sqlite3", filepath.Join(a.DataDir, store.FileName)))(b)
	apptest.Must(file.ExecContext(b.Context(), fmt.Sprintf(fillClass, 3000)))(b)
	defer func() { apptest.OK(b, file.Close()) }()

	router, signedIn := server.New(a.App, slog.New(slog.DiscardHandler), "test"), cookie(a.Session(b, instructor))
	for _, page := range []struct{ name, path, change string }{
		{"grades-cold", "grades", "UPDATE assignments SET revision = revision + 1"},
		{"grades-warm", "grades", ""},
		{"grades-100-changed", "grades", "UPDATE users SET grade_revision = grade_revision + 1 WHERE id % 30 = 0"},
		{"grades-sorted", "grades?sort=1&order=desc", ""},
		{"grades-searched", "grades?search=LEARNER+2", ""},
		{"insight", "insight", ""},
		{"insight-assignment", "insight?assignment=1", ""},
		{"grades.csv", "grades.csv", ""},
	} {
		b.Run(page.name, func(b *testing.B) {
			var times []time.Duration
			for range 9 * b.N {
				if page.change != "" {
					apptest.Must(file.ExecContext(b.Context(), page.change))(b)
				}
				request := httptest.NewRequestWithContext(b.Context(), http.MethodGet, "/teach/classes/1/"+page.path, nil)
				answer := httptest.NewRecorder()
				signedIn(request)
				start := time.Now()
				if router.ServeHTTP(answer, request); answer.Code != http.StatusOK {
					b.Fatalf("status %d", answer.Code)
				}
				times = append(times, time.Since(start))
			}
			slices.Sort(times)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(times[len(times)/2].Seconds()*1000, "median-ms")
			b.ReportMetric(times[len(times)-1].Seconds()*1000, "worst-ms")
		})
	}
}
