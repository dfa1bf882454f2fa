package task_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

func TestAWrongAnswerIsCountedByItsEntries(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		task, input, typed string
		right, total       int
	}{
		{"table", "ABABC", "0 0 1 2 1", 4, 5},
		{"table", "ABABC", "00000", 3, 5},
		{"table", "ABABC", "0 0 1", 0, 0},
		{"table", "ABABC", "0 0 1 2 0", 0, 0},
		{"table", "a" + strings.Repeat("b", 200) + "a", strings.Repeat("0 ", 202), 0, 1},
		{"count", "aa/aaaa", "2", 0, 1},
		{"find-all", "ab/abcabcab", "3 6", 2, 3},
		{"find-all", "ab/abcabcab", "0 1 2 3 4 5 6 7", 3, 8},
		{"find-all", "ab/abcabcab", "[0, 0, 0]", 1, 5},
		{"find-all", "ab/abcabcab", "6 3 0", 3, 4},
		{"find-all", "ab/abcabcab", "4/0 3 6", 3, 4},
		{"find-all", "ab/abcabcab", "none", 0, 3},
		{"find-all", "ab/ccc", "1/2", 0, 1},
		{"automaton", "ab", "a 1 1/b 0 0", 3, 4},
		{"prefixes-suffixes", "abc", "ab a/c abc", 3, 5},
		{"shortest-palindrome", "abc", "cbabb", 0, 1},
		{"string-from-table", "0 0 1 2", "xyxx", 3, 4},
	} {
		got := read(t, open(t, c.task), slashed(c.input)).Check(slashed(c.typed))
		if want := (model.Tally{Right: c.right, Total: c.total}); got.Tally != want {
			t.Errorf("%s on %.20q: %.20q gets %v (%s), want %v", c.task, c.input, c.typed, got.Tally, got.Message, want)
		}
	}
}

func TestOnlyAWrongAnswerIsCountedAndNeverInFull(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(3, 4))
	for _, kind := range task.Kinds() {
		in := open(t, kind.Name).ByHand(1)
		for range 20 {
			typed := []byte(in.Solve())
			typed[r.IntN(len(typed))] = "012 \nab"[r.IntN(7)]
			got := in.Check(string(typed))
			tally := got.Tally
			if wrong := got.Verdict == model.WrongAnswer; wrong != (tally.Right < tally.Total) || tally.Right < 0 {
				t.Errorf("%s: %q is %s, with %v", kind.Name, typed, got.Verdict, tally)
			}
		}
	}
}
