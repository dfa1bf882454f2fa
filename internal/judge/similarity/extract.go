package similarity

import (
	"slices"
	"strings"
)

// occurrences finds all that a program has of its own, in the order of the source for each kind.
func (d discount) occurrences(program Program) []occurrence {
	tokens := lex(program.Language, program.Source)
	code := withoutImports(program.Source, tokens)
	found := slices.Concat(comments(tokens), namesAndLiterals(code), spacings(program.Source, code))
	found = slices.DeleteFunc(found, func(o occurrence) bool { return d.has(o.feature) })
	return append(found, d.ownRuns(runs(skeleton(code)))...)
}

func runs(symbols []symbol) []occurrence {
	found := make([]occurrence, max(0, len(symbols)-runLength+1))
	for i := range found {
		run := symbols[i : i+runLength]
		found[i] = occurrence{newFeature(codeRun, hashRun(run)), span{run[0].start, run[runLength-1].end}}
	}
	return found
}

// ownRuns keeps the runs whose middle symbol is in no discounted run.
// That also drops a run that only joins two well-known pieces in a new order.
func (d discount) ownRuns(all []occurrence) (own []occurrence) {
	known := make([]bool, len(all)+runLength)
	for i, run := range all {
		if d.has(run.feature) {
			for j := range runLength {
				known[i+j] = true
			}
		}
	}
	for i, run := range all {
		if !known[i+runLength/2] {
			own = append(own, run)
		}
	}
	return own
}

func comments(tokens []token) (found []occurrence) {
	for _, t := range tokens {
		if t.kind == commentToken {
			found = append(found, phrases(words(t.text, t.start), oddComment, plainComment)...)
		}
	}
	return found
}

func namesAndLiterals(code []token) (found []occurrence) {
	for i, t := range code {
		if t.kind == stringToken || t.kind == numberToken {
			found = append(found, occurrence{newFeature(exactLiteral, hashOf(t.text)), t.span})
		}
		switch {
		case t.kind == stringToken:
			found = append(found, phrases(words(t.text, t.start), oddLiteral, plainLiteral)...)
		case t.kind == numberToken && isOddNumber(t.text):
			found = append(found, occurrence{newFeature(oddLiteral, hashOf(t.text)), t.span})
		case t.kind == wordToken && len(t.text) >= shortestOddWord && !isMember(code, i):
			if parts := words(t.text, t.start); slices.ContainsFunc(parts, word.isOdd) {
				found = append(found, occurrence{newFeature(oddName, hashWords(parts)), t.span})
			}
		}
	}
	return found
}

// isOddNumber is false for small numbers, and for round ones with a margin such as 1000005.
func isOddNumber(text string) bool { return len(text)-strings.Count(text, "0") >= 4 }

// spacings finds irregular spacing, together with the tokens around it.
func spacings(source string, code []token) (found []occurrence) {
	for i := 1; i+1 < len(code); i++ {
		previous, t, next := code[i-1], code[i], code[i+1]
		before, after := source[previous.end:t.start], source[t.end:next.start]
		if strings.Trim(before, " \t") != "" || !isIrregular(before, t.text, after) {
			continue
		}
		hash := mix(hashOf(before), hashOf(after[:lengthWhile(after, isBlank)]))
		for _, near := range code[max(0, i-2):min(len(code), i+3)] {
			if near.kind == symbolToken {
				hash = mix(hash, hashOf(near.text))
			}
			hash = mix(hash, uint64(near.kind))
		}
		place := span{previous.start, t.end + lengthWhile(after, isBlank)}
		found = append(found, occurrence{newFeature(oddSpacing, hash), place})
	}
	return found
}

func isBlank(r rune) bool { return r == ' ' || r == '\t' }

// isIrregular reports whether no common style puts these gaps around a token that does not begin its line.
func isIrregular(before, text, after string) bool {
	switch text {
	case ";", ",", ")", "]":
		return before != ""
	case "=", "==", "!=", "<=", ">=", "+=", "-=", "&&", "||":
		return before != after && strings.Trim(after, " \t") == ""
	}
	return len(before) > 1
}
