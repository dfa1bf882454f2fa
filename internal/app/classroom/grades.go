package classroom

import (
	"context"
	"sync"

	"golang.org/x/sync/errgroup"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Gradebook is a table of grades, with a row for each learner and a column for each assigned problem.
type Gradebook struct {
	Class model.Class
	// Opened lists the assignments that have opened. Assignments lists those that Rows has grades for.
	Opened, Assignments []model.Assignment
	// Learners is the whole class, sorted by name. Rows may hold only one page of them.
	Learners []model.Member
	Rows     []Row
	// Found counts the learners who match the search, on all pages.
	Found int
	// Next is the cursor of the following page, or 0.
	Next int64
}

// Row is one learner's line in a gradebook.
type Row struct {
	model.Member
	// Grades has one for each assignment, in order.
	Grades []model.Grade
	Total  model.Score
	// Points is the most that the learner can earn, without the problems that are excused.
	Points int
}

// Points is the most that the gradebook's assignments earn together.
func (g Gradebook) Points() int {
	points := 0
	for _, assignment := range g.Assignments {
		points += assignment.Points()
	}
	return points
}

// Gradebook grades a class on one assignment, or on all that have opened if assignmentID is 0.
// A page with no limit holds every learner.
func (s *Service) Gradebook(
	ctx context.Context, instructor model.User, classID, assignmentID int64, page model.Page,
) (Gradebook, error) {
	return s.SearchGradebook(ctx, instructor, classID, assignmentID, GradeQuery{}, page)
}

// SearchGradebook is Gradebook with the rows that a query chooses, in its order.
func (s *Service) SearchGradebook(
	ctx context.Context, instructor model.User, classID, assignmentID int64, query GradeQuery, page model.Page,
) (Gradebook, error) {
	db := s.store.Read(ctx)
	book, err := s.blankGradebook(db, instructor, classID, assignmentID)
	if err != nil {
		return Gradebook{}, err
	}
	shown, err := s.pageOfLearners(db, &book, query, page)
	if err != nil {
		return Gradebook{}, err
	}
	book.Rows = make([]Row, len(shown))
	err = gradeEach(db, book.Assignments, shown, func(i int, grades []model.Grade) {
		row := Row{Member: shown[i], Grades: grades}
		for _, grade := range grades {
			row.Total, row.Points = row.Total+grade.Score, row.Points+grade.Points()
		}
		book.Rows[i] = row
	})
	return book, err
}

const (
	// gradingChunk is how many learners one query grades.
	gradingChunk = 250
	// gradingWorkers is how many chunks are graded in parallel. It leaves connections free for other requests.
	gradingWorkers = 2
)

// gradeEach calls visit with each learner's index and grades. The calls come one at a time, in no order.
func gradeEach(
	db store.Reader, assignments []model.Assignment, learners []model.Member, visit func(int, []model.Grade),
) error {
	var (
		grading  errgroup.Group
		visiting sync.Mutex
	)
	grading.SetLimit(gradingWorkers)
	for start := 0; start < len(learners); start += gradingChunk {
		grading.Go(func() error {
			ids := userIDs(learners[start:min(start+gradingChunk, len(learners))])
			grades, err := db.Grades(assignments, ids)
			visiting.Lock()
			defer visiting.Unlock()
			for i, id := range ids {
				visit(start+i, grades[id])
			}
			return err
		})
	}
	return grading.Wait()
}

// blankGradebook returns a gradebook without its rows.
func (s *Service) blankGradebook(
	db store.Reader, instructor model.User, classID, assignmentID int64,
) (book Gradebook, err error) {
	if book.Class, err = taughtClass(db, instructor, classID); err != nil {
		return book, err
	}
	assignments, err := db.Assignments(classID)
	if err != nil {
		return book, err
	}
	for _, assignment := range assignments {
		opened := !s.store.Now().Before(assignment.OpensAt)
		if opened {
			book.Opened = append(book.Opened, assignment)
		}
		if assignment.ID == assignmentID || assignmentID == 0 && opened {
			book.Assignments = append(book.Assignments, assignment)
		}
	}
	if assignmentID != 0 && len(book.Assignments) == 0 {
		return book, model.NoSuch("assignment")
	}
	book.Learners, err = sortedMembers(db, classID, model.Learner)
	return book, err
}
