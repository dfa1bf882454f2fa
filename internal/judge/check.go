package judge

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"kmpjudge/internal/judge/compare"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// The exit codes of a Kattis checker. Any other, 0 included, is its own failure.
const (
	checkerAccepts = 42
	checkerRejects = 43
)

// CheckRequest asks whether an output is right for a test of a taskless problem. It is plain data.
type CheckRequest struct {
	Flags   []string       `json:"flags,omitempty"`
	Checker *model.Program `json:"checker,omitempty"`
	Test    Test           `json:"test"`
	Output  string         `json:"output"`
}

// CheckResult is the judgement on an output: accepted, wrong, or a judge's error if the checker failed.
// Its message may tell of the input, so it is only for someone who may see that.
type CheckResult struct {
	Verdict model.Verdict `json:"verdict"`
	Message string        `json:"message"`
}

var (
	rightOutput       = CheckResult{model.Accepted, "That is right."}
	rejectedOutput    = CheckResult{model.WrongAnswer, "The problem's checker does not accept this output."}
	checkerOverLimits = checkerFailure("The problem's checker went over its limits.")
)

func (r CheckRequest) flags() []string { return slices.Concat(r.Flags, r.Test.Flags) }

// Compare checks the output by the default comparison, which needs no sandbox.
func (r CheckRequest) Compare() (CheckResult, error) {
	rules, err := compare.Parse(r.flags())
	if err != nil {
		return CheckResult{}, err
	}
	if difference := rules.Difference(r.Test.Answer, r.Output); difference != "" {
		return CheckResult{model.WrongAnswer, difference}, nil
	}
	return rightOutput, nil
}

// Check judges an output, with the checker if there is one. An error is the judge's own failure.
func (j *Judge) Check(ctx context.Context, request CheckRequest) (CheckResult, error) {
	if request.Checker == nil {
		return request.Compare()
	}
	checker, err := j.builds.get(ctx, *request.Checker)
	if err != nil {
		return CheckResult{}, err
	}
	if checker.program == nil {
		return checkerFailure("The problem's checker does not compile."), nil
	}
	if request.Checker.Protocol == model.TestlibProtocol {
		return checkWithTestlib(ctx, checker.program, request)
	}
	if request.Checker.Protocol == model.HUSTOJProtocol {
		return checkWithHUSTOJ(ctx, checker.program, request)
	}
	run, err := checker.program.Check(ctx, request.Test.Input, request.Test.Answer, request.Output, request.flags())
	if err != nil || ctx.Err() != nil {
		return CheckResult{}, cmp.Or(err, ctx.Err())
	}
	feedback := strings.TrimSpace(excerpt(run.Stdout))
	switch {
	case run.Ending != toolchain.Exited && run.Ending != toolchain.Crashed:
		return checkerOverLimits, nil
	case run.ExitCode == checkerAccepts:
		return rightOutput, nil
	case run.ExitCode != checkerRejects:
		return checkerFailure(fmt.Sprintf("The problem's checker ended with exit code %d, not %d or %d.",
			run.ExitCode, checkerAccepts, checkerRejects)), nil
	case feedback == "":
		return rejectedOutput, nil
	}
	return CheckResult{model.WrongAnswer, "The problem's checker says: " + feedback}, nil
}

const apology = " That is no fault of yours, and costs no try. Please tell your instructor."

// Cause is the message for the problem's author, without what is meant only for a learner.
func (r CheckResult) Cause() string { return strings.TrimSuffix(r.Message, apology) }

func checkerFailure(what string) CheckResult {
	return CheckResult{model.JudgeError, what + apology}
}
