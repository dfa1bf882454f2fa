package classroom

import (
	"context"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Homework is an assignment as it stands for one learner.
type Homework struct {
	model.Grade
	// Overdue is set once new work would be late. Closed is set once it would earn no points.
	Overdue, Closed bool
	// TimeUp is set once the learner's clock has run out.
	TimeUp bool
}

// NeedsStart reports whether the learner must start their clock before their work counts.
func (h Homework) NeedsStart() bool { return h.Assignment.Timed() && !h.Started() && !h.Closed }

// Over reports whether it is too late to earn points.
func (h Homework) Over() bool { return h.Closed || h.TimeUp }

// Finished reports whether the learner has nothing left to do or to wait for on any problem.
func (h Homework) Finished() bool {
	for i := range h.Problems {
		if standing := h.Standing(i); standing.Workable() || !standing.Settled() && standing.Waiting > 0 {
			return false
		}
	}
	return true
}

// Next is the first problem that can be opened and on which the learner can earn points now, or nil.
func (h Homework) Next() *model.AssignedProblem {
	if h.Over() || h.NeedsStart() {
		return nil
	}
	for i := range h.Problems {
		if problem := &h.Assignment.Problems[i]; problem.Published && h.Standing(i).Workable() {
			return problem
		}
	}
	return nil
}

// Homework lists the assignments that have opened in a user's current classes, by due time.
// Those that have none come last.
func (s *Service) Homework(ctx context.Context, user model.User) ([]Homework, error) {
	if !user.HasAccount() {
		return nil, nil
	}
	db := s.store.Read(ctx)
	assignments, err := db.AssignmentsOf(user.ID)
	if err != nil {
		return nil, err
	}
	homework, err := s.homeworkOf(db, user.ID, assignments)
	for i := range homework {
		homework[i] = homework[i].withHiddenProblems(s.store.Now())
	}
	slices.SortStableFunc(homework, func(a, b Homework) int { return a.CompareDue(b.Terms) })
	return homework, err
}

func (s *Service) homeworkOf(db store.Reader, userID int64, assignments []model.Assignment) ([]Homework, error) {
	grades, err := db.Grades(assignments, []int64{userID})
	if err != nil {
		return nil, err
	}
	homework, now := make([]Homework, len(assignments)), s.store.Now()
	for i, grade := range grades[userID] {
		timeUp := grade.Assignment.Timed() && grade.Started() && !now.Before(grade.Ends())
		homework[i] = Homework{grade, grade.LateAt(now), grade.ClosedAt(now), timeUp}
	}
	return homework, nil
}

// OwnHomework finds one of the user's assignments, once it has opened.
func (s *Service) OwnHomework(ctx context.Context, user model.User, assignmentID int64) (Homework, error) {
	return s.ownHomework(s.store.Read(ctx), user, assignmentID)
}

func (s *Service) ownHomework(db store.Reader, user model.User, assignmentID int64) (Homework, error) {
	if err := user.NeedAccount(); err != nil {
		return Homework{}, err
	}
	if user.Teaches() {
		previewed, err := db.Previewed(user.ID)
		if err != nil {
			return Homework{}, err
		}
		if previewed != nil && previewed.ID == assignmentID {
			homework, err := s.oneHomework(db, user.ID, *previewed)
			return homework.withHiddenProblems(s.store.Now()), err
		}
	}
	assignment, err := db.Assignment(assignmentID)
	if err != nil {
		return Homework{}, err
	}
	homework, _, err := s.homeworkOfMember(db, assignment, user.ID)
	if model.Is(err, model.NotFound) || s.store.Now().Before(assignment.OpensAt) {
		return Homework{}, model.NoSuch("assignment")
	}
	return homework.withHiddenProblems(s.store.Now()), err
}

// HomeworkOf finds a learner's assignment, for their instructor.
func (s *Service) HomeworkOf(
	ctx context.Context, instructor model.User, assignmentID, userID int64,
) (Homework, model.Member, error) {
	db := s.store.Read(ctx)
	assignment, err := taughtAssignment(db, instructor, assignmentID)
	if err != nil {
		return Homework{}, model.Member{}, err
	}
	return s.homeworkOfMember(db, assignment, userID)
}

func (s *Service) homeworkOfMember(
	db store.Reader, assignment model.Assignment, userID int64,
) (Homework, model.Member, error) {
	learner, err := learnerOf(db, assignment.ClassID, userID)
	if err != nil {
		return Homework{}, learner, err
	}
	homework, err := s.oneHomework(db, userID, assignment)
	return homework, learner, err
}

func (s *Service) oneHomework(db store.Reader, userID int64, assignment model.Assignment) (Homework, error) {
	homework, err := s.homeworkOf(db, userID, []model.Assignment{assignment})
	if err != nil {
		return Homework{}, err
	}
	return homework[0], nil
}

// Joined lists the current classes in which a user is a learner.
func (s *Service) Joined(ctx context.Context, user model.User) ([]ClassSummary, error) {
	if err := user.NeedAccount(); err != nil {
		return nil, err
	}
	classes, err := s.store.Read(ctx).ClassesOf(user.ID, model.Learner)
	return slices.DeleteFunc(classes, func(c ClassSummary) bool { return c.Archived }), err
}
