package similarity

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind uint8

const (
	symbolToken tokenKind = iota
	wordToken
	numberToken
	stringToken
	commentToken
)

type token struct {
	kind tokenKind
	text string
	span
}

// span is the bytes of a source from start up to end.
type span struct{ start, end int }

// operators has those of more than one character, the longest first.
var operators = strings.Fields("=== !== == != <= >= && || ++ -- += -= *= /= %= := :: -> => << >> //")

// lex splits a source into tokens in linear time. It accepts any bytes, since many programs do not compile.
func lex(language, source string) []token {
	tokens := make([]token, 0, len(source)/3)
	for at := 0; at < len(source); {
		if r, size := utf8.DecodeRuneInString(source[at:]); unicode.IsSpace(r) {
			at += size
			continue
		}
		kind, size := firstToken(language, source[at:])
		tokens = append(tokens, token{kind, source[at : at+size], span{at, at + size}})
		at += size
	}
	return tokens
}

// firstToken returns the kind and the length of the token that rest begins with.
func firstToken(language, rest string) (tokenKind, int) {
	begins := func(prefix string) bool { return strings.HasPrefix(rest, prefix) }
	python := language == "python"
	r, size := utf8.DecodeRuneInString(rest)
	switch {
	case unicode.IsDigit(r):
		return numberToken, lengthWhile(rest, inWord)
	case inWord(r):
		return wordToken, lengthWhile(rest, inWord)
	case python && r == '#', !python && begins("//"):
		return commentToken, lengthWhile(rest, func(r rune) bool { return r != '\n' && r != '\r' })
	case !python && begins("/*"):
		return commentToken, lengthThrough(rest, 2, "*/")
	case python && (begins(`"""`) || begins("'''")): // nearly always a docstring
		return commentToken, lengthThrough(rest, 3, rest[:3])
	case r == '`' && (language == "go" || language == "javascript"):
		return stringToken, lengthThrough(rest, 1, "`")
	case r == '"' || r == '\'':
		return stringToken, quotedLength(rest)
	}
	for _, operator := range operators {
		if operator[0] == rest[0] && begins(operator) {
			return symbolToken, len(operator)
		}
	}
	return symbolToken, size
}

func inWord(r rune) bool { return r == '_' || r == '$' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func lengthWhile(text string, holds func(rune) bool) int {
	for i, r := range text {
		if !holds(r) {
			return i
		}
	}
	return len(text)
}

// lengthThrough is the length of text up to the end of the first closer at or after from, or else all of it.
func lengthThrough(text string, from int, closer string) int {
	if i := strings.Index(text[from:], closer); i >= 0 {
		return from + i + len(closer)
	}
	return len(text)
}

// quotedLength is the length of the string that text begins with. One that is not closed ends with its line.
func quotedLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '\n':
			return i
		case text[0]:
			return i + 1
		}
	}
	return len(text)
}
