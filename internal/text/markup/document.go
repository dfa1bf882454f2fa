package markup

import (
	"cmp"
	"html/template"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"
)

// Document renders the body of an HTML page that came from elsewhere, without its scripts, styles and ids.
// A heading that repeats the title is left out, since the page around it has that.
func Document(source, title string) template.HTML {
	root, err := html.Parse(strings.NewReader(source))
	if err != nil { // it is nested too deeply
		return sanitise(preformatted(html.EscapeString(source)))
	}
	w := documentWriter{title: title}
	w.children(root)
	return sanitise(w.out.String())
}

// documentWriter tidies a document. What makes it safe is the sanitiser that follows.
type documentWriter struct {
	out   strings.Builder
	title string
	// headings has the levels, in the source, of the sections that are open.
	headings []int
}

var (
	droppedElements = []string{
		"head", "script", "style", "template", "noscript", "svg", "iframe", "object", "button", "select", "textarea",
	}
	// These need the document's own script, icon font or styles.
	droppedClasses = regexp.MustCompile(`material-icons|-(copy|download)-button|katex-mathml`)
	keptAttributes = []string{"href", "src", "alt", "title", "colspan", "rowspan", "start", "width", "lang", "dir"}
	headingName    = regexp.MustCompile(`^h[1-6]$`)
	texDelimiters  = strings.NewReplacer(`\(`, "$$$", `\)`, "$$$", `\[`, "$$", `\]`, "$$")
	bracketedTeX   = regexp.MustCompile(`\\\((?:[^\\]|\\[^()])+\\\)|\\\[(?:[^\\]|\\[^\[\]])+\\\]`)
)

func (w *documentWriter) children(parent *html.Node) {
	for node := range parent.ChildNodes() {
		switch node.Type {
		case html.TextNode:
			w.text(node)
		case html.ElementNode:
			w.element(node)
		}
	}
}

func (w *documentWriter) element(node *html.Node) {
	name, attributes := node.Data, ""
	for _, a := range node.Attr {
		if a.Key == "hidden" || a.Key == "class" && droppedClasses.MatchString(a.Val) {
			return
		}
		if a.Key == "class" && slices.Contains(strings.Fields(a.Val), "katex") && w.renderedFormula(node) {
			return
		}
		if slices.Contains(keptAttributes, a.Key) {
			attributes += " " + a.Key + `="` + html.EscapeString(a.Val) + `"`
		}
	}
	switch {
	case slices.Contains(droppedElements, name):
		return
	case headingName.MatchString(name):
		if heading := strings.TrimSpace(TextOf(node)); heading == "" || strings.EqualFold(heading, w.title) {
			return
		}
		name = w.heading(int(name[1] - '0'))
	case name == "img" && !strings.Contains(attributes, " alt="):
		attributes += ` alt="Illustration"`
	case name == "pre":
		attributes = ` tabindex="0"`
	case name == "table":
		attributes = ""
	case name == "div" || name == "section" || name == "main" || name == "article":
		// Without their styles, these elements only interfere with the spacing of the prose.
		if node.FirstChild == nil || node.FirstChild != node.LastChild || node.FirstChild.Type != html.TextNode {
			w.children(node)
			w.out.WriteString("\n")
			return
		}
		name = "p"
	}
	w.out.WriteString("<" + name + attributes + ">")
	if name != "br" && name != "img" && name != "hr" {
		w.children(node)
		w.out.WriteString("</" + name + ">")
	}
}

// renderedFormula writes the TeX of a formula that was copied from a page, where KaTeX had written it three times.
func (w *documentWriter) renderedFormula(node *html.Node) (found bool) {
	for inside := range node.Descendants() {
		if inside.Type == html.ElementNode && inside.Data == "annotation" {
			w.text(&html.Node{Data: "$$$" + strings.TrimSpace(TextOf(inside)) + "$$$"})
			return true
		}
	}
	return false
}

// heading renumbers headings, so that they begin below the page's title and skip no level.
func (w *documentWriter) heading(level int) string {
	w.headings = append(slices.DeleteFunc(w.headings, func(open int) bool { return open >= level }), level)
	return "h" + strconv.Itoa(min(len(w.headings)+1, 6))
}

// text writes a text node and marks its formulas. In inline code only $$$ opens a formula, and in a code block
// nothing does.
func (w *documentWriter) text(node *html.Node) {
	s, inCode := node.Data, false
	for parent := range node.Ancestors() {
		if parent.Data == "pre" {
			w.out.WriteString(html.EscapeString(s))
			return
		}
		inCode = inCode || parent.Data == "code" || parent.Data == "tt"
	}
	if !inCode {
		s = bracketedTeX.ReplaceAllStringFunc(s, func(tex string) string {
			return texDelimiters.Replace(tex[:2]) + tex[2:len(tex)-2] + texDelimiters.Replace(tex[len(tex)-2:])
		})
	}
	before, rest := ' ', []byte(s)
	for len(rest) > 0 {
		r, size := utf8.DecodeRune(rest)
		piece := html.EscapeString(string(r))
		if r == '$' && (!inCode || strings.HasPrefix(s[len(s)-len(rest):], "$$$")) {
			if f, ok := findFormula(before, rest[:min(len(rest), maxFormulaBytes)]); ok {
				r, size, piece = ' ', f.size, f.html()
			}
		}
		w.out.WriteString(piece)
		before, rest = r, rest[size:]
	}
}

// TextOf is all the text inside a node.
func TextOf(node *html.Node) string {
	var text strings.Builder
	for inside := range node.Descendants() {
		if inside.Type == html.TextNode {
			text.WriteString(inside.Data)
		}
	}
	return text.String()
}

// A regular expression is enough here, because the sanitiser writes every address in one way, and leaves no < in a
// text or an attribute.
var linkOrImage = regexp.MustCompile(`<(a|img)( [^>]*)? (href|src)="([^"]*)"[^>]*>`)

// Addresses lists what rendered text links to, and which pictures it shows.
func Addresses(rendered template.HTML) (links, pictures []string) {
	for _, tag := range linkOrImage.FindAllStringSubmatch(string(rendered), -1) {
		if address := html.UnescapeString(tag[4]); tag[1] == "a" {
			links = append(links, address)
		} else {
			pictures = append(pictures, address)
		}
	}
	return links, pictures
}

// Relink changes the addresses in rendered text. Where rewrite returns "", the address stays.
// A picture that a browser would not show, being a PDF or from another site, becomes a link.
func Relink(rendered template.HTML, rewrite func(address string) string) template.HTML {
	relinked := linkOrImage.ReplaceAllStringFunc(string(rendered), func(tag string) string {
		parts := linkOrImage.FindStringSubmatch(tag)
		address := cmp.Or(html.EscapeString(rewrite(html.UnescapeString(parts[4]))), parts[4])
		switch link := `<a href="` + address + `" rel="nofollow">`; {
		case parts[1] == "img" && strings.Contains(address, "//"):
			return link + "Picture on another site</a>"
		case parts[1] == "img" && strings.HasSuffix(address, ".pdf"):
			return link + "Picture (PDF)</a>"
		}
		return strings.Replace(tag, " "+parts[3]+`="`+parts[4]+`"`, " "+parts[3]+`="`+address+`"`, 1)
	})
	return template.HTML(relinked) //nolint:gosec // the new addresses are escaped
}
