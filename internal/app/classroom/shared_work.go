package classroom

import (
	"context"
	"errors"
	"slices"
	"time"

	"kmpjudge/internal/judge/similarity"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// SharedScope says whose programs for what are compared.
type SharedScope struct {
	Class      model.Class
	Assignment model.Assignment
	// Problems lists the assignment's problems that can be solved with a program.
	// Problem is the one that is reported on, or nil if there are none.
	Problems []model.AssignedProblem
	Problem  *model.AssignedProblem
}

// SharedWork is what a class's programs for one problem share. It is evidence, and says nothing of the cause.
type SharedWork struct {
	SharedScope
	// Programs counts the learners who sent one.
	Programs int
	// Pairs has those that share the most first. MorePairs counts the ones that are left off.
	Pairs     []ProgramPair
	MorePairs int
	// TooShort, Common and Unpaired are as in a similarity.Report, and are sorted by name.
	TooShort, Common, Unpaired []model.Member
}

// ProgramPair is two programs that share rare things. First was sent first.
type ProgramPair struct {
	First, Second SentProgram
	Kinds         []similarity.Kind
}

// SentProgram is a learner's first accepted program, or their last if none was accepted.
type SentProgram struct {
	Learner      model.Member
	SubmissionID int64
	Verdict      model.Verdict
	SentAt       time.Time
}

// SharedWork compares a class's programs for one problem of an assignment.
// If the slug is empty, that is its first problem that takes programs.
func (s *Service) SharedWork(
	ctx context.Context, instructor model.User, assignmentID int64, slug string,
) (SharedWork, error) {
	db := s.store.Read(ctx)
	scope, err := sharedScope(db, instructor, assignmentID, slug)
	if err != nil || scope.Problem == nil {
		return SharedWork{SharedScope: scope}, err
	}
	if err := s.comparing.Acquire(ctx, 1); err != nil {
		return SharedWork{}, err
	}
	defer s.comparing.Release(1)
	class, err := indexPrograms(db, scope)
	if err != nil {
		return SharedWork{}, err
	}
	report := class.index.Report()
	work := SharedWork{
		SharedScope: scope, Programs: len(class.sent), MorePairs: report.More,
		TooShort: class.authors(report.TooShort), Common: class.authors(report.Common),
		Unpaired: class.authors(report.Unpaired),
	}
	for _, pair := range report.Pairs {
		work.Pairs = append(work.Pairs, ProgramPair{class.sent[pair.First], class.sent[pair.Second], pair.Kinds})
	}
	return work, nil
}

func sharedScope(
	db store.Reader, instructor model.User, assignmentID int64, slug string,
) (scope SharedScope, err error) {
	if scope.Assignment, err = taughtAssignment(db, instructor, assignmentID); err != nil {
		return scope, err
	}
	class, classErr := db.Class(scope.Assignment.ClassID)
	problems, problemsErr := db.Problems()
	if err := errors.Join(classErr, problemsErr); err != nil {
		return scope, err
	}
	scope.Class = class
	scope.Problems = slices.DeleteFunc(slices.Clone(scope.Assignment.Problems), func(a model.AssignedProblem) bool {
		return !scope.Assignment.Counts(model.CodeMode) ||
			!slices.ContainsFunc(problems, func(p model.Problem) bool { return p.ID == a.ProblemID && p.TakesPrograms() })
	})
	i := slices.IndexFunc(scope.Problems, func(p model.AssignedProblem) bool { return slug == "" || p.Slug == slug })
	if i >= 0 {
		scope.Problem = &scope.Problems[i]
	} else if slug != "" {
		return scope, model.Errorf(model.NotFound, "This assignment does not take programs for that problem.")
	}
	return scope, nil
}

// problemScope is a sharedScope that has a problem.
func problemScope(db store.Reader, instructor model.User, assignmentID int64, slug string) (SharedScope, error) {
	scope, err := sharedScope(db, instructor, assignmentID, slug)
	if err == nil && scope.Problem == nil {
		err = model.NoSuch("problem")
	}
	return scope, err
}

// classPrograms is a class's programs for one problem, numbered in the order in which they were sent.
type classPrograms struct {
	index *similarity.Index
	sent  []SentProgram
	// learners is sorted by name.
	learners []model.Member
	// kept has the whole of the programs that were asked for, by number.
	kept map[int]similarity.Program
}

// indexPrograms reads a class's programs. It keeps the sources of only the given learners.
func indexPrograms(db store.Reader, scope SharedScope, keep ...int64) (classPrograms, error) {
	given, givenErr := givenTexts(db, scope.Problem.ProblemID)
	learners, learnersErr := sortedMembers(db, scope.Class.ID, model.Learner)
	outputs, outputsErr := db.UnexplainedOutputs(scope.Assignment, scope.Problem.ProblemID)
	if err := errors.Join(givenErr, learnersErr, outputsErr); err != nil {
		return classPrograms{}, err
	}
	members, faults := map[int64]model.Member{}, map[int64][]string{}
	for _, learner := range learners {
		members[learner.UserID] = learner
	}
	for _, output := range outputs {
		faults[output.UserID] = append(faults[output.UserID], output.Input+faultSeparator+output.Got)
	}
	class := classPrograms{learners: learners, kept: map[int]similarity.Program{}}
	features := similarity.NewClass(given)
	err := db.EachComparedProgram(scope.Assignment, scope.Problem.ProblemID, func(p store.ComparedProgram) {
		learner, listed := members[p.UserID]
		if !listed {
			return // they joined between the two queries
		}
		program := similarity.Program{Language: p.Language, Source: p.Source, Faults: faults[p.UserID]}
		if slices.Contains(keep, p.UserID) {
			class.kept[len(class.sent)] = program
		}
		features.Add(program)
		class.sent = append(class.sent, SentProgram{learner, p.SubmissionID, p.Verdict, p.SentAt})
	})
	class.index = features.Index()
	return class, err
}

// authors lists by name the learners who sent some programs.
func (c classPrograms) authors(programs []int) []model.Member {
	wanted := map[int64]bool{}
	for _, number := range programs {
		wanted[c.sent[number].Learner.UserID] = true
	}
	return slices.DeleteFunc(slices.Clone(c.learners), func(m model.Member) bool { return !wanted[m.UserID] })
}
