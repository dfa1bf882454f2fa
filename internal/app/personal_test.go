package app_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func (s school) export(t *testing.T, user model.User) (text string, fields map[string]any) {
	t.Helper()
	var out strings.Builder
	apptest.OK(t, apptest.Must(s.PersonalData(t.Context(), user))(t).Write(t.Context(), &out))
	apptest.OK(t, json.Unmarshal([]byte(out.String()), &fields))
	return out.String(), fields
}

func TestExportHasAllThatIsTheirsAndNothingElse(t *testing.T) {
	t.Parallel()
	s := openSchool(t, lmsFixture)
	later := apptest.Week("sum")
	later.Title, later.Opens = "A surprise", "2026-03-08T09:00"
	s.Assign(t, s.instructor, model.Class{ID: 1}, later)
	text, fields := s.export(t, s.learner)

	for _, table := range s.sql.Column(`SELECT t.name FROM sqlite_schema AS t, pragma_foreign_key_list(t.name) WHERE "table" = 'users' AND "from" = 'user_id'`) {
		if table == "members" {
			table = "classes"
		}
		if rows, _ := fields[table].([]any); len(rows) == 0 {
			t.Errorf("the export has nothing of the table %s", table)
		}
	}
	for _, part := range []string{
		`"name":"learner"`, `"source":"print(1 < 2)  # é"`,
		`"input":"1111 2222\n"`, `"output":"` + strings.Repeat("x", 9000) + `"`,
		`"body":"Why the longest?"`, `"opinion":"like"`, `"due":"2026-03-11T09:00:00-04:00","score":10,"points":20`,
		`"search-skips-overlaps":"made"`,
		`"verdict":"accepted","message":"It passed.","replaced_at":"2026-03-02T15:00:00Z"`,
	} {
		if !strings.Contains(text, part) {
			t.Errorf("the export lacks %.80s", part)
		}
	}
	const counterexample = `aa\naaa`
	for _, secret := range []string{
		"argon2", model.Hash(fixtureToken), "Sum 3333", "HUSH", "classmate", "It skips no match", "queued", later.Title,
		counterexample, "It starts afresh.", "1 <= 2",
		s.sql.Column("SELECT code FROM classes")[0],
	} {
		if strings.Contains(text, secret) {
			t.Errorf("the export holds %q", secret)
		}
	}

	s.Clock.Advance(30 * 24 * time.Hour)
	apptest.Must(s.Classroom.Update(t.Context(), s.instructor, 1, classroom.Settings{Archived: new(true)}))(t)
	if text, fields = s.export(t, s.learner); !strings.Contains(text, counterexample) ||
		len(fields["grades"].([]any)) != 2 {
		t.Errorf("once the class is over, the export lacks the counterexample or a grade: %v", fields["grades"])
	}
	if text, _ = s.export(t, s.instructor); !strings.Contains(text, "A border is a prefix") ||
		!strings.Contains(text, "Add two numbers.") {
		t.Errorf("the instructor's export lacks what they wrote: %s", text)
	}
}

func TestExportGoesThroughEveryPage(t *testing.T) {
	t.Parallel()
	s := openSchool(t, firstFixture)
	const many = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 120) "
	s.sql.Do(many+`INSERT INTO comments (topic_id, user_id, state, created_at, body) SELECT 1, ?, 'shown', '2026-03-02', i FROM n`, s.admin.ID)
	s.sql.Do(many+`INSERT INTO attempts (user_id, problem_id, problem_version, mode, task, options, input_hash, state, created_at, input)
		SELECT ?, 1, '', 'answer', 'table', '{}', '', 'open', '2026-03-02', x'010000ffff' FROM n`, s.admin.ID)
	_, fields := s.export(t, s.admin)
	want(t, "comments", len(fields["comments"].([]any)), 120)
	want(t, "attempts", len(fields["attempts"].([]any)), 120)

	reader, writer := io.Pipe()
	apptest.OK(t, reader.Close())
	if err := apptest.Must(s.PersonalData(t.Context(), s.admin))(t).Write(t.Context(), writer); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("with nobody reading, got %v", err)
	}
}

func TestDeletingALearner(t *testing.T) {
	t.Parallel()
	s, ctx := openSchool(t, firstFixture), t.Context()
	apptest.Refused(t, s.Accounts.Delete(ctx, s.learner, "a wrong guess"), model.Invalid)
	others, _ := s.export(t, s.classmate)
	apptest.OK(t, s.Accounts.Delete(ctx, s.learner, apptest.Password))

	s.sql.WantSound() // so no row names them any more
	s.sql.Want("SELECT name FROM users ORDER BY id", "admin", "instructor", "classmate", "", "former")
	s.sql.Want("SELECT state || ':' || body FROM comments ORDER BY id", "deleted:", "shown:It skips no match.")
	after, _ := s.export(t, s.classmate)
	want(t, "the classmate's data", after, others)
	want(t, "the rejudge's changes", s.Rejudged(t, s.instructor, "search").Changed, 0)
	_, err := s.Accounts.ByAPIToken(ctx, fixtureToken)
	apptest.Refused(t, err, model.Unauthenticated)
}

func TestDeletingStaff(t *testing.T) {
	t.Parallel()
	s, ctx := openSchool(t, firstFixture), t.Context()
	refused := func(user model.User, advice string) {
		t.Helper()
		got := apptest.Refused(t, s.Accounts.Delete(ctx, user, apptest.Password), model.Conflict)
		if !strings.Contains(got.Message, advice) {
			t.Errorf("%s was told %q", user.Name, got.Message)
		}
	}
	refused(s.admin, "Make someone else an admin")
	refused(s.instructor, "only instructor of “Strings”")
	apptest.Must(s.AddInstructor(ctx, s.instructor, 1, "admin"))(t)
	s.sql.Do("UPDATE users SET disabled = name = 'admin'")
	refused(s.instructor, "there is none")
	s.sql.Do("UPDATE users SET disabled = FALSE")

	work := s.sql.Column("SELECT id FROM submissions")
	apptest.OK(t, s.Accounts.Delete(ctx, s.instructor, apptest.Password))
	s.sql.WantSound()
	s.sql.Want("SELECT id FROM submissions", work...)
	s.sql.Want("SELECT author_id FROM problems WHERE NOT archived UNION ALL SELECT author_id FROM topics WHERE NOT archived",
		slices.Repeat([]string{fmt.Sprint(s.admin.ID)}, 4)...)
}

func TestDeletingWhileJudging(t *testing.T) {
	t.Parallel()
	s, ctx := openSchool(t, firstFixture), t.Context()
	s.RunQueue(t, 1)
	job := s.judge.Next(t)
	apptest.OK(t, s.Accounts.Delete(ctx, s.classmate, apptest.Password))
	job.Explain()
	job.End(apptest.SkipsOverlapsReport())

	s.Revise(t, s.instructor, "search", apptest.MoreTime)
	apptest.OK(t, s.Programs.StartRejudge(ctx, s.instructor, "search"))
	job = s.judge.Next(t)
	apptest.OK(t, s.Accounts.Delete(ctx, s.learner, apptest.Password))
	job.Accept()
	apptest.OK(t, s.Programs.ApplyRejudge(ctx, s.instructor, "search", s.Rejudged(t, s.instructor, "search").ID))

	next := s.Send(t, s.instructor, "search", "print(0)")
	s.judge.Next(t).Accept()
	want(t, "the next program", s.Judged(t, s.instructor, next.ID).Verdict, model.Accepted)
	s.sql.WantSound()
}
