package polygon

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/markup"
)

// readPage reads the statement that Polygon rendered as HTML.
func (r *reader) readPage(language string) bool {
	name, found := r.statementFile(language, "text/html", ".html")
	if !found {
		return false
	}
	// Polygon puts six dollar signs around a formula on a line of its own.
	root, err := html.Parse(strings.NewReader(strings.ReplaceAll(r.source(name, language), "$$$$$$", "$$")))
	if err != nil {
		return false
	}
	tidy(root)
	var page strings.Builder
	if err := html.Render(&page, root); err != nil {
		return false
	}
	r.Problem.StatementFormat, r.Problem.Statement = model.HTMLStatement, page.String()
	r.readPictures(markup.Document(page.String(), ""), path.Dir(name))
	return true
}

// tidy removes the title, limits and samples, which the problem's page shows itself, and marks the headings.
func tidy(parent *html.Node) {
	for _, node := range slices.Collect(parent.ChildNodes()) {
		var class string
		for _, attribute := range node.Attr {
			if attribute.Key == "class" {
				class = attribute.Val
			}
		}
		switch class {
		case "header", "sample-tests":
			parent.RemoveChild(node)
		case "section-title":
			node.Data, node.DataAtom = "h2", atom.H2
		default:
			tidy(node)
		}
	}
}
