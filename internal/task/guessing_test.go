package task

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task/answer"
)

// entriesOf lists the numbers of an answer without any count, and says whether the learner knows how many there are.
// It returns nil for an answer of letters or pairs.
func entriesOf(a answer.Answer) (numbers []int, fixed bool) {
	switch a := a.(type) {
	case answer.Number:
		return []int{a.Value}, true
	case answer.Row:
		return slices.Clone(a.Values), true
	case answer.List:
		return slices.Clone(a.Values), false
	case answer.Positions:
		return slices.Clone(a.Values), false
	case answer.Lines:
		for _, line := range a {
			own, _ := entriesOf(line.Answer)
			numbers = append(numbers, own...)
		}
		return numbers, true
	}
	return nil, false
}

// earns plays someone who changes the entry that each reply points at, which may be one past the last.
// It reports whether they are right before they have used up the allowance.
func earns(in *Instance, guess []int, change func(guess []int, i int) []int) bool {
	for range in.Allowance() + 1 {
		reply := in.answer().Compare(fmt.Sprint(guess))
		if reply.Verdict == model.Accepted {
			return true
		}
		i := max(reply.Entry, 0)
		if lines, ok := in.answer().(answer.Lines); ok {
			i += reply.Line * len(guess) / len(lines)
		}
		guess = change(guess, i)
	}
	return false
}

func addOne(guess []int, i int) []int {
	if i == len(guess) {
		guess = append(guess, guess[i-1])
	}
	guess[i]++
	return guess
}

func previousPlusOne(guess []int, i int) []int {
	if 0 < i && i < len(guess) {
		guess[i] = max(guess[i], guess[i-1])
	}
	return addOne(guess, i)
}

// earnsWithSlips plays a learner who is 1 too high in some places, and finds one slip after each reply.
// Two slips can be in the same entry.
func earnsWithSlips(in *Instance, r *rand.Rand, slips int) bool {
	right, _ := entriesOf(in.answer())
	guess := slices.Clone(right)
	for range slips {
		guess[r.IntN(len(guess))]++
	}
	return earns(in, guess, func(guess []int, from int) []int {
		for i := from; i < len(guess); i++ {
			if guess[i] != right[i] {
				guess[i]--
				break
			}
		}
		return guess
	})
}

// With -v this prints, for each task, the percentages of inputs on which each player earns the points.
func TestGuessersSeldomEarnPointsAndLearnersWhoSlipDo(t *testing.T) {
	t.Parallel()
	inputs := 200
	if testing.Short() {
		inputs = 10
	}
	for _, kind := range Kinds() {
		exercise, err := New(kind.Name, nil)
		if err != nil {
			t.Fatal(err)
		}
		r := rand.New(rand.NewPCG(1, 2))
		var played, added, copied, small, oneSlip, twoSlips, zeros int
		var isNumber bool
		answers := map[string]int{}
		for seed := range inputs {
			in := exercise.ByHand(uint64(seed))
			right, fixed := entriesOf(in.answer())
			if len(right) == 0 {
				continue
			}
			_, isNumber = in.answer().(answer.Number)
			played++
			answers[in.Solve()]++
			start := []int{0}
			if fixed {
				start = make([]int, len(right))
			}
			added += percent(earns(in, slices.Clone(start), addOne))
			copied += percent(earns(in, start, previousPlusOne))
			small += percent(isNumber && 0 <= right[0] && right[0] <= UsualAllowance)
			oneSlip += percent(earnsWithSlips(in, r, 1))
			twoSlips += percent(earnsWithSlips(in, r, 2))
			if tally := in.Check(strings.Repeat("0 ", len(right))).Tally; fixed && tally.Total > 0 {
				zeros += 100 * tally.Right / tally.Total
			}
		}
		if played == 0 {
			continue
		}
		commonest := 0
		for _, times := range answers {
			commonest = max(commonest, times)
		}
		t.Logf("%-27s add 1: %3d  previous+1: %3d  0-3 if allowed: %3d  commonest: %3d  slips: %3d %3d  zeros earn: %3d",
			kind.Name, added/played, copied/played, small/played, 100*commonest/played,
			oneSlip/played, twoSlips/played, zeros/played)
		if max(added, copied)/played > 20 {
			t.Errorf("%s: a guesser earns the points on %d%% of inputs", kind.Name, max(added, copied)/played)
		}
		if oneSlip < 100*played || !isNumber && twoSlips < 100*played {
			t.Errorf("%s: a learner who slips loses the points", kind.Name)
		}
	}
}

func percent(happened bool) int {
	if happened {
		return 100
	}
	return 0
}
