package model

import (
	"slices"
	"time"
)

// Assignment is a set of problems that a class is to solve between two times.
type Assignment struct {
	ID      int64
	ClassID int64
	Title   string
	// Instructions are in Markdown.
	Instructions string
	// Only submissions sent from OpensAt on count.
	// Both times are whole minutes, and work sent during the due minute is on time.
	// DueAt is the zero time in an assignment that has no due time, and so never closes.
	OpensAt, DueAt time.Time
	// SectionDue gives some sections a due time of their own, by the section's name.
	SectionDue map[string]time.Time `gorm:"serializer:json"`
	Late       LatePolicy           `gorm:"embedded;embeddedPrefix:late_"`
	// Tries limits the tries at each problem, over all of its inputs. It is 0 for no limit.
	Tries int
	// Minutes limits the time from when a learner begins. It is 0 for no limit.
	Minutes int
	// PartialCredit lets a wrong submission earn the share of its entries or tests that were right.
	PartialCredit bool
	// Modes lists the answer modes that the assignment accepts.
	Modes    []Mode   `gorm:"serializer:json"`
	Withheld Withheld `gorm:"embedded;embeddedPrefix:no_"`
	// Revision is as for a Problem.
	Revision  int
	CreatedAt time.Time
	Problems  []AssignedProblem `gorm:"-"`

	// Read from the class, never written.
	ClassName, TimeZone string `gorm:"->"`
	// PreviewedAt is when the instructor for whom the assignment was read began to preview it, or nil.
	PreviewedAt *time.Time `gorm:"->"`
}

// LatePolicy says what late work earns.
type LatePolicy struct {
	// Days is how long after the due time work still counts.
	Days int
	// Percent of the points is deducted from late work: once, or for each started day if Daily is set.
	Percent int
	Daily   bool
}

// Withheld is the help that is turned off for a learner until their assignment closes.
type Withheld struct {
	Hints, ShowMe, Counterexamples bool
	// Where, Watch and Fixes are the three steps of help with a failed program.
	Where, Watch, Fixes bool
}

// DefaultWithheld is what an assignment withholds unless its instructor says otherwise.
func DefaultWithheld() Withheld { return Withheld{Fixes: true} }

// Or is the help that either of two assignments withholds.
func (w Withheld) Or(other Withheld) Withheld {
	return Withheld{
		Hints: w.Hints || other.Hints, ShowMe: w.ShowMe || other.ShowMe,
		Counterexamples: w.Counterexamples || other.Counterexamples,
		Where:           w.Where || other.Where, Watch: w.Watch || other.Watch, Fixes: w.Fixes || other.Fixes,
	}
}

// InEffect adds the steps of help that would give away something that is withheld. Every step rests on the
// counterexample, and Watch it opens at the line that Where names.
func (w Withheld) InEffect() Withheld {
	w.Where = w.Where || w.Counterexamples
	w.Watch = w.Watch || w.Where
	w.Fixes = w.Fixes || w.Counterexamples
	return w
}

// AssignedProblem is a problem of an assignment.
type AssignedProblem struct {
	AssignmentID int64
	ProblemID    int64
	Position     int
	Points       int

	// Read from the problem, never written.
	Slug, Title, Task string   `gorm:"->"`
	Published         bool     `gorm:"->"`
	Audience          Audience `gorm:"->"`
	// Hidden is set on a class-only problem that the viewer may not see yet.
	// It then has no slug, and a number for a title.
	Hidden bool `gorm:"-"`
}

// Extension moves one learner's due time by whole days, and lengthens their time limit by minutes.
type Extension struct {
	AssignmentID  int64
	UserID        int64
	Days, Minutes int
}

// Timed reports whether the assignment has a time limit.
func (a Assignment) Timed() bool { return a.Minutes > 0 }

// Previewed reports whether this is an instructor's preview of the assignment.
func (a Assignment) Previewed() bool { return a.PreviewedAt != nil }

// OpenForPreview opens a previewed assignment at the moment when the preview began.
// If it was due by then, it runs again for as long as it first did. No section's due time applies,
// although an LMS may have put the instructor in a section.
func (a *Assignment) OpenForPreview() {
	if !a.Previewed() {
		return
	}
	if a.HasDue() && !a.DueAt.After(*a.PreviewedAt) {
		a.DueAt = a.PreviewedAt.Add(a.DueAt.Sub(a.OpensAt)).Truncate(time.Minute)
	}
	a.OpensAt, a.SectionDue = *a.PreviewedAt, nil
}

// Points is the most that the assignment earns.
func (a Assignment) Points() int {
	points := 0
	for _, problem := range a.Problems {
		points += problem.Points
	}
	return points
}

// Counts reports whether a solution in this mode earns points.
func (a Assignment) Counts(mode Mode) bool { return slices.Contains(a.Modes, mode) }

// AcceptsAnyModeOf reports whether a problem offers any answer mode that the assignment accepts.
func (a Assignment) AcceptsAnyModeOf(p Problem) bool {
	return slices.ContainsFunc(slices.Concat(p.Modes, p.AttemptModes()), a.Counts)
}

// UnsolvableProblems lists the assigned problems on which learners cannot earn points,
// given the problems as they are now.
func (a Assignment) UnsolvableProblems(problems []Problem) []AssignedProblem {
	return slices.DeleteFunc(slices.Clone(a.Problems), func(assigned AssignedProblem) bool {
		return slices.ContainsFunc(problems, func(p Problem) bool {
			return p.ID == assigned.ProblemID && p.Published && a.AcceptsAnyModeOf(p)
		})
	})
}

// Local converts a time to the class's time zone.
func (a Assignment) Local(t time.Time) time.Time { return t.In(zoneNamed(a.TimeZone)) }

// ClosedForAllAt reports whether the assignment has closed for every section. Extensions may still run.
func (a Assignment) ClosedForAllAt(at time.Time) bool {
	for section := range a.SectionDue {
		if !(Terms{Assignment: &a, Section: section}).ClosedAt(at) {
			return false
		}
	}
	return Terms{Assignment: &a}.ClosedAt(at)
}

// HasDue reports whether the class has a due time. A section may have one even if it has not.
func (a Assignment) HasDue() bool { return !a.DueAt.IsZero() }

// Due is the class's due time, in its time zone. A learner's own is in their Terms.
func (a Assignment) Due() time.Time { return a.Local(a.DueAt) }
