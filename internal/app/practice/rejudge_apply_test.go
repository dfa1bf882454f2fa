package practice_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestApplyingThatStopsMidwayIsFinishedByTheNextStart(t *testing.T) {
	r := newProgramRejudge(t)
	stop := r.RunQueue(t, 1)
	// Ada has more programs than change together. Her solve moves from the first to the last.
	var reports []judge.Report
	r.judged(r.ada, "first", passes)
	for i := range 29 {
		r.judged(r.ada, fmt.Sprint(i), restarts)
		reports = append(reports, restarts)
	}
	bobs := r.judged(r.bob, "bob's", restarts)
	report := r.dryRun(append(reports, passes, passes)...)
	stop()

	db := apptest.OpenSQL(t, filepath.Join(r.DataDir, store.FileName))
	db.Do(fmt.Sprintf("CREATE TRIGGER jam BEFORE UPDATE ON submissions WHEN old.id = %d "+
		"BEGIN SELECT raise(FAIL, 'power cut'); END", bobs.ID))
	if r.apply(report) == nil {
		t.Fatal("applying did not stop")
	}
	db.Do("DROP TRIGGER jam")
	r.wantProgress(r.bob, "1 tried, made 1")

	r.App = r.Reopen(t, r.judge)
	r.RunQueue(t, 1)
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(5 * time.Millisecond) {
		if len(db.Column("SELECT 1 FROM rejudge_backlog")) == 0 {
			break
		}
	}
	r.wantProgress(r.ada, "30 tried, solved 14:30, completed, made 29 and fixed")
	r.wantProgress(r.bob, "1 tried, solved 14:31, completed")
	db.Want("SELECT count(*) FROM earlier_verdicts", "3")
}

func TestApplyingUpdatesTheProgressOfALearnerWhoseLastProgramIsInTheQueue(t *testing.T) {
	r := newProgramRejudge(t)
	stop := r.RunQueue(t, 1)
	// Ten programs change together, so the one that waits is alone in Ada's last part.
	for i := range 10 {
		r.judged(r.ada, fmt.Sprint(i), restarts)
	}
	report := r.dryRun(append(slices.Repeat([]judge.Report{restarts}, 9), passes)...)
	stop()
	r.Send(t, r.ada, "search", "waits")
	apptest.OK(t, r.apply(report))
	r.wantProgress(r.ada, "10 tried, solved 14:10, completed, made 9 and fixed")
}

// fillRejudge gives some learners 5,000 wrong programs of 2 KB, and a finished dry run in which half of them pass.
const fillRejudge = `
	WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < %[1]d)
	INSERT INTO users (id, name, name_key, role, password_hash, disabled, stored_bytes, created_at, active_at)
	SELECT 100 + i, i, i, 'learner', 'x', 0, 0, datetime() || '+00:00', datetime() || '+00:00' FROM n;

	WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 5000)
	INSERT INTO submissions (user_id, problem_id, problem_version, mode, language, verdict, message, created_at, output_hash, output_cut, output, source)
	SELECT 101 + i %% %[1]d, 1, 'old', 'code', 'python', 'wrong_answer', '', datetime() || '+00:00', '', 0, '', hex(randomblob(1000)) FROM n;

	INSERT INTO rejudges (id, problem_id, problem_version, created_at) SELECT 1, 1, version, datetime() || '+00:00' FROM problems WHERE id = 1;
	INSERT INTO rejudge_items (rejudge_id, submission_id, outcome, old_verdict, verdict, message, mistakes, details)
	SELECT 1, id, 'judged', verdict, iif(id %% 7 < 4, 'accepted', verdict), '',
		iif(id %% 7 < 4, NULL, '[{"id":"search-skips-overlaps"}]'), json_object('padding', hex(randomblob(500))) FROM submissions;`

// BenchmarkApplyRejudge applies a rejudge of 5,000 programs, while a learner sends one answer after another.
func BenchmarkApplyRejudge(b *testing.B) {
	for _, learners := range []int{1, 1000, 5000} {
		b.Run(fmt.Sprint(learners, "-learners"), func(b *testing.B) {
			a := apptest.New(b)
			teacher, ada := a.Member(b, "Grace", model.Instructor), a.Member(b, "Ada", model.Learner)
			draft := apptest.SearchDraft("search")
			draft.Modes = model.Modes()
			a.Problem(b, teacher, draft)
			apptest.OpenSQL(b, filepath.Join(a.DataDir, store.FileName)).Do(fmt.Sprintf(fillRejudge, learners))
			attempt := a.Start(b, ada, "search")

			began, applied := time.Now(), make(chan error, 1)
			go func() { applied <- a.Programs.ApplyRejudge(b.Context(), teacher, "search", 1) }()
			var longest time.Duration
			for i := 0; len(applied) == 0; i++ {
				a.Clock.Advance(time.Minute) // past the rate limit
				sent := time.Now()
				apptest.Must(a.Practice.Submit(b.Context(), ada, attempt.ID, fmt.Sprint(1000+i)))(b)
				longest = max(longest, time.Since(sent))
			}
			apptest.OK(b, <-applied)
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(time.Since(began).Seconds(), "apply-s")
			b.ReportMetric(float64(longest.Milliseconds()), "longest-answer-ms")
		})
	}
}
