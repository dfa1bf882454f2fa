package model

// longAnswer is more entries than an answer by hand has in one row.
const longAnswer = 100

// TallyInOrder counts an answer whose entries are compared place by place. The answer has got entries, and isRight is
// asked about each place that both have. Missing and extra entries count as wrong.
//
// If one value fills more than half of a long answer, its entries are counted only where they are wrong.
// Otherwise repeating that value would earn most of the points for a dataset.
func TallyInOrder[T comparable](want []T, got int, isRight func(i int) bool) Tally {
	usual, dominates := majority(want)
	dominates = dominates && len(want) > longAnswer
	tally := Tally{Total: max(len(want), got)}
	for i := range min(len(want), got) {
		switch {
		case !isRight(i):
		case dominates && want[i] == usual:
			tally.Total--
		default:
			tally.Right++
		}
	}
	return tally
}

// majority finds the value that fills more than half of a list, by Boyer and Moore's vote.
func majority[T comparable](values []T) (candidate T, found bool) {
	lead, count := 0, 0
	for _, value := range values {
		if lead == 0 {
			candidate = value
		}
		if value == candidate {
			lead++
		} else {
			lead--
		}
	}
	for _, value := range values {
		if value == candidate {
			count++
		}
	}
	return candidate, 2*count > len(values)
}

// OfWrong makes the tally fit a submission that is known to be wrong. If no counted entry is at fault, as in a list
// that is only out of order, the fault counts as one more entry. So the zero Tally becomes 0 of 1.
func (t Tally) OfWrong() Tally {
	t.Total = max(t.Total, t.Right+1)
	return t
}

// Uncounted reports whether this is a failed program that could earn partial credit, but whose tests were not counted.
func (s Submission) Uncounted() bool {
	return s.FailedProgram() && s.Verdict != CompileError && s.Tally.Total == 0
}

// CountsTestsOf reports whether the assignment needs every test of a program to be run. The due time does not matter,
// because an extension can move it.
func (t Terms) CountsTestsOf(program Submission) bool {
	a := t.Assignment
	return a.PartialCredit && a.Counts(CodeMode) && !program.CreatedAt.Before(a.OpensAt)
}

// CouldEarn reports whether a submission would earn points if it were right and not guided,
// given the learner's earlier outcomes on its problem.
func (t Terms) CouldEarn(o Outcome, earlier []Outcome) bool {
	before := t.gradeProblem(0, Work{Outcomes: earlier})
	return !before.Solved() && t.Excludes(o, before.Tries) == NotExcluded && t.CreditAt(o.SentAt) > 0
}

// RefusesGuided reports whether guided answers earn nothing. An instructor's own limit on tries replaces that rule.
func (a Assignment) RefusesGuided() bool { return a.Tries == 0 }
