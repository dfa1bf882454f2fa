package kattis

import (
	"errors"
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// readProgram reads the file, or all of the folder, at the path.
func (r *reader) readProgram(at, hint string) (*model.Program, error) {
	files := map[string]string{}
	for _, name := range r.under(at) {
		if inside, ok := strings.CutPrefix(name, at+"/"); ok || name == at {
			if !ok {
				inside = path.Base(name)
			}
			files[inside] = r.withConstants(plaintext.DecodeLossy(string(r.bytes(name))))
		}
	}
	protocol := dropAdapter(files)
	if _, ok := files["run"]; ok {
		return nil, errors.New("it has a run script")
	}
	if _, ok := files["build"]; ok {
		r.Note("%s/build is not run. The program is compiled in the same way as a submission.", at)
		delete(files, "build")
	}
	program, err := problemfile.NewProgram(r.languages, files, hint)
	if err == nil {
		program.Protocol = protocol
	}
	return program, err
}

// children lists the files and folders that are directly in a folder.
func children(folder string, paths []string) (found []string) {
	for _, name := range paths {
		if inside, ok := strings.CutPrefix(name, folder); ok {
			child, _, _ := strings.Cut(inside, "/")
			found = append(found, folder+child)
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

func (r *reader) readChecker() {
	places := children(legacyCheckers, r.under(legacyCheckers))
	if current := r.under(currentChecker); len(current) > 0 {
		// Drafts of the format had one more folder here.
		if places = children(currentChecker, current); len(places) > 1 {
			places = []string{strings.TrimSuffix(currentChecker, "/")}
		}
	} else if len(places) > 1 && !slices.ContainsFunc(places, func(p string) bool { return !r.has(p) }) &&
		slices.ContainsFunc(places, func(p string) bool { return path.Ext(p) == ".h" }) {
		places = []string{strings.TrimSuffix(legacyCheckers, "/")} // a source with its header
	}
	switch {
	case len(places) == 0 && r.custom:
		r.Errors.Add("problem.yaml asks for custom validation, but there is no checker in %s.", legacyCheckers)
	case len(places) == 0:
	case r.format == Legacy && !r.custom:
		r.Note("The checker is not used, since problem.yaml does not say \"validation: custom\".")
	case len(places) > 1:
		r.Errors.Add("Only one checker is supported, and there are %d: %s.", len(places), problemfile.List(places))
	default:
		var original programExtras
		if r.extras != nil && r.extras.Checker != nil {
			original = *r.extras.Checker
		}
		var err error
		if r.Problem.Checker, err = r.readProgram(places[0], original.Main); err != nil {
			r.Errors.Add("The checker %s is not supported: %v.", places[0], err)
		}
		original.restore(r.Problem.Checker)
	}
}
