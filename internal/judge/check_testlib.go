package judge

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"strconv"

	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// The exit codes of a testlib checker.
const (
	testlibAccepts       = 0
	testlibRejects       = 1
	testlibWrongFormat   = 2
	testlibFails         = 3
	testlibExtraOutput   = 4
	testlibPoints        = 7
	testlibUnexpectedEnd = 8
)

var (
	// A partly right output has its score as the exit code, which can be any of the codes above.
	testlibPartial = regexp.MustCompile(`(?m)^partially correct`)
	testlibScore   = regexp.MustCompile(`(?m)^points ([0-9.]+)`)

	partlyRight = CheckResult{
		model.WrongAnswer, "The problem's checker does not give this output the full score.",
	}
)

// checkWithTestlib never passes on the checker's message, which usually quotes the answer.
func checkWithTestlib(ctx context.Context, checker *toolchain.Program, request CheckRequest) (CheckResult, error) {
	test := request.Test
	run, err := checker.CheckAsTestlib(ctx, test.Input, test.Answer, request.Output, request.flags())
	switch {
	case err != nil || ctx.Err() != nil:
		return CheckResult{}, cmp.Or(err, ctx.Err())
	case run.Ending != toolchain.Exited && run.Ending != toolchain.Crashed:
		return checkerOverLimits, nil
	case testlibPartial.MatchString(run.Stdout):
		return partlyRight, nil
	}
	switch run.ExitCode {
	case testlibAccepts:
		return rightOutput, nil
	case testlibRejects:
		return rejectedOutput, nil
	case testlibWrongFormat, testlibExtraOutput, testlibUnexpectedEnd:
		return CheckResult{model.WrongAnswer, "The problem's checker cannot read this output. " +
			"Compare its form with the statement: something is missing, extra or of the wrong kind."}, nil
	case testlibPoints:
		// Each judge has its own scale, so the full score is the one that the problem's own answer gets.
		best, err := checker.CheckAsTestlib(ctx, test.Input, test.Answer, test.Answer, request.flags())
		if full := pointsOf(best); full > 0 && pointsOf(run) >= full {
			return rightOutput, err
		}
		return partlyRight, cmp.Or(err, ctx.Err())
	case testlibFails:
		return checkerFailure("The problem's checker ended with exit code 3: a fault in the test or in itself."), nil
	}
	return checkerFailure(
		fmt.Sprintf("The problem's checker ended with exit code %d, which is not one of testlib's.", run.ExitCode)), nil
}

// pointsOf is 0 for a run that gave no points.
func pointsOf(run toolchain.Run) (points float64) {
	if score := testlibScore.FindStringSubmatch(run.Stdout); score != nil && run.ExitCode == testlibPoints {
		points, _ = strconv.ParseFloat(score[1], 64) // 0 if it is no number
	}
	return points
}
