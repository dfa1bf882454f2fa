package apptest

import (
	"testing"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// TextbookProgram is a Python program with nothing of its own.
const TextbookProgram = `def prefix_function(s):
    pi = [0] * len(s)
    for i in range(1, len(s)):
        k = pi[i - 1]
        while k > 0 and s[i] != s[k]:
            k = pi[k - 1]
        if s[i] == s[k]:
            k += 1
        pi[i] = k
    return pi
`

// UnusualProgram is a Python program with names, a comment, a string, spacing and code of its own.
const UnusualProgram = TextbookProgram + `
# Chase the rabbit until it drops <b>down</b> a hole.
def chase(rabbit, meadow):
    assert rabbit , "somebody swiped my pattern"
    lengths = prefix_function(rabbit + "\0" + meadow)[2 * len(rabbit):]
    burrows = {spot: size >= len(rabbit) for spot, size in enumerate(lengths)}
    return sorted(filter(burrows.get, burrows))
`

// Sent stores a Python program that has been judged, without a queue. Each edit can change it first.
func (a *App) Sent(
	t testing.TB, user model.User, problem model.Problem, verdict model.Verdict, source string,
	edits ...func(*model.Submission),
) model.Submission {
	t.Helper()
	submission := model.Submission{
		UserID: user.ID, ProblemID: problem.ID, ProblemVersion: problem.Version, Mode: model.CodeMode,
		Language: "python", Source: source, Verdict: verdict,
	}
	for _, edit := range edits {
		edit(&submission)
	}
	a.write(t, func(tx store.Tx) error { return tx.AddSubmission(&submission) })
	return submission
}

// Printing is an edit for Sent that gives a program a counterexample, and perhaps the mistakes behind it.
func Printing(input, got string, mistakes ...model.NamedMistake) func(*model.Submission) {
	return func(s *model.Submission) {
		s.Details.Counterexample, s.Mistakes = &model.Counterexample{Input: input, Got: got}, mistakes
	}
}
