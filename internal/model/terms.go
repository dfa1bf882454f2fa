package model

import "time"

// Terms are an assignment's times as they apply to one learner.
// With only the Assignment set, they are those of a learner with no section and no extension.
type Terms struct {
	Assignment *Assignment
	Section    string
	// ExtraDays and ExtraMinutes are the learner's extension.
	ExtraDays, ExtraMinutes int
	// StartedAt is when the learner began a timed assignment, or the zero time.
	StartedAt time.Time
}

// HasDue reports whether the learner has a due time. If not, Due and Closes are the zero time, and no work is late.
func (t Terms) HasDue() bool {
	_, own := t.Assignment.SectionDue[t.Section]
	return own || t.Assignment.HasDue()
}

// CompareDue orders terms by their due times, and puts those that have none last.
func (t Terms) CompareDue(other Terms) int {
	if t.HasDue() != other.HasDue() {
		return other.Due().Compare(t.Due())
	}
	return t.Due().Compare(other.Due())
}

// Due is the last minute in which the learner's work is on time, in the class's time zone.
func (t Terms) Due() time.Time { return t.dueAfter(0) }

// Closes is the last minute in which their work counts.
func (t Terms) Closes() time.Time { return t.dueAfter(t.Assignment.Late.Days) }

// dueAfter is the due time moved by some days. It keeps its time of day when the clocks change.
func (t Terms) dueAfter(days int) time.Time {
	due, ok := t.Assignment.SectionDue[t.Section]
	if !ok {
		due = t.Assignment.DueAt
	}
	due = t.Assignment.Local(due)
	if days += t.ExtraDays; days == 0 || due.IsZero() {
		return due // AddDate could pick the other of two equal times of day
	}
	return due.AddDate(0, 0, days)
}

// past reports whether at is after the due minute, moved by some days.
func (t Terms) past(at time.Time, days int) bool {
	return t.HasDue() && !at.Before(t.dueAfter(days).Add(time.Minute))
}

// LateAt reports whether work done at a time is late.
func (t Terms) LateAt(at time.Time) bool { return t.past(at, 0) }

// ClosedAt reports whether the days for late work are over at a time.
func (t Terms) ClosedAt(at time.Time) bool { return t.past(at, t.Assignment.Late.Days) }

// OpenAt reports whether the assignment has opened and not yet closed, whatever the learner's clock says.
func (t Terms) OpenAt(at time.Time) bool { return !at.Before(t.Assignment.OpensAt) && !t.ClosedAt(at) }

// Started reports whether the learner has started their clock.
func (t Terms) Started() bool { return !t.StartedAt.IsZero() }

// Minutes is the learner's time limit for a timed assignment.
func (t Terms) Minutes() int { return t.Assignment.Minutes + t.ExtraMinutes }

// Ends is the moment at which a started clock runs out. It stops early if the assignment closes.
func (t Terms) Ends() time.Time {
	ends := t.StartedAt.Add(time.Duration(t.Minutes()) * time.Minute)
	if t.ClosedAt(ends) {
		return t.Closes().Add(time.Minute)
	}
	return t.Assignment.Local(ends)
}

// ClockRunsAt reports whether the learner is in the middle of a timed assignment.
func (t Terms) ClockRunsAt(at time.Time) bool {
	return t.Assignment.Timed() && t.Started() && !at.Before(t.StartedAt) && at.Before(t.Ends())
}

// CreditAt is the percentage of its points that work done at a time earns.
func (t Terms) CreditAt(at time.Time) int {
	late, daysLate := t.Assignment.Late, 0
	for ; t.past(at, daysLate); daysLate++ {
		if daysLate == late.Days {
			return 0
		}
	}
	if !late.Daily {
		daysLate = min(daysLate, 1)
	}
	return max(0, 100-daysLate*late.Percent)
}
