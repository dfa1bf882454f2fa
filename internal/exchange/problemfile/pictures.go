package problemfile

import (
	"encoding/base64"
	"fmt"
	"html/template"
	"regexp"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/markup"
)

var embeddedPicture = regexp.MustCompile(`data:image/(png|jpeg|gif|webp|svg)(?:\+xml)?;base64,([A-Za-z0-9+/=\n]+)`)

// UnpackPictures turns the pictures that are embedded in a page into files, since browsers may not load them as data
// URLs.
func (p *Package) UnpackPictures(page string) string {
	return embeddedPicture.ReplaceAllStringFunc(page, func(address string) string {
		parts := embeddedPicture.FindStringSubmatch(address)
		content, err := base64.StdEncoding.DecodeString(parts[2])
		if err != nil {
			return address
		}
		name := fmt.Sprintf("embedded-%d.%s", len(p.Files)+1, parts[1])
		p.Keep(model.StatementFolder+name, content)
		return name
	})
}

// RenderStatement returns a statement in Markdown or HTML as it is shown.
func RenderStatement(problem model.Problem) template.HTML {
	if problem.StatementFormat == model.HTMLStatement {
		return markup.Document(problem.Statement, problem.Title)
	}
	return markup.HTML(problem.Statement)
}

// CheckPictures notes the pictures that the statement shows and that have not been kept.
func (r *Result) CheckPictures() {
	const maxBytes = 1 << 20 // a longer statement is refused later, so it is not worth rendering
	if len(r.Problem.Statement) > maxBytes {
		return
	}
	var paths []string
	for _, file := range r.Files {
		paths = append(paths, file.Path)
	}
	_, pictures := markup.Addresses(RenderStatement(r.Problem))
	slices.Sort(pictures)
	r.NoteMissingPictures(slices.DeleteFunc(slices.Compact(pictures), func(address string) bool {
		_, found := model.FileAt(address, paths)
		return found
	}))
}

// NoteMissingPictures names pictures that are not in the package, if there are any.
func (r *Result) NoteMissingPictures(missing []string) {
	if len(missing) > 0 {
		r.Note("The statement shows pictures that are not in the package: %s.", List(missing))
	}
}
