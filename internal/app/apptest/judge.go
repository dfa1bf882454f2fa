package apptest

import (
	"context"
	"slices"
	"testing"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// waitLimit bounds every wait. Only a failure, or a very busy machine, comes near it.
const waitLimit = time.Minute

// Endless is a source whose trial, like any submission, lasts until the test ends it.
const Endless = "while True: pass"

// Judge is a practice.Judge that runs nothing: the test takes each job, and decides its result.
type Judge struct {
	jobs chan *Job
	help helpScript
}

// NewJudge makes a judge that offers Python and C.
func NewJudge() *Judge { return &Judge{jobs: make(chan *Job)} }

// Job is a program that the judge has been given.
type Job struct {
	judge.Job
	Notify func(judge.Update)
	result chan func() (judge.Report, error)
}

// Next waits for the judge to be given a program.
func (j *Judge) Next(t testing.TB) *Job {
	t.Helper()
	select {
	case job := <-j.jobs:
		return job
	case <-time.After(waitLimit):
		t.Fatal("the judge was given no program")
		return nil
	}
}

// End makes the judge return a report.
func (j *Job) End(report judge.Report) {
	j.result <- func() (judge.Report, error) { return report, nil }
}

// Accept makes the judge accept the program.
func (j *Job) Accept() { j.End(judge.Report{Verdict: model.Accepted, Message: "It passed."}) }

// Fail makes the judge return an error.
func (j *Job) Fail(err error) {
	j.result <- func() (judge.Report, error) { return judge.Report{}, err }
}

// Panic makes the judge panic.
func (j *Job) Panic() { j.result <- func() (judge.Report, error) { panic("the judge tripped") } }

// Explain announces that the program is wrong, and that a counterexample is being sought.
func (j *Job) Explain() {
	verdict := SkipsOverlapsReport()
	verdict.Mistakes, verdict.Counterexample = nil, nil
	j.Notify(judge.Update{Stage: judge.Explaining, Done: 1, Total: len(j.Tests), Report: &verdict})
}

// SkipsOverlapsReport is the report on a search that starts afresh after each match.
func SkipsOverlapsReport() judge.Report {
	return judge.Report{
		Verdict: model.WrongAnswer, Message: "It failed test 1.",
		Mistakes: []model.NamedMistake{{ID: "search-skips-overlaps", Message: "It starts afresh."}},
		Details: model.Details{
			Tests: []model.TestResult{{Verdict: model.WrongAnswer, Sample: true, CPUMillis: 12, MemoryKiB: 3400}, {}},
			Counterexample: &model.Counterexample{
				Input: "aa\naaa\n", Expected: "2\n0 1\n", Got: "1\n0\n",
				Verdict: model.WrongAnswer, Message: "A match is missing.", Pattern: "aa", Text: "aaa",
			},
		},
	}
}

// TwoMistakesReport is the report on a program that passes its tests, and makes two mistakes on the sweep.
func TwoMistakesReport() judge.Report {
	report := SkipsOverlapsReport()
	report.Message = "Your program passed the numbered tests, and was then run on more small inputs. " +
		"On one of them your program gave a wrong answer. " +
		"On every input that was tried, the output ends with the right answer, but other text comes first. " +
		"Remove any prompts, labels and debugging lines, or send them to standard error, which is not judged."
	report.Mistakes = []model.NamedMistake{
		{ID: "search-skips-overlaps", Message: "It starts afresh.", Together: true},
		{ID: "table-decrement", Message: "It tries a border that is one letter shorter.", Together: true},
	}
	report.Tests[0].Verdict = model.Accepted
	report.Tests[1] = model.TestResult{Verdict: model.Accepted, CPUMillis: 15, MemoryKiB: 3500}
	report.Sweep = &model.SweepResult{Inputs: 40, Verdict: model.WrongAnswer}
	report.Counterexample.Stderr = "k is now 0"
	return report
}

// Languages lists Python and C.
func (j *Judge) Languages(context.Context) (model.Languages, error) {
	other := func(l model.Language) bool { return l.ID != "python" && l.ID != "c" }
	return slices.DeleteFunc(toolchain.Languages(), other), nil
}

// Machines lists one, with those languages.
func (j *Judge) Machines() []judge.Machine {
	languages, _ := j.Languages(context.Background()) // never fails
	return []judge.Machine{{Name: "bench", Slots: 2, Languages: languages, Sandbox: "cgroup v2", LastSeen: time.Now()}}
}

// Judge waits for the test to take the job and end it.
func (j *Judge) Judge(ctx context.Context, given judge.Job, notify func(judge.Update)) (judge.Report, error) {
	job := &Job{given, notify, make(chan func() (judge.Report, error), 1)}
	for offer := j.jobs; ; {
		select {
		case offer <- job:
			offer = nil
		case end := <-job.result:
			return end()
		case <-ctx.Done():
			return judge.Report{}, ctx.Err()
		}
	}
}

// Expected is the expected output of every trial that has one.
const Expected = "the_expected_output"

// Try finds that a program prints its own source, which is wrong on every input.
func (j *Judge) Try(ctx context.Context, job judge.Job) (judge.Trial, error) {
	if job.Source == Endless {
		if report, err := j.Judge(ctx, job, nil); err != nil || report.Verdict == model.CompileError {
			return judge.Trial{
				Message: report.Message, CompilerOutput: report.CompilerOutput, Diagnostics: report.Diagnostics,
			}, err
		}
	}
	trial := judge.Trial{Compiled: true}
	for _, test := range job.Tests {
		run := judge.TrialRun{Input: test.Input, Got: job.Source, Unanswered: test.Unanswered && job.Solution == nil}
		if !run.Unanswered {
			run.Expected, run.Verdict = Expected, model.WrongAnswer
		}
		trial.Runs = append(trial.Runs, run)
	}
	return trial, nil
}

// Check compares an output by the default rules, whatever the checker.
func (j *Judge) Check(_ context.Context, request judge.CheckRequest) (judge.CheckResult, error) {
	if request.Checker != nil {
		request.Flags, request.Test.Flags = nil, nil // They are the checker's arguments.
	}
	return request.Compare()
}

// Prepare finds that all compiles, and that a model solution prints its input.
func (j *Judge) Prepare(_ context.Context, request judge.PrepareRequest) (judge.PrepareResult, error) {
	var prepared judge.PrepareResult
	for _, input := range request.Inputs {
		prepared.Answers = append(prepared.Answers, judge.Answer{Text: input})
	}
	return prepared, nil
}
