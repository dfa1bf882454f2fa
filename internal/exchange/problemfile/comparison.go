package problemfile

import (
	"fmt"

	"kmpjudge/internal/model"
)

const comparingChecker = `# Written by kmpjudge, to compare outputs as %s does.
import re
import sys


def lines(text):
    return [line for line in re.split(rb"[\r\n]", text) if line]


def key(text):
    return %s


with open(sys.argv[2], "rb") as answer:
    sys.exit(42 if key(sys.stdin.buffer.read()) == key(answer.read()) else 43)
`

// CompareBy gives the problem a checker for another judge's comparison that no flag can say. It accepts an output
// whose key equals the answer's. The key is a Python expression of the bytes in text, and may call lines(text).
func (r *Result) CompareBy(comparison, key string) {
	r.Problem.Checker = &model.Program{
		Language: "python", Name: "compare.py", Source: fmt.Sprintf(comparingChecker, comparison, key),
	}
	r.Note("The problem gets a small checker in Python, which compares outputs as %s does.", comparison)
}
