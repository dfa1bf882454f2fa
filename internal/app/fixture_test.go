package app_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// A fixture is a dump of a database as some version wrote it, and is never edited. They all hold the same case:
// a learner and a classmate in an instructor's class, an hour into its assignment.
// Records that an admin has archived from last term fill the other columns.
const firstFixture = "testdata/format-6.sql"

const (
	fixtures = "testdata/format-*.sql"
	// helpFixture is the first with a diagnosis and a fix.
	helpFixture = "testdata/format-8.sql"
	// gradesFixture is the first with a quiz and overrides.
	gradesFixture = "testdata/format-10.sql"
	// lmsFixture is the first with a platform.
	lmsFixture   = "testdata/format-11.sql"
	fixtureToken = "kmp_6PLVBR3PXJ4IT46P46PFBABCYB"
	allColumns   = "SELECT t.name || '.' || c.name FROM sqlite_schema AS t, pragma_table_info(t.name) AS c WHERE t.type = 'table'"
)

// school is an App on a fixture's data, with its people.
type school struct {
	*apptest.App
	judge                                 *apptest.Judge
	sql                                   apptest.SQL
	admin, instructor, learner, classmate model.User
}

func load(t *testing.T, fixture, path string) {
	t.Helper()
	db := apptest.OpenSQL(t, path)
	db.Do(string(apptest.Must(os.ReadFile(fixture))(t)))
	apptest.OK(t, db.Close())
}

func openSchool(t *testing.T, fixture string) school {
	t.Helper()
	s := school{App: &apptest.App{Clock: apptest.NewClock(), DataDir: t.TempDir()}, judge: apptest.NewJudge()}
	s.Clock.Advance(2 * time.Hour)
	path := filepath.Join(s.DataDir, store.FileName)
	load(t, fixture, path)
	s.App, s.sql = s.Reopen(t, s.judge), apptest.OpenSQL(t, path)
	named := func(name string) model.User { return apptest.Must(s.Accounts.Named(t.Context(), name))(t) }
	s.admin, s.instructor = named("admin"), named("instructor")
	s.learner, s.classmate = named("learner"), named("classmate")
	return s
}

func forEachFixture(t *testing.T, test func(t *testing.T, fixture string)) {
	t.Parallel()
	for _, fixture := range apptest.Must(filepath.Glob(fixtures))(t) {
		t.Run(filepath.Base(fixture), func(t *testing.T) { test(t, fixture) })
	}
}

func want[T comparable](t *testing.T, what string, got, wanted T) {
	t.Helper()
	if got != wanted {
		t.Errorf("%s: got %v, want %v", what, got, wanted)
	}
}

// A migration that renames or rewrites something on purpose must say here what becomes of it.
func TestUpgradingLosesNoRow(t *testing.T) {
	forEachFixture(t, func(t *testing.T, fixture string) {
		before := filepath.Join(t.TempDir(), "before.db")
		load(t, fixture, before)
		db := openSchool(t, fixture).sql
		db.WantSound()
		db.Do("ATTACH ? AS old", before)
		for _, table := range db.Column("SELECT name FROM old.sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'") {
			db.Want("SELECT count(*) > 0 FROM old."+table, "1")
			names := db.Column(fmt.Sprintf("SELECT name FROM pragma_table_info('%s', 'old')", table))
			columns := strings.Join(names, ", ")
			db.Want(fmt.Sprintf(
				"SELECT count(*) FROM (SELECT %[1]s FROM old.%[2]s EXCEPT SELECT %[1]s FROM main.%[2]s)",
				columns, table), "0")
		}
	})
}

func TestSomeFixtureHasDataInEveryColumn(t *testing.T) {
	t.Parallel()
	var filled []string
	for _, fixture := range apptest.Must(filepath.Glob(fixtures))(t) {
		path := filepath.Join(t.TempDir(), store.FileName)
		load(t, fixture, path)
		db := apptest.OpenSQL(t, path)
		for _, column := range db.Column(allColumns) {
			table, _, _ := strings.Cut(column, ".")
			if len(db.Column(fmt.Sprintf("SELECT 1 FROM %s WHERE %s NOT IN ('', 0)", table, column))) > 0 {
				filled = append(filled, column)
			}
		}
	}
	for _, column := range apptest.OpenSQL(t, filepath.Join(apptest.New(t).DataDir, store.FileName)).Column(allColumns) {
		if !slices.Contains(filled, column) {
			t.Errorf("no fixture has data in %s: docs/architecture.md says how to add one", column)
		}
	}
}

func TestAnUpgradedDatabaseWorks(t *testing.T) {
	forEachFixture(t, func(t *testing.T, fixture string) {
		s := openSchool(t, fixture)
		s.checkAccounts(t)
		s.checkCourse(t)
		s.checkWork(t)
		s.checkClass(t)
		s.checkLastTerm(t)

		s.RunQueue(t, 1)
		job := s.judge.Next(t)
		want(t, "the queued program", job.Source, "print('queued')")
		want(t, "its secret test", job.Tests[1].Input, apptest.SearchSecret)
		job.Accept()
		queued := apptest.Must(s.Practice.History(t.Context(), s.classmate, s.classmate, 0, model.Page{}))(t).Items[0]
		want(t, "its verdict", s.Judged(t, s.classmate, queued.ID).Verdict, model.Accepted)
		want(t, "a new answer", s.Solve(t, s.classmate, "table").Verdict, model.Accepted)
	})
}

func TestSavingAProblemWithNoSweepKeepsItsVersion(t *testing.T) {
	t.Parallel()
	s := openSchool(t, firstFixture)
	stored := apptest.Must(s.Course.Statement(t.Context(), s.instructor, "search"))(t).Problem
	want(t, "the version", s.Revise(t, s.instructor, "search", func(*authoring.Draft) {}).Version, stored.Version)
}

func TestAStoredSweepIsRead(t *testing.T) {
	t.Parallel()
	s := openSchool(t, "testdata/format-7.sql")
	stored := apptest.Must(s.Course.Statement(t.Context(), s.admin, "shifted"))(t).Problem
	want(t, "the sweep", strings.Join(stored.Sweep, "|"), "aab\n|abacabab\n")
}

func TestAnAssignmentFromBeforeFixesWithholdsThem(t *testing.T) {
	t.Parallel()
	s := openSchool(t, firstFixture)
	stored := apptest.Must(s.Classroom.Assignment(t.Context(), s.instructor, 1))(t)
	want(t, "the withheld help", stored.Withheld, model.Withheld{Counterexamples: true, Fixes: true})
}

func TestStoredHelpIsRead(t *testing.T) {
	t.Parallel()
	s := openSchool(t, helpFixture)
	help := apptest.Must(s.Programs.Help(t.Context(), s.instructor, s.Judged(t, s.instructor, 3)))(t)
	want(t, "the line", help.Diagnosis.Lines[0].Message, "It starts afresh.")
	want(t, "the step", fmt.Sprint(help.Diagnosis.Run.Steps[0].Variables), "map[f:[0 1] k:0]")
	want(t, "the fix", help.Repair.Source, "print(1 <= 2)  # é")
	want(t, "whether it was taken", help.FixTaken, true)
}

func TestAStoredQuizIsRead(t *testing.T) {
	t.Parallel()
	s := openSchool(t, gradesFixture)
	quiz, _, err := s.Classroom.HomeworkOf(t.Context(), s.admin, 3, 6)
	apptest.OK(t, err)
	want(t, "the section's due time", quiz.Due().Format("15:04 MST"), "11:00 CET")
	want(t, "the end of the clock", quiz.Ends().Format("15:04 MST"), "10:45 CET")
	want(t, "the comment", quiz.Problems[0].Override.Comment, "Get well soon.")
	want(t, "whether it is excused", quiz.Excused(), true)
}

func TestAStoredPlatformIsRead(t *testing.T) {
	t.Parallel()
	s := openSchool(t, lmsFixture)
	status := apptest.Must(s.LMS.ClassStatus(t.Context(), s.admin, 2, 10))(t)
	want(t, "the platform", status.Platform.ClientID, "1001")
	want(t, "the link", status.Links[0].Title, "Last quiz")
	want(t, "the people on its list", status.Roster.Listed, 3)
}

func (s school) checkAccounts(t *testing.T) {
	ctx := t.Context()
	session := apptest.Must(s.Accounts.SignIn(ctx, account.Visitor{},
		account.Credentials{Name: "learner", Password: apptest.Password}))(t)
	want(t, "the session's owner", apptest.Must(s.Accounts.BySession(ctx, session))(t).ID, s.learner.ID)
	want(t, "the token's owner", apptest.Must(s.Accounts.ByAPIToken(ctx, fixtureToken))(t).ID, s.learner.ID)
}

func (s school) checkCourse(t *testing.T) {
	ctx := t.Context()
	topic := apptest.Must(s.Course.TopicFor(ctx, s.learner, "tables"))(t)
	want(t, "the lesson", topic.Lesson, "A border is a prefix and a suffix.")
	thread := apptest.Must(s.Course.Threads(ctx, s.learner, topic, model.Page{}))(t).Items[0]
	want(t, "the thread", thread.AuthorName+": "+thread.Body+" "+thread.Replies[0].Body,
		"learner: Why the longest? It skips no match.")
	want(t, "the file", string(apptest.Must(s.Course.File(ctx, s.learner, "sum", "attachments/tool.py"))(t).Content),
		"pass\n")
	want(t, "a test's answer", *apptest.Must(s.Authoring.Draft(ctx, s.instructor, "sum"))(t).Tests[1].Answer,
		"Sum 3333\n")
}

func (s school) checkWork(t *testing.T) {
	ctx := t.Context()
	history := apptest.Must(s.Practice.History(ctx, s.learner, s.learner, 0, model.Page{Limit: 10}))(t).Items
	program, dataset, answer := history[0], history[1], history[2]
	live := apptest.Must(s.Programs.Await(ctx, s.instructor, program.ID, 0, nil))(t)
	want(t, "the source", live.Source, "print(1 < 2)  # é")
	want(t, "its verdicts", [2]model.Verdict{live.Earlier[0].Verdict, live.Verdict},
		[2]model.Verdict{model.Accepted, model.WrongAnswer})
	want(t, "its counterexample", live.Details.Counterexample.Input, "aa\naaa\n")
	want(t, "the rejudge's changes", s.Rejudged(t, s.instructor, "search").Changed, 1)
	want(t, "the mistake histories", len(apptest.Must(s.Practice.MistakeHistories(ctx, s.learner, s.learner))(t)), 1)
	want(t, "the dataset", apptest.Must(s.Practice.AttemptView(ctx, s.learner, *dataset.AttemptID))(t).Input,
		"1111 2222\n")

	question := apptest.Must(s.Practice.AttemptView(ctx, s.learner, *answer.AttemptID))(t)
	want(t, "the typed answer", answer.Output, apptest.RightAnswer(t, question.Attempt))
	want(t, "the quiz", apptest.Must(s.Practice.Quiz(ctx, s.learner, *question.QuizID))(t).State, model.Passed)
	want(t, "the solve", s.Progress(t, s.learner, "table").Solved(), true)
}

func (s school) checkClass(t *testing.T) {
	class := apptest.Must(s.Classroom.Classes(t.Context(), s.instructor))(t)[0]
	rows := apptest.Must(s.Classroom.Gradebook(t.Context(), s.instructor, class.ID, 0, model.Page{}))(t).Rows
	want(t, "the grades", fmt.Sprint(rows[0].Name(), " ", rows[0].Total, ", ", rows[1].Name(), " ", rows[1].Total),
		"classmate 0, learner 10")
	want(t, "the extension", rows[1].Grades[0].ExtraDays, 2)
}

func (s school) checkLastTerm(t *testing.T) {
	ctx := t.Context()
	topic := apptest.Must(s.Course.TopicFor(ctx, s.admin, "shifts"))(t)
	want(t, "the topic", fmt.Sprint(topic.Requires, topic.Test, topic.Archived, topic.Moved),
		"[tables] [shifted] true true")
	shipped := apptest.Must(s.Authoring.Draft(ctx, s.admin, "shifted"))(t)
	want(t, "the options and hints", fmt.Sprint(shipped.Options, shipped.Hints),
		"map[convention:shifted] [Begin with -1.]")
	taskless := apptest.Must(s.Authoring.Draft(ctx, s.admin, "checked"))(t)
	want(t, "the flags", fmt.Sprint(taskless.Flags, taskless.Tests[0].Flags), "[strict] [exact]")
	want(t, "the checker's module", taskless.Checker.Files["ruling.py"], "exit(42)")

	book := apptest.Must(s.Classroom.Gradebook(ctx, s.admin, 2, 0, model.Page{}))(t)
	want(t, "the class's revision", book.Class.Revision, 3)
	want(t, "the learner", book.Rows[0].Name()+" "+book.Rows[0].StudentID, "Émile Former 007")
	apptest.OK(t, s.Programs.ApplyRejudge(ctx, s.admin, "checked", s.Rejudged(t, s.admin, "checked").ID))
	book = apptest.Must(s.Classroom.Gradebook(ctx, s.admin, 2, 0, model.Page{}))(t)
	want(t, "the late grade, once rejudged", book.Rows[0].Total.String(), "18")
}
