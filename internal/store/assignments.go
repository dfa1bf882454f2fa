package store

import (
	"maps"
	"slices"
	"time"

	"gorm.io/gorm"

	"kmpjudge/internal/model"
)

const assignmentColumns = "assignments.*, classes.name AS class_name, classes.time_zone"

// assignments reads assignments with their classes' names and zones, by due time.
// Only the zero time, which stands for none, is before the opening time. Those assignments come last.
func (r Reader) assignments() *gorm.DB {
	return r.db.Select(assignmentColumns).
		Joins("JOIN classes ON classes.id = assignments.class_id").Order("due_at < opens_at, due_at, assignments.id")
}

// learnersAssignmentIDs selects the assignments of a learner's current classes, and the one that they are previewing.
// It takes the user's id twice.
const learnersAssignmentIDs = `SELECT assigned.id FROM members
	JOIN classes ON classes.id = members.class_id JOIN assignments AS assigned ON assigned.class_id = classes.id
	WHERE user_id = ? AND role = 'learner' AND NOT archived
	UNION ALL ` + previewedID

// assignmentsOfLearner narrows assignments to those of learnersAssignmentIDs. Read them with readAssignments.
func (r Reader) assignmentsOfLearner(userID int64) *gorm.DB {
	return r.assignments().Select(assignmentColumns+", previewed_at").
		Joins("LEFT JOIN assignment_previews AS own ON own.user_id = ? AND assignments.id = ("+previewedID+")",
			userID, userID).
		Where("assignments.id IN ("+learnersAssignmentIDs+")", userID, userID)
}

// readAssignments runs a query for assignments, and gives one that is being previewed the times of its preview.
func readAssignments(query *gorm.DB) ([]model.Assignment, error) {
	assignments, err := all[model.Assignment](query)
	for i := range assignments {
		assignments[i].OpenForPreview()
	}
	return assignments, err
}

// withProblems runs a query for assignments, and one more for all their problems.
func (r Reader) withProblems(query *gorm.DB) ([]model.Assignment, error) {
	assignments, err := readAssignments(query)
	if err != nil || len(assignments) == 0 {
		return nil, err
	}
	byID := make(map[int64]*model.Assignment, len(assignments))
	for i := range assignments {
		byID[assignments[i].ID] = &assignments[i]
	}
	return assignments, r.fillProblems(byID)
}

func (r Reader) fillProblems(byID map[int64]*model.Assignment) error {
	if len(byID) == 0 {
		return nil
	}
	problems, err := all[model.AssignedProblem](r.db.
		Select("assigned_problems.*, slug, title, task, published, audience").
		Joins("JOIN problems ON problems.id = problem_id").
		Where("assignment_id IN ?", slices.Collect(maps.Keys(byID))).Order("assigned_problems.position"))
	for _, problem := range problems {
		assignment := byID[problem.AssignmentID]
		assignment.Problems = append(assignment.Problems, problem)
	}
	return err
}

func idsOf(assignments []model.Assignment) []int64 {
	ids := make([]int64, len(assignments))
	for i, assignment := range assignments {
		ids[i] = assignment.ID
	}
	return ids
}

// Assignment finds an assignment.
func (r Reader) Assignment(id int64) (model.Assignment, error) {
	found, err := r.withProblems(r.assignments().Where("assignments.id = ?", id))
	if err != nil {
		return model.Assignment{}, err
	} else if len(found) == 0 {
		return model.Assignment{}, model.NoSuch("assignment")
	}
	return found[0], nil
}

// Assignments lists a class's assignments.
func (r Reader) Assignments(classID int64) ([]model.Assignment, error) {
	return r.withProblems(r.assignments().Where("class_id = ?", classID))
}

// AssignmentsWith lists the assignments that have any of some problems, in classes that are not archived.
func (r Reader) AssignmentsWith(problemIDs []int64) ([]model.Assignment, error) {
	return r.withProblems(r.assignments().Where("NOT classes.archived").
		Where("assignments.id IN (SELECT assignment_id FROM assigned_problems WHERE problem_id IN ?)", problemIDs))
}

// AssignmentsOf lists the assignments of a learner's current classes that have opened by now.
func (r Reader) AssignmentsOf(userID int64) ([]model.Assignment, error) {
	return r.withProblems(r.assignmentsOfLearner(userID).Where("coalesce(previewed_at, opens_at) <= ?", r.db.NowFunc()))
}

// SaveAssignment adds an assignment that has no ID yet, and overwrites one that has, with its problems.
func (tx Tx) SaveAssignment(assignment *model.Assignment) (err error) {
	assignment.OpensAt, assignment.DueAt = assignment.OpensAt.In(time.UTC), assignment.DueAt.In(time.UTC)
	if assignment.ID == 0 {
		err = tx.db.Create(assignment).Error
	} else {
		err = tx.overwrite(assignment)
	}
	if err != nil {
		return err
	}
	if err := tx.db.Where("assignment_id = ?", assignment.ID).Delete(&model.AssignedProblem{}).Error; err != nil {
		return err
	}
	for i := range assignment.Problems {
		assignment.Problems[i].AssignmentID, assignment.Problems[i].Position = assignment.ID, i
	}
	return tx.db.Create(assignment.Problems).Error
}

// DeleteAssignment deletes an assignment with its extensions. Submissions are kept.
func (tx Tx) DeleteAssignment(id int64) error { return tx.db.Delete(&model.Assignment{}, id).Error }
