package kattis

import "slices"

// ownFlags are comparison flags that the format does not have. Another judge would refuse a package that used them, so
// they are written only to the extras.
var ownFlags = []string{"line_break_sensitive", "inner_space_sensitive"}

// splitFlags leaves a checker's arguments alone.
func (w *writer) splitFlags(flags []string) (standard, own []string) {
	for _, flag := range flags {
		if w.Problem.Checker == nil && slices.Contains(ownFlags, flag) {
			own = append(own, flag)
		} else {
			standard = append(standard, flag)
		}
	}
	return standard, own
}

// moveOwnFlags takes them out of the problem and its tests.
func (w *writer) moveOwnFlags() {
	w.Problem.Flags, w.extras.OwnFlags = w.splitFlags(w.Problem.Flags)
	w.extras.Flags = w.Problem.Flags
	w.Tests, w.ownTestFlags = slices.Clone(w.Tests), make([][]string, len(w.Tests))
	for i, test := range w.Tests {
		w.Tests[i].Flags, w.ownTestFlags[i] = w.splitFlags(test.Flags)
	}
	if len(w.extras.OwnFlags)+len(slices.Concat(w.ownTestFlags...)) > 0 {
		w.note("The format has neither line_break_sensitive nor inner_space_sensitive, " +
			"so other judges will accept outputs with other white space.")
	}
}
