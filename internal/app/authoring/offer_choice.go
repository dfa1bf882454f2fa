package authoring

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"kmpjudge/internal/task"
	"kmpjudge/internal/text/phrase"
)

// TaskChoice is a task, with its options, that gives every answer of a taskless problem.
type TaskChoice struct {
	Task, Title string
	Options     map[string]string
	// Format is the task's rule, for the author to hold against the statement.
	Format task.Description
	// Unsettled has a sentence for each thing that the task decides and no test does.
	Unsettled []string
	// Caught counts the known mistakes that the problem's own tests catch. Of those that they let through,
	// the sweep would catch CaughtBySweep, and not Missed.
	Caught                int
	CaughtBySweep, Missed []task.Mistake
	// Unexamined counts the largest tests, on which there was no time to try the mistakes.
	Unexamined int
}

// Arguments is the task and its options for a command, such as "count --set order=text-first".
func (c TaskChoice) Arguments() string {
	return strings.Join(append([]string{c.Task}, c.settings()...), " --set ")
}

// Label is the task and its options for people to read, such as "count (order=text-first)".
func (c TaskChoice) Label() string {
	if len(c.Options) == 0 {
		return c.Task
	}
	return c.Task + " (" + strings.Join(c.settings(), ", ") + ")"
}

func (c TaskChoice) settings() (all []string) {
	for _, key := range slices.Sorted(maps.Keys(c.Options)) {
		all = append(all, key+"="+c.Options[key])
	}
	return all
}

// Known counts the task's known mistakes.
func (c TaskChoice) Known() int { return c.Caught + len(c.CaughtBySweep) + len(c.Missed) }

// CoverageNote qualifies the counts of mistakes. It is empty if every test was examined.
func (c TaskChoice) CoverageNote() string {
	if c.Unexamined == 0 {
		return ""
	}
	return fmt.Sprintf("There was no time to try the mistakes on %s, so the tests may catch more.",
		phrase.Count(c.Unexamined, "large test", "large tests"))
}

// choicesOf describes each agreement, and how it differs from the others.
func choicesOf(ctx context.Context, agreements []agreement) []TaskChoice {
	choices := make([]TaskChoice, len(agreements))
	for i, a := range agreements {
		kind := a.task.Kind()
		choices[i] = TaskChoice{Task: kind.Name, Title: kind.Title, Options: a.task.AnswerOptions()}
	}
	for i, a := range agreements {
		choice, sweep := &choices[i], a.task.Sweep(a.kept)
		choice.Format = a.task.Describe()
		choice.addCoverage(ctx, a, sweep)
		for k, other := range agreements {
			if k != i {
				choice.addDifference(slices.Concat(sweep, a.task.EdgeInputs()), other.task, choices[k].Label())
			}
		}
		if !a.findsNothing {
			choice.addUntested(sweep, (*task.Instance).FindsNothing,
				"No test has an input in which there is nothing to find. On the input %s, this task's output is %s.")
		}
		if !a.hasOverlap {
			choice.addUntested(sweep, (*task.Instance).HasOverlap,
				"No test has matches that overlap. On the input %s, this task's output is %s.")
		}
	}
	return choices
}

func (c *TaskChoice) addCoverage(ctx context.Context, a agreement, sweep []*task.Instance) {
	left := a.task.Mistakes()
	known := len(left)
	for i := 0; i < len(a.tests) && len(left) > 0; i++ {
		in, err := a.task.Read(a.tests[i].Input)
		if err != nil || ctx.Err() != nil {
			c.Unexamined = len(a.tests) - i
			break
		}
		left = slices.DeleteFunc(left, func(mistake task.Mistake) bool { return in.Exposes(mistake.ID) })
	}
	c.Caught = known - len(left)
	for _, mistake := range left {
		if slices.ContainsFunc(sweep, func(in *task.Instance) bool { return in.Exposes(mistake.ID) }) {
			c.CaughtBySweep = append(c.CaughtBySweep, mistake)
		} else {
			c.Missed = append(c.Missed, mistake)
		}
	}
}

func (c *TaskChoice) addDifference(inputs []*task.Instance, other *task.Task, label string) {
	for _, in := range inputs {
		if theirs, err := other.Read(in.Input()); err == nil && !in.Printed().Accepts(theirs.Solve()) {
			c.Unsettled = append(c.Unsettled, fmt.Sprintf(
				"The tests also fit %s. On the input %s, that one's output is %s, and this one's is %s.",
				label, inOneLine(in.Input()), inOneLine(theirs.Solve()), inOneLine(in.Solve())))
			return
		}
	}
}

func (c *TaskChoice) addUntested(sweep []*task.Instance, isOfSort func(*task.Instance) bool, format string) {
	if i := slices.IndexFunc(sweep, isOfSort); i >= 0 {
		c.Unsettled = append(c.Unsettled, fmt.Sprintf(format, inOneLine(sweep[i].Input()), inOneLine(sweep[i].Solve())))
	}
}

// inOneLine quotes each line of a short text.
func inOneLine(text string) string {
	if text = strings.TrimRight(text, "\n"); text == "" {
		return "empty"
	}
	return "“" + strings.ReplaceAll(text, "\n", "” / “") + "”"
}
