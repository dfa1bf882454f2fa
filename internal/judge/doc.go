// Package judge turns a program and its tests into a verdict and an explanation. It has no database and no HTTP.
//
// The verdict is that of the first test that fails, or else of the sweep. The counterexample comes from a search of
// its own, which starts from the task and the samples and never runs a secret test.
// A taskless job brings its own answers, and only a failed sample can be its counterexample.
//
//   - toolchain compiles and runs programs, and has the only list of languages.
//   - sandbox runs one process under limits.
//   - cluster sends jobs to workers on other machines.
//   - mutation tests the judge on thousands of slightly wrong programs, and chooses the sweeps.
//   - ast parses a source. trace makes it record its own run, locate finds the fault in such runs, and repair
//     proposes edits.
//   - similarity finds the programs of a class that share rare things.
//   - compare checks the output of a taskless problem against its answer.
//
// This folder may import exchange, task, kmp, text and model.
package judge
