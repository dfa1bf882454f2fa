package task

import "kmpjudge/internal/task/answer"

// How many different wrong answers to one input may come before an answer that still counts as the learner's own.
const (
	// UsualAllowance leaves room for a few slips, and is far too little to find a table entry by entry.
	UsualAllowance = 3
	// LeastAllowance is for one small number. A few guesses would find it, as each is told "too high" or "too low".
	LeastAllowance = 1
)

// Allowance is that number of wrong answers for this input when it is solved by hand.
func (in *Instance) Allowance() int {
	if _, isNumber := in.answer().(answer.Number); isNumber {
		return LeastAllowance
	}
	return UsualAllowance
}

// InvitesTrials reports whether trying answers is the exercise itself, as in finding an input that breaks some code.
// No allowance applies then: the reply to a wrong answer does not lead to a right one, and there are few inputs.
func (in *Instance) InvitesTrials() bool { return in.task.kind.listing != nil }
