package authoring

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

// checkerTrialTests is how many tests a checker is tried on.
const checkerTrialTests = 4

// nonsenseOutput is wrong for any sensible problem.
const nonsenseOutput = "-987654321 this output is wrong on purpose\n"

// Checker judges one output, wherever that happens.
type Checker interface {
	Check(context.Context, judge.CheckRequest) (judge.CheckResult, error)
}

// checkerTrial is what was seen when a checker was tried. A failure shows that it is broken, and a doubt that it may be.
type checkerTrial struct {
	failure string
	doubts  []string
}

// knownOutput is an output of a test that the checker is expected to accept.
type knownOutput struct {
	test          model.TestCase
	label, output string
	// certain is false for an answer, which may be written for the checker alone and be no valid output.
	certain bool
}

// knownOutputs returns a few outputs to try: the certain ones first, then the answers of the smallest tests.
func knownOutputs(tests []model.TestCase) []knownOutput {
	var certain, likely []knownOutput
	for i, test := range tests {
		known := knownOutput{test: test, label: cmp.Or(test.Name, fmt.Sprint(i+1))}
		_, known.output = test.Shown.Texts(test.Input, test.Answer)
		if known.certain = test.Shown != nil && test.Shown.Valid; known.certain {
			certain = append(certain, known)
		} else {
			likely = append(likely, known)
		}
	}
	slices.SortStableFunc(likely, func(a, b knownOutput) int { return len(a.test.Input) - len(b.test.Input) })
	if len(certain) > 0 { // Where a package gives outputs apart from its answers, the answers are not outputs.
		likely = nil
	}
	all := slices.Concat(certain, likely)
	return all[:min(len(all), checkerTrialTests)]
}

// tryChecker runs a problem's checker on outputs that it should accept, and on one that it should reject.
func tryChecker(ctx context.Context, c Checker, problem model.Problem, tests []model.TestCase) (checkerTrial, error) {
	check := func(test model.TestCase, output string) (judge.CheckResult, error) {
		job := judge.NewJob(problem, []model.TestCase{test}, "", "")
		return c.Check(ctx, judge.CheckRequest{Flags: job.Flags, Checker: job.Checker, Test: job.Tests[0], Output: output})
	}
	var (
		accepted         []knownOutput
		failed, rejected string
	)
	for _, known := range knownOutputs(tests) {
		result, err := check(known.test, known.output)
		seen := fmt.Sprintf("The checker was tried on test %s, with the expected output as a program's output. %s",
			known.label, result.Cause())
		switch {
		case err != nil:
			return checkerTrial{}, err
		case result.Verdict == model.Accepted:
			accepted = append(accepted, known)
		case known.certain:
			return checkerTrial{failure: seen + "\nThat output must be accepted. Please correct it or the checker."}, nil
		case result.Verdict == model.JudgeError:
			failed = cmp.Or(failed, seen)
		default:
			rejected = cmp.Or(rejected, seen)
		}
	}
	if failed != "" && len(accepted) == 0 && rejected == "" {
		return checkerTrial{failure: failed + " No program could be judged, so please correct the checker."}, nil
	}
	var trial checkerTrial
	if seen := cmp.Or(failed, rejected); seen != "" {
		trial.doubts = append(trial.doubts, seen+"\nThat is fine if the answers are written only for the checker. "+
			"To be sure, submit a right program before learners do.")
	}
	if len(accepted) == 0 {
		return trial, nil
	}
	last := accepted[len(accepted)-1]
	result, err := check(last.test, nonsenseOutput)
	switch result.Verdict {
	case model.Accepted:
		trial.doubts = append(trial.doubts, fmt.Sprintf("The checker accepted nonsense as the output of test %s, "+
			"so it may accept every program. Please check that it reads the program's output.", last.label))
	case model.JudgeError:
		trial.doubts = append(trial.doubts, fmt.Sprintf("The checker failed when it was given nonsense as the output "+
			"of test %s, so a wrong program may get no verdict. %s", last.label, result.Cause()))
	}
	return trial, err
}

// tryChangedChecker refuses a checker that is seen to be broken, unless it and its flags are those of the stored problem.
func (s *Service) tryChangedChecker(ctx context.Context, c *ValidatedDraft, stored model.Problem) error {
	p := c.Problem
	if p.Checker == nil || len(c.Errors) > 0 ||
		p.Checker.Hash() == stored.Checker.Hash() && slices.Equal(p.Flags, stored.Flags) {
		return nil
	}
	trial, err := tryChecker(ctx, s.preparer, p, c.testCases())
	if trial.failure != "" {
		c.Errors["checker"] = trial.failure
	}
	return err
}

// CheckerNotes tries the checker of a stored problem, and says what is doubtful about it. Only someone who may edit
// the problem gets any notes.
func (s *Service) CheckerNotes(ctx context.Context, author model.User, slug string) []string {
	db := s.store.Read(ctx)
	problem, err := editable(db, author, slug)
	if err != nil || problem.Checker == nil {
		return nil
	}
	var trial checkerTrial
	problem, tests, err := db.ProblemWithTests(problem.ID)
	if err == nil {
		_, err = s.preparer.Languages(ctx)
	}
	if err == nil {
		trial, err = tryChecker(ctx, s.preparer, problem, tests)
	}
	if err != nil {
		return []string{fmt.Sprintf("The checker could not be tried. %s Once programs can run, try it with the command "+
			"\"kmpjudge problem verify %s\".", model.AsError(err).Message, slug)}
	}
	return trial.doubts
}

// verifyChecker tries the checker, which may have been stored where no program could run.
func (v verifier) verifyChecker(ctx context.Context) {
	if v.problem.Checker == nil {
		return
	}
	if working, err := v.Judge.Languages(ctx); err != nil || !offers(working, v.problem.Checker.Language) {
		v.note("checker", Skipped, `It cannot be run here. Run "kmpjudge doctor" to see why.`)
		return
	}
	switch trial, err := tryChecker(ctx, v.Judge, v.problem, v.tests); {
	case err != nil:
		v.note("checker", Failed, "it could not be tried: %v", err)
	case trial.failure != "":
		v.note("checker", Failed, "%s", trial.failure)
	case len(trial.doubts) > 0:
		for _, doubt := range trial.doubts {
			v.note("checker", Skipped, "%s", doubt)
		}
	default:
		v.note("checker", Passed, "accepts right outputs, and rejects nonsense")
	}
}
