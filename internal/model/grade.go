package model

import (
	"cmp"
	"slices"
	"strconv"
	"time"
)

// Score is in hundredths of a point, so that it is exact.
type Score int

// Float is the score in points.
func (s Score) Float() float64 { return float64(s) / 100 }

// String writes the score in points, as in 7 or 4.25.
func (s Score) String() string { return strconv.FormatFloat(s.Float(), 'f', -1, 64) }

// Scale turns a score out of some points into the same share of other points.
func (s Score) Scale(from, to int) Score {
	if from == 0 {
		return s
	}
	return rounded(int64(s)*int64(to), int64(from))
}

// ProblemGrade is how one learner did on one problem of an assignment. It covers only the submissions that count.
type ProblemGrade struct {
	Tries int
	// Waiting counts their programs that have no verdict yet.
	Waiting int
	// JudgeErrors counts the programs on which the judge failed, and which would raise Earned if they are right.
	JudgeErrors int
	// SolvedAt is when their first accepted submission was sent, to the second, or the zero time.
	SolvedAt time.Time
	Late     bool
	// Guided is set if a right answer earned nothing because of the wrong answers before it.
	Guided bool
	// Partial is the count behind Earned, if that is partial credit.
	Partial Tally
	// PartialAt is when the submission behind Partial was sent.
	PartialAt time.Time
	// Earned is what the submissions earn. Score is the same, unless there is an Override.
	Earned, Score Score
	// Override is the one in force, or nil.
	Override *Override
	// FixTakenAt is when they were first shown a fix on this problem, even outside the assignment, or the zero time.
	// It does not change the score.
	FixTakenAt time.Time
}

// FixTaken reports whether the learner was ever shown a fix on this problem.
func (g ProblemGrade) FixTaken() bool { return !g.FixTakenAt.IsZero() }

// Solved reports whether a submission was accepted, in time or not.
func (g ProblemGrade) Solved() bool { return !g.SolvedAt.IsZero() }

// Excused reports whether an instructor has excused the learner from the problem.
func (g ProblemGrade) Excused() bool { return g.Override != nil && g.Override.Excused }

// Overridden reports whether an instructor has set the points.
func (g ProblemGrade) Overridden() bool { return g.Override != nil && g.Override.Score != nil }

// Comment is what an instructor wrote to the learner about the problem, or "".
func (g ProblemGrade) Comment() string {
	if g.Override == nil {
		return ""
	}
	return g.Override.Comment
}

// Grade is how one learner did on one assignment.
type Grade struct {
	Terms
	// Problems has one grade for each of the assignment's problems, in order.
	Problems []ProblemGrade
	Score    Score
}

// Solved counts the solved problems.
func (g Grade) Solved() int {
	solved := 0
	for _, problem := range g.Problems {
		if problem.Solved() {
			solved++
		}
	}
	return solved
}

// Points is the most that this learner can earn: the points of the problems that are not excused.
func (g Grade) Points() int {
	points := 0
	for i, problem := range g.Problems {
		if !problem.Excused() {
			points += g.Assignment.Problems[i].Points
		}
	}
	return points
}

// Excused reports whether every problem is excused.
func (g Grade) Excused() bool {
	return !slices.ContainsFunc(g.Problems, func(p ProblemGrade) bool { return !p.Excused() })
}

// Scaled is the score out of the assignment's full points, for a system that cannot excuse one problem.
// For example, 4 of 5 points with another 5 excused is 8 of 10.
func (g Grade) Scaled() Score { return g.Score.Scale(g.Points(), g.Assignment.Points()) }

// SubmittedAt is when the last of the work that has points was sent, or the zero time.
func (g Grade) SubmittedAt() (last time.Time) {
	for _, problem := range g.Problems {
		if at := cmp.Or(problem.PartialAt, problem.SolvedAt); problem.Score > 0 && at.After(last) {
			last = at
		}
	}
	return last
}

// rounded divides, and rounds a half up.
func rounded(hundredths, divisor int64) Score { return Score((2*hundredths + divisor) / (2 * divisor)) }

// ProblemGrade is the grade for a problem, or nil if the assignment does not have that problem.
func (g Grade) ProblemGrade(problemID int64) *ProblemGrade {
	i := slices.IndexFunc(g.Assignment.Problems, func(p AssignedProblem) bool { return p.ProblemID == problemID })
	if i < 0 {
		return nil
	}
	return &g.Problems[i]
}
