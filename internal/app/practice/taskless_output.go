package practice

import (
	"context"
	"fmt"
	"strings"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// JudgeOutput checks an output, as typed or as the raw bytes of a file, against a test of a taskless problem. The
// result's message may reveal the test's input. The judge is needed only if the problem has a checker. If it then
// cannot run programs, the error is Unavailable.
func JudgeOutput(
	ctx context.Context, j Judge, problem model.Problem, test model.TestCase, output string,
) (judge.CheckResult, error) {
	text, err := plaintext.Decode([]byte(output))
	if err != nil {
		message := fmt.Sprintf("The answer cannot be read: %v.", err)
		return judge.CheckResult{Verdict: model.Malformed, Message: message}, nil //nolint:nilerr // it is a verdict
	}
	// Pasting loses the last line end, which some comparisons count.
	if text != "" && !strings.HasSuffix(text, "\n") && strings.HasSuffix(test.Answer, "\n") {
		text += "\n"
	}
	request := judge.CheckRequest{
		Flags: problem.Flags, Checker: problem.Checker, Output: text,
		Test: judge.Test{Input: test.Input, Answer: test.Answer, Flags: test.Flags},
	}
	if problem.Checker == nil {
		return request.Compare()
	}
	if err := canCheck(ctx, j, problem); err != nil {
		return judge.CheckResult{}, err
	}
	return j.Check(ctx, request)
}

// canCheck fails if the problem has a checker that cannot be run.
func canCheck(ctx context.Context, j Judge, problem model.Problem) error {
	if problem.Checker == nil {
		return nil
	}
	refusal := model.Errorf(model.Unavailable,
		"This problem's outputs are judged by a checker program, so it cannot be solved here for now.")
	_, err := j.Languages(ctx)
	if model.Is(err, model.Unavailable) {
		cause := model.AsError(err)
		refusal.Message += " " + cause.Message
		refusal.Remedy, refusal.RetryAfter = cause.Remedy, cause.RetryAfter
		return refusal
	}
	return err
}

// judgeTaskless sets the verdict of an output for a taskless problem. If the problem still has a test with the
// attempt's input, that test's answer is used, because the author may have corrected it.
func (s *Service) judgeTaskless(
	ctx context.Context, problem model.Problem, attempt model.Attempt, submission *model.Submission, output string,
) error {
	test, err := s.store.Read(ctx).TestCaseByInput(problem.ID, attempt.InputHash)
	switch {
	case model.Is(err, model.NotFound):
		test = model.TestCase{Input: attempt.Input, Answer: attempt.Answer, Flags: attempt.Flags}
	case err != nil:
		return err
	default:
		submission.ProblemVersion = problem.Version
	}
	result, err := JudgeOutput(ctx, s.judge, problem, test, output)
	submission.Verdict, submission.Message = result.Verdict, result.Message
	submission.Tally = tallyTaskless(problem, test, output, result.Verdict)
	return err
}
