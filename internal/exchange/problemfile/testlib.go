package problemfile

import (
	"slices"
	"strings"
)

// comparison stands in for one of testlib's standard checkers.
type comparison struct {
	flags string
	// oneToken is set for a checker that reads only the answer's first token.
	oneToken bool
	// difference says how verdicts can differ from the checker's.
	difference string
}

// The integer checkers refuse +1, 01 and -0, so they compare text. Each tolerance has testlib's own 1e-15 added,
// which accepts a number that is off by exactly the tolerance.
var comparisons = map[string]comparison{
	"wcmp":     {flags: "case_sensitive"},
	"ncmp":     {flags: "case_sensitive"},
	"icmp":     {flags: "case_sensitive", oneToken: true},
	"hcmp":     {flags: "case_sensitive", oneToken: true},
	"caseicmp": {flags: "case_sensitive"},
	"casencmp": {flags: "case_sensitive"},
	"casewcmp": {flags: "case_sensitive"},
	"yesno":    {oneToken: true},
	"nyesno":   {},
	"rcmp4":    {flags: "float_tolerance 1.00000000001e-4"},
	"rcmp6":    {flags: "float_tolerance 1.000000001e-6"},
	"rcmp9":    {flags: "float_tolerance 1.000001e-9"},
	"dcmp":     {flags: "float_tolerance 1.000000001e-6", oneToken: true},
	"acmp":     {flags: "float_absolute_tolerance 1.500000001e-6", oneToken: true},
	"rcmp":     {flags: "float_absolute_tolerance 1.500000001e-6", oneToken: true},
	"rncmp":    {flags: "float_absolute_tolerance 1.5000000001e-5"},
	"lcmp": {
		flags:      "case_sensitive line_break_sensitive",
		difference: "Unlike lcmp, the comparison ignores blank lines.",
	},
	"fcmp": {
		flags:      "case_sensitive inner_space_sensitive",
		difference: "Unlike fcmp, the comparison ignores spaces at the end of a line.",
	},
}

// UseStandardChecker sets the flags that stand in for one of testlib's checkers, such as wcmp, and reports whether
// there are any. Call it once the tests are read.
func (r *Result) UseStandardChecker(name string) bool {
	same, known := comparisons[name]
	if !known || same.oneToken && slices.ContainsFunc(r.Tests, hasSeveralTokens) {
		return false
	}
	if same.flags == "" {
		r.Note("The standard checker %s becomes the default comparison, which ignores case.", name)
	} else {
		r.Problem.Flags = strings.Fields(same.flags)
		r.Note("The standard checker %s becomes a comparison with the flags %q.", name, same.flags)
	}
	if same.difference != "" {
		r.Notes = append(r.Notes, same.difference)
	}
	return true
}

func hasSeveralTokens(test Test) bool {
	return strings.ContainsAny(strings.TrimSpace(test.Answer), " \t\n")
}
