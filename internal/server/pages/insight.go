package pages

import (
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// shownNames is the most people that one list names. The rest are only counted.
const shownNames = 60

type insightView struct {
	classroom.Insight
	// Chosen is the assignment looked at, or 0.
	Chosen int64
}

func (s *Site) insight(r *request) error {
	insight, err := s.app.Classroom.Insight(r.ctx, r.User, r.id(), r.assignmentID())
	if err != nil {
		return err
	}
	return s.render(r, "insight", insightView{insight, r.assignmentID()})
}

// Share is a number of learners as a percentage of the class, rounded up so that even one learner gets a bar.
func (v insightView) Share(learners int) int { return percentRoundedUp(learners, v.Learners) }

func percentRoundedUp(part, whole int) int { return (100*part + whole - 1) / max(whole, 1) }

// faultBar is how many failed programs went wrong in one way. Share is a percentage of them all.
type faultBar struct {
	Label           string
	Programs, Share int
}

// FaultBars always has the three parts of a program, and the other kinds of failure if there are any.
func (v insightView) FaultBars() (bars []faultBar) {
	add := func(label string, programs int, always bool) {
		if always || programs > 0 {
			bars = append(bars, faultBar{label, programs, percentRoundedUp(programs, v.Faults.Total())})
		}
	}
	add("In the table", v.Faults.InTable, true)
	add("In the search", v.Faults.InSearch, true)
	add("In input and output", v.Faults.InIO, true)
	add("Did not compile", v.Faults.NotCompiled, false)
	add("Not known", v.Faults.Unknown, false)
	add("Not examined yet", v.Faults.NotExamined, false)
	return bars
}

// StuckTries is how many tries count as being stuck.
func (insightView) StuckTries() int { return classroom.StuckTries }

// Names shortens a list of people.
func (insightView) Names(members []model.Member) shortList[model.Member] {
	return shorten(members, shownNames)
}

// MostStuck shortens the list of those who are stuck.
func (v insightView) MostStuck() shortList[classroom.StuckLearner] {
	return shorten(v.Stuck, shownNames)
}
