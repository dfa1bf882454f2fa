package classroom

import (
	"slices"
	"strings"

	"kmpjudge/internal/model"
)

// searchFilter returns a test for whether a learner's details have every word of a search.
func searchFilter(search string) func(model.Member) bool {
	words := strings.Fields(plainText(strings.ReplaceAll(search, ",", " "))) // as in "Lovelace, Ada"
	return func(m model.Member) bool {
		if len(words) == 0 {
			return true
		}
		details := plainText(strings.Join(
			[]string{m.FullName, m.AccountName, m.Email, m.Login, m.StudentID, m.CanvasID, m.Section}, " "))
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(details, word) })
	}
}
