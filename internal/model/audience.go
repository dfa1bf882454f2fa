package model

import "time"

// Audience says who gets a published problem.
type Audience string

// The audiences.
const (
	Everyone Audience = "everyone"
	Classes  Audience = "classes" // only a class that is assigned the problem
)

// ClassOnly reports whether the problem is only for the classes that are assigned it.
func (p Problem) ClassOnly() bool { return p.Audience == Classes }

// Public reports whether anybody may open the problem.
func (p Problem) Public() bool { return p.Published && !p.ClassOnly() }

// ShowsClassOnlyAt reports whether the assignment lets the learner see its class-only problems at a time.
// A quiz that they never started stays hidden after it closes, because a classmate may still have an extension.
func (t Terms) ShowsClassOnlyAt(at time.Time) bool {
	return !at.Before(t.Assignment.OpensAt) && (!t.Assignment.Timed() || t.Started())
}
