package similarity

import "strings"

// runLength is how many symbols of a skeleton make one run.
const runLength = 7

// symbol is one element of a program's skeleton: its code without names, types, punctuation and layout.
// The skeleton of a loop is nearly the same in every language.
type symbol struct {
	hash uint64
	// isName is set for a name that the author chose. Its spelling only tells it from the other names of a run.
	isName bool
	span
}

var (
	// keywords are kept as they are spelled. So is any word after a dot, which is mostly a library's.
	keywords = setOf(`if else for while do return break continue switch case default goto try catch except finally
		throw throws raise class struct def func function lambda yield in of is not and or with pass assert global defer
		range enumerate zip print cin cout printf scanf puts true false True False None null nil define sizeof`)
	// omitted tokens can be added or changed without a thought, or differ only by language.
	omitted = setOf(`{ } ( ) ] ; : , . :: -> # int long short unsigned signed char byte bool boolean float double void
		string String size_t auto var let const final static public private protected inline new std self this`)
	// synonyms are spelled as in Python.
	synonyms = map[string][]string{
		"&&": {"and"}, "||": {"or"}, "!": {"not"}, "===": {"=="}, "!==": {"!="}, ":=": {"="}, "elif": {"else", "if"},
		"++": {"+=", "1"}, "--": {"-=", "1"}, ".charAt": {"["}, ".charCodeAt": {"["}, ".length": {}, ".size": {},
		".push": {".append"}, ".push_back": {".append"}, ".add": {".append"}, ".println": {".print"},
	}
	// importWords begin the lines that editors write by themselves.
	importWords = setOf("import from package using include")
)

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

// withoutImports leaves out comments, and the lines that name libraries.
func withoutImports(source string, tokens []token) []token {
	code := make([]token, 0, len(tokens))
	importing, inList := false, false // Go lists its imports between brackets, over several lines
	for i, t := range tokens {
		if i == 0 || !inList && strings.Contains(source[tokens[i-1].end:t.start], "\n") {
			importing = importWords[t.text] || t.text == "#" && i+1 < len(tokens) && importWords[tokens[i+1].text]
		}
		if !importing && t.kind != commentToken {
			code = append(code, t)
		}
		inList = inList && t.kind != symbolToken || t.text == "(" && i > 0 && tokens[i-1].text == "import"
		importing = importing && t.text != ";"
	}
	return code
}

// isMember reports whether token i names a part of something other than the author's own object.
func isMember(code []token, i int) bool {
	return i >= 2 && code[i].kind == wordToken && code[i-1].text == "." &&
		code[i-2].text != "self" && code[i-2].text != "this"
}

func skeleton(code []token) []symbol {
	symbols := make([]symbol, 0, len(code))
	for i, t := range code {
		text, member := t.text, isMember(code, i)
		switch {
		case member:
			text = "." + text
		case t.kind == stringToken:
			text = `"`
		case t.kind == numberToken && len(text) > 1:
			text = "10"
		case omitted[text], (text == "len" || text == "strlen") && i+1 < len(code) && code[i+1].text == "(":
			continue
		}
		spellings, known := synonyms[text]
		if !known {
			symbols = append(symbols, symbol{hashOf(text), t.kind == wordToken && !member && !keywords[text], t.span})
		}
		for _, spelling := range spellings {
			symbols = append(symbols, symbol{hash: hashOf(spelling), span: t.span})
		}
	}
	return symbols
}

// hashRun hashes symbols so that renaming changes nothing: a name stands for the place of its first use in the run.
// So "k = pi[k - 1]" equals "j = f[j - 1]", but not "j = f[i - 1]".
func hashRun(run []symbol) (hash uint64) {
	for _, s := range run {
		value := s.hash
		if s.isName {
			for value = 0; run[value].hash != s.hash; {
				value++
			}
		}
		hash = mix(hash, value)
	}
	return hash
}

// hashOf is FNV-1a. Unlike a seeded hash, it gives the same report after a restart.
func hashOf(text string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(text) {
		hash = (hash ^ uint64(text[i])) * 1099511628211
	}
	return hash
}

func mix(hash, value uint64) uint64 {
	hash = (hash + value + 1) * 0x9e3779b97f4a7c15
	return hash ^ hash>>29
}
