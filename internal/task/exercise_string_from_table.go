package task

import (
	"slices"
	"strconv"
	"unicode/utf8"

	"kmpjudge/internal/kmp"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task/answer"
	"kmpjudge/internal/text/phrase"
)

var stringFromTable = Kind{
	Name:      "string-from-table",
	Title:     "Find a string for the table",
	format:    prefixTable{},
	spaceless: true,
	work:      workStringFromTable,
	playback: func(_ settings, in input) Playback {
		return Playback{View: TableView, Pattern: string(kmp.FromPrefix(kmp.Prefix(in.pattern)))}
	},
	describe: func(s settings) (string, string) {
		return "Find a string whose prefix function is this table.",
			s.wording(
				"One line: a string with a letter for each entry, such that entry `i` is the length of the "+
					"longest border of its first `i + 1` letters.",
				"A string with a letter for each entry, such that entry `i` is the length of the longest "+
					"border of its first `i + 1` letters.",
			) + " Any such string is right, whatever its letters.\n\n" + borderDefinition
	},
	explain: explainStringFromTable,
	solve: func(_ settings, in input) answer.Answer {
		table := kmp.Prefix(in.pattern)
		return answer.Property{
			Example: []string{string(kmp.FromPrefix(table))},
			Judge:   func(lines []string) answer.Result { return judgeString(table, lines[0]) },
			Exact:   func(lines []string) answer.Result { return compareTables(table, lines[0]) },
			Tally:   func(texts []string) model.Tally { return answer.TallyRow(table, kmp.Prefix([]rune(texts[0]))) },
		}
	},
	field: Field{
		Kind: Text, Label: "Your string",
		Help: "One letter for each entry. Choose any letters that you like.",
	},
	sample: inputOf("abacaba", ""),
	// Two letters are not enough, so some 0 has to break more than one border.
	byHand: func(r *random, _ settings) input {
		draw := func() []rune { return r.word([]rune("abc"), r.between(14, 16)) }
		return input{pattern: until(draw, func(s []rune) bool {
			return needsFallbacks(s) && slices.Contains(kmp.FromPrefix(kmp.Prefix(s)), 'c')
		})}
	},
	dataset: func(r *random, _ settings) input {
		draw := func() []rune { return r.selfRepeating([]rune("abcd"), r.between(25_000, 30_000), 90) }
		return input{pattern: until(draw, needsFallbacks)}
	},

	mistakes: mistakeList{stringZeroGrowsBorder, stringCopiesNextLetter},

	linearIdea: "The given table already tells you which letter to copy or to avoid, so you do not need to " +
		"build a table for each guess. See “From a table back to a string” in the lesson “Applications”.",
}

// judgeString takes a space or a quote for a letter only if that makes the string right.
func judgeString(table []int, typed string) answer.Result {
	exact, bare := compareTables(table, typed), answer.Bare(typed)
	if exact.Verdict == model.Accepted ||
		utf8.RuneCountInString(typed) == len(table) && utf8.RuneCountInString(bare) != len(table) {
		return exact
	}
	return compareTables(table, bare)
}

func compareTables(want []int, s string) answer.Result {
	if n := utf8.RuneCountInString(s); n != len(want) {
		return answer.Malformed(min(n, len(want)), "The string needs a letter for each entry: %d in all. Yours has %d.",
			len(want), n)
	}
	for i, entry := range kmp.Prefix([]rune(s)) {
		if entry != want[i] {
			return answer.Wrong(i, "Your string fits the table as far as index %d. At index %d its longest border "+
				"has length %d, not %d.",
				i-1, i, entry, want[i]).Reading(s)
		}
	}
	return answer.Accepted()
}

// prefixTable is a line of numbers. It is kept as a string that has this prefix function.
type prefixTable struct{}

func (prefixTable) read(lines *lineReader, _ settings) input {
	entries := answer.Entries(lines.next())
	if len(entries) == 0 {
		lines.fail(`the table is empty; it needs at least one number, such as "0 0 1"`)
	}
	table := make([]int, len(entries))
	for i, entry := range entries {
		var err error
		if table[i], err = strconv.Atoi(entry); err != nil {
			lines.fail("the entry at index %d is %s, which is not a length", i, excerpt(entry))
			return input{}
		}
	}
	s := kmp.FromPrefix(table)
	if i := len(s); i < len(table) {
		lines.fail("no string has this prefix function: the entry at index %d cannot be %d, as %s",
			i, table[i], whyImpossible(table, i))
	}
	return input{pattern: s}
}

func whyImpossible(table []int, i int) string {
	switch {
	case i == 0:
		return "the first entry is always 0"
	case table[i] < 0:
		return "a length is never negative"
	case table[i] > table[i-1]+1:
		return "a border grows by at most 1 with each letter"
	}
	return "no letter gives a longest border of that length after the entries before it"
}

func (prefixTable) write(in input, _ settings) string {
	return answer.Row{Values: kmp.Prefix(in.pattern)}.String()
}

func (prefixTable) describe(settings) string {
	return "One line: the prefix function of some string, as numbers with spaces between them."
}

func (prefixTable) adapt(r *random, f Family, in input) input {
	return stringOnly.adapt(r, f, in)
}

func (prefixTable) given(in input) []Given {
	return []Given{{Label: "Prefix function", Numbers: kmp.Prefix(in.pattern)}}
}

func workStringFromTable(w *workingWriter, in input) {
	table := kmp.Prefix(in.pattern)
	s := kmp.FromPrefix(table)
	w.step("Choose the letters from left to right, with indexes that count from 0. An entry above 0 says that the " +
		"letter ends a copy of that many letters from the start.")
	for i := range w.rounds(len(s)) {
		switch {
		case i == 0:
			w.step("Any letter will do at index 0, so take %s.", w.quote(s[0]))
		case table[i] > 0:
			w.step("Entry %d is %d, so copy the letter at index %d, which is %s.",
				i, table[i], table[i]-1, w.quote(s[i]))
		default:
			var growing []string
			for k := i; k > 0; {
				k = table[k-1]
				growing = append(growing, w.quote(s[k]))
			}
			slices.Sort(growing)
			w.step("Entry %d is 0, so no border may grow or begin. That rules out %s, so take %s.",
				i, phrase.And(slices.Compact(growing)), w.quote(s[i]))
		}
	}
}
