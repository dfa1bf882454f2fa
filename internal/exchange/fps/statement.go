package fps

import (
	"encoding/base64"
	"fmt"
	"html"
	"net/http"
	"regexp"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// sections are the parts of a statement. HUSTOJ shows the hint to everybody, and it often has the limits of the input.
var sections = []struct{ tag, heading string }{
	{"description", ""}, {"input", "<h2>Input</h2>\n"}, {"output", "<h2>Output</h2>\n"}, {"hint", "<h2>Hint</h2>\n"},
}

var (
	// HUSTOJ has these ways to mark Markdown and formulas in HTML.
	markdownPart = regexp.MustCompile(
		`(?s)\[md\](.*?)\[/md\]|<span class=['"]md['"]>(.*)</span>|<div class=['"]md['"]>(.*)</div>`)
	mathMarks = strings.NewReplacer("[math]", `\(`, "[/math]", `\)`)
	anyTag    = regexp.MustCompile(`</?[a-zA-Z][^<>]*>`)
)

const maxSourceLetters = 500

func (r *reader) readStatement() {
	var page strings.Builder
	for _, section := range sections {
		text := r.item.text(section.tag)
		if r.RefuseLarge("The statement", page.Len()+len(text), problemfile.MaxStatementBytes) {
			break
		}
		if text != "" {
			page.WriteString(section.heading + "<div>" + asHTML(text) + "</div>\n")
		}
	}
	r.Problem.StatementFormat = model.HTMLStatement
	r.Problem.Statement = r.UnpackPictures(r.readPictures(page.String()))
	r.CheckPictures()
	source := anyTag.ReplaceAllString(phrase.Truncate(r.item.text("source"), maxSourceLetters), " ")
	if words := strings.Fields(html.UnescapeString(source)); len(words) > 0 {
		r.Problem.Credits = "Source: " + strings.Join(words, " ")
	}
}

func asHTML(text string) string {
	text = mathMarks.Replace(text)
	switch {
	case markdownPart.MatchString(text):
		return markdownPart.ReplaceAllStringFunc(text, func(part string) string {
			return problemfile.MarkdownAsHTML(strings.Join(markdownPart.FindStringSubmatch(part)[1:], ""))
		})
	case !problemfile.HTMLTag.MatchString(text): // plain text, in which 1<n is no tag
		return strings.ReplaceAll(html.EscapeString(html.UnescapeString(text)), "\n", "<br>\n")
	}
	return text
}

var pictureAddress = regexp.MustCompile(`(?i)(\ssrc\s*=\s*)("[^"]*"|'[^']*'|[^\s>]+)`)

// readPictures stores the pictures that the page shows, and points the page to them.
func (r *reader) readPictures(page string) string {
	encoded, stored := map[string]string{}, map[string]string{}
	for _, picture := range r.item.filled("img") {
		encoded[html.UnescapeString(picture.address)] = picture.text
	}
	return pictureAddress.ReplaceAllStringFunc(page, func(attribute string) string {
		parts := pictureAddress.FindStringSubmatch(attribute)
		address := html.UnescapeString(strings.Trim(parts[2], `"' `))
		if text, found := encoded[address]; found {
			delete(encoded, address)
			stored[address] = r.keepPicture(text)
		}
		if stored[address] == "" {
			return attribute
		}
		return parts[1] + `"` + stored[address] + `"`
	})
}

// keepPicture returns the file's name, or "" if the text is no picture. The content decides the extension, since an
// address may have none.
func (r *reader) keepPicture(text string) string {
	content, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(strings.Join(strings.Fields(text), ""), "="))
	kind, isPicture := strings.CutPrefix(http.DetectContentType(content), "image/")
	if !isPicture && strings.Contains(string(content[:min(len(content), 1024)]), "<svg") {
		kind, isPicture = "svg", true
	}
	if err != nil || !isPicture {
		return ""
	}
	name := fmt.Sprintf("picture-%d.%s", len(r.Files)+1, kind)
	r.Keep(model.StatementFolder+name, content)
	return name
}
