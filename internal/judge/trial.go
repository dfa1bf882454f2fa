package judge

import (
	"context"
	"fmt"

	"kmpjudge/internal/model"
)

// Try runs the program on every one of the job's tests and shows all that happens,
// so none of them may be secret. An input that cannot be read is [model.Malformed].
func (j *Judge) Try(ctx context.Context, job Job) (Trial, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	compiled, compilation, err := j.compile(ctx, job)
	if err != nil {
		return Trial{}, err
	}
	trial := Trial{
		Message: compilation.Message, CompilerOutput: compilation.Output, Diagnostics: compilation.Diagnostics,
	}
	if compiled == nil {
		return trial, nil
	}
	defer compiled.program.Close()

	runs := make([]TrialRun, len(compiled.tests))
	if _, err := inOrder(ctx, len(runs), compiled.slots, func(ctx context.Context, i int) (stop bool, err error) {
		runs[i], err = compiled.try(ctx, i)
		return false, err
	}); err != nil {
		return Trial{}, err
	}
	trial.Compiled, trial.Runs, trial.Message = true, runs, summarise(runs)
	return trial, nil
}

func (j *compiledJob) try(ctx context.Context, i int) (TrialRun, error) {
	if j.Task == nil {
		return j.tryTaskless(ctx, j.tests[i])
	}
	in, err := j.Read(j.tests[i].Input)
	if err != nil {
		return TrialRun{
			Input: excerpt(j.tests[i].Input), Verdict: model.Malformed,
			Message: fmt.Sprintf("This input cannot be read: %v.", err),
		}, nil
	}
	if j.tests[i].Unanswered {
		return j.tryTaskless(ctx, j.tests[i])
	}
	s, err := j.solved[i]()
	if err != nil {
		return TrialRun{}, err
	}
	r, err := j.runTest(ctx, s)
	if err != nil {
		return TrialRun{}, err
	}
	return TrialRun{
		Input: excerpt(s.input), Expected: excerpt(s.right.Text), Got: excerpt(r.Stdout), Stderr: excerpt(r.Stderr),
		Verdict: r.verdict, Message: j.describe(in, r), CPUMillis: r.cpuMillis(), MemoryKiB: r.memoryKiB(),
	}, nil
}

func summarise(runs []TrialRun) string {
	right := 0
	for _, run := range runs {
		if run.Verdict == model.Accepted {
			right++
		}
	}
	switch {
	case len(runs) > 1:
		return fmt.Sprintf("Your program is right on %d of these %d inputs.", right, len(runs))
	case right == 1:
		return "Your program is right on this input."
	case runs[0].Verdict == "" || runs[0].Verdict == model.JudgeError:
		return "Your program ran to its end."
	case runs[0].Verdict == model.Malformed:
		return "Your program was not run."
	}
	return "Your program is not right on this input yet."
}
