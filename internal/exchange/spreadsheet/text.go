package spreadsheet

import (
	"regexp"
	"strings"

	"kmpjudge/internal/model"
)

// separators are in the order of preference: a name may hold a comma, but hardly a tab.
const separators = "\t;|,"

// noSeparator makes each line one cell.
const noSeparator = '\n'

// sampleRows is how far down a header is looked for, and how many rows a guess rests on.
const sampleRows = 40

var (
	separatorLine = regexp.MustCompile(`^(?i)"?sep=([\t;|,])"?[\t;, ]*\n`)
	codeFence     = regexp.MustCompile("(?m)^```\\w*$")
	markupStart   = regexp.MustCompile(`^(?i)\s*<(!doctype|\?xml|html|table|meta)\b`)
	jsonStart     = regexp.MustCompile(`^\s*(\[\s*)?\{\s*"`)
	// recipientEnd is an address with the mark that separates it from the next in a mail's "To" line.
	recipientEnd = regexp.MustCompile(`(` + addressPattern + `>?) *[,;]`)
	// lastCommaFirst is a whole line such as "Doe, Jane" or "Doe, Jane <jane@example.edu>".
	lastCommaFirst = regexp.MustCompile(`^[^,@\d]+, +\p{Lu}[^,@\d]*(<` + addressPattern + `>[,;]?)?$`)
)

func readText(file []byte, chosen Encoding) (Table, error) {
	text, encoding, err := decode(file, chosen)
	switch {
	case err != nil:
		return Table{}, err
	case markupStart.MatchString(text):
		return Table{}, wrongFormat("a web page or XML")
	case jsonStart.MatchString(text):
		return Table{}, wrongFormat("JSON")
	}
	text = codeFence.ReplaceAllString(text, "")
	var separator byte
	if declared := separatorLine.FindStringSubmatch(text); declared != nil {
		text, separator = text[len(declared[0])-1:], declared[1][0]
	} else if isRecipientList(text) {
		text, separator = recipientEnd.ReplaceAllString(text, "$1\n"), noSeparator
	} else {
		separator = guessSeparator(text)
	}
	table, err := split(text, separator, MaxRows+1)
	table.Encoding = encoding
	return table, err
}

// isRecipientList reports whether text was copied from a mail's "To" line, and so has many people on a line.
func isRecipientList(text string) bool {
	line, rest, _ := strings.Cut(strings.TrimSpace(text), "\n")
	if len(namedAddress.FindAllString(line, 2)) == 2 {
		return true
	}
	return rest == "" && len(address.FindAllString(line, 2)) == 2
}

// guessSeparator takes the separator that gives the best header, or else the first that most rows have.
func guessSeparator(text string) byte {
	best, bestScore := byte(noSeparator), 0
	for _, separator := range []byte(separators) {
		sample, _ := split(text, separator, sampleRows) // the rows before an error are enough
		header, score := sample.findHeader()
		if score > 0 && len(header.Cells) > 1 {
			score++
		} else if score = 0; sample.mostlySplit(separator) {
			score = 1
		}
		if score > bestScore {
			best, bestScore = separator, score
		}
	}
	if best == ',' && bestScore == 1 {
		lines, _ := split(text, noSeparator, sampleRows)
		_, score := lines.findHeader()
		if score > 0 || lines.mostly(func(r Row) bool { return lastCommaFirst.MatchString(r.Cell(0)) }) {
			return noSeparator
		}
	}
	return best
}

// mostlySplit reports whether the separator that gave t is likely to be meant as one.
func (t Table) mostlySplit(separator byte) bool {
	return separator == ',' || t.mostly(func(r Row) bool { return len(r.Cells) > 1 })
}

// mostly reports whether at least half of the rows pass a test.
func (t Table) mostly(test func(Row) bool) bool {
	passed := 0
	for _, row := range t.Rows {
		if test(row) {
			passed++
		}
	}
	return passed > 0 && 2*passed >= len(t.Rows)
}

// split reads up to limit rows. encoding/csv is not used, since it either refuses the stray quotation marks
// of a typed list, or lets one that is never closed swallow the people below it.
func split(text string, separator byte, limit int) (table Table, err error) {
	var cells []string
	for line := 1; text != "" && len(table.Rows) < limit; {
		start := text
		for more := true; more; {
			cell, rest, ok := cutCell(text, separator)
			if !ok {
				return table, model.Errorf(model.Invalid,
					"Line %d opens a quotation mark that is not closed. Please close or delete it.", line)
			}
			if len(cells) < MaxColumns {
				cells = append(cells, cell)
			} else if cleanCell(cell) != "" {
				return table, tooWide(line)
			}
			more, text = rest != "" && rest[0] != '\n', rest[min(1, len(rest)):]
		}
		if err := table.add(line, cells); err != nil {
			return table, err
		}
		line += strings.Count(start[:len(start)-len(text)], "\n")
		cells = cells[:0]
	}
	return table, nil
}

// cutCell returns the first cell of text, and the rest from the separator or line end that follows it.
func cutCell(text string, separator byte) (cell, rest string, ok bool) {
	endFrom := func(at int) int {
		for at < len(text) && text[at] != separator && text[at] != '\n' {
			at++
		}
		return at
	}
	text = strings.TrimLeft(text, " \u00A0\uFEFF")
	if !strings.HasPrefix(text, `"`) {
		end := endFrom(0)
		return text[:end], text[end:], true
	}
	for at := 1; at < len(text); at++ {
		if text[at] != '"' {
			continue
		}
		if strings.HasPrefix(text[at:], `""`) {
			at++
			continue
		}
		end := endFrom(at)
		inside, after := text[1:at], text[at+1:end]
		if strings.TrimSpace(after) != "" && strings.Contains(inside, "\n") {
			break // this mark opens a cell further down
		}
		return strings.ReplaceAll(inside, `""`, `"`) + after, text[end:], true
	}
	return "", "", false
}
