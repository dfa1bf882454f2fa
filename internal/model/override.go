package model

import "time"

// Override is an instructor's last word on one learner's problem. A later one replaces it, and a blank one takes it back.
type Override struct {
	ID           int64
	AssignmentID int64
	UserID       int64
	ProblemID    int64
	// Score is nil to leave the score that was earned. It counts for no more than the problem's current points.
	Score *Score
	// An Excused problem is left out of both the learner's score and the points that they could earn.
	Excused bool
	// Comment is shown to the learner.
	Comment string
	// AuthorID is nil once the instructor's account has been deleted.
	AuthorID  *int64
	CreatedAt time.Time
}

// Blank reports whether the override changes nothing.
func (o Override) Blank() bool { return o.Score == nil && !o.Excused && o.Comment == "" }

// SameAs reports whether two overrides give the same points, excuse and comment.
func (o Override) SameAs(other Override) bool {
	sameScore := o.Score == other.Score || o.Score != nil && other.Score != nil && *o.Score == *other.Score
	return sameScore && o.Excused == other.Excused && o.Comment == other.Comment
}

// OverrideRecord is a line of the history of a learner's overrides.
type OverrideRecord struct {
	Override
	// Slug and Title are the problem's. AuthorName is empty once the instructor's account has been deleted.
	Slug, Title, AuthorName string
}
