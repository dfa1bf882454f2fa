package model

// Credit is what an assignment makes of one submission, taken by itself.
type Credit struct {
	Exclusion Exclusion
	// Earned, Partial and Guided are as for a ProblemGrade.
	Earned  Score
	Partial Tally
	Guided  bool
}

// Credits explains each of a learner's outcomes on a problem. They must be in the order in which they were sent.
func (t Terms) Credits(points int, outcomes []Outcome) []Credit {
	credits, tries := make([]Credit, len(outcomes)), 0
	for i, outcome := range outcomes {
		alone := ProblemGrade{}
		exclusion := t.Excludes(outcome, tries)
		if exclusion == NotExcluded {
			alone = t.gradeProblem(points, Work{Outcomes: outcomes[i : i+1]})
		}
		tries += alone.Tries
		credits[i] = Credit{exclusion, alone.Earned, alone.Partial, alone.Guided}
	}
	return credits
}
