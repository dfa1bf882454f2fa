package model

import (
	"cmp"
	"sync"
	"time"
	_ "time/tzdata" // a due time must not depend on the host having the zones
)

// Class is a group of learners with their instructors.
type Class struct {
	ID   int64
	Name string
	// Zone is the class's time zone.
	TimeZone string
	// Code lets anyone who has it join, while Joinable is set.
	Code     string
	Joinable bool
	// An Archived class keeps its grades. Nobody can join it, and its learners no longer see its assignments.
	Archived bool
	// Revision is as for a Problem.
	Revision  int
	CreatedAt time.Time

	// InLMS is set if the class is tied to a platform's course. It is never written, and is read only by id.
	InLMS bool `gorm:"->"`
}

// Zone is where the class's clock is.
func (c Class) Zone() *time.Location { return zoneNamed(c.TimeZone) }

// zones caches loaded time zones. It stays small, because names are checked before they are stored.
var zones sync.Map

func zoneNamed(name string) *time.Location {
	if zone, ok := zones.Load(name); ok {
		return zone.(*time.Location)
	}
	zone, err := time.LoadLocation(name)
	if err != nil {
		return time.UTC
	}
	zones.Store(name, zone)
	return zone
}

// Member is a learner or an instructor of a class.
type Member struct {
	ClassID int64
	UserID  int64
	// Role is Learner or Instructor, whatever the account's own role is.
	Role Role
	// These come from a roster, and are empty otherwise. StudentID is Canvas's SIS User ID, or Moodle's ID number.
	FullName, Email, Login, CanvasID, StudentID, Section string
	// Claim is what a learner who joined by code typed to say who they are on the roster, or "".
	Claim         string
	ClaimRejected bool
	CreatedAt     time.Time

	// Read from the account, never written. Invited is set until it has a password.
	AccountName string `gorm:"->"`
	Invited     bool   `gorm:"->"`
	// GradeRevision rises whenever the member's work, extensions, overrides or section change.
	GradeRevision int64 `gorm:"->"`
}

// Name is what the class's pages call the member.
func (m Member) Name() string { return cmp.Or(m.FullName, m.AccountName) }

// ClaimWaits reports whether the member has a claim that no instructor has answered.
func (m Member) ClaimWaits() bool { return m.Claim != "" && !m.ClaimRejected }
