package authoring

import (
	"slices"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// draftOf fits a package to what a problem can be here, and notes each change.
func (r *ImportReport) draftOf(pack problemfile.Package) Draft {
	p, defaults := pack.Problem, model.DefaultLimits()
	draft := Draft{
		Slug: p.Slug, Title: p.Title, Statement: p.Statement,
		StatementFormat: p.StatementFormat, Credits: p.Credits, Files: pack.Files,
		Difficulty: p.Difficulty, Hints: p.Hints, Explanation: p.Explanation, Task: p.Task, Options: p.Options,
		Flags: p.Flags, Checker: p.Checker, Solution: p.Solution, Modes: p.Modes, Topic: pack.Topic,
		Audience: p.Audience, Datasets: p.Datasets,
		Limits: model.Limits{
			CPUMillis: r.limit("time", "ms", p.Limits.CPUMillis, defaults.CPUMillis, minCPUMillis, maxCPUMillis),
			MemoryMiB: r.limit("memory", "MiB", p.Limits.MemoryMiB, defaults.MemoryMiB, minMemoryMiB, maxMemoryMiB),
		},
	}
	var written, generated, sweep []problemfile.Test
	for _, test := range pack.Tests {
		switch {
		case test.Generator == "" || !p.HasTask():
			written = append(written, test)
		case test.Generator == sweepGenerator:
			sweep = append(sweep, test)
		default:
			generated = append(generated, test)
		}
	}
	for _, test := range written {
		if !p.HasTask() && isOversizedSample(test.TestCase) {
			r.note("The sample %s has more than %d KiB, which is too long to show. It becomes a secret test.",
				test.Name, maxTasklessSampleBytes>>10)
			test.Use = model.SecretTest
		}
		r.addTest(&draft, test)
	}
	draft.Generate = len(generated) > 0 && generates(draft, generated)
	if len(generated) > 0 && !draft.Generate {
		r.note("The package's generated tests or their answers differ from those that the task generates now. " +
			"They are imported as tests that you wrote.")
		for _, test := range generated {
			test.Name = test.File
			r.addTest(&draft, test)
		}
	}
	r.Tests = len(written) + len(generated)
	if len(sweep) > 0 {
		r.restoreSweep(&draft, sweep)
	}
	return draft
}

// restoreSweep asks for a sweep in place of the tests that were exported from one.
// Those that the task would not make again, with the same answer, are kept as the author's tests.
func (r *ImportReport) restoreSweep(draft *Draft, exported []problemfile.Test) {
	draft.Sweep = true
	made := validate(*draft).sweep
	changed := slices.DeleteFunc(exported, func(test problemfile.Test) bool {
		return slices.ContainsFunc(made, func(in *task.Instance) bool {
			return in.Input() == test.Input && in.Solve() == test.Answer
		})
	})
	if len(changed) > 0 {
		r.note("Some inputs or answers of the package's sweep differ from those that the task chooses now. " +
			"They are imported as tests that you wrote.")
	}
	for _, test := range changed {
		test.Name = test.File
		r.addTest(draft, test)
	}
	r.Tests += len(changed)
}

func (r *ImportReport) addTest(draft *Draft, test problemfile.Test) {
	r.testFiles = append(r.testFiles, test.File)
	draft.Tests = append(draft.Tests, TestDraft{
		Input: test.Input, Use: test.Use, Name: test.Name,
		Answer: &test.Answer, Flags: test.Flags, SolvedBy: test.SolvedBy, Shown: test.Shown,
	})
}

// generates reports whether the draft's task would make exactly these tests, and give them these answers.
func generates(draft Draft, tests []problemfile.Test) bool {
	draft.Generate = true
	made := slices.DeleteFunc(validate(draft).Tests, func(test ValidatedTest) bool { return test.Generator == "" })
	return slices.EqualFunc(made, tests, func(made ValidatedTest, given problemfile.Test) bool {
		return made.Input == given.Input && made.Instance.Solve() == given.Answer
	})
}

// limit returns the supported limit that is nearest to the given one, or the usual limit if none is given.
func (r *ImportReport) limit(what, unit string, given, usual, least, most int) int {
	if given == 0 {
		r.note("The package sets no %s limit, so it is %d %s.", what, usual, unit)
		return usual
	}
	nearest := min(max(given, least), most)
	if nearest != given {
		r.note("The %s limit of %d %s is outside what is supported, so it is %d %s.", what, given, unit, nearest, unit)
	}
	return nearest
}
