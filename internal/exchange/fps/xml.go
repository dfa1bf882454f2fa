package fps

import (
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
)

// These bound the memory that parsing takes, which bytes alone do not: an empty tag is a whole record.
const (
	maxDepth    = 50
	maxElements = 10_000 // in one item
)

// element is a child of an item, with those attributes that the format has.
type element struct {
	text, name, unit, language string
	// address is the src of an img, whose text is its base64.
	address string
}

// item has a problem's elements by their tag. They are taken out as they are used, and the rest are reported.
type item map[string][]element

func (i item) take(tag string) []element {
	elements := i[tag]
	delete(i, tag)
	return elements
}

// filled takes the elements that have more than white space.
func (i item) filled(tag string) []element {
	return slices.DeleteFunc(i.take(tag), func(e element) bool { return strings.TrimSpace(e.text) == "" })
}

func (i item) text(tag string) string {
	var texts []string
	for _, e := range i.filled(tag) {
		texts = append(texts, strings.TrimSpace(e.text))
	}
	return strings.Join(texts, "\n")
}

func (i item) names() []string { return slices.Sorted(maps.Keys(i)) }

type parser struct {
	*xml.Decoder
	elements int // in the item so far
}

// parse reads up to limit items. Its errors can be shown to users.
func parse(content []byte, limit int) (items []item, err error) {
	p := parser{Decoder: problemfile.NewXMLDecoder(content)}
	for depth := 0; len(items) < limit; {
		token, err := p.Token()
		if err != nil {
			return nil, explain(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == "item" {
				next, err := p.item()
				if err != nil {
					return nil, explain(err)
				}
				items = append(items, next)
			} else if depth++; depth > maxDepth {
				return nil, errTooDeep
			}
		case xml.EndElement:
			if depth--; depth == 0 {
				return items, nil
			}
		}
	}
	return items, nil
}

var errTooDeep = fmt.Errorf("its elements are nested more than %d deep", maxDepth)

func explain(err error) error {
	syntax, isSyntax := errors.AsType[*xml.SyntaxError](err)
	switch {
	case !isSyntax:
		return err
	case strings.Contains(syntax.Msg, "EOF"):
		return errors.New("it is cut short, so export it again")
	case strings.Contains(syntax.Msg, "UTF-8"):
		return fmt.Errorf("the text that ends in line %d is not UTF-8, so save the file as UTF-8, "+
			`or name its encoding in its first line, as in <?xml version="1.0" encoding="GBK"?>`, syntax.Line)
	case strings.Contains(syntax.Msg, "entity"):
		return fmt.Errorf("line %d has an %.80s, and entities are never looked up, so write the text itself, "+
			"or &amp; for an ampersand", syntax.Line, syntax.Msg)
	}
	return fmt.Errorf("line %d is not valid XML (%.120s)", syntax.Line, syntax.Msg)
}

// children calls visit for each child, which it must read to its end, and writes the text between them to text.
func (p *parser) children(text *strings.Builder, visit func(xml.StartElement) error) error {
	for {
		token, err := p.Token()
		if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.EndElement:
			return nil
		case xml.StartElement:
			if p.elements++; p.elements > maxElements {
				return fmt.Errorf("a problem has more than %d elements", maxElements)
			}
			if err := visit(token); err != nil {
				return err
			}
		}
	}
}

func (p *parser) item() (item, error) {
	found := item{}
	p.elements = 0
	return found, p.children(new(strings.Builder), func(start xml.StartElement) (err error) {
		e := element{
			name: attribute(start, "name"), unit: attribute(start, "unit"), language: attribute(start, "language"),
		}
		var text, address strings.Builder
		if start.Name.Local == "img" {
			err = p.children(new(strings.Builder), func(part xml.StartElement) error {
				if part.Name.Local == "src" {
					return p.content(&address, 0)
				}
				return p.content(&text, 0)
			})
		} else {
			err = p.content(&text, 0)
		}
		e.text, e.address = text.String(), strings.TrimSpace(address.String())
		found[start.Name.Local] = append(found[start.Name.Local], e)
		return err
	})
}

// content reads an element's text. Tags inside it are kept, since a file written by hand may have HTML with no CDATA.
func (p *parser) content(text *strings.Builder, depth int) error {
	if depth > maxDepth {
		return errTooDeep
	}
	return p.children(text, func(start xml.StartElement) error {
		text.WriteString("<" + start.Name.Local)
		for _, a := range start.Attr {
			fmt.Fprintf(text, ` %s="%s"`, a.Name.Local, html.EscapeString(a.Value))
		}
		text.WriteString(">")
		err := p.content(text, depth+1)
		if start.Name.Local != "br" {
			text.WriteString("</" + start.Name.Local + ">")
		}
		return err
	})
}

func attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if a.Name.Local == name {
			return strings.TrimSpace(a.Value)
		}
	}
	return ""
}
