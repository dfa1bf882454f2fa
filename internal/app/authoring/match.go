package authoring

import (
	"context"
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
	"kmpjudge/internal/task/answer"
)

// keptBytes is how much parsed input is kept for choosing a sweep, besides the largest test.
const keptBytes = 8 << 20

// Agreement is evidence only if the answers have this many values other than -1, 0 and 1: among different answers,
// or in a problem's only answer.
const (
	tellingValues      = 2
	tellingValuesAlone = 8
)

// agreement is a task that gives every answer of a taskless problem.
type agreement struct {
	task *task.Task
	// tests are in order of size. kept has the smallest and the largest, since all of them would take too much memory.
	tests []model.TestCase
	kept  []*task.Instance
	// findsNothing and hasOverlap say whether any test at all is of that sort.
	findsNothing, hasOverlap bool
}

// findAgreements tries every task under all of its options. Nearly all fail on the smallest test, which goes first.
func findAgreements(ctx context.Context, tests []model.TestCase) (found []agreement, err error) {
	if !areTelling(tests) {
		return nil, nil
	}
	tests = slices.Clone(tests)
	slices.SortStableFunc(tests, func(a, b model.TestCase) int { return len(a.Input) - len(b.Input) })
	for _, variant := range task.Variants() {
		a := agreement{task: variant, tests: tests}
		if a.holds(ctx) {
			found = append(found, a)
		}
	}
	return found, ctx.Err()
}

func (a *agreement) holds(ctx context.Context) bool {
	size := 0
	for i, test := range a.tests {
		if ctx.Err() != nil {
			return false
		}
		// Programs will be given the input as the task writes it, so that must be what they were given before.
		in, err := a.task.Read(test.Input)
		if err != nil || !in.Printed().Accepts(test.Answer) || !answer.SameTokens(in.Input(), test.Input) {
			return false
		}
		a.findsNothing, a.hasOverlap = a.findsNothing || in.FindsNothing(), a.hasOverlap || in.HasOverlap()
		if size += len(test.Input); size <= keptBytes || i == len(a.tests)-1 {
			a.kept = append(a.kept, in)
		}
	}
	return true
}

// areTelling reports whether a task is unlikely to give all of these answers by chance.
func areTelling(tests []model.TestCase) bool {
	seen, values := map[string]bool{}, 0
	for _, test := range tests {
		text := strings.TrimSpace(test.Answer)
		if seen[text] {
			continue
		}
		seen[text] = true
		for value := range strings.FieldsSeq(text) {
			if value != "-1" && value != "0" && value != "1" {
				values++
			}
			if values >= tellingValuesAlone {
				return true
			}
		}
	}
	return len(seen) > 1 && values >= tellingValues
}
