package problemfile

import (
	"errors"
	"fmt"
	"maps"
	"path"
	"regexp"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
	"kmpjudge/internal/text/plaintext"
)

var python2 = regexp.MustCompile(`^#!.*python2`)

// NewProgram finds the language and the main file among a program's files. The hint, if any, names the main file.
func NewProgram(languages model.Languages, files map[string]string, hint string) (*model.Program, error) {
	sources := languages.MainFiles(files)
	if len(sources) == 0 {
		return nil, fmt.Errorf("it is not in %s", phrase.Or(languages.Names()))
	}
	if _, isSource := languages.ForFile(hint); isSource && files[hint] != "" {
		sources = []string{hint}
	}
	if len(sources) != 1 {
		return nil, errors.New("it is not clear which file is its main file")
	}
	main := sources[0]
	if python2.MatchString(files[main]) {
		return nil, errors.New("it is in Python 2")
	}
	language, _ := languages.ForFile(main)
	program := &model.Program{Language: language.ID, Name: main, Source: files[main]}
	if len(files) > 1 {
		program.Files = maps.Clone(files)
		delete(program.Files, main)
	}
	return program, nil
}

var includesTestlib = regexp.MustCompile(`(?m)^[ \t]*#[ \t]*include[ \t]*["<]testlib\.h[">]`)

// UseChecker makes the checker from its files, which are by their names.
func (r *Result) UseChecker(
	languages model.Languages, protocol model.CheckerProtocol, files map[string]string, main string,
) {
	checker, err := NewProgram(languages, files, main)
	switch {
	case err != nil:
		r.Errors.Add("The checker %.200s is not supported: %v.", main, err)
	case includesTestlib.MatchString(checker.Source) && files["testlib.h"] == "":
		r.Errors.Add("The checker %s needs testlib.h, which the other judge has and the package does not. Get it from "+
			"github.com/MikeMirzayanov/testlib, and put it beside the checker or paste it in place of the #include.",
			main)
	default:
		checker.Protocol, r.Problem.Checker = protocol, checker
		r.Note("The checker %s is run with the %s protocol.", main, protocol)
	}
}

// ReadChecker makes the checker from files below a prefix, of which the first is its main file.
func (f *Folder) ReadChecker(languages model.Languages, protocol model.CheckerProtocol, prefix string, names []string) {
	if f.Has(prefix + "testlib.h") {
		names = append(names, "testlib.h")
	}
	files := map[string]string{}
	for _, name := range names {
		if !f.Has(prefix + name) {
			f.Errors.Add("The checker's file %.200s is not in the package.", prefix+name)
			return
		}
		if _, read := files[path.Base(name)]; !read {
			files[path.Base(name)] = plaintext.DecodeLossy(string(f.Bytes(prefix + name)))
		}
	}
	f.UseChecker(languages, protocol, files, path.Base(names[0]))
}
