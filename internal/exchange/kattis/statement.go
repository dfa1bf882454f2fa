package kattis

import (
	"cmp"
	"path"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/markup"
)

var (
	statementName = regexp.MustCompile(`^(statement/|problem_statement/|)problem(?:\.([a-zA-Z-]+))?\.(md|tex|html?|pdf|txt)$`)
	solutionName  = regexp.MustCompile(`^(solution/)solution(?:\.([a-zA-Z-]+))?\.(md|tex)$`)
	plainTitle    = regexp.MustCompile(`(?m)^%% *plainproblemname:(.*)$`)
	// These marks place the samples, which here always follow the statement.
	sampleMarks = strings.NewReplacer("{{nextsample}}", "", "{{remainingsamples}}", "")
)

// document is a file that holds a statement or a solution.
type document struct{ path, folder, language, kind string }

// findDocument chooses among the files that match a pattern. It prefers English, and then the kind that displays
// best.
func (r *reader) findDocument(name *regexp.Regexp) (best document, found bool) {
	var all []document
	for _, file := range r.under("") {
		if m := name.FindStringSubmatch(file); m != nil {
			all = append(all, document{file, m[1], cmp.Or(m[2], "en"), m[3]})
		}
	}
	if len(all) == 0 {
		return best, false
	}
	rank := func(d document) int {
		kinds := []string{"md", "tex", "html", "htm", "pdf", "txt"}
		if strings.HasPrefix(d.language, "en") {
			return slices.Index(kinds, d.kind)
		}
		return len(kinds) + slices.Index(kinds, d.kind)
	}
	return slices.MinFunc(all, func(a, b document) int { return rank(a) - rank(b) }), true
}

func (r *reader) readStatement() {
	doc, found := r.findDocument(statementName)
	titles := problemfile.SettingsOf(r.names)
	r.Problem.Title = cmp.Or(problemfile.Scalar(r.names),
		problemfile.Scalar(titles[doc.language]), problemfile.Scalar(titles["en"]))
	r.Problem.StatementFormat = model.MarkdownStatement
	switch {
	case !found:
		r.Errors.Add("There is no statement, such as statement/problem.en.md or problem_statement/problem.tex.")
	case doc.kind == "pdf":
		if !strings.Contains(string(r.bytes(doc.path)[:min(len(r.bytes(doc.path)), 1024)]), "%PDF-") {
			r.Errors.Add("%s is not a PDF file.", doc.path)
		}
		r.Problem.StatementFormat = model.PDFStatement
		r.Keep(model.StatementPDF, r.bytes(doc.path))
		r.restoreStatement(doc)
	case r.restoreStatement(doc):
	case strings.HasPrefix(doc.kind, "htm"):
		r.Problem.StatementFormat, r.Problem.Statement = model.HTMLStatement, r.UnpackPictures(r.document(doc))
	default:
		var title string
		r.Problem.Statement, title = r.markdown(doc)
		r.Problem.Title = cmp.Or(r.Problem.Title, title)
	}
	r.EnsureTitle()
	if found {
		r.readPictures(doc)
	}
	if doc, found := r.findDocument(solutionName); found {
		r.Problem.Explanation, _ = r.markdown(doc)
		if r.extras == nil {
			r.Note("%s becomes the explanation, which learners see once they have solved the problem.", doc.path)
		}
	}
}

func (r *reader) document(doc document) string {
	if r.RefuseLarge(doc.path, len(r.bytes(doc.path)), problemfile.MaxStatementBytes) {
		return ""
	}
	return r.withConstants(r.text(doc.path))
}

var htmlTag = regexp.MustCompile(`(?i)<(img|br|table|div|p|sub|sup|center|details)[ />]`)

func (r *reader) markdown(doc document) (markdown, title string) {
	source := r.document(doc)
	switch doc.kind {
	case "txt":
		return "    " + strings.ReplaceAll(strings.TrimRight(source, "\n"), "\n", "\n    ") + "\n", ""
	case "md":
		if tag := htmlTag.FindStringSubmatch(source); tag != nil {
			r.Note("%s has HTML tags, such as <%s>. In Markdown they are shown as plain text.", doc.path, tag[1])
		}
		return sampleMarks.Replace(source), ""
	}
	converted := r.ConvertLaTeX(doc.path, source)
	if plain := plainTitle.FindStringSubmatch(source); plain != nil {
		converted.Title = plain[1]
	}
	return converted.Markdown, strings.TrimSpace(converted.Title)
}

// readPictures keeps only the files that the statement refers to. Its folder may also hold an analysis of the
// problem, which learners must not see.
func (r *reader) readPictures(doc document) {
	var paths []string
	for _, file := range r.Files {
		paths = append(paths, file.Path)
	}
	for _, name := range r.under(doc.folder) {
		if doc.folder != "" || path.Dir(name) == "." {
			paths = append(paths, model.StatementFolder+name[len(doc.folder):])
		}
	}
	paths = append(paths, r.under(model.AttachmentsFolder)...)
	links, pictures := markup.Addresses(problemfile.RenderStatement(r.Problem))
	var missing []string
	for i, address := range slices.Concat(pictures, links) {
		file, found := model.FileAt(address, paths)
		name, inFolder := strings.CutPrefix(file, model.StatementFolder)
		_, unread := r.unread[doc.folder+name]
		kept := slices.ContainsFunc(r.Files, func(f model.ProblemFile) bool { return f.Path == file })
		if inFolder && unread && !kept {
			r.Keep(file, r.bytes(doc.folder+name))
		} else if !found && i < len(pictures) {
			missing = append(missing, address)
		}
	}
	r.NoteMissingPictures(missing)
}
