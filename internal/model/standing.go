package model

import (
	"fmt"
	"slices"
	"time"
)

// Standing is where a learner stands on one problem of one assignment.
type Standing struct {
	Terms
	ProblemGrade
}

// Standing is where the learner stands on the problem at a position in the assignment.
func (g Grade) Standing(position int) Standing { return Standing{g.Terms, g.Problems[position]} }

// Settled reports whether no further submission could change the score, however many tries there were.
func (s Standing) Settled() bool { return s.Solved() || s.Excused() || s.Overridden() }

// Limited reports whether a limit on tries applies. Once a problem is settled, more work on it is only practice.
func (s Standing) Limited() bool { return s.Assignment.Tries > 0 && !s.Settled() }

// TriesLeft is how many tries remain under the assignment's limit. A program that waits for its verdict holds one.
func (s Standing) TriesLeft() int { return max(0, s.Assignment.Tries-s.Tries-s.Waiting) }

// OutOfTries reports whether the learner has used all their tries without settling the problem.
func (s Standing) OutOfTries() bool { return s.Limited() && s.TriesLeft() == 0 }

// Workable reports whether the learner has anything left to do on the problem, if there is time.
func (s Standing) Workable() bool { return !s.Settled() && !s.OutOfTries() }

// TakesAt reports whether the assignment would look at a submission in a mode, if there were a try left.
func (t Terms) TakesAt(at time.Time, mode Mode) bool {
	return !t.ClosedAt(at) && t.Excludes(Outcome{SentAt: at, Mode: mode}, 0) == NotExcluded
}

// WhyPractice tells the learner why the assignment ignores a submission, or is empty if its time and mode count.
func (t Terms) WhyPractice(o Outcome) string {
	format, excluded := whyPractice[t.Excludes(o, 0)]
	if !excluded {
		return ""
	}
	return fmt.Sprintf(format, t.Assignment.Title)
}

var whyPractice = map[Exclusion]string{
	BeforeOpening:  "This was practice and earns no points, because it was sent before “%s” opened.",
	OtherMode:      "This was practice and earns no points, because “%s” does not accept this way of solving.",
	BeforeStart:    "This was practice and earns no points, because it was sent before you started “%s”.",
	AfterTimeLimit: "This was practice and earns no points, because your time for “%s” was up.",
}

// Standings are a learner's standings on one problem, in each open assignment that has it.
type Standings []Standing

// Taking keeps the standings whose score a submission could change, if there were a try left.
func (all Standings) Taking(at time.Time, mode Mode) Standings {
	return slices.DeleteFunc(slices.Clone(all), func(s Standing) bool { return s.Settled() || !s.TakesAt(at, mode) })
}

// ClockStarted is when the latest of the clocks was started, or the zero time.
func (all Standings) ClockStarted() (latest time.Time) {
	for _, s := range all {
		if s.Assignment.Timed() && s.StartedAt.After(latest) {
			latest = s.StartedAt
		}
	}
	return latest
}

// TriesLeftAfter is the fewest tries that any of the assignments leaves after one more submission, or nil if none
// limits them. The verdict is empty for a program that waits for it.
func (all Standings) TriesLeftAfter(verdict Verdict) (fewest *int) {
	for _, s := range all {
		if !s.Limited() || s.OutOfTries() {
			continue
		}
		left := s.TriesLeft()
		if verdict == "" || (Outcome{Verdict: verdict}).isTry() {
			left--
		}
		if fewest == nil || left < *fewest {
			fewest = &left
		}
	}
	return fewest
}

// NeedTry fails if the learner has used all their tries. An assignment that still needs the problem is not held up by
// another one, whose grade ignores the further submissions.
func (all Standings) NeedTry() error {
	if len(all) == 0 || slices.ContainsFunc(all, Standing.Workable) {
		return nil
	}
	if all[0].Waiting > 0 {
		return Errorf(Forbidden, "Your last try at this problem for “%s” is still being judged, so this was not "+
			"submitted. Please wait for the verdict.", all[0].Assignment.Title)
	}
	if all[0].Assignment.Timed() {
		return Errorf(Forbidden, "You have used all your tries at this problem for “%s”, so this was not submitted. "+
			"You can practise it again when your time is up.", all[0].Assignment.Title)
	}
	if !all[0].HasDue() {
		return Errorf(Forbidden, "You have used all your tries at this problem for “%s”, so this was not submitted. "+
			"If you need more tries, please ask your instructor.", all[0].Assignment.Title)
	}
	return Errorf(Forbidden, "You have used all your tries at this problem for “%s”, so this was not submitted. "+
		"You can practise it again when the assignment is over.", all[0].Assignment.Title)
}
