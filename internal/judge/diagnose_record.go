package judge

import (
	"context"
	"errors"
	"slices"
	"time"

	"kmpjudge/internal/judge/ast"
	"kmpjudge/internal/judge/locate"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/judge/trace"
	"kmpjudge/internal/task"
)

const (
	// recordedInputs is how many inputs a program is recorded on, besides the one that is explained.
	recordedInputs = 30
	// recordedBytes is the most that one of those has.
	recordedBytes = 28
	// maxUnfinished is after how many runs that do not end the rest are left out.
	maxUnfinished = 4
	// recordTime, times the language's factor, is for one recorded run. The recorder itself stops an endless loop.
	recordTime        = time.Second
	recordOutputBytes = 8 << 20
)

// recording is a program's recorded runs. The first is on the input that is to be explained.
type recording struct {
	tree    *ast.Tree
	runs    []locate.Run
	program *locate.Program
	// failing and passing are the inputs of the runs. They are empty if the job has no task.
	failing, passing []*task.Instance
}

// record runs a recording copy of the program on an input, and on some others that show what it usually does.
// The result is nil if that cannot be done.
func (j *compiledJob) record(ctx context.Context, input string) (*recording, error) {
	host := j.judge.host
	tree, err := host.Parse(ctx, j.job.Language, j.job.Source)
	if errors.Is(err, ast.ErrUnreadable) {
		return nil, nil //nolint:nilnil // There is no recording.
	} else if err != nil {
		return nil, err
	}
	program, recorder, err := trace.Compile(ctx, host, j.job.Language, tree)
	if program == nil {
		return nil, err
	}
	defer program.Close()

	inputs, instances := []string{input}, j.inputsToRecord(input)
	for _, in := range instances[min(len(instances), 1):] {
		inputs = append(inputs, in.Input())
	}
	r, unfinished := &recording{tree: tree}, 0
	batch := program.NewBatch(j.limits(j.scaled(recordTime), recordOutputBytes))
	defer batch.Close()
	err = batch.Run(ctx, inputs, func(i int, result toolchain.BatchRun) bool {
		run := locate.Run{Input: inputs[i], Trace: recorder.Read(result.Stdout)}
		run.Crashed = result.Ending == toolchain.Crashed && !run.Trace.Stopped
		run.Endless = run.Trace.Stopped || result.Ending != toolchain.Exited && !run.Crashed
		if run.Failed = run.Crashed || run.Endless; i < len(instances) {
			r.judge(&run, instances[i])
		}
		if r.runs = append(r.runs, run); run.Endless {
			unfinished++
		}
		return unfinished < maxUnfinished
	})
	if r.program = locate.Examine(tree, r.runs); err != nil || r.program == nil {
		return nil, err
	}
	return r, nil
}

func (r *recording) judge(run *locate.Run, in *task.Instance) {
	run.Reference, run.Expected = in.Reference(), in.Solve()
	if run.Failed = run.Failed || !in.Printed().Accepts(run.Trace.Stdout); run.Failed {
		r.failing = append(r.failing, in)
	} else {
		r.passing = append(r.passing, in)
	}
}

// inputsToRecord begins with the given input. It is empty if the job has no task.
func (j *compiledJob) inputsToRecord(input string) []*task.Instance {
	if j.Task == nil {
		return nil
	}
	first, err := j.Read(input)
	if err != nil {
		return nil
	}
	var others []*task.Instance
	fit := j.BoundsOf(j.sweep()).Fit
	for _, in := range j.judge.searchPlan(j.keyedTask).varied {
		if fitted, ok := fit(in); ok && len(fitted.Input()) <= recordedBytes {
			others = append(others, fitted)
		}
	}
	inputs := append([]*task.Instance{first}, spread(others, recordedInputs)...)
	// The simplest come first, as a program that never ends is not run on them all.
	slices.SortStableFunc(inputs[1:], task.Simpler)
	return distinct(inputs)
}

// isLike reports whether the first recorded run went as the original program's did.
func (r *recording) isLike(original toolchain.Run) bool {
	run := r.runs[0]
	switch original.Ending {
	case toolchain.Exited:
		return !run.Crashed && !run.Endless && run.Trace.Stdout == original.Stdout
	case toolchain.Crashed:
		// A recursion that never ends is stopped before it has filled the stack.
		return run.Crashed || run.Endless && original.CauseLine == 0
	}
	return run.Endless
}
