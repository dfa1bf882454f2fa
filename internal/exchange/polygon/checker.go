package polygon

import (
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
	"kmpjudge/internal/text/plaintext"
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

func (r *reader) readChecker() {
	if r.xml.Checker == nil {
		r.Problem.Flags = []string{"case_sensitive"}
		r.Note("The package has no checker, so outputs are compared word by word.")
		return
	}
	name, isStandard := strings.CutPrefix(strings.TrimSuffix(r.xml.Checker.Name, ".cpp"), "std::")
	same, known := comparisons[name]
	if !isStandard || !known || same.oneToken && slices.ContainsFunc(r.Tests, hasSeveralTokens) {
		r.readOwnChecker()
		return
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
}

func hasSeveralTokens(test problemfile.Test) bool {
	return strings.ContainsAny(strings.TrimSpace(test.Answer), " \t\n")
}

func (r *reader) readOwnChecker() {
	checker := r.xml.Checker
	name := checker.Source.Path
	if !r.has(name) && r.has(checker.Copy.Path) && path.Ext(checker.Copy.Path) == path.Ext(name) {
		name = checker.Copy.Path
	}
	language, known := r.languages.ForFile(name)
	switch {
	case !r.has(name):
		r.Errors.Add("The checker's source %.80q is not in the package. Download the package from Polygon again.", name)
		return
	case checker.Type != "" && checker.Type != "testlib":
		r.Errors.Add("The checker has the type %.40q. Only testlib checkers are supported.", checker.Type)
		return
	case !known || checker.Source.isPython2():
		r.Errors.Add("The checker %s is not in a language that is supported. Rewrite it in %s.",
			name, phrase.Or(r.languages.Names()))
		return
	}
	program := &model.Program{
		Language: language.ID, Name: path.Base(r.locate(name)), Source: plaintext.DecodeLossy(string(r.bytes(name))),
		Protocol: model.TestlibProtocol,
	}
	r.addHeaders(program, program.Source, path.Dir(name))
	r.Problem.Checker = program
	r.Note("The checker %s is run as a testlib checker. Learners do not see its messages, which may quote the answer.",
		name)
}
