package compare

import (
	"slices"
	"strings"

	"kmpjudge/internal/model"
)

// Tally counts the right entries of an output that is wrong. The entries are the lines that are not blank, so that a
// label such as "Case 1:" earns nothing by itself. If the answer is one line of numbers, they are those numbers.
func (r Rules) Tally(answer, output string) model.Tally {
	split := filledLines
	isWord := func(token string) bool { _, isNumber := number(token); return !isNumber }
	if len(filledLines(answer)) == 1 && !slices.ContainsFunc(strings.Fields(answer), isWord) {
		split = strings.Fields
	}
	want, got := split(answer), split(output)
	return model.TallyInOrder(want, len(got), func(i int) bool {
		return want[i] == got[i] || r.Difference(want[i], got[i]) == ""
	}).OfWrong()
}

func filledLines(text string) (lines []string) {
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			lines = append(lines, line)
		}
	}
	return lines
}
