package practice_test

import (
	"context"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/app/apptest"
	rule "kmpjudge/internal/app/help"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// helpFixture runs the queue, and counts what the judge is asked. Nobody is in a class until the test says so.
type helpFixture struct {
	queueFixture
	t                  *testing.T
	diagnoses, repairs *atomic.Int64
	stopQueue          func()
}

func newHelpFixture(t *testing.T) helpFixture {
	f := helpFixture{queueFixture: newQueueFixture(t), t: t, diagnoses: new(atomic.Int64), repairs: new(atomic.Int64)}
	f.judge.OnDiagnose(func(ctx context.Context, request judge.DiagnosisRequest) (model.Diagnosis, error) {
		f.diagnoses.Add(1)
		return apptest.NewJudge().Diagnose(ctx, request)
	})
	f.judge.OnRepair(func(ctx context.Context, request judge.RepairRequest) (model.Repair, error) {
		f.repairs.Add(1)
		return apptest.NewJudge().Repair(ctx, request)
	})
	f.stopQueue = f.RunQueue(t, 1)
	return f
}

func (f helpFixture) judgedAs(user model.User, source string, report judge.Report) int64 {
	id := f.send(f.t, user, source)
	f.judge.Next(f.t).End(report)
	return f.Judged(f.t, user, id).ID
}

func (f helpFixture) failed(user model.User, source string) int64 {
	return f.judgedAs(user, source, apptest.SkipsOverlapsReport())
}

func (f helpFixture) diagnose(user model.User, id int64) model.Diagnosis {
	f.t.Helper()
	return apptest.Must(f.Programs.Diagnose(f.t.Context(), user, id))(f.t)
}

func (f helpFixture) repair(user model.User, id int64) string {
	f.t.Helper()
	return apptest.Must(f.Programs.Repair(f.t.Context(), user, id))(f.t).Source
}

func (f helpFixture) help(user model.User, id int64) practice.Help {
	f.t.Helper()
	return apptest.Must(f.Programs.Help(f.t.Context(), user, f.Judged(f.t, user, id)))(f.t)
}

func (f helpFixture) wantAsked(diagnoses, repairs int64) {
	f.t.Helper()
	if d, r := f.diagnoses.Load(), f.repairs.Load(); d != diagnoses || r != repairs {
		f.t.Errorf("the judge made %d diagnoses and %d repairs, want %d and %d", d, r, diagnoses, repairs)
	}
}

func (f helpFixture) sql() apptest.SQL {
	return apptest.OpenSQL(f.t, filepath.Join(f.DataDir, store.FileName))
}

func TestAskingAgainIsFreeAndGivesTheSameAnswer(t *testing.T) {
	f := newHelpFixture(t)
	id := f.failed(f.ada, "wrong")
	if help := f.help(f.ada, id); help.Diagnosis != nil || help.Repair != nil || !help.Fix.Offered {
		t.Errorf("before any request, the help is %+v", help)
	}
	first, fix := f.diagnose(f.ada, id), f.repair(f.ada, id)
	if first.Input != "aa\naaa\n" || first.Part != model.SearchPart || !strings.HasPrefix(fix, "wrong") {
		t.Errorf("got %+v and %q", first, fix)
	}
	f.App = f.Reopen(t, f.judge)
	for range 40 { // more than the rate limit allows
		if diff := cmp.Diff(first, f.diagnose(f.ada, id)); diff != "" || f.repair(f.ada, id) != fix {
			t.Fatalf("the answer changed:\n%s", diff)
		}
	}
	if help := f.help(f.ada, id); !cmp.Equal(help.Diagnosis, &first) || help.Repair.Source != fix {
		t.Errorf("the help is %+v", help)
	}
	f.wantAsked(1, 1)
}

func TestWhatNeedsNoRun(t *testing.T) {
	f := newHelpFixture(t)
	broken := f.judgedAs(f.ada, "(", judge.Report{Verdict: model.CompileError, Details: model.Details{
		Diagnostics: []model.Diagnostic{{}, {Line: 4, Message: "a"}, {Line: 4}, {Line: 2}, {Line: 9}, {Line: 11}},
	}})
	want := []model.LineNote{{Line: 4, Message: "a"}, {Line: 2}, {Line: 9}}
	if got := f.diagnose(f.ada, broken); !cmp.Equal(got.Lines, want) || f.repair(f.ada, broken) != "" {
		t.Errorf("a compile error gets %+v", got)
	}
	slow := f.judgedAs(f.ada, "slow", judge.Report{Verdict: model.TimeLimit})

	f.Problem(t, f.teacher, apptest.SumDraft("sum"))
	cut, report := f.Send(t, f.ada, "sum", "long").ID, apptest.SkipsOverlapsReport()
	report.Counterexample.Input = strings.Repeat("1", 4096) + "…"
	f.judge.Next(t).End(report)
	for _, id := range []int64{slow, cut} {
		if got := f.diagnose(f.ada, id); got.Input != "" || !strings.Contains(got.Summary, "no small input") {
			t.Errorf("submission %d gets %+v", id, got)
		}
	}
	f.wantAsked(0, 0)
	if f.repair(f.ada, slow) == "" {
		t.Error("no fix was sought for a slow program")
	}
}

func TestWhatGetsNoHelp(t *testing.T) {
	f := newHelpFixture(t)
	f.Problem(t, f.teacher, apptest.TableDraft("table"))
	refused := func(id int64, code model.Code) {
		t.Helper()
		_, err := f.Programs.Diagnose(t.Context(), f.ada, id)
		apptest.Refused(t, err, code)
		_, err = f.Programs.Repair(t.Context(), f.ada, id)
		apptest.Refused(t, err, code)
		if code != model.NotFound && f.help(f.ada, id) != (practice.Help{}) {
			t.Errorf("submission %d is offered help", id)
		}
	}
	refused(f.Solve(t, f.ada, "table").ID, model.Invalid)
	refused(f.judgedAs(f.ada, "right", judge.Report{Verdict: model.Accepted}), model.Conflict)
	refused(f.judgedAs(f.ada, "unlucky", judge.Report{Verdict: model.JudgeError}), model.Conflict)
	refused(f.failed(f.bob, "another's"), model.NotFound)
	withdrawn := f.failed(f.ada, "late")
	f.sql().Do("UPDATE problems SET published = FALSE")
	refused(withdrawn, model.Conflict)
	f.wantAsked(0, 0)
}

func TestEachStepCanBeWithheldEvenOnceItIsStored(t *testing.T) {
	f := newHelpFixture(t)
	id, class := f.failed(f.ada, "wrong"), f.Class(t, f.teacher, f.ada)
	f.repair(f.ada, id)
	offered := func(user model.User) string {
		diagnosis, whereErr := f.Programs.Diagnose(t.Context(), user, id)
		_, ownErr := f.Programs.Watch(t.Context(), user, python("pass"), "")
		_, fixErr := f.Programs.Repair(t.Context(), user, id)
		for _, err := range []error{whereErr, ownErr, fixErr} {
			if err != nil {
				apptest.Refused(t, err, model.Forbidden)
			}
		}
		help, got := f.help(user, id), []string{}
		given := []bool{whereErr == nil, diagnosis.Run != nil, fixErr == nil, ownErr == nil}
		shown := []bool{help.Diagnosis != nil, help.Diagnosis != nil && help.Diagnosis.Run != nil, help.Repair != nil}
		for i, offer := range []rule.Offer{help.Where, help.Watch, help.Fix} {
			if offer.Offered != given[i] || shown[i] != given[i] || offer.Offered != (offer.WhyWithheld == "") {
				t.Errorf("step %d is given: %v, but the help is %+v", i, given[i], help)
			}
		}
		for i, name := range strings.Fields("where watch fix own") {
			if given[i] {
				got = append(got, name)
			}
		}
		return strings.Join(got, " ")
	}
	const all = "where watch fix own"
	for withheld, want := range map[model.Withheld]string{
		{}: all, model.DefaultWithheld(): "where watch own", {Watch: true}: "where fix", {Where: true}: "fix",
		{ShowMe: true}: "where watch fix", {Counterexamples: true}: "",
	} {
		draft := apptest.Week("search")
		draft.Withheld = withheld
		assignment := f.Assign(t, f.teacher, class, draft)
		if got, teachers := offered(f.ada), offered(f.teacher); got != want || teachers != all {
			t.Errorf("under %+v the learner gets %q and the instructor %q, want %q", withheld, got, teachers, want)
		}
		apptest.Must(f.Classroom.DeleteAssignment(t.Context(), f.teacher, assignment.ID))(t)
	}
	f.Assign(t, f.teacher, class, apptest.Week("search"))
	f.Clock.Advance(8 * 24 * time.Hour)
	if got := offered(f.ada); got != all {
		t.Errorf("once the assignment has closed, the learner gets %q", got)
	}
}

func TestWatchingAnInputOfOnesOwn(t *testing.T) {
	f := newHelpFixture(t)
	for typed, want := range map[string]string{"": apptest.SearchSample, "ab\r\nbab": "ab\nbab\n"} {
		got := apptest.Must(f.Programs.Watch(t.Context(), f.ada, python("pass"), typed))(t)
		if got.Input != want || got.Run == nil || got.Lines != nil {
			t.Errorf("%q gets %+v", typed, got)
		}
	}
	_, err := f.Programs.Watch(t.Context(), f.ada, python("pass"), "a\n"+strings.Repeat("a", practice.MaxWatchInput))
	if refusal := apptest.Refused(t, err, model.TooLarge); !strings.Contains(refusal.Message, "64 characters") {
		t.Errorf("the refusal is %q", refusal.Message)
	}
	_, err = f.Programs.Watch(t.Context(), f.Guest(t).User, python("pass"), "")
	apptest.Refused(t, err, model.Unauthenticated)
	f.wantAsked(2, 0)
	f.sql().Want("SELECT count(*) FROM diagnoses", "0")

	for range 28 {
		apptest.Must(f.Programs.Watch(t.Context(), f.ada, python("pass"), ""))(t)
	}
	_, err = f.Programs.Watch(t.Context(), f.ada, python("pass"), "")
	apptest.Refused(t, err, model.TooMany)
}
