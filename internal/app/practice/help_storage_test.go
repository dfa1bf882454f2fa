package practice_test

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func (f helpFixture) download(user model.User) string {
	var text strings.Builder
	apptest.OK(f.t, apptest.Must(f.PersonalData(f.t.Context(), user))(f.t).Write(f.t.Context(), &text))
	return text.String()
}

func TestAFixIsTakenOnlyWhenItsLearnerIsShownOne(t *testing.T) {
	f := newHelpFixture(t)
	id, hopeless := f.failed(f.ada, "wrong"), f.failed(f.ada, "hopeless")
	class, draft := f.Class(t, f.teacher, f.ada), apptest.Week("search")
	draft.Withheld.Fixes = false
	f.Assign(t, f.teacher, class, draft)
	wantTaken := func(want bool) {
		t.Helper()
		book := apptest.Must(f.Classroom.Gradebook(t.Context(), f.teacher, class.ID, 0, model.Page{}))(t)
		got := [...]bool{
			book.Rows[0].Grades[0].Problems[0].FixTaken(), f.help(f.teacher, id).FixTaken,
			f.help(f.ada, id).Repair != nil, strings.Contains(f.download(f.ada), "# fixed"),
		}
		if got != [...]bool{want, want, want, want} {
			t.Errorf("in the gradebook, the submission, the learner's page and the download: %v, want %v", got, want)
		}
	}
	f.repair(f.teacher, id)
	f.judge.OnRepair(func(context.Context, judge.RepairRequest) (model.Repair, error) { return model.Repair{}, nil })
	f.repair(f.ada, hopeless)
	wantTaken(false)
	f.repair(f.ada, id)
	wantTaken(true)
	text := f.download(f.ada)
	if !strings.Contains(text, `"taken_at"`) || !strings.Contains(text, "Your table is right") {
		t.Errorf("the download is %s", text)
	}
	f.write(t, func(tx store.Tx) error { return tx.DeleteUser(f.ada.ID) })
	f.sql().Want("SELECT 1 FROM diagnoses UNION SELECT 2 FROM repairs UNION SELECT 3 FROM taken_fixes")
}

func TestAnEditOutdatesTheFixAndARejudgeTheDiagnosis(t *testing.T) {
	f := newHelpFixture(t)
	id := f.failed(f.ada, "wrong")
	f.repair(f.ada, id)
	f.Revise(t, f.teacher, "search", apptest.MoreTime)
	if help := f.help(f.ada, id); help.Repair != nil || help.Diagnosis == nil {
		t.Errorf("after an edit, the help is %+v", help)
	}
	f.repair(f.ada, id)
	f.wantAsked(1, 2)

	apptest.OK(t, f.Programs.StartRejudge(t.Context(), f.teacher, "search"))
	report := apptest.SkipsOverlapsReport()
	report.Counterexample.Input = "bb\nbbb\n"
	f.judge.Next(t).End(report)
	apptest.OK(t, f.Programs.ApplyRejudge(t.Context(), f.teacher, "search", f.Rejudged(t, f.teacher, "search").ID))
	if help := f.help(f.ada, id); help.Repair != nil || help.Diagnosis != nil || !help.FixTaken {
		t.Errorf("after a rejudge, the help is %+v", help)
	}
	if got := f.diagnose(f.ada, id).Input; got != "bb\nbbb\n" {
		t.Errorf("the new diagnosis is on %q", got)
	}
}

func TestAFixForTestsThatHaveSinceChangedIsNotGiven(t *testing.T) {
	f := newHelpFixture(t)
	id := f.failed(f.ada, "wrong")
	f.judge.OnRepair(func(_ context.Context, request judge.RepairRequest) (model.Repair, error) {
		if len(request.Job.Tests) != 2 || request.Input != "aa\naaa\n" || fmt.Sprint(request.Lines) != "[1]" {
			t.Errorf("the request is %+v", request)
		}
		f.Revise(t, f.teacher, "search", apptest.MoreTime)
		return model.Repair{Source: "stale"}, nil
	})
	_, err := f.Programs.Repair(t.Context(), f.ada, id)
	if apptest.Refused(t, err, model.Conflict); f.help(f.ada, id).FixTaken {
		t.Error("the fix counts as taken")
	}
}

func TestAFailureOfTheJudgeIsNotStoredAndDoesNotPreventAFix(t *testing.T) {
	f := newHelpFixture(t)
	id := f.failed(f.ada, "wrong")
	f.judge.OnDiagnose(func(context.Context, judge.DiagnosisRequest) (model.Diagnosis, error) {
		panic(errors.ErrUnsupported)
	})
	_, err := f.Programs.Diagnose(t.Context(), f.ada, id)
	if apptest.Refused(t, err, model.Internal); f.repair(f.ada, id) == "" {
		t.Error("there is no fix")
	}
	f.judge.OnDiagnose(apptest.NewJudge().Diagnose)
	if got := f.diagnose(f.ada, id); got.Part != model.SearchPart {
		t.Errorf("got %+v", got)
	}
}

func TestDiagnosesCannotFillTheDisk(t *testing.T) {
	f := newHelpFixture(t)
	huge, random := apptest.SearchDiagnosis(), rand.NewChaCha8([32]byte{})
	for range 30 {
		noise := make([]byte, 50_000)
		apptest.Must(random.Read(noise))(t)
		huge.Run.Steps = append(huge.Run.Steps, model.Step{Variables: map[string]any{"s": hex.EncodeToString(noise)}})
	}
	huge.Run.Steps[0].Variables["hash"], huge.Run.FirstWrong = 1<<62+1, new(33)
	f.judge.OnDiagnose(func(context.Context, judge.DiagnosisRequest) (model.Diagnosis, error) { return huge, nil })
	for range 5 {
		f.Clock.Advance(time.Second)
		run := f.diagnose(f.ada, f.failed(f.ada, "wrong")).Run
		hash := fmt.Sprint(run.Steps[0].Variables["hash"])
		if len(run.Steps) != 24 || !run.Cut || run.FirstWrong != nil || hash != "4611686018427387905" {
			t.Fatalf("%d steps, cut: %v, first wrong: %v, hash: %s", len(run.Steps), run.Cut, run.FirstWrong, hash)
		}
	}
	db := f.sql()
	db.Want("SELECT sum(length(result)) <= (4 << 20) FROM diagnoses", "1")
	db.Want("SELECT part || ' ' || (result IS NOT NULL) FROM diagnoses WHERE submission_id IN (1, 4, 5)",
		"search 0", "search 1", "search 1")
}
