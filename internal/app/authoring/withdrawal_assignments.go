package authoring

import (
	"fmt"
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/text/phrase"
)

// warn describes the assignments that have any of some problems, are harmed, and have not closed for everyone.
func (s *Service) warn(
	db store.Reader, author model.User, consequence string, problemIDs []int64, harms func(model.Assignment) bool,
) (Warning, error) {
	assignments, err := db.AssignmentsWith(problemIDs)
	if err != nil {
		return Warning{}, err
	}
	taught, err := db.ClassesOf(author.ID, model.Instructor)
	if err != nil {
		return Warning{}, err
	}
	var sentences []string
	var others, othersLearners int
	for _, a := range slices.DeleteFunc(assignments, func(a model.Assignment) bool { return !harms(a) }) {
		names, running, err := s.unfinished(db, a, problemIDs)
		switch {
		case err != nil:
			return Warning{}, err
		case !running:
		case author.IsAdmin() || slices.ContainsFunc(taught, func(c store.CountedClass) bool { return c.ID == a.ClassID }):
			sentences = append(sentences, s.describeAssignment(a, names))
		default:
			others, othersLearners = others+1, othersLearners+len(names)
		}
	}
	if others > 0 {
		sentences = append(sentences, fmt.Sprintf(
			"In other instructors' classes, this affects %s, and %s with work left to do.",
			phrase.Count(others, "assignment", "assignments"), phrase.Count(othersLearners, "learner", "learners")))
	}
	if sentences == nil {
		return Warning{}, nil
	}
	return Warning{consequence, sentences}, nil
}

func (s *Service) describeAssignment(a model.Assignment, unfinished []string) string {
	switch learners := phrase.Count(len(unfinished), "learner", "learners"); {
	case s.store.Now().Before(a.OpensAt):
		return fmt.Sprintf("“%s” in the class “%s” opens on %s, for %s.",
			a.Title, a.ClassName, a.Local(a.OpensAt).Format("Mon 2 Jan 2006"), learners)
	case len(unfinished) == 0:
		return fmt.Sprintf("“%s” in the class “%s” is open, but nobody has this work left to do.", a.Title, a.ClassName)
	default:
		return fmt.Sprintf("“%s” in the class “%s” is open, and has %s with this work left to do: %s.",
			a.Title, a.ClassName, learners, phrase.Abridge(unfinished, 5))
	}
}

// unfinished names the learners who can still earn points on any of some problems of an assignment.
// The assignment is running unless it has closed for the class and for each of its learners.
func (s *Service) unfinished(
	db store.Reader, a model.Assignment, problemIDs []int64,
) (names []string, running bool, err error) {
	learners, err := db.Members(a.ClassID, model.Learner)
	if err != nil {
		return nil, false, err
	}
	ids := make([]int64, len(learners))
	for i, learner := range learners {
		ids[i] = learner.UserID
	}
	a.Problems = slices.DeleteFunc(a.Problems, func(p model.AssignedProblem) bool {
		return !slices.Contains(problemIDs, p.ProblemID)
	})
	grades, err := db.Grades([]model.Assignment{a}, ids)
	if err != nil {
		return nil, false, err
	}
	now := s.store.Now()
	running = !model.Terms{Assignment: &a}.ClosedAt(now)
	for _, learner := range learners {
		grade := grades[learner.UserID][0]
		running = running || !grade.ClosedAt(now)
		outOfTime := grade.ClosedAt(now) || a.Timed() && grade.Started() && !grade.ClockRunsAt(now)
		left := func(p model.ProblemGrade) bool {
			return model.Standing{Terms: grade.Terms, ProblemGrade: p}.Workable()
		}
		if !outOfTime && slices.ContainsFunc(grade.Problems, left) {
			names = append(names, learner.Name())
		}
	}
	slices.SortFunc(names, func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) })
	return names, running, nil
}
