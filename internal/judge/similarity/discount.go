package similarity

import (
	_ "embed"
	"slices"
	"sync"
)

var (
	// textbook has the usual ways to write KMP and its relatives, and to read and print in each language.
	// A small class cannot show what is common, so that has to be known beforehand.
	//go:embed ordinary/code.txt
	textbook string
	//go:embed ordinary/words.txt
	ordinaryWords string

	vocabulary       = sync.OnceValue(func() map[string]bool { return setOf(ordinaryWords) })
	textbookFeatures = sync.OnceValue(func() map[feature]bool { return featuresIn(textbook) })
)

// discount is the features that count for nothing, because everyone had them to hand.
type discount struct{ textbook, given map[feature]bool }

func newDiscount(given []string) discount { return discount{textbookFeatures(), featuresIn(given...)} }

func (d discount) has(f feature) bool { return d.textbook[f] || d.given[f] }

// featuresIn finds all that a program could take from some texts, which may mix prose with code in any language.
func featuresIn(texts ...string) map[feature]bool {
	features := map[feature]bool{}
	add := func(found ...[]occurrence) {
		for _, o := range slices.Concat(found...) {
			features[o.feature] = true
		}
	}
	for _, text := range texts {
		prose := words(text, 0)
		add(phrases(prose, oddComment, plainComment), phrases(prose, oddLiteral, plainLiteral))
		// Between them, these have every form of comment and string.
		for _, language := range []string{"python", "c", "go"} {
			tokens := lex(language, text)
			code := withoutImports(text, tokens)
			add(comments(tokens), namesAndLiterals(tokens), spacings(text, code), runs(skeleton(code)))
		}
	}
	return features
}
