package course

import (
	"slices"

	"kmpjudge/internal/model"
)

// Entry is a problem with one learner's progress on it.
type Entry struct {
	model.Problem
	Progress model.Progress
	// Optional is set if the problem is not needed to complete its topic.
	Optional bool
	// Assigned is set, by a page that lists problems, if an assignment still needs the learner to solve this one.
	Assigned bool
}

// Entries are problems in course order.
type Entries []Entry

// Solved counts the solved problems.
func (entries Entries) Solved() int {
	solved := 0
	for _, entry := range entries {
		if entry.Progress.Solved() {
			solved++
		}
	}
	return solved
}

// Tries counts the tries at all the problems.
func (entries Entries) Tries() int {
	tries := 0
	for _, entry := range entries {
		tries += entry.Progress.Tries
	}
	return tries
}

// Needed lists the problems that are not optional.
func (entries Entries) Needed() Entries {
	return slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return e.Optional })
}

// Complete reports whether some problems are needed, and all of those are solved.
func (entries Entries) Complete() bool { return len(entries.Needed()) > 0 && entries.Next() == nil }

// Next is the first unsolved problem that is not optional, or nil.
func (entries Entries) Next() *Entry {
	for i := range entries {
		if !entries[i].Progress.Solved() && !entries[i].Optional {
			return &entries[i]
		}
	}
	return nil
}

// After is like Next, but begins after the named problem and goes round to the start.
func (entries Entries) After(slug string) *Entry {
	i := slices.IndexFunc(entries, func(e Entry) bool { return e.Slug == slug })
	if i < 0 {
		return entries.Next()
	}
	return slices.Concat(entries[i+1:], entries[:i]).Next()
}
