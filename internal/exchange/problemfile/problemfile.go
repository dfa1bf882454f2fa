// Package problemfile describes a problem as it is read from another judge's files, whatever their format, and has
// what the readers of those formats share.
package problemfile

import (
	"fmt"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// MaxProblems is the most problems that one import may hold. A reader may stop once it has found one more.
const MaxProblems = 500

// Package is a problem with its tests and files.
type Package struct {
	// Problem's Slug is only a suggestion. A limit that the package does not state is 0.
	Problem model.Problem
	// Topic is a topic's slug, or empty.
	Topic string
	// Tests all have their answers, even with a task.
	Tests []Test
	Files []model.ProblemFile
	// Wording is the task's description, which other judges need in the statement. Only an export has it.
	Wording task.Description
}

// Test is a test case, and where it was read from.
type Test struct {
	model.TestCase
	// File names the test in messages. In a Kattis package it is the path below data, without an extension.
	File string
}

// Result is as much of one problem as could be read. One with no title stands for a file that could not be read at
// all, and has only errors.
type Result struct {
	Package
	// Errors are things that would make verdicts wrong, or that leave nothing to judge.
	Errors archive.ErrorList
	// Notes name what is left out or changed, although the problem still works.
	Notes []string
}

// Note adds a note.
func (r *Result) Note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// Unreadable is what a reader returns for a file in which it can find no problem.
func Unreadable(format string, args ...any) []Result {
	return []Result{{Errors: archive.ErrorList{fmt.Sprintf(format, args...)}}}
}
