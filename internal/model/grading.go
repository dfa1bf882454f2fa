package model

import "time"

// Tally says how many of an answer's entries, or of a program's tests, were right. It is zero if nobody counted.
type Tally struct {
	Right int `gorm:"column:right_count"`
	Total int `gorm:"column:total_count"`
}

// Outcome is all that a grade needs to know of a submission.
type Outcome struct {
	SentAt  time.Time
	Verdict Verdict
	Mode    Mode
	Tally   Tally
	// Guided and FreeTry are as for a Submission.
	Guided, FreeTry bool
}

// Outcome sums up a submission for grading.
func (s Submission) Outcome() Outcome {
	return Outcome{s.CreatedAt, s.Verdict, s.Mode, s.Tally, s.Guided, s.FreeTry}
}

// isTry reports whether the submission counts against the learner.
func (o Outcome) isTry() bool {
	return o.Verdict != "" && o.Verdict != Malformed && o.Verdict != JudgeError && !o.FreeTry
}

// Work is all that one learner's grade for one problem rests on.
type Work struct {
	// Outcomes are in the order in which they were sent.
	Outcomes []Outcome
	// Override is the one in force, or nil.
	Override   *Override
	FixTakenAt time.Time
}

// Exclusion is the reason why an assignment ignores a submission.
type Exclusion int

// The exclusions.
const (
	NotExcluded Exclusion = iota
	BeforeOpening
	OtherMode
	BeforeStart
	AfterTimeLimit
	// OutOfTries is for a submission that came after the last try.
	OutOfTries
)

// Excludes says why the assignment ignores a submission that came after some tries that counted.
func (t Terms) Excludes(o Outcome, earlierTries int) Exclusion {
	switch a := t.Assignment; {
	case o.SentAt.Before(a.OpensAt):
		return BeforeOpening
	case !a.Counts(o.Mode):
		return OtherMode
	case a.Timed() && (!t.Started() || o.SentAt.Before(t.StartedAt)):
		return BeforeStart
	case a.Timed() && !o.SentAt.Before(t.Ends()):
		return AfterTimeLimit
	case a.Tries > 0 && earlierTries >= a.Tries:
		return OutOfTries
	}
	return NotExcluded
}

// Grade works out the learner's grade from their work on each of the assignment's problems.
// Grades are never stored, so a rejudge, an extension or a change of points takes effect at once.
func (t Terms) Grade(workOn func(problemID int64) Work) Grade {
	grade := Grade{Terms: t, Problems: make([]ProblemGrade, len(t.Assignment.Problems))}
	for i, problem := range t.Assignment.Problems {
		grade.Problems[i] = t.gradeProblem(problem.Points, workOn(problem.ProblemID))
		grade.Score += grade.Problems[i].Score
	}
	return grade
}

func (t Terms) gradeProblem(points int, work Work) ProblemGrade {
	grade := ProblemGrade{Override: work.Override, FixTakenAt: work.FixTakenAt}
	var judgeErrors []time.Time
	for _, outcome := range work.Outcomes {
		if t.Excludes(outcome, grade.Tries) != NotExcluded {
			continue
		}
		if outcome.isTry() {
			grade.Tries++
		}
		switch outcome.Verdict {
		case "":
			grade.Waiting++
		case JudgeError:
			judgeErrors = append(judgeErrors, outcome.SentAt)
		default:
			t.credit(&grade, points, outcome)
		}
	}
	for _, at := range judgeErrors {
		if Score(points*t.CreditAt(at)) > grade.Earned {
			grade.JudgeErrors++
		}
	}
	switch {
	case grade.Excused():
	case grade.Overridden():
		grade.Score = min(*grade.Override.Score, Score(100*points)) // the points may have been lowered since
	default:
		grade.Score = grade.Earned
	}
	return grade
}

// credit raises a grade to what one judged submission earns.
func (t Terms) credit(grade *ProblemGrade, points int, o Outcome) {
	switch {
	case o.Guided && t.Assignment.RefusesGuided():
		grade.Guided = grade.Guided || o.Verdict == Accepted
	case o.Verdict == Accepted && !grade.Solved():
		grade.SolvedAt, grade.Late = o.SentAt.Truncate(time.Second), t.LateAt(o.SentAt)
		if score := Score(points * t.CreditAt(o.SentAt)); score >= grade.Earned {
			grade.Earned, grade.Partial, grade.PartialAt = score, Tally{}, time.Time{}
		}
	case o.Verdict != Accepted && t.Assignment.PartialCredit && o.Tally.Total > 0:
		score := rounded(int64(points*t.CreditAt(o.SentAt))*int64(o.Tally.Right), int64(o.Tally.Total))
		if score > grade.Earned {
			grade.Earned, grade.Partial, grade.PartialAt = score, o.Tally, o.SentAt
		}
	}
}
