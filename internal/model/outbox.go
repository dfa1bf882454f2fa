package model

import "time"

// ScoreState says how far a learner's score has got on its way to a platform.
type ScoreState string

// The states.
const (
	NothingToSend ScoreState = ""
	ScoreWaiting  ScoreState = "waiting"
	ScoreSent     ScoreState = "sent"
	ScoreRefused  ScoreState = "refused"
)

// LMSScore is a row of the outbox. It follows one learner's score for one link.
type LMSScore struct {
	UserID int64 `gorm:"primaryKey;autoIncrement:false"`
	LinkID int64 `gorm:"primaryKey;autoIncrement:false"`
	State  ScoreState
	// Content is a hash of the score that State is about.
	Content string
	// WaitingSince is set while the score waits. DueAt is when it is tried next, or nil for never.
	WaitingSince, DueAt *time.Time
	// Failures counts the tries that failed. Reason says why the last one did, and Remedy what to do.
	Failures       int
	Reason, Remedy string
	// Stamp is the timestamp of the last try, which is stored before that try is made.
	Stamp *time.Time
	// Graded is set while the platform may hold points, even if its answer never came.
	Graded bool
	// SentComment and SentWork are hashes of the comment, and of the time of the work, that the platform last took.
	SentComment, SentWork string

	// Read from the link and the learner, never written. Subject is the learner's id in the platform.
	// It is empty if they have none, if they are no longer a learner of the class, or if that is archived.
	Subject  string `gorm:"->"`
	ClassID  int64  `gorm:"->"`
	LineItem string `gorm:"->"`
	// AssignmentID is 0 once the link is no longer graded.
	AssignmentID int64 `gorm:"->"`
}

// Enter puts the row in a state, and forgets the tries that failed.
func (s *LMSScore) Enter(state ScoreState, now time.Time) {
	s.State, s.Failures, s.Reason, s.Remedy = state, 0, "", ""
	if state != ScoreWaiting {
		s.WaitingSince, s.DueAt = nil, nil
	} else if s.DueAt = &now; s.WaitingSince == nil {
		s.WaitingSince = &now
	}
}

// ScoreFilter chooses among a class's scores. An id of 0 stands for all.
type ScoreFilter struct {
	LinkID, UserID int64
	// Sent includes the scores that have arrived.
	Sent bool
}

// OutboxSize counts the scores that have not arrived.
type OutboxSize struct {
	Waiting, Refused int
	// Oldest is how long the first of those that wait has done so.
	Oldest time.Duration
}

// Stuck reports whether a score was refused, or has waited so long that someone should know.
func (s OutboxSize) Stuck() bool { return s.Refused > 0 || s.Overdue() }

// Overdue reports whether a score has waited for more than five minutes.
func (s OutboxSize) Overdue() bool { return s.Oldest > 5*time.Minute }

// LMSRoster is the outcome of the last reading of a course's class list.
type LMSRoster struct {
	ClassID int64 `gorm:"primaryKey;autoIncrement:false"`
	ReadAt  time.Time
	// Failure says why the list could not be read, or is empty.
	Failure string
	// Listed counts its learners. Of those, Added were new to the class, and Matched took a row that nobody had used.
	Listed, Added, Matched int
	// Absent has the ids of the learners who came from the course and are no longer in it.
	Absent []int64 `gorm:"serializer:json"`
}
