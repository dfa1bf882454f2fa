package store

import (
	"slices"
	"time"

	"kmpjudge/internal/model"
)

// AttemptTime is when an attempt's input was handed out.
func (r Reader) AttemptTime(id int64) (at time.Time, err error) {
	err = r.row("SELECT created_at FROM attempts WHERE id = ?", id).Scan(&at)
	return at, orNotFound(err, "attempt")
}

// LimitedStandings lists a learner's standings on a problem in their open assignments.
// Unless one of their assignments limits the tries or the time for it, it is empty, and costs one quick query.
func (r Reader) LimitedStandings(userID, problemID int64) (model.Standings, error) {
	var limited bool
	err := r.row(`SELECT EXISTS (SELECT 1 FROM (`+learnersAssignmentIDs+`) AS own
		CROSS JOIN assignments ON assignments.id = own.id CROSS JOIN assigned_problems ON assignment_id = own.id
		WHERE problem_id = ? AND (tries > 0 OR minutes > 0))`, userID, userID, problemID).Scan(&limited)
	if err != nil || !limited {
		return nil, err
	}
	assignments, err := r.withProblems(r.assignmentsOfLearner(userID).Where(hasProblem, problemID))
	if err != nil {
		return nil, err
	}
	for i := range assignments {
		assignments[i].Problems = slices.DeleteFunc(assignments[i].Problems,
			func(p model.AssignedProblem) bool { return p.ProblemID != problemID })
	}
	grades, err := r.Grades(assignments, []int64{userID})
	var standings model.Standings
	for _, grade := range grades[userID] {
		// Outside a transaction, an edit may have taken the problem out between the two queries.
		if len(grade.Problems) > 0 && grade.OpenAt(r.Now()) {
			standings = append(standings, grade.Standing(0))
		}
	}
	return standings, err
}
