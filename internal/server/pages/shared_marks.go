package pages

import (
	"strings"

	"kmpjudge/internal/judge/similarity"
)

// quotedLetters is how much of a shared part the list of parts shows.
const quotedLetters = 60

// sourceMark says where a shared part is in one source.
type sourceMark struct {
	part   *sharedPart
	ranges []similarity.Range
}

// markedLine is a line of a source, cut wherever its marking changes.
type markedLine struct {
	Number int
	Pieces []markedPiece
}

type markedPiece struct {
	Text string
	// Part is the shared part that the text is in, or nil. Begins lists those whose first place begins here.
	Part   *sharedPart
	Begins []*sharedPart
}

// markLines cuts a source into lines and pieces. Where marks overlap, as a name does with its code, the shorter shows.
func markLines(source string, marks []sourceMark) (lines []markedLine) {
	parts, lengths := make([]*sharedPart, len(source)), make([]int, len(source))
	begins := map[int][]*sharedPart{}
	for _, mark := range marks {
		begins[mark.ranges[0].Start] = append(begins[mark.ranges[0].Start], mark.part)
		for _, r := range mark.ranges {
			for i := r.Start; i < r.End; i++ {
				if parts[i] == nil || r.End-r.Start < lengths[i] {
					parts[i], lengths[i] = mark.part, r.End-r.Start
				}
			}
		}
	}
	offset := 0
	for text := range strings.Lines(source) {
		line := markedLine{Number: len(lines) + 1}
		start, end := offset, offset+len(strings.TrimRight(text, "\r\n"))
		clear(parts[offset : offset+len(text)-len(strings.TrimLeft(text, " \t"))]) // indentation is not evidence
		for i := start + 1; i <= end; i++ {
			if i == end || parts[i] != parts[start] || begins[i] != nil {
				line.Pieces = append(line.Pieces, markedPiece{source[start:i], parts[start], begins[start]})
				start = i
			}
		}
		lines, offset = append(lines, line), offset+len(text)
	}
	return lines
}

// quoteRange is the beginning of a part of a source, on one line.
func quoteRange(source string, r similarity.Range) string {
	text := source[r.Start:r.End]
	if r.FirstLine != r.LastLine {
		text = strings.Join(strings.Fields(text), " ")
	}
	if letters := []rune(text); len(letters) > quotedLetters {
		return string(letters[:quotedLetters]) + "…"
	}
	return text
}
