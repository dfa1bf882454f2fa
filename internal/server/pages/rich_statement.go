package pages

import (
	"cmp"
	"html/template"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
	"kmpjudge/internal/text/markup"
)

// statementText is a problem's statement in whichever format it has, for the templates
// "statement-text" and "statement-credits".
type statementText struct {
	Markdown string
	HTML     template.HTML
	// PDF is an address.
	PDF         string
	Attachments []attachmentLink
	Credits     string

	slug  string
	files []string
	// whyNoHelp stands in for the blocks that teach, if it is not empty.
	whyNoHelp string
}

type attachmentLink struct{ Name, Address string }

// drawStatement takes the paths of the problem's files, and the Markdown to show if the statement is empty.
func drawStatement(problem model.Problem, files []string, goal string) statementText {
	text := statementText{Credits: problem.Credits, slug: problem.Slug, files: files}
	switch {
	case problem.StatementFormat == model.HTMLStatement && problem.Statement != "":
		text.HTML = markup.Relink(markup.Document(problem.Statement, problem.Title), text.locate)
	case problem.StatementFormat == model.PDFStatement && slices.Contains(files, model.StatementPDF):
		text.PDF, text.Markdown = fileAddress(problem.Slug, model.StatementPDF), problem.Statement
	default:
		text.Markdown = cmp.Or(problem.Statement, goal)
	}
	for _, file := range files {
		if name, ok := strings.CutPrefix(file, model.AttachmentsFolder); ok {
			text.Attachments = append(text.Attachments, attachmentLink{name, fileAddress(problem.Slug, file)})
		}
	}
	return text
}

// Text draws the statement, given the paths of the problem's files.
func (v problemView) Text(files []string) statementText {
	text := drawStatement(v.Problem, files, v.Format.Goal)
	text.whyNoHelp = v.Study.WhyWithheld
	if v.ShowsByHand {
		text.Markdown = forPrograms.ReplaceAllString(text.Markdown, "")
	}
	return text
}

// forPrograms matches a paragraph of a statement that does not concern a learner who works by hand.
var forPrograms = regexp.MustCompile(`(?m)^\*\*For programs\.\*\*.*(\n.*\S.*)*`)

// ForPrograms is the Markdown that Text leaves out for a learner who works by hand.
func (v problemView) ForPrograms() string {
	return strings.Join(forPrograms.FindAllString(drawStatement(v.Problem, v.Files, "").Markdown, -1), "\n\n")
}

// ByHandExamples are the samples that fit a worksheet.
func (v problemView) ByHandExamples() (examples [][]task.ExamplePart) {
	for _, sample := range v.Samples {
		if sample.ByHand != nil {
			examples = append(examples, sample.ByHand)
		}
	}
	return examples
}

// Relinked points the links and pictures of the drawn Markdown at the problem's files.
// During a quiz it also takes out the blocks that teach. Examples stay, as samples do.
func (t statementText) Relinked(text richText) richText {
	text.Parts = slices.Clone(text.Parts) // the text is shared
	for i, part := range text.Parts {
		text.Parts[i].HTML = markup.Relink(part.HTML, t.locate)
		teaches := part.Visualiser != nil || part.Listing != nil || part.Pitfall != nil || part.Question != nil
		if teaches && t.whyNoHelp != "" {
			text.Parts[i], text.HasVisualiser = richPart{Withheld: t.whyNoHelp}, false
		}
	}
	return text
}

func (t statementText) locate(address string) string {
	if file, ok := model.FileAt(address, t.files); ok {
		return fileAddress(t.slug, file)
	}
	return ""
}
