package metrics_test

import (
	"fmt"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"regexp"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/server"
	"kmpjudge/internal/server/metrics"
)

func send(t *testing.T, handler http.Handler, method, path string) string {
	got := httptest.NewRecorder()
	handler.ServeHTTP(got, httptest.NewRequestWithContext(t.Context(), method, path, nil))
	return got.Body.String()
}

func start(t *testing.T, a *apptest.App) *metrics.Metrics {
	return apptest.Must(metrics.New(t.Context(), a.Health, slog.New(slog.NewTextHandler(t.Output(), nil))))(t)
}

// scrape wants lines, each without its "kmpjudge_".
func scrape(t *testing.T, m *metrics.Metrics, lines ...string) string {
	t.Helper()
	got := send(t, m, http.MethodGet, "/metrics")
	for _, line := range lines {
		if !strings.Contains(got, "\nkmpjudge_"+line+"\n") {
			t.Errorf("no %s in %q", line, regexp.MustCompile(`(?m)^kmpjudge_.*`).FindAllString(got, -1))
		}
	}
	return got
}

func TestRequestsMakeNoNewLabels(t *testing.T) {
	a := apptest.New(t)
	m := start(t, a)
	router := server.New(a.App, slog.New(slog.DiscardHandler), "test", m.Observe)
	for i := range 3 {
		send(t, router, http.MethodGet, fmt.Sprint("/healthz?PRIVATE", i))
		send(t, router, http.MethodGet, fmt.Sprint("/reset/PRIVATE", i))
		send(t, router, fmt.Sprint("PRIVATE", i), fmt.Sprint("/PRIVATE", i))
	}
	got := scrape(t, m,
		`http_requests_total{method="GET",route="/healthz",status="2xx"} 3`,
		`http_requests_total{method="GET",route="/reset/:secret",status="4xx"} 3`,
		`http_requests_total{method="other",route="none",status="4xx"} 3`,
		`http_request_duration_seconds_count{method="GET",route="/healthz"} 3`,
		`judge_machines{state="unable"} 1`, `judge_slots 0`)
	if strings.Contains(got, "PRIVATE") {
		t.Error("a label came from a request")
	}
	for _, name := range []string{"go_goroutines", "kmpjudge_database_bytes", "kmpjudge_disk_free_bytes"} {
		if !regexp.MustCompile(`\n` + name + ` [1-9]`).MatchString(got) {
			t.Errorf("%s is missing or 0", name)
		}
	}
}

func TestEachVerdictIsCountedOnce(t *testing.T) {
	judge := apptest.NewJudge()
	a := apptest.WithJudge(t, judge)
	author, ada := a.Member(t, "author", model.Instructor), a.Member(t, "ada", model.Learner)
	a.Problem(t, author, apptest.SearchDraft("search"))
	a.Problem(t, author, apptest.TableDraft("table", "ABA"))
	a.Solve(t, author, "table") // before the start

	m := start(t, a)
	program := a.Send(t, ada, "search", "pass")
	a.Solve(t, ada, "table")
	a.Clock.Advance(time.Minute)
	const typed = `submissions_total{mode="answer",verdict="accepted"} 1`
	for range 2 {
		scrape(t, m, typed, `queue_programs{state="waiting"} 1`, `queue_oldest_seconds 60`, `judge_machines{state="ready"} 1`, `judge_slots 2`)
	}
	a.RunQueue(t, 1)
	judge.Next(t).Accept()
	a.Judged(t, ada, program.ID)
	for range 2 {
		scrape(t, m, typed, `submissions_total{mode="code",verdict="accepted"} 1`, `queue_programs{state="waiting"} 0`)
	}
}

func TestUnsentScoresAreCounted(t *testing.T) {
	a := apptest.New(t)
	m := start(t, a)
	scrape(t, m, `outbox_scores{state="waiting"} 0`, `outbox_scores{state="refused"} 0`, `outbox_oldest_seconds 0`)
	a.UnsentScores(t)
	a.Clock.Advance(time.Minute)
	scrape(t, m, `outbox_scores{state="waiting"} 1`, `outbox_scores{state="refused"} 1`, `outbox_oldest_seconds 60`)
}
