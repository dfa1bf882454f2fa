package store

import (
	"errors"
	"slices"
	"time"

	"gorm.io/gorm/clause"

	"kmpjudge/internal/model"
)

// assignmentStart is a row of assignment_starts.
type assignmentStart struct {
	AssignmentID, UserID int64
	StartedAt            time.Time
}

// Terms gives each of some learners their terms for each of some assignments, in order.
// The terms point into the list of assignments, which need not be stored as it is.
func (r Reader) Terms(assignments []model.Assignment, userIDs []int64) (map[int64][]model.Terms, error) {
	terms, positions := make(map[int64][]model.Terms, len(userIDs)), make(map[int64]int, len(assignments))
	if len(assignments) == 0 {
		return terms, nil
	}
	for _, userID := range userIDs {
		terms[userID] = make([]model.Terms, len(assignments))
	}
	var classIDs []int64
	for i := range assignments {
		positions[assignments[i].ID] = i
		for _, own := range terms {
			own[i].Assignment = &assignments[i]
		}
		if len(assignments[i].SectionDue) > 0 {
			classIDs = append(classIDs, assignments[i].ClassID)
		}
	}

	const whose = "assignment_id IN ? AND user_id IN ?"
	extensions, err := all[model.Extension](r.db.Where(whose, idsOf(assignments), userIDs))
	for _, extension := range extensions {
		own := &terms[extension.UserID][positions[extension.AssignmentID]]
		own.ExtraDays, own.ExtraMinutes = extension.Days, extension.Minutes
	}
	if slices.ContainsFunc(assignments, model.Assignment.Timed) {
		starts, startsErr := all[assignmentStart](r.db.Where(whose, idsOf(assignments), userIDs))
		for _, start := range starts {
			terms[start.UserID][positions[start.AssignmentID]].StartedAt = start.StartedAt
		}
		err = errors.Join(err, startsErr)
	}
	if len(classIDs) > 0 {
		err = errors.Join(err, r.fillSections(terms, classIDs, userIDs))
	}
	return terms, err
}

func (r Reader) fillSections(terms map[int64][]model.Terms, classIDs, userIDs []int64) error {
	members, err := all[model.Member](r.db.Select("class_id, user_id, section").
		Where("class_id IN ? AND user_id IN ?", classIDs, userIDs))
	for _, member := range members {
		for i, own := range terms[member.UserID] {
			if own.Assignment.ClassID == member.ClassID {
				terms[member.UserID][i].Section = member.Section
			}
		}
	}
	return err
}

// SectionNames lists the sections that a class's learners are in, by name.
func (r Reader) SectionNames(classID int64) (names []string, err error) {
	err = r.db.Table("members").Where("class_id = ? AND role = 'learner' AND section <> ''", classID).
		Distinct().Order("section").Pluck("section", &names).Error
	return names, err
}

// hasProblem is an SQL condition that selects the assignments that have a problem.
const hasProblem = "EXISTS (SELECT 1 FROM assigned_problems WHERE assignment_id = assignments.id AND problem_id = ?)"

// TermsOn lists a learner's terms for the assignments of their current classes that have a problem, opened or not.
// The assignments come without their lists of problems.
func (r Reader) TermsOn(userID, problemID int64) ([]model.Terms, error) {
	// Every wrong typed answer asks, so a problem that is not assigned costs one quick query.
	var isAssigned bool
	err := r.row(`SELECT EXISTS (SELECT 1 FROM (`+learnersAssignmentIDs+`) AS own
		CROSS JOIN assigned_problems ON assignment_id = own.id WHERE problem_id = ?)`,
		userID, userID, problemID).Scan(&isAssigned)
	if err != nil || !isAssigned {
		return nil, err
	}
	assigned, err := readAssignments(r.assignmentsOfLearner(userID).Where(hasProblem, problemID))
	if err != nil {
		return nil, err
	}
	terms, err := r.Terms(assigned, []int64{userID})
	return terms[userID], err
}

// RunningClocks lists a learner's terms for the timed assignments that they are in the middle of.
// The assignments come without their lists of problems.
func (r Reader) RunningClocks(userID int64) ([]model.Terms, error) {
	// Every page asks, so someone who has never started a clock costs one quick query.
	var ever bool
	err := r.row("SELECT EXISTS (SELECT 1 FROM assignment_starts WHERE user_id = ?)", userID).Scan(&ever)
	if err != nil || !ever {
		return nil, err
	}
	started, err := readAssignments(r.assignmentsOfLearner(userID).
		Where("minutes > 0 AND assignments.id IN (SELECT assignment_id FROM assignment_starts WHERE user_id = ?)", userID))
	if err != nil {
		return nil, err
	}
	terms, err := r.Terms(started, []int64{userID})
	return slices.DeleteFunc(terms[userID], func(t model.Terms) bool { return !t.ClockRunsAt(r.db.NowFunc()) }), err
}

// StartClock records that a learner begins a timed assignment now. Only the first time is kept.
func (tx Tx) StartClock(assignmentID, userID int64) error {
	return tx.db.Clauses(clause.OnConflict{DoNothing: true}).
		Create(&assignmentStart{assignmentID, userID, tx.db.NowFunc()}).Error
}

// SetExtension stores an extension, or deletes it if it gives nothing.
func (tx Tx) SetExtension(extension model.Extension) error {
	if extension.Days == 0 && extension.Minutes == 0 {
		return tx.db.Where("assignment_id = ? AND user_id = ?", extension.AssignmentID, extension.UserID).
			Delete(&model.Extension{}).Error
	}
	return tx.db.Clauses(clause.OnConflict{
		Columns:   []clause.Column{{Name: "assignment_id"}, {Name: "user_id"}},
		DoUpdates: clause.AssignmentColumns([]string{"days", "minutes"}),
	}).Create(&extension).Error
}
