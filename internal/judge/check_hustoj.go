package judge

import (
	"cmp"
	"context"

	"kmpjudge/internal/judge/toolchain"
)

// checkWithHUSTOJ runs PROGRAM INPUT ANSWER OUTPUT, which is testlib's order with the last two exchanged. As on HUSTOJ,
// a crash rejects the output: these checkers seldom guard against what they read.
func checkWithHUSTOJ(ctx context.Context, checker *toolchain.Program, request CheckRequest) (CheckResult, error) {
	run, err := checker.CheckAsTestlib(ctx, request.Test.Input, request.Output, request.Test.Answer, request.flags())
	switch {
	case err != nil || ctx.Err() != nil:
		return CheckResult{}, cmp.Or(err, ctx.Err())
	case run.Ending != toolchain.Exited && run.Ending != toolchain.Crashed:
		return checkerOverLimits, nil
	case run.ExitCode == 0:
		return rightOutput, nil
	}
	return rejectedOutput, nil
}
