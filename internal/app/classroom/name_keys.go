package classroom

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// plainLetters spells the letters that have no accent to drop, and closes up names such as O'Brien.
var plainLetters = strings.NewReplacer(
	"ß", "ss", "æ", "ae", "œ", "oe", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "ı", "i", "'", "", "’", "")

// nameWords splits a text into words, in lower case and without accents. "Núñez, José" gives nunez and jose.
func nameWords(text string) []string {
	return strings.FieldsFunc(plainText(text), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// plainText writes a text in lower case and without accents.
func plainText(text string) string {
	return plainLetters.Replace(strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKD.String(text)))
}

// givenNameFirst is nameWords for a name that may be written as "Doe, Jane".
func givenNameFirst(name string) []string {
	if family, given, found := strings.Cut(name, ","); found {
		name = given + " " + family
	}
	return nameWords(name)
}

// spellings lists the ways to write a name as one word: as it stands, and by its first and last words in either order.
func spellings(words []string) []string {
	whole := strings.Join(words, "")
	if len(words) < 2 {
		return []string{whole}
	}
	first, last := words[0], words[len(words)-1]
	return []string{whole, first + last, last + first, strings.Join(slices.Sorted(slices.Values(words)), "")}
}

// abbreviations lists the sign-in names that people make from a full name, such as jdoe, janed and jane.
func abbreviations(words []string) (short []string) {
	if len(words) < 2 {
		return nil
	}
	initial := func(word string) string { return string([]rune(word)[0]) }
	first, initials := words[0], ""
	for i, later := range words[1:] {
		initials += initial(words[i])
		short = append(short,
			initial(first)+later, initials+later, later+initial(first), first+initial(later), first+later)
	}
	return append(short, first, words[len(words)-1])
}

// minTypoLetters is the length from which two names that differ by a slip are unlikely to be two people's.
const minTypoLetters = 7

// typoKeys lists a name itself and with each one letter left out. Two names share a key if a letter is missing, wrong
// or exchanged with the next. A name with a digit has no keys, because student1 is no slip for student2.
func typoKeys(name string) []string {
	letters := []rune(name)
	if len(letters) < minTypoLetters || strings.ContainsFunc(name, unicode.IsDigit) {
		return nil
	}
	keys := []string{name}
	for i := range letters {
		keys = append(keys, string(letters[:i])+string(letters[i+1:]))
	}
	return keys
}
