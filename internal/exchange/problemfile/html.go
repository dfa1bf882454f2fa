package problemfile

import (
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"

	"kmpjudge/internal/model"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	htmlrenderer "github.com/yuin/goldmark/renderer/html"
)

// MaxStatementBytes is for a statement's source, which in HTML may hold its pictures.
const MaxStatementBytes = 8 << 20

// MaxMarkdownBytes is the most Markdown that is converted, since the time for that can grow faster than the length.
const MaxMarkdownBytes = 64 << 10

var (
	// The HTML that this lets through is sanitised each time it is shown.
	withHTML = goldmark.New(goldmark.WithExtensions(extension.Table, extension.Strikethrough),
		goldmark.WithRendererOptions(htmlrenderer.WithUnsafe()))
	formula       = regexp.MustCompile("\\$\\$[^$`]+\\$\\$|\\$[^$`\n]+\\$")
	formulaNumber = regexp.MustCompile(`\x{E000}[0-9]+\x{E001}`)
	// HTMLTag matches the start of a tag that is common in statements.
	HTMLTag = regexp.MustCompile(
		`(?i)<(img|br|table|div|p|sub|sup|center|details|h[1-6]|pre|code|span|font|strong|ul|ol)[ />]|</[abiu]>`)
)

// MarkdownAsHTML converts Markdown that may have HTML in it, which our own Markdown would show as text. Formulas stay
// as they are written.
func MarkdownAsHTML(source string) string {
	if len(source) > MaxMarkdownBytes {
		return source // text this long is HTML in practice
	}
	var formulas []string
	source = formula.ReplaceAllStringFunc(source, func(tex string) string {
		if HTMLTag.MatchString(tex) {
			return tex
		}
		formulas = append(formulas, html.EscapeString(html.UnescapeString(tex)))
		return fmt.Sprintf("\uE000%d\uE001", len(formulas)-1)
	})
	var page strings.Builder
	_ = withHTML.Convert([]byte(source), &page) // only a write can fail
	return formulaNumber.ReplaceAllStringFunc(page.String(), func(mark string) (tex string) {
		if i, err := strconv.Atoi(strings.Trim(mark, "\uE000\uE001")); err == nil && i < len(formulas) {
			tex, formulas[i] = formulas[i], "" // once only, in case the source has such marks itself
		}
		return tex
	})
}

// code is a fenced block or a span of Markdown, in which a tag is only text.
var code = regexp.MustCompile("(?s)```.*?```|`[^`\n]*`")

// UseMarkdown sets the statement. One that has HTML in it, as other judges allow, is stored as HTML.
// Call it once the statement's files have been kept.
func (r *Result) UseMarkdown(source string) {
	p := &r.Problem
	p.StatementFormat, p.Statement = model.MarkdownStatement, r.UnpackPictures(source)
	if HTMLTag.MatchString(code.ReplaceAllString(p.Statement, "")) {
		p.StatementFormat, p.Statement = model.HTMLStatement, MarkdownAsHTML(p.Statement)
	}
	r.CheckPictures()
}
