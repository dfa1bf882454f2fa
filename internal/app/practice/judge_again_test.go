package practice_test

import (
	"path/filepath"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

var judgeFails = judge.Report{Verdict: model.JudgeError, Message: "The judge failed."}

// assigned has Linus, who did not write the problem, assign it to Ada.
func (r rejudgeFixture) assigned(partialCredit bool) (linus model.User, assignment model.Assignment) {
	linus, week := r.Member(r.t, "Linus", model.Instructor), apptest.Week("search")
	week.PartialCredit = partialCredit
	return linus, r.Assign(r.t, linus, r.Class(r.t, linus, r.ada), week)
}

func sqlOf(t *testing.T, a *apptest.App) apptest.SQL {
	t.Helper()
	return apptest.OpenSQL(t, filepath.Join(a.DataDir, store.FileName))
}

func turnOnPartialCredit(t *testing.T, a *apptest.App) {
	t.Helper()
	sqlOf(t, a).Do("UPDATE assignments SET partial_credit = TRUE, revision = revision + 1")
}

func gradeOf(t *testing.T, a *apptest.App, instructor model.User, assignment model.Assignment) model.ProblemGrade {
	t.Helper()
	book := apptest.Must(a.Classroom.Gradebook(t.Context(), instructor, assignment.ClassID, assignment.ID, model.Page{}))(t)
	return book.Rows[0].Grades[0].Problems[0]
}

func counted(right, total int) judge.Report {
	report := apptest.SkipsOverlapsReport()
	report.Tally = model.Tally{Right: right, Total: total}
	return report
}

func TestAProgramThatTheJudgeFailedOnKeepsItsTime(t *testing.T) {
	r := newProgramRejudge(t)
	linus, assignment := r.assigned(false)
	r.RunQueue(t, 1)
	sent := r.judged(r.ada, "unlucky", judgeFails)
	r.Clock.Advance(30 * 24 * time.Hour)
	if err := r.Programs.JudgeAgain(t.Context(), r.bob, sent.ID); !model.Is(err, model.NotFound) {
		t.Errorf("another learner got %v", err)
	}
	keys := map[string]bool{}
	for range 3 {
		apptest.OK(t, r.Programs.JudgeAgain(t.Context(), r.ada, sent.ID))
		apptest.OK(t, r.Programs.JudgeAgain(t.Context(), r.ada, sent.ID)) // A double click.
		job := r.next("unlucky")
		keys[job.Key] = true
		job.End(judgeFails)
		r.Judged(t, r.ada, sent.ID)
	}
	if err := r.Programs.JudgeAgain(t.Context(), r.ada, sent.ID); !model.Is(err, model.Conflict) || len(keys) != 3 {
		t.Errorf("after %d different jobs, a fourth time got %v", len(keys), err)
	}
	if _, _, err := r.JudgeAssignmentAgain(t.Context(), r.teacher, assignment.ID); !model.Is(err, model.NotFound) {
		t.Errorf("another instructor got %v", err)
	}
	if _, got, err := r.JudgeAssignmentAgain(t.Context(), linus, assignment.ID); err != nil || got.Queued != 1 {
		t.Fatalf("got %+v, %v", got, err)
	}
	r.next("unlucky").Accept()
	r.Judged(t, r.ada, sent.ID)
	if got := gradeOf(t, r.App, linus, assignment); got.Score != 1000 || got.Late || got.Tries != 0 {
		t.Errorf("the grade is %+v", got)
	}
	if got := r.Progress(t, r.ada, "search"); !got.Solved() || !got.SolvedAt.Equal(sent.CreatedAt) || got.Tries != 1 {
		t.Errorf("the progress is %+v", got)
	}
	if err := r.Programs.JudgeAgain(t.Context(), linus, sent.ID); !model.Is(err, model.Conflict) {
		t.Errorf("an accepted program got %v", err)
	}
}

func TestAMistakeThatIsFoundLateIsFixedByALaterProgram(t *testing.T) {
	r := newProgramRejudge(t)
	r.RunQueue(t, 1)
	sent := r.judged(r.ada, "unlucky", judgeFails)
	r.judged(r.ada, "right", passes)
	apptest.OK(t, r.Programs.JudgeAgain(t.Context(), r.teacher, sent.ID))
	r.next("unlucky").End(restarts)
	r.Judged(t, r.ada, sent.ID)
	if got := apptest.Must(r.Practice.MistakeHistories(t.Context(), r.ada, r.ada))(t); len(got) != 1 || !got[0].Fixed {
		t.Errorf("the mistakes are %+v", got)
	}
}

func TestAnAssignmentsProgramsLeaveRoomInTheQueue(t *testing.T) {
	r := newProgramRejudge(t)
	linus, assignment := r.assigned(false)
	for range 22 {
		r.Send(t, r.ada, "search", "unlucky")
	}
	sqlOf(t, r.App).Do("UPDATE submissions SET turn = NULL, verdict = 'judge_error'")
	_, got, err := r.JudgeAssignmentAgain(t.Context(), linus, assignment.ID)
	if want := (practice.Requeued{Queued: 20, Left: 2}); err != nil || got != want {
		t.Errorf("got %+v, %v", got, err)
	}
	r.Send(t, r.ada, "search", "new")
}

func TestTestsAreCountedOnlyForPartialCredit(t *testing.T) {
	r := newProgramRejudge(t)
	linus, assignment := r.assigned(true)
	r.RunQueue(t, 1)
	for _, user := range []model.User{r.ada, r.bob} {
		id, wanted := r.Send(t, user, "search", "pass").ID, user.ID == r.ada.ID
		job := r.next("pass")
		job.End(counted(7, 10))
		if shown := r.Judged(t, user, id).PartialCredit; job.CountTests != wanted || (shown != nil) != wanted {
			t.Errorf("%s: counting is %t, and %v is shown", user.Name, job.CountTests, shown)
		}
	}
	if got := gradeOf(t, r.App, linus, assignment); got.Score != 700 {
		t.Errorf("the grade is %+v", got)
	}
}

func TestTheInstructorHasEarlierProgramsCounted(t *testing.T) {
	r := newProgramRejudge(t)
	linus, assignment := r.assigned(false)
	r.RunQueue(t, 1)
	sent := r.judged(r.ada, "early", restarts)
	r.judged(r.ada, "broken", judge.Report{Verdict: model.CompileError})
	turnOnPartialCredit(t, r.App)
	for _, report := range []judge.Report{judgeFails, counted(1, 4)} {
		if got := apptest.Must(r.Classroom.Uncounted(t.Context(), linus, assignment.ClassID))(t); got[0].Programs != 1 {
			t.Errorf("the instructor is told %+v", got)
		}
		_, _, err := r.JudgeAssignmentAgain(t.Context(), linus, assignment.ID)
		apptest.OK(t, err)
		r.next("early").End(report)
		if got := r.Judged(t, r.ada, sent.ID); got.Verdict != model.WrongAnswer || got.Details.Counterexample == nil {
			t.Errorf("the program is now %+v", got)
		}
	}
	left := apptest.Must(r.Classroom.Uncounted(t.Context(), linus, assignment.ClassID))(t)
	if got := gradeOf(t, r.App, linus, assignment); got.Score != 250 || got.Tries != 2 || len(left) > 0 {
		t.Errorf("the grade is %+v, and %+v is left", got, left)
	}
}

func TestARejudgeCoversJudgeErrorsAndUncountedPrograms(t *testing.T) {
	r := newProgramRejudge(t)
	linus, assignment := r.assigned(false)
	r.RunQueue(t, 1)
	r.judged(r.ada, "early", restarts)
	r.judged(r.ada, "unlucky", judgeFails)
	r.judged(r.bob, "practice", restarts)
	turnOnPartialCredit(t, r.App)
	r.start()
	for _, source := range []string{"early", "unlucky"} {
		job := r.next(source)
		if job.End(counted(len(source), 10)); !job.CountTests {
			t.Errorf("the tests of %s are not counted", source)
		}
	}
	report := r.await()
	if report.Total != 2 || report.Changed != 2 || len(report.Changes) != 2 || report.Changes[0].Tally.Right != 5 {
		t.Errorf("the report is %+v", report)
	}
	apptest.OK(t, r.apply(report))
	if got := gradeOf(t, r.App, linus, assignment); got.Score != 700 || got.Tries != 1 || r.report().Outdated != 0 {
		t.Errorf("the grade is %+v, and %d are outdated", got, r.report().Outdated)
	}
}
