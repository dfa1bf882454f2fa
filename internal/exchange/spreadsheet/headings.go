package spreadsheet

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// heading is what a column's heading says it holds. A lower rank is a more reliable match.
type heading struct {
	field Field
	rank  int
}

var headings = indexHeadings()

func indexHeadings() map[string]heading {
	index := map[string]heading{}
	for field, list := range knownHeadings {
		for rank, text := range strings.Split(list, ",") {
			index[headingKey(text)] = heading{field, rank}
		}
	}
	return index
}

// plainLetters has the letters whose accents Unicode does not separate.
var plainLetters = strings.NewReplacer("ı", "i", "đ", "d", "ł", "l", "ς", "σ")

// headingKey keeps only letters and digits, without case or accents: "E-Mail" and "email" are one heading. A short
// word keeps its accents, since the heading "Họ" is not the name "Ho".
func headingKey(text string) string {
	letter := func(r rune) rune {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			return -1
		}
		return unicode.ToLower(r)
	}
	if short := strings.Map(letter, text); utf8.RuneCountInString(short) <= 3 {
		return norm.NFKC.String(short)
	}
	return plainLetters.Replace(strings.Map(letter, norm.NFKD.String(text)))
}

// headingWords splits at anything but letters, digits and the vowel signs of Indic scripts.
func headingWords(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.M, unicode.Nd) })
}

var (
	// headingBreak comes before an explanation or a translation: "Name (as on your card)", "姓名/Name".
	headingBreak = regexp.MustCompile(`[(\[（/]`)
	// joinedStudent is "student" in the languages that write it as part of the next word.
	joinedStudent = regexp.MustCompile(`^(学生|學生|学员|生徒|학생)`)
	// numberSign follows a word, as in "Student #".
	numberSign = regexp.MustCompile(`(\pL) ?#$`)
)

// readHeading finds the field that a heading names, in a known wording or one that is close to it.
func readHeading(text string) (heading, bool) {
	const maxBytes, looseRank = 120, 1000
	if text == "" || len(text) > maxBytes || strings.Contains(text, "@") {
		return heading{}, false
	}
	text = numberSign.ReplaceAllString(text, "$1 number")
	if known, ok := headings[headingKey(text)]; ok {
		return known, true
	}
	// A heading with a digit is that of an assignment, such as "Names (1234)".
	if strings.ContainsFunc(text, unicode.IsDigit) || isAboutOther(text) {
		return heading{}, false
	}
	wordings := []string{withoutFillers(text)}
	if at := headingBreak.FindStringIndex(text); at != nil {
		wordings = append(wordings, text[:at[0]], withoutFillers(text[:at[0]]))
		if text[at[0]] == '/' {
			wordings = append(wordings, text[at[1]:])
		}
	}
	for _, wording := range wordings {
		if known, ok := headings[headingKey(wording)]; ok {
			return heading{known.field, known.rank + looseRank}, true
		}
	}
	return heading{}, false
}

// withoutFillers drops filler words from the ends of a heading. In the middle they may be part of a known one.
func withoutFillers(text string) string {
	words := headingWords(joinedStudent.ReplaceAllString(text, ""))
	for len(words) > 0 && fillerWords.has(words[len(words)-1]) {
		words = words[:len(words)-1]
	}
	for len(words) > 0 && fillerWords.has(words[0]) {
		if _, known := headings[headingKey(strings.Join(words, " "))]; known {
			break
		}
		words = words[1:]
	}
	return strings.Join(words, " ")
}

// isAboutOther reports whether a heading rules out that its column identifies the learner, as "Father's name" does.
func isAboutOther(text string) bool {
	return roleHeadings.has(text) || statusHeadings.has(text) || slices.ContainsFunc(headingWords(text), otherWords.has)
}

// headedColumns finds the column that a row names for each field.
func headedColumns(row Row) map[Field]int {
	columns, ranks := map[Field]int{}, map[Field]int{}
	for column, cell := range row.Cells {
		known, ok := readHeading(cell)
		if !ok {
			continue
		}
		if rank, taken := ranks[known.field]; !taken || known.rank < rank {
			columns[known.field], ranks[known.field] = column, known.rank
		}
	}
	return columns
}
