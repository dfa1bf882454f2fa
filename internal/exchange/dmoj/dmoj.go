// Package dmoj reads the folders that a DMOJ judge keeps its problems in. DMOJ's site has the statement, the title and
// the limits, so a folder seldom does.
package dmoj

import (
	"regexp"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

const initFile = "init.yml"

// Recognise reports whether there is an init.yml at the top, or in a folder there.
func Recognise(files archive.Archive) bool {
	folders, _ := problemfile.Folders(files, initFile)
	_, isOther := files.Files["problem.yaml"]
	return len(folders) > 0 && !isOther
}

// Read reads each problem's folder. The zips inside all of them count towards the limits of one archive.
func Read(files archive.Archive, languages model.Languages) []problemfile.Result {
	room := files.Room()
	return problemfile.ReadFolders(files, initFile, func(folder *problemfile.Folder) {
		r := reader{Folder: folder, languages: languages, unused: problemfile.Settings{}, ended: map[string]string{}}
		r.readStatement()
		config := r.inherit(nil, map[string]any(r.Settings(initFile)))
		if r.refuseGraders(config); len(r.Errors) == 0 {
			r.readArchive(problemfile.Scalar(config.Take("archive")), room)
		}
		if len(r.Errors) == 0 {
			r.readTests(config)
		}
		r.NoteUnusedKeys(initFile, r.unused.Keys())
	})
}

type reader struct {
	*problemfile.Folder
	languages model.Languages
	// archived lists the files of the inner zip.
	archived []string
	unused   problemfile.Settings
	// ended has the tests' files with their last line ended, by name.
	ended map[string]string
}

func (r *reader) refuseGraders(config problemfile.Settings) {
	switch {
	case config["interactive"] != nil:
		r.RefuseKind("interactive")
	case config["custom_judge"] != nil:
		r.Errors.Add("This problem is graded by its own Python code (custom_judge), which is not supported. " +
			"If it is not interactive, write its tests as files, and remove custom_judge from init.yml.")
	case config["signature_grader"] != nil:
		r.Errors.Add("This problem asks for a function (signature_grader), which is not supported. " +
			"Change it so that it asks for a whole program, and remove signature_grader from init.yml.")
	case problemfile.IsSet(config["output_only"]):
		r.Errors.Add("This problem asks for files of answers and not for a program, which is not supported.")
	}
}

// readArchive adds the inner zip's files to the folder's. As on DMOJ, a file of the folder comes first.
func (r *reader) readArchive(name string, room *archive.Room) {
	if name == "" {
		return
	}
	if !r.Has(name) {
		r.Errors.Add("init.yml names the archive %.200s, but it is not in the folder.", name)
		return
	}
	files, err := room.ReadZip(r.Bytes(name))
	if err != nil {
		r.Errors.Add("%s cannot be read. %v", name, err)
	}
	r.archived = archive.Archive{Files: files}.Paths()
	for name, content := range files {
		if !r.Has(name) {
			r.Source[name] = content
		}
	}
}

var (
	firstHeading = regexp.MustCompile(`\A\s*# +(.+)\n`)
	// DMOJ writes a formula in the line between tildes.
	tildeFormula = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`|~~|~[^~\n]+~")
)

// readStatement does not take a README, which may explain the solution.
func (r *reader) readStatement() {
	for _, name := range []string{"statement.md", "problem.md", "description.md"} {
		if !r.Has(name) {
			continue
		}
		text := r.Text(name)
		if r.RefuseLarge(name, len(text), problemfile.MaxStatementBytes) {
			return
		}
		if heading := firstHeading.FindStringSubmatch(text); heading != nil {
			r.Problem.Title, text = heading[1], text[len(heading[0]):]
		}
		r.UseMarkdown(tildeFormula.ReplaceAllStringFunc(text, func(match string) string {
			if match[0] == '`' || match == "~~" {
				return match
			}
			return "$" + strings.Trim(match, "~ ") + "$"
		}))
		return
	}
}
