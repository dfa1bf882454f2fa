package kattis

import (
	"maps"
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// Recognise reports whether the files are meant as a package, even one whose settings are missing or misplaced.
func Recognise(files archive.Archive) bool {
	return len(files.Files) > 1 && slices.ContainsFunc(files.Paths(), func(name string) bool {
		return path.Base(name) == metadataFile || name == domjudgeFile ||
			strings.HasPrefix(name, sampleFolder+"/") || strings.HasPrefix(name, secretFolder+"/")
	})
}

// Read reads as much of a package as it can. A package holds one problem, so there is one result.
func Read(files archive.Archive, languages model.Languages) []problemfile.Result {
	r := reader{
		languages: languages, source: files, unread: maps.Clone(files.Files), constants: map[string]string{},
	}
	r.source.Files = maps.Clone(files.Files)
	if !r.has(metadataFile) && !r.has(domjudgeFile) {
		r.Errors.Add("There is no problem.yaml in the top folder. " +
			"A package must hold exactly one problem, with its problem.yaml at the top.")
		if len(r.under("data/")) == 0 {
			return []problemfile.Result{r.Result}
		}
	}
	if files.Root != "" {
		r.Problem.Slug = path.Base(files.Root)
	}
	r.Problem.Modes = []model.Mode{model.DatasetMode, model.CodeMode}
	r.readExtras()
	r.readMetadata()
	r.readStatement()
	r.readTests()
	r.readChecker()
	r.applyExtras()
	r.readFiles()
	r.noteUnread()
	return []problemfile.Result{r.Result}
}

type reader struct {
	problemfile.Result
	source    archive.Archive
	languages model.Languages
	// unread has the files that nothing has used yet, so that none is dropped without a note.
	unread map[string][]byte
	// extras is nil unless kmpjudge wrote the package.
	extras        *extras
	format        Format
	custom        bool // whether problem.yaml says "validation: custom"
	names         any  // the problem's name, or a map of its names by language
	constants     map[string]string
	constantBytes int // bytes that constants have added
}

func (r *reader) has(name string) bool {
	_, ok := r.source.Files[name]
	return ok
}

func (r *reader) bytes(name string) []byte {
	delete(r.unread, name)
	return r.source.Files[name]
}

func (r *reader) text(name string) string {
	delete(r.unread, name)
	return r.source.Text(name, &r.Errors)
}

// under lists, in order, the unread files whose path has the prefix.
func (r *reader) under(prefix string) (names []string) {
	for name := range r.unread {
		if strings.HasPrefix(name, prefix) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

func (r *reader) readFiles() {
	for _, name := range r.under(model.AttachmentsFolder) {
		r.Keep(name, r.bytes(name))
	}
	r.readSubmissions()
	validators := slices.Concat(r.under(validatorsFolder), r.under("input_format_validators/"))
	for _, name := range validators {
		_, rest, _ := strings.Cut(name, "/")
		content := r.bytes(name)
		shadowed := name != validatorsFolder+rest && r.has(validatorsFolder+rest)
		if name != plainValidatorFile && !shadowed {
			r.Keep(validatorsFolder+rest, []byte(r.withConstants(string(content))))
		}
	}
	if slices.ContainsFunc(validators, func(name string) bool { return name != plainValidatorFile }) {
		r.Note("Input validators are not run. They are kept for export.")
	}
	if included := r.under("include/"); len(included) > 0 {
		r.Errors.Add("Files that are added to every submission are not supported: %s.", problemfile.List(included))
		maps.DeleteFunc(r.unread, func(name string, _ []byte) bool { return strings.HasPrefix(name, "include/") })
	}
	r.SortFiles()
}

var unsupportedFolders = map[string]string{
	"graders":          "Graders are not supported: a program must pass every test.",
	"static_validator": "Static validators are not supported: no program's source is checked.",
}

// noteUnread lists the unused files folder by folder, so that one large folder does not hide the others.
func (r *reader) noteUnread() {
	byFolder := map[string][]string{}
	for _, name := range r.under("") {
		folder, _, nested := strings.Cut(name, "/")
		if !nested {
			folder = ""
		}
		byFolder[folder] = append(byFolder[folder], name)
	}
	var lists []string
	for _, folder := range slices.Sorted(maps.Keys(byFolder)) {
		if why, ok := unsupportedFolders[folder]; ok {
			r.Note("%s", why)
		}
		lists = append(lists, problemfile.List(byFolder[folder]))
	}
	if len(lists) > 0 {
		r.Note("These files are left out: %s.", strings.Join(lists, "; "))
	}
}
