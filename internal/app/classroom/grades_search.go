package classroom

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"kmpjudge/internal/model"
)

// searchFilter returns a test for whether a learner's details have every word of a search.
func searchFilter(search string) func(model.Member) bool {
	words := strings.Fields(foldForSearch(search))
	return func(m model.Member) bool {
		if len(words) == 0 {
			return true
		}
		details := foldForSearch(strings.Join(
			[]string{m.FullName, m.AccountName, m.Email, m.Login, m.StudentID, m.CanvasID, m.Section}, " "))
		return !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(details, word) })
	}
}

// searchLetters handles the letters whose accent Unicode does not separate, and the marks that are typed in several
// ways. A comma becomes a space, so that "Lovelace, Ada" finds Ada Lovelace.
var searchLetters = strings.NewReplacer(
	"ø", "o", "ł", "l", "đ", "d", "ħ", "h", "ı", "i", "æ", "ae", "œ", "oe", "’", "'", ",", " ")

// foldForSearch removes differences of case and accents.
func foldForSearch(text string) string {
	return searchLetters.Replace(strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.In(r, unicode.Mn, unicode.Cf) {
			return -1
		}
		return r
	}, cases.Fold().String(norm.NFKD.String(text))))
}
