package polygon

import (
	"cmp"
	"encoding/json"
	"html/template"
	"net/url"
	"path"
	"slices"
	"strings"

	"golang.org/x/text/encoding/htmlindex"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/markup"
)

const (
	sectionsFolder   = "statement-sections"
	statementsFolder = "statements"
)

// sections are the parts of a statement, by their names in statement-sections and in problem-properties.json.
var sections = []struct{ name, heading string }{
	{"legend", ""}, {"input", "Input"}, {"output", "Output"}, {"scoring", "Scoring"}, {"notes", "Notes"},
}

// readStatement prefers English, and then the kind of file that displays best.
func (r *reader) readStatement() {
	languages := r.statementLanguages()
	for _, language := range languages {
		if r.readSections(language) || r.readPage(language) || r.readPDF(language) {
			r.Problem.Title = r.title(language)
			r.readExamples(language)
			if len(languages) > 1 {
				r.Note("The statement is the one in %q. Those in other languages are left out.", language)
			}
			return
		}
	}
}

func (r *reader) statementLanguages() (languages []string) {
	const most = 50 // Polygon offers fewer
	add := func(language string) {
		if len(languages) < most && !strings.HasPrefix(language, ".") && !slices.Contains(languages, language) {
			languages = append(languages, language)
		}
	}
	for _, statement := range r.xml.Statements {
		add(statement.Language)
	}
	for _, name := range r.files.Paths() {
		if folder := path.Dir(path.Dir(name)); folder == r.locate(sectionsFolder) || folder == r.locate(statementsFolder) {
			add(path.Base(path.Dir(name)))
		}
	}
	return moveToFront(languages, func(language string) bool { return language == "english" })
}

// source returns a file of a statement as text, or "" if there is none. Old packages are not in UTF-8.
func (r *reader) source(name, language string) string {
	if r.RefuseLarge(name, len(r.files.Files[r.locate(name)]), maxSourceBytes) {
		return ""
	}
	errs := len(r.Errors)
	text := r.text(name)
	if len(r.Errors) == errs {
		return text
	}
	for _, statement := range r.xml.Statements {
		encoding, err := htmlindex.Get(statement.Charset)
		if err == nil && statement.Language == language && !strings.EqualFold(statement.Charset, "utf-8") {
			decoded, _ := encoding.NewDecoder().Bytes(r.bytes(name)) // it writes U+FFFD, and does not fail
			r.Errors = r.Errors[:errs]
			return strings.ReplaceAll(string(decoded), "\r\n", "\n")
		}
	}
	return text
}

// sectionFolders are the two places in which a statement's parts can be.
func sectionFolders(language string) []string {
	return []string{path.Join(sectionsFolder, language), path.Join(statementsFolder, language)}
}

func (r *reader) readSections(language string) (found bool) {
	folders := sectionFolders(language)
	var properties map[string]any
	_ = json.Unmarshal([]byte(r.source(folders[1]+"/problem-properties.json", language)), &properties) // optional
	section := func(name string) string {
		property, _ := properties[name].(string)
		text := cmp.Or(r.source(folders[0]+"/"+name+".tex", language), strings.ReplaceAll(property, "\r\n", "\n"))
		return strings.TrimSpace(text)
	}
	var tex strings.Builder
	for _, s := range sections {
		if text := section(s.name); text != "" {
			if s.heading != "" {
				tex.WriteString(`\section{` + s.heading + "}\n")
			}
			tex.WriteString(text + "\n\n")
		}
	}
	if tex.Len() == 0 {
		return false
	}
	r.Problem.StatementFormat = model.MarkdownStatement
	r.Problem.Statement = r.ConvertLaTeX("The statement", tex.String()).Markdown
	r.readPictures(markup.HTML(r.Problem.Statement), folders...)
	if tutorial := section("tutorial"); tutorial != "" {
		r.Problem.Explanation = r.ConvertLaTeX("The tutorial", tutorial).Markdown
		r.Note("The tutorial becomes the explanation, which learners see once they have solved the problem.")
		if _, pictures := markup.Addresses(markup.HTML(r.Problem.Explanation)); len(pictures) > 0 {
			r.Note("The tutorial's pictures are left out: %s.", problemfile.List(pictures))
		}
	}
	return true
}

// statementFile finds the statement of a media type. Polygon's own path for it may be missing from problem.xml.
func (r *reader) statementFile(language, mediaType, extension string) (name string, found bool) {
	for _, statement := range r.xml.Statements {
		if statement.Language == language && statement.Type == mediaType && r.has(statement.Path) {
			return statement.Path, true
		}
	}
	name = path.Join(statementsFolder, extension, language, "problem"+extension)
	return name, r.has(name)
}

func (r *reader) readPDF(language string) bool {
	name, found := r.statementFile(language, "application/pdf", ".pdf")
	if found {
		r.Problem.StatementFormat = model.PDFStatement
		r.keep(model.StatementPDF, name)
	}
	return found
}

// readPictures keeps only the pictures that the statement shows, since its folders also hold the tutorial.
func (r *reader) readPictures(statement template.HTML, folders ...string) {
	var paths []string
	sources := map[string]string{}
	for _, folder := range folders {
		for _, name := range r.files.Paths() {
			if inside, ok := strings.CutPrefix(name, r.locate(folder)+"/"); ok {
				as := model.StatementFolder + inside
				paths, sources[as] = append(paths, as), path.Join(folder, inside)
			}
		}
	}
	var missing, unshown []string
	_, pictures := markup.Addresses(statement)
	slices.Sort(pictures)
	for _, address := range slices.Compact(pictures) {
		as, found := model.FileAt(address, paths)
		if !found {
			name, _ := url.PathUnescape(address)
			missing = append(missing, cmp.Or(name, address))
			continue
		}
		if r.keep(as, sources[as]); slices.Contains([]string{".eps", ".ps", ".mp", ".1"}, path.Ext(as)) {
			unshown = append(unshown, address)
		}
	}
	r.NoteMissingPictures(missing)
	if len(unshown) > 0 {
		r.Note("Browsers cannot show these pictures, so replace them with PNG files: %s.", problemfile.List(unshown))
	}
}
