package judge

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task/answer"
)

// maxTimeouts is how many more tests may run out of time while a failed program's tests are counted.
// They are run from the smallest up, so those that are left would most likely run out of time too.
const maxTimeouts = 3

// tally runs the tests that come after a program's first failure, and counts those that it passes.
// The sweep is one test. Samples are left out, because their answers are shown.
func (j *compiledJob) tally(ctx context.Context, runs testRuns) (model.Tally, error) {
	var counted, passed, remaining []int
	for i, test := range j.tests {
		if slices.ContainsFunc(j.tests, func(t Test) bool { return t.Sample && t.Input == test.Input }) {
			continue
		}
		counted = append(counted, i)
		if i >= len(runs.tests) {
			remaining = append(remaining, i)
		} else if !runs.tests[i].failed() {
			passed = append(passed, i)
		}
	}
	later, err := j.passedAmong(ctx, remaining)
	if err != nil {
		return model.Tally{}, err
	}
	passed = append(passed, later...)
	tally := model.Tally{Right: len(passed), Total: len(counted)}
	if len(j.job.Sweep) > 0 {
		tally.Total++
		if swept, err := j.passesSweep(ctx, runs); err != nil || swept {
			tally.Right++
			return tally.OfWrong(), err
		}
	}
	if j.onlyShownAnswer(passed) {
		tally.Right = 0
	}
	return tally.OfWrong(), nil
}

// passedAmong runs some tests and lists those that pass. The result does not depend on how many run at once.
func (j *compiledJob) passedAmong(ctx context.Context, tests []int) (passed []int, err error) {
	slices.SortStableFunc(tests, func(a, b int) int { return cmp.Compare(len(j.tests[a].Input), len(j.tests[b].Input)) })
	var mu sync.Mutex
	verdicts := make([]model.Verdict, len(tests))
	count, err := inOrder(ctx, len(tests), j.slots, func(ctx context.Context, i int) (stop bool, err error) {
		run, err := j.runTestAt(ctx, tests[i])
		if err != nil {
			return true, fmt.Errorf("running test %d: %w", tests[i]+1, err)
		}
		mu.Lock()
		defer mu.Unlock()
		verdicts[i] = run.verdict
		return len(beforeLastTimeout(verdicts[:i+1])) <= i, nil
	})
	for i, verdict := range beforeLastTimeout(verdicts[:count]) {
		if verdict == model.Accepted {
			passed = append(passed, tests[i])
		}
	}
	return passed, err
}

// beforeLastTimeout cuts a list of verdicts where it reaches maxTimeouts.
func beforeLastTimeout(verdicts []model.Verdict) []model.Verdict {
	timeouts := 0
	for i, verdict := range verdicts {
		if verdict == model.TimeLimit {
			timeouts++
		}
		if timeouts == maxTimeouts {
			return verdicts[:i]
		}
	}
	return verdicts
}

func (j *compiledJob) passesSweep(ctx context.Context, runs testRuns) (bool, error) {
	if runs.sweepFailure != nil {
		return false, nil
	}
	batch := j.newBatch(j.cpu / batchCPUDivisor)
	defer batch.Close()
	failure, err := j.runSweep(ctx, batch)
	return failure == nil, err
}

// onlyShownAnswer reports whether printing the answer of one sample is enough to pass all of these tests.
func (j *compiledJob) onlyShownAnswer(tests []int) bool {
	for i, sample := range j.tests {
		differs := func(test int) bool { return !answer.SameTokens(j.answerTo(test), j.answerTo(i)) }
		if sample.Sample && !slices.ContainsFunc(tests, differs) {
			return true
		}
	}
	return false
}

func (j *compiledJob) answerTo(test int) string {
	if j.Task == nil {
		return j.tests[test].Answer
	}
	solved, _ := j.solved[test]() // An input that cannot be solved has no answer to copy.
	return solved.right.Text
}
