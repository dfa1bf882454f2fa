package practice

import (
	"fmt"
	"slices"
	"strings"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
	"kmpjudge/internal/text/plaintext"
)

// trialInputs returns either the samples to run on, or an input of the learner's own.
// A sample that was typed in is still a sample, since its answer is under the statement.
func trialInputs(db store.Reader, problem model.Problem, typed string) ([]model.TestCase, string, error) {
	if len(typed) > MaxTrialInputBytes {
		return nil, "", model.Errorf(model.TooLarge,
			"An input of your own can have at most %d KiB.", MaxTrialInputBytes>>10)
	}
	samples, err := db.TestCases(problem.ID, model.SampleTest)
	if err != nil {
		return nil, "", err
	}
	if strings.Trim(typed, "\r\n") == "" {
		if typed = ""; len(samples) > 0 {
			return samples[:min(len(samples), maxTrialSamples)], "", nil
		}
	}
	own, err := trialInput(problem, typed)
	if i := slices.IndexFunc(samples, func(s model.TestCase) bool { return s.Input == own }); err == nil && i >= 0 {
		return samples[i : i+1], "", nil
	}
	return nil, own, err
}

// addOwnInput gives a job its one input. If that may not be answered, the judge gets no way to check the output.
func addOwnInput(db store.Reader, job *judge.Job, problem model.Problem, input string, answered bool) error {
	job.Tests = []judge.Test{{Input: input, Sample: true, Unanswered: !answered || !problem.HasTask()}}
	if !answered || problem.Solution == nil {
		return nil
	}
	secret, err := startsWithSecretTest(db, problem, input)
	if !secret {
		job.Solution = problem.Solution
	}
	return err
}

// trialInput reads the input that a learner typed. If that is empty, the task's sample is used.
func trialInput(problem model.Problem, typed string) (string, error) {
	unreadable := func(err error) error {
		return model.FieldError(model.Invalid, "input", fmt.Sprintf("Your input cannot be read: %v.", err))
	}
	if !problem.HasTask() {
		if typed == "" {
			return "", model.FieldError(model.Invalid, "input",
				"This problem has no example. Please give an input of your own to run on.")
		}
		text, err := plaintext.Decode([]byte(typed))
		if err != nil {
			return "", unreadable(err)
		}
		return strings.TrimSuffix(text, "\n") + "\n", nil
	}
	exercise, err := task.New(problem.Task, problem.Options)
	if err != nil {
		return "", err
	}
	if typed == "" {
		return exercise.Sample().Input(), nil
	}
	instance, err := exercise.Read(typed)
	if err != nil {
		return "", unreadable(err)
	}
	return instance.Input(), nil
}
