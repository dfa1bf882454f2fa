package practice

import (
	"context"
	"fmt"
	"strings"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

const (
	maxLineNotes = 3
	// diagnosisQuota is how many bytes one learner's diagnoses may take, compressed. Most take a few KiB.
	diagnosisQuota = 4 << 20
)

// Diagnose says where a failed program goes wrong, with its run unless Watch it is withheld.
// It waits for the verdict, and then for the judge, for MaxWait in all. The result is stored.
func (p *Programs) Diagnose(ctx context.Context, viewer model.User, id int64) (model.Diagnosis, error) {
	return withinMaxWait(ctx, func(ctx context.Context) (none model.Diagnosis, _ error) {
		program, err := p.awaitFailedProgram(ctx, viewer, id)
		if err != nil {
			return none, err
		}
		if err := program.Where.Err(); err != nil {
			return none, err
		}
		diagnosis, err := p.diagnosis(ctx, viewer, program)
		return program.shown(diagnosis), err
	})
}

// diagnosis returns the program's whole diagnosis. If none is known, one is worked out at the user's expense.
func (p *Programs) diagnosis(ctx context.Context, user model.User, program failedProgram) (model.Diagnosis, error) {
	if known, err := program.knownDiagnosis(p.store.Read(ctx)); !model.Is(err, model.NotFound) {
		return known, err
	}
	if err := p.examine(ctx, user, program); err != nil {
		return model.Diagnosis{}, err
	}
	return p.store.Read(ctx).Diagnosis(program.ID)
}

// examine works out a program's diagnosis, and stores it.
func (p *Programs) examine(ctx context.Context, user model.User, program failedProgram) error {
	key := fmt.Sprintf("diagnosis %d %s", program.ID, program.ProblemVersion)
	return p.helpQueue.run(ctx, user, key, func(ctx context.Context) error {
		// Another job may have stored it since the caller looked.
		diagnosis, err := program.knownDiagnosis(p.store.Read(ctx))
		if model.Is(err, model.NotFound) {
			request := diagnosisRequest(program.problem, program.Language, program.Source, program.input())
			diagnosis, err = p.judge.Diagnose(ctx, request)
		}
		if err != nil {
			return err
		}
		packed, err := store.PackDiagnosis(withinSizeLimit(diagnosis))
		if err != nil {
			return err
		}
		return p.storeResult(ctx, program.Submission, func(tx store.Tx) error {
			return tx.SetDiagnosis(program.Submission, packed, diagnosisQuota)
		})
	})
}

func diagnosisRequest(problem model.Problem, language, source, input string) judge.DiagnosisRequest {
	return judge.DiagnosisRequest{
		Language: language, Source: source, Input: input,
		Task: problem.Task, Options: problem.Options, Limits: problem.Limits, Sweep: problem.Sweep,
	}
}

// knownDiagnosis is the diagnosis if it needs no run, or is stored. Otherwise the error is NotFound.
func (f failedProgram) knownDiagnosis(db store.Reader) (model.Diagnosis, error) {
	switch {
	case f.Verdict == model.CompileError:
		return compilerDiagnosis(f.Details.Diagnostics), nil
	case f.input() == "":
		return model.Diagnosis{
			Summary: "The judge has no small input on which your program fails, so it cannot show a line or a run.",
		}, nil
	}
	return db.Diagnosis(f.ID)
}

// input is the counterexample, or empty if there is none that can be run.
func (f failedProgram) input() string {
	counterexample := f.Details.Counterexample
	switch {
	case counterexample == nil:
		return ""
	case f.problem.HasTask():
		// An edit since the verdict may have given the problem another format.
		exercise, err := task.New(f.problem.Task, f.problem.Options)
		if err == nil {
			_, err = exercise.Read(counterexample.Input)
		}
		if err != nil {
			return ""
		}
	case strings.HasSuffix(counterexample.Input, "…"): // only the beginning of a long sample is kept
		return ""
	}
	return counterexample.Input
}

func compilerDiagnosis(diagnostics []model.Diagnostic) model.Diagnosis {
	diagnosis := model.Diagnosis{Summary: "Your program did not compile, so it could not be run."}
	noted := map[int]bool{}
	for _, diagnostic := range diagnostics {
		if diagnostic.Line > 0 && !noted[diagnostic.Line] && len(noted) < maxLineNotes {
			noted[diagnostic.Line] = true
			diagnosis.Lines = append(diagnosis.Lines, model.LineNote{Line: diagnostic.Line, Message: diagnostic.Message})
		}
	}
	return diagnosis
}
