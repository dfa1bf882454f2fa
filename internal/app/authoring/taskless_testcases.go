package authoring

import (
	"fmt"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// maxTasklessSampleBytes is larger than maxSampleBytes, because showing a taskless sample runs no solver.
const maxTasklessSampleBytes = 64 << 10

// checkTasklessTest checks a test of a taskless problem.
func (c *ValidatedDraft) checkTasklessTest(test TestDraft) (checked ValidatedTest, message string) {
	checked.Use, checked.Flags = test.Use, test.Flags
	if test.Use == "" {
		checked.Use = model.SecretTest
	}
	var err error
	if checked.Input, err = plaintext.Decode([]byte(test.Input)); err != nil {
		return checked, fmt.Sprintf("In the input, %v.", err)
	}
	checked.InputHash = model.Hash(checked.Input)
	if test.Answer != nil {
		if checked.Answer, err = plaintext.Decode([]byte(*test.Answer)); err != nil {
			return checked, fmt.Sprintf("In the answer, %v.", err)
		}
	}
	if checked.Shown, message = checkShown(test.Shown); message != "" {
		return checked, message
	}
	if solution := c.Problem.Solution; solution != nil && (test.Answer == nil || test.SolvedBy != "") {
		checked.SolvedBy = model.Hash(solution.Hash(), checked.InputHash)
		checked.Unsolved = test.Answer == nil || test.SolvedBy != checked.SolvedBy
	} else if test.Answer == nil {
		return checked, "It has no answer. Enter the answer, or add a model solution to compute it."
	}
	if checked.Use != model.SampleTest && checked.Use != model.SecretTest {
		return checked, "With no built-in task, a test must be either a sample or a secret test."
	}
	if len(test.Flags) > 0 && c.Errors["flags"] == "" {
		message = c.flagsError(slices.Concat(c.Problem.Flags, test.Flags))
	}
	if message == "" {
		message = sampleError(checked.TestCase)
	}
	return checked, message
}

func isOversizedSample(test model.TestCase) bool {
	input, output := test.Shown.Texts(test.Input, test.Answer)
	return test.Use == model.SampleTest && max(len(input), len(output)) > maxTasklessSampleBytes
}

func sampleError(test model.TestCase) string {
	if isOversizedSample(test) {
		return fmt.Sprintf(
			"An example can have at most %d KiB, and so can its answer. Shorten it, or make it a secret test.",
			maxTasklessSampleBytes>>10)
	}
	return ""
}
