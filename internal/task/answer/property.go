package answer

import (
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// Property is an answer of lines of text, where any lines with some property are right.
type Property struct {
	Example []string // One right answer, a string per line.
	// Judge gets as many lines as Example has, in NFC and with their spaces.
	// Those that were not typed are empty.
	Judge func(lines []string) Result
	// Exact, if not nil, stands in for Judge on a program's output, and forgives nothing.
	Exact func(lines []string) Result
	// Tally, if not nil, counts the right entries of a wrong answer, given the texts that Judge read.
	Tally func(texts []string) model.Tally
}

func (a Property) String() string {
	return strings.Join(a.Example, "\n") + "\n"
}

// Compare implements [Answer].
func (a Property) Compare(typed string) Result {
	lines, ok := firstLines(plaintext.Clean(typed), len(a.Example))
	if !ok {
		return tooManyLines(len(lines))
	}
	return a.Judge(lines).Reading(lines...)
}
