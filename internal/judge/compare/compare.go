package compare

import (
	"fmt"
	"strings"
)

// difference is the way in which an output departs from the answer.
type difference int

const (
	noDifference difference = iota
	wrongWord
	wrongCase
	notANumber
	tooFar
	wrongSpace
	wrongInnerSpace
	wrongLineBreak
	tooShort
	tooLong
)

// Difference returns "" if the output is right. Otherwise it tells the output's author where it first
// goes wrong. It quotes the output and never the answer.
func (r Rules) Difference(answer, output string) string {
	want, got := scanner{text: answer}, scanner{text: output}
	for first := true; ; first = false {
		wantSpace, wantToken := want.next()
		gotSpace, gotToken := got.next()
		var found difference
		switch {
		case gotToken == "" && wantToken != "":
			found = tooShort
		case gotToken != "" && wantToken == "":
			found = tooLong
		case r.spaceSensitive && gotSpace != wantSpace:
			found = wrongSpace
		case gotToken == "":
			return ""
		case r.innerSpaceSensitive && !sameInnerSpace(wantSpace, gotSpace):
			found = wrongInnerSpace
		case r.lineBreakSensitive && !first && hasLineBreak(wantSpace) != hasLineBreak(gotSpace):
			found = wrongLineBreak
		default:
			found = r.match(wantToken, gotToken)
		}
		if found != noDifference {
			return describe(found, output[:got.at-len(gotToken)], gotToken)
		}
	}
}

func hasLineBreak(space string) bool { return strings.ContainsAny(space, "\r\n") }

// sameInnerSpace compares the white space before a token, without the parts that end a line.
func sameInnerSpace(a, b string) bool {
	return strings.Count(a, "\n") == strings.Count(b, "\n") &&
		a[strings.LastIndexByte(a, '\n')+1:] == b[strings.LastIndexByte(b, '\n')+1:]
}

// scanner splits text at the white space of C's isspace.
type scanner struct {
	text string
	at   int
}

// next returns a token, which is empty at the end, with the white space before it.
func (s *scanner) next() (space, token string) {
	return s.take(true), s.take(false)
}

func (s *scanner) take(space bool) string {
	start := s.at
	for s.at < len(s.text) && isSpace(s.text[s.at]) == space {
		s.at++
	}
	return s.text[start:s.at]
}

func isSpace(c byte) bool { return c == ' ' || '\t' <= c && c <= '\r' }

// describe explains a difference at a token. The argument before is the output up to that token.
func describe(found difference, before, token string) string {
	switch printed := strings.TrimSpace(before); {
	case found == tooShort && printed == "":
		return "The output is empty."
	case found == tooShort:
		return fmt.Sprintf("The output is correct so far, but it ends too soon, after line %d.",
			lineOf(strings.TrimRight(before, " \t\n\v\f\r")))
	case token == "":
		return "The white space at the end of the output is not right. In this problem, every space and line break must match."
	}
	item := 1
	line := scanner{text: before[strings.LastIndexByte(before, '\n')+1:]}
	for _, earlier := line.next(); earlier != ""; _, earlier = line.next() {
		item++
	}
	return fmt.Sprintf(messages[found], lineOf(before), item, quote(token))
}

// messages are filled with a line number, the number of the item on that line, and the quoted token.
var messages = map[difference]string{
	wrongWord:  "Line %d, item %d: %s is not right.",
	wrongCase:  "Line %d, item %d: %s is not right. In this problem, capital letters and small letters are different.",
	notANumber: "Line %d, item %d: a number is expected here, but the output has %s.",
	tooFar:     "Line %d, item %d: %s is not close enough to the right number.",
	wrongSpace: "Line %d, item %d: the white space before %s is not right. In this problem, every space and line break must match.",
	tooLong:    "Line %d, item %d: the output should have ended before %s.",
	wrongInnerSpace: "Line %d, item %d: the white space before %s is not right. " +
		"In this problem, spaces and line breaks must match, except for spaces at the end of a line.",
	wrongLineBreak: "Line %d, item %d: %s is not on the right line. In this problem, line breaks matter.",
}

func lineOf(before string) int { return 1 + strings.Count(before, "\n") }

// quote returns the start of a token in quotation marks. The result is valid text, whatever bytes the token has.
func quote(token string) string {
	const letters = 30
	quoted := fmt.Sprintf("%.*q", letters, token)
	if len(fmt.Sprintf("%.*s", letters, token)) < len(token) {
		quoted += "…"
	}
	return quoted
}
