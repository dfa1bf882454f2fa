package polygon

import (
	"path"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
	"kmpjudge/internal/text/plaintext"
)

func (r *reader) readChecker() {
	if r.xml.Checker == nil {
		r.Problem.Flags = []string{"case_sensitive"}
		r.Note("The package has no checker, so outputs are compared word by word.")
		return
	}
	name, isStandard := strings.CutPrefix(strings.TrimSuffix(r.xml.Checker.Name, ".cpp"), "std::")
	if !isStandard || !r.UseStandardChecker(name) {
		r.readOwnChecker()
	}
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
