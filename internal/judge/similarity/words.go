package similarity

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	// phraseLength is how many words of a comment or a string make one feature.
	phraseLength = 4
	// shortestOddWord is in bytes. Anything shorter is an abbreviation that many people would choose.
	shortestOddWord = 4
)

// word is a word of a comment, a string or a name, in lower case.
type word struct {
	text string
	span
}

// words splits a text that begins at an offset of its source. "buildTable" and "build_table" have the same two words.
// In a script without spaces, each character is a word.
func words(text string, offset int) (found []word) {
	start, previous := -1, ' '
	finish := func(end int) {
		if start >= 0 {
			found = append(found, word{strings.ToLower(text[start:end]), span{offset + start, offset + end}})
		}
		start = -1
	}
	for i, r := range text {
		isLetter := unicode.IsLetter(r) && previous != '\\' // the n of \n is none
		if !isLetter || unicode.IsUpper(r) && unicode.IsLower(previous) || standsAlone(r) || standsAlone(previous) {
			finish(i)
		}
		if isLetter && start < 0 {
			start = i
		}
		previous = r
	}
	finish(len(text))
	return found
}

func standsAlone(r rune) bool {
	return r >= utf8.RuneSelf && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana)
}

// isOdd reports whether the word is outside the usual vocabulary of string matching and of programming.
func (w word) isOdd() bool {
	if len(w.text) < shortestOddWord {
		return false
	}
	ordinary := vocabulary()
	for _, ending := range []string{"", "s", "es", "d", "ed", "ing", "r", "er"} {
		if stem, found := strings.CutSuffix(w.text, ending); found && ordinary[stem] {
			return false
		}
	}
	return true
}

func hashWords(phrase []word) (hash uint64) {
	for _, w := range phrase {
		hash = mix(hash, hashOf(w.text))
	}
	return hash
}

// phrases has a feature for every few words in a row. A shorter text is one feature, if it has an odd word.
func phrases(text []word, odd, plain category) (found []occurrence) {
	length := min(len(text), phraseLength)
	for i := 0; length > 0 && i+length <= len(text); i++ {
		phrase, c := text[i:i+length], plain
		if slices.ContainsFunc(phrase, word.isOdd) {
			c = odd
		} else if length < phraseLength {
			break
		}
		found = append(found, occurrence{newFeature(c, hashWords(phrase)), span{phrase[0].start, phrase[length-1].end}})
	}
	return found
}
