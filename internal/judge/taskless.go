package judge

import (
	"context"
	"fmt"
	"time"

	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// tasklessOutputBytes is what a program may print beyond twice the answer, which says little of a right output's
// length if there is a checker. It is the limit that Kattis packages assume.
const tasklessOutputBytes = 8 << 20

// runTaskless runs a test of a job with no task. The verdict is empty if the program exits and there is no answer.
func (j *compiledJob) runTaskless(ctx context.Context, test Test) (testRun, error) {
	r, err := retryNearLimit(j.cpu, func(cpu time.Duration) (testRun, error) {
		return j.run(ctx, j.program, test.Input, cpu, tasklessOutputBytes+2*int64(len(test.Answer)))
	})
	switch {
	case err != nil:
		return r, err
	case r.Ending == toolchain.Crashed:
		r.message = describeCrash(r.Run)
	case r.Ending != toolchain.Exited:
		r.message = j.failureOn(thisInput, r.Ending)
	case test.Unanswered:
		r.verdict, r.message = "", "There is no expected output for this input."
	default:
		request := CheckRequest{Flags: j.job.Flags, Checker: j.job.Checker, Test: test, Output: r.Stdout}
		checked, err := j.judge.Check(ctx, request)
		r.verdict, r.message = checked.Verdict, checked.Message
		return r, err
	}
	return r, nil
}

// explainTaskless makes a failed sample the counterexample. With no task, there is no other input to try.
func (j *compiledJob) explainTaskless(runs []testRun, report Report) Report {
	last := len(runs) - 1
	switch test, r := j.tests[last], runs[last]; {
	case !test.Sample:
	case r.verdict == model.JudgeError:
		report.Message = r.message
	case test.Shown.HidesInput(): // A counterexample is run again, so its input must be the real one.
		report.addSentence(r.message)
	default:
		_, expected := test.Shown.Texts(test.Input, test.Answer)
		report.Counterexample = &model.Counterexample{
			Input: excerpt(test.Input), Expected: excerpt(expected),
			Got: excerpt(r.Stdout), Stderr: excerpt(r.Stderr),
			Verdict: r.verdict, Message: r.message,
		}
	}
	return report
}

func (j *compiledJob) tryTaskless(ctx context.Context, test Test) (TrialRun, error) {
	var unsolved string
	if test.Unanswered && j.job.Solution != nil {
		request := PrepareRequest{Solution: j.job.Solution, Limits: j.job.Limits, Inputs: []string{test.Input}}
		prepared, err := j.judge.Prepare(ctx, request)
		switch {
		case err != nil:
			return TrialRun{}, fmt.Errorf("running the model solution: %w", err)
		case len(prepared.Answers) == 1 && prepared.Answers[0].Error == "":
			test.Answer, test.Unanswered = prepared.Answers[0].Text, false
		default: // The error itself may quote the solution's source.
			unsolved = " The model solution gave no answer: is the input in the problem's format?"
		}
	}
	r, err := j.runTaskless(ctx, test)
	input, expected := test.Shown.Texts(test.Input, test.Answer)
	return TrialRun{
		Input: excerpt(input), Expected: excerpt(expected), Unanswered: test.Unanswered,
		Got: excerpt(r.Stdout), Stderr: excerpt(r.Stderr),
		Verdict: r.verdict, Message: r.message + unsolved, CPUMillis: r.cpuMillis(), MemoryKiB: r.memoryKiB(),
	}, err
}
