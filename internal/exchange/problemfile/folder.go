package problemfile

import (
	"maps"
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/model"
)

// Folders returns the files themselves if the marker file is at their top, or else each top folder that has one,
// in natural order. It also lists the files that are in none of them.
func Folders(files archive.Archive, marker string) (folders []archive.Archive, others []string) {
	if _, atTop := files.Files[marker]; atTop {
		return []archive.Archive{files}, nil
	}
	byName := map[string]archive.Archive{}
	for _, name := range files.Paths() {
		folder, inside, _ := strings.Cut(name, "/")
		if _, marked := files.Files[folder+"/"+marker]; !marked {
			others = append(others, name)
			continue
		}
		if byName[folder].Files == nil {
			byName[folder] = archive.Archive{Root: path.Join(files.Root, folder), Files: map[string][]byte{}}
		}
		byName[folder].Files[inside] = files.Files[name]
	}
	order := slices.Sorted(maps.Keys(byName))
	slices.SortStableFunc(order, archive.CompareNames)
	for _, name := range order {
		folders = append(folders, byName[name])
	}
	return folders, others
}

// ReadFolders reads each of the [Folders] as one problem.
func ReadFolders(files archive.Archive, marker string, read func(*Folder)) (results []Result) {
	folders, others := Folders(files, marker)
	if len(folders) == 0 {
		return Unreadable("There is no %s.", marker)
	}
	for _, source := range folders[:min(len(folders), MaxProblems+1)] {
		f := Folder{Source: maps.Clone(source.Files), used: map[string]bool{}, texts: map[string]string{}}
		if source.Root != "" {
			f.Problem.Slug = path.Base(source.Root)
		}
		read(&f)
		f.Finish()
		if len(f.Errors) == 0 { // or else the reader may have stopped early
			f.NoteLeftOut(f.Unread(""))
		}
		results = append(results, f.Result)
	}
	results[0].NoteLeftOut(others)
	return results
}

// Folder is one problem's files while they are being read. It tracks which are used, so that none is dropped without
// a note.
type Folder struct {
	Result
	Source map[string][]byte
	used   map[string]bool
	texts  map[string]string // many tests can name one large file
}

// Has reports whether there is such a file.
func (f *Folder) Has(name string) bool {
	_, found := f.Source[name]
	return found
}

// Bytes returns a file as it is.
func (f *Folder) Bytes(name string) []byte {
	f.used[name] = true
	return f.Source[name]
}

// Text returns a file as UTF-8 with LF line ends. A file that is missing or is not text is an error.
func (f *Folder) Text(name string) string {
	text, known := f.texts[name]
	if !known {
		if !f.Has(name) {
			f.Errors.Add("The file %.200s is named in the settings, but it is not in the package.", name)
		}
		text = archive.Archive{Files: f.Source}.Text(name, &f.Errors)
		f.texts[name], f.used[name] = text, true
	}
	return text
}

// Settings reads a YAML file.
func (f *Folder) Settings(name string) Settings { return ParseSettings(name, f.Text(name), &f.Errors) }

// Unread lists, in order, the unused files whose path has the prefix.
func (f *Folder) Unread(prefix string) (names []string) {
	for name := range f.Source {
		if !f.used[name] && strings.HasPrefix(name, prefix) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// AddTest adds a secret test that is named after its input's file. Its texts are given by the caller.
func (r *Result) AddTest(file, input, answer string) {
	r.Tests = append(r.Tests, Test{File: file, TestCase: model.TestCase{
		Name: strings.TrimSuffix(file, ".in"), Use: model.SecretTest, Input: input, Answer: answer,
	}})
}
