package judge

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// Judge judges programs. It is safe for concurrent use.
type Judge struct {
	host        *toolchain.Host
	expected    *expectedCache
	builds      *buildCache
	searchPlans sync.Map // Of func() *guide, by task key. Tasks and their options are few.
}

// New returns a judge that runs programs on the host.
func New(host *toolchain.Host) *Judge {
	return &Judge{host: host, expected: newExpectedCache(expectedCacheBytes), builds: newBuildCache(host)}
}

// Judge compiles the job's program, runs its tests and explains a failure. It never
// calls notify, which may be nil, concurrently. An error is the judge's own failure.
func (j *Judge) Judge(ctx context.Context, job Job, notify func(Update)) (Report, error) {
	if notify == nil {
		notify = func(Update) {}
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()

	total := len(job.Tests)
	notify(Update{Stage: Compiling, Total: total})
	compiled, compilation, err := j.compile(ctx, job)
	if err != nil {
		return Report{}, err
	}
	details := model.Details{CompilerOutput: compilation.Output, Diagnostics: compilation.Diagnostics}
	if compiled == nil {
		return Report{Verdict: model.CompileError, Message: compilation.Message, Details: details}, nil
	}
	defer compiled.program.Close()

	notify(Update{Stage: Testing, Total: total})
	runs, err := compiled.runTests(ctx, func(done int) { notify(Update{Stage: Testing, Done: done, Total: total}) })
	if err != nil {
		return Report{}, err
	}
	report := compiled.report(runs, details)
	if report.Verdict == model.Accepted {
		return report, nil
	}
	if job.CountTests && report.Verdict != model.JudgeError {
		if report.Tally, err = compiled.tally(ctx, runs); err != nil {
			return Report{}, err
		}
	}
	if compiled.Task == nil {
		return compiled.explainTaskless(runs.tests, report), nil
	}
	verdict := report
	notify(Update{Stage: Explaining, Done: len(runs.tests), Total: total, Report: &verdict})
	return compiled.explain(ctx, runs, report)
}

// compiledJob is a compiled program with its job.
type compiledJob struct {
	keyedTask // Its Task is nil if the job has none.
	runLimits
	judge   *Judge
	job     Job
	program *toolchain.Program
	slots   int
	tests   []Test
	// solved has one for each test, worked out when first needed.
	solved []func() (solvedInput, error)
}

// keyedTask is a task with a key that tells it from the same task under other options.
type keyedTask struct {
	*task.Task
	key string
}

// compile solves the tests while the compiler runs. The result is nil if the program does not compile.
func (j *Judge) compile(ctx context.Context, job Job) (*compiledJob, toolchain.Compilation, error) {
	compiled, err := j.newCompiledJob(job)
	if err != nil {
		return nil, toolchain.Compilation{}, err
	}
	go func() {
		for _, solve := range compiled.solved {
			if _, err := solve(); err != nil || ctx.Err() != nil {
				return // Whoever runs that test meets the same error.
			}
		}
	}()
	program, compilation, err := j.host.Compile(ctx, job.Language, job.Source)
	if err != nil || program == nil {
		return nil, compilation, err
	}
	compiled.program = program
	return compiled, compilation, nil
}

func (j *Judge) newCompiledJob(job Job) (*compiledJob, error) {
	language, known := toolchain.Languages().Find(job.Language)
	switch {
	case !known:
		return nil, fmt.Errorf("unknown language %.40q", job.Language)
	case len(job.Tests) == 0:
		return nil, errors.New("the job has no tests")
	}
	compiled := &compiledJob{
		runLimits: runLimitsOf(job.Limits, language), judge: j, job: job, slots: j.host.Slots(), tests: job.Tests,
	}
	if job.Task == "" {
		return compiled, nil
	}
	kind, err := task.New(job.Task, job.Options)
	if err != nil {
		return nil, err
	}
	if kind.Kind().ByHandOnly {
		return nil, fmt.Errorf("the task %s takes no programs", job.Task)
	}
	compiled.keyedTask = keyedTask{kind, fmt.Sprint(job.Task, kind.Options())}
	for _, test := range job.Tests {
		compiled.solved = append(compiled.solved, sync.OnceValues(func() (solvedInput, error) {
			return j.expected.solve(compiled.keyedTask, test.Input)
		}))
	}
	return compiled, nil
}
