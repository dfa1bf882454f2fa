package similarity

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"kmpjudge/internal/judge/toolchain"
)

func readFile(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func python(source string) Program { return Program{Language: "python", Source: source} }

// original has names, comments and code of its own.
func original(t testing.TB) Program { return python(readFile(t, "testdata/original.py")) }

// independent is 24 programs in the six languages, each written in a style of its own.
func independent(t testing.TB) (programs []Program) {
	t.Helper()
	paths, err := filepath.Glob("../testdata/wrong-programs/[0-9]*")
	if err != nil || len(paths) != 24 {
		t.Fatalf("found %d programs: %v", len(paths), err)
	}
	for _, path := range paths {
		language, _ := toolchain.Languages().ForFile(path)
		programs = append(programs, Program{Language: language.ID, Source: readFile(t, path)})
	}
	return programs
}

// styles reads the ways to write one part of KMP on which the judge's tests are measured.
func styles(t testing.TB, name string) []string {
	return regexp.MustCompile(`(?m)^== .*\n`).Split(readFile(t, "../mutation/testdata/styles/"+name), -1)[1:]
}

// disguise gives every name a new spelling, replaces the comments, and changes all spacing.
func disguise(program Program, seed int) Program {
	tokens := lex(program.Language, program.Source)
	var out strings.Builder
	names, end := map[string]string{}, 0
	for i, t := range tokens {
		gap := program.Source[end:t.start]
		if line := strings.LastIndexByte(gap, '\n'); line >= 0 {
			out.WriteString("\n\n" + strings.ReplaceAll(gap[line+1:], "    ", "\t"))
		} else if i > 0 {
			out.WriteString(" ")
		}
		text := t.text
		switch {
		case t.kind == commentToken:
			text = map[bool]string{true: "# next step", false: "/* next step */"}[program.Language == "python"]
		case t.kind == wordToken && !isMember(tokens, i) && !isFixed(text):
			if names[text] == "" {
				names[text] = fmt.Sprintf("v%d_%d", seed, len(names))
			}
			text = names[text]
		}
		out.WriteString(text)
		end = t.end
	}
	program.Source = out.String()
	return program
}

// rewrite disguises a program, changes its strings, and leaves out a fifth of its lines.
func rewrite(program Program, seed int, r *rand.Rand) Program {
	var out strings.Builder
	for line := range strings.Lines(disguise(program, seed).Source) {
		if r.IntN(5) > 0 {
			out.WriteString(strings.ReplaceAll(line, ` "`, fmt.Sprintf(` "%d`, seed)))
		}
	}
	return Program{Language: program.Language, Source: out.String()}
}

func isFixed(word string) bool {
	return keywords[word] || omitted[word] || importWords[word] || word == "len" || word == "strlen" || word == "elif"
}

// largeClass makes distinct programs from the independent ones. Each has a helper function from another, a few lines
// left out, and a name and a comment of its own, so that features of every rarity occur.
func largeClass(t testing.TB, size int) []Program {
	r, bases := rand.New(rand.NewPCG(1, 2)), independent(t)
	invented := func() string {
		letters := make([]byte, 7)
		for i := range letters {
			letters[i] = byte('a' + r.IntN(26))
		}
		return string(letters)
	}
	programs := make([]Program, size)
	for i := range programs {
		base, other := bases[r.IntN(len(bases))], bases[r.IntN(len(bases))].Source
		var source strings.Builder
		for line := range strings.Lines(base.Source + other[:len(other)/2]) {
			if r.IntN(10) > 0 {
				source.WriteString(line)
			}
		}
		comment := map[bool]string{true: "#", false: "//"}[base.Language == "python"]
		fmt.Fprintf(&source, "\n%s = %d %s this keeps the %s of each %s\n", invented(), i, comment, invented(), invented())
		programs[i] = Program{Language: base.Language, Source: source.String()}
	}
	return programs
}

func indexOf(programs []Program, given ...string) *Index {
	class := NewClass(given)
	for _, program := range programs {
		class.Add(program)
	}
	return class.Index()
}
