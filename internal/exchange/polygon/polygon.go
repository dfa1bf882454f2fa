// Package polygon reads the problem and contest packages of Polygon, the system in which Codeforces problems are made.
package polygon

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

const (
	descriptorFile = "problem.xml"
	contestFile    = "contest.xml"
	// maxSourceBytes is for problem.xml and for each file of a statement.
	maxSourceBytes = 2 << 20
)

// Recognise reports whether the files hold a Polygon problem, alone or among others.
// A Kattis package that was converted from one may still hold its problem.xml, and is not recognised.
func Recognise(files archive.Archive) bool {
	_, kattis := files.Files["problem.yaml"]
	_, domjudge := files.Files["domjudge-problem.ini"]
	return !kattis && !domjudge && len(descriptors(files)) > 0
}

// descriptors finds each problem's problem.xml. Other formats use that name too, with other elements.
func descriptors(files archive.Archive) (found []string) {
	for _, name := range files.Paths() {
		isNamed := path.Base(name) == descriptorFile || len(files.Files) == 1
		if isNamed && problemfile.XMLRoot(files.Files[name]) == "problem" {
			found = append(found, name)
		}
	}
	if slices.Contains(found, descriptorFile) {
		return []string{descriptorFile}
	}
	return found
}

// Read reads each problem, in the contest's order if there is one.
func Read(files archive.Archive, languages model.Languages) (problems []problemfile.Result) {
	found := inContestOrder(files, descriptors(files))
	// Names in problem.xml may repeat a file, so a small package could stand for a huge one.
	budget := archive.MaxUnpackedBytes
	for _, name := range found[:min(len(found), problemfile.MaxProblems+1)] {
		r := reader{files: files, folder: path.Dir(name), languages: languages, budget: &budget}
		r.read(name)
		problems = append(problems, r.Result)
	}
	if budget < 0 {
		return problemfile.Unreadable("The files that problem.xml names come to more than %d MiB, which is the limit.",
			archive.MaxUnpackedBytes>>20)
	}
	return problems
}

func inContestOrder(files archive.Archive, found []string) []string {
	var contest struct {
		Problems []struct {
			URL string `xml:"url,attr"`
		} `xml:"problems>problem"`
	}
	if content := files.Files[contestFile]; len(content) <= maxSourceBytes {
		_ = problemfile.NewXMLDecoder(content).Decode(&contest) // without it, the order is that of the names
	}
	place := map[string]int{}
	for i, problem := range contest.Problems {
		place[path.Base(problem.URL)] = i - len(contest.Problems) // below 0, which is the place of any other
	}
	slices.SortStableFunc(found, func(a, b string) int {
		return place[path.Base(path.Dir(a))] - place[path.Base(path.Dir(b))]
	})
	return found
}

type reader struct {
	problemfile.Result
	files     archive.Archive
	folder    string // the problem's, in files
	languages model.Languages
	xml       descriptor
	budget    *int // bytes that may still be read
}

func (r *reader) read(name string) {
	if r.RefuseLarge(name, len(r.files.Files[name]), maxSourceBytes) {
		return
	}
	if err := problemfile.NewXMLDecoder(r.files.Files[name]).Decode(&r.xml); err != nil {
		r.Errors.Add("%s cannot be read (%v). Download the package from Polygon again.", name, err)
		return
	}
	r.Problem.Slug = r.xml.ShortName
	r.Problem.Title = r.title("english")
	if r.refuseUnsupported(); len(r.Errors) > 0 {
		return
	}
	r.readTests()
	r.readStatement()
	r.readChecker()
	r.readSolutions()
	r.readAttachments()
	r.noteFileNames()
	if len(r.xml.Validators) > 0 {
		r.Note("The validator is left out, so inputs that you add are not checked by it.")
	}
	r.Finish()
}

// refuseUnsupported adds an error if no change to the package's files could make it work here.
func (r *reader) refuseUnsupported() {
	hasGrader := false
	for _, resource := range r.xml.Resources {
		hasGrader = hasGrader || slices.Contains(resource.Assets, asset{"solution"})
	}
	switch {
	case len(r.files.Files) == 1:
		r.Errors.Add("This is only the problem.xml of a Polygon package. Import the zip of the whole package.")
	case r.xml.Judging.RunCount > 1:
		r.RefuseKind("run-twice")
	case r.xml.Interactor != nil:
		r.RefuseKind("interactive")
	case hasGrader:
		r.RefuseKind("judged with a grader (a file that is compiled with every solution)")
	}
}

// locate turns a path in problem.xml into one in the archive.
func (r *reader) locate(name string) string {
	return path.Join(r.folder, strings.ReplaceAll(name, `\`, "/"))
}

func (r *reader) has(name string) bool {
	_, found := r.files.Files[r.locate(name)]
	return found
}

// bytes returns nothing once the budget is spent.
func (r *reader) bytes(name string) []byte {
	content := r.files.Files[r.locate(name)]
	if *r.budget -= len(content); *r.budget < 0 {
		return nil
	}
	return content
}

func (r *reader) text(name string) string {
	if len(r.bytes(name)) == 0 {
		return ""
	}
	return r.files.Text(r.locate(name), &r.Errors)
}

// keep stores a file of the package under a new path, unless that path is taken.
func (r *reader) keep(as, name string) {
	if !slices.ContainsFunc(r.Files, func(f model.ProblemFile) bool { return f.Path == as }) {
		r.Keep(as, r.bytes(name))
	}
}

func (r *reader) readAttachments() {
	for _, attachment := range r.xml.Attachments {
		if r.has(attachment.Path) {
			r.keep(model.AttachmentsFolder+path.Base(r.locate(attachment.Path)), attachment.Path)
			r.Note("Learners can download the attachment %s.", attachment.Path)
		}
	}
}

// fileNames lists the files that the problem has programs use in place of standard input and output.
func (r *reader) fileNames() []string {
	return slices.DeleteFunc([]string{r.xml.Judging.InputFile, r.xml.Judging.OutputFile}, func(name string) bool {
		return slices.Contains([]string{"", "stdin", "stdout"}, name)
	})
}

func (r *reader) noteFileNames() {
	if names := r.fileNames(); len(names) > 0 {
		r.Note("On Polygon, programs use %s. Here they read standard input and write standard output, "+
			"so change the statement if it names a file.", phrase.And(names))
	}
}

// title prefers the name in the given language.
func (r *reader) title(language string) (title string) {
	for _, name := range r.xml.Names {
		if value := strings.TrimSpace(name.Value); value != "" && (title == "" || name.Language == language) {
			title = value
		}
	}
	return cmp.Or(title, r.xml.ShortName, "Imported problem")
}
