// Package course shows the topics and problems, and how far each learner has come through them.
package course

import (
	"context"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/app/lesson"
	"kmpjudge/internal/app/throttle"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// Service reads the course.
type Service struct {
	store           *store.Store
	comments, votes *throttle.Limiter
	// answers limits the checking of lessons' questions, and moves the storing of places.
	answers, moves *throttle.Limiter
	// lessons keeps lessons parsed, by the hash of their Markdown.
	lessons *lru.Cache[string, *lesson.Lesson]
}

// New makes the service.
func New(db *store.Store, limits throttle.Policy) *Service {
	lessons, _ := lru.New[string, *lesson.Lesson](64) // fails only for a size below 1
	return &Service{
		store:    db,
		comments: limits.New(10, 30*time.Second, "Too many comments in a short time."),
		votes:    limits.New(30, time.Second, "Too many votes in a short time."),
		answers:  limits.New(30, 2*time.Second, "Too many answers in a short time."),
		moves:    limits.New(60, time.Second, "Too many steps in a short time."),
		lessons:  lessons,
	}
}

// Problems lists, in course order, the problems that the viewer may open.
func (s *Service) Problems(ctx context.Context, viewer model.User) ([]model.Problem, error) {
	return s.store.Read(ctx).ProblemsFor(viewer)
}

// Statement is all that a learner may know of a problem.
type Statement struct {
	// Problem has no checker or model solution. It has no Explanation if WhyExplanationLocked is a sentence,
	// and neither that nor hints if WhyHintsWithheld is one.
	Problem                                model.Problem
	WhyExplanationLocked, WhyHintsWithheld string
	// Study says whether the visualisers, listings and other help inside the statement may be drawn.
	Study    help.Offer
	Progress model.Progress
	// Format describes the input and the output. It is empty if there is no task.
	Format  task.Description
	Samples []Sample
	// Files has the paths of the problem's files.
	Files []string
	// HasChecker is set if even an output cannot be judged without the sandbox.
	HasChecker bool
}

// Sample is an example input with its output.
type Sample struct {
	Input, Output string
	// ByHand is the same example as a worksheet would hold it. It is nil if the input is not fit for one.
	ByHand []task.ExamplePart
}

// Statement finds a problem that the viewer may open.
func (s *Service) Statement(ctx context.Context, viewer model.User, slug string) (Statement, error) {
	db := s.store.Read(ctx)
	problem, err := db.ProblemFor(viewer, slug)
	if err != nil {
		return Statement{}, err
	}
	statement := Statement{Problem: problem, HasChecker: problem.Checker != nil}
	statement.Problem.Checker, statement.Problem.Solution = nil, nil
	if statement.Progress, err = db.ProblemProgress(viewer.ID, problem.ID); err != nil {
		return Statement{}, err
	}
	if err := statement.withholdHelp(db, viewer); err != nil {
		return Statement{}, err
	}
	if statement.Files, err = db.ProblemFilePaths(problem.ID); err != nil {
		return Statement{}, err
	}
	tests, err := db.TestCases(problem.ID, model.SampleTest)
	if err != nil {
		return Statement{}, err
	}
	for _, test := range tests {
		input, output := test.Shown.Texts(test.Input, test.Answer)
		statement.Samples = append(statement.Samples, Sample{Input: input, Output: output})
	}
	if problem.HasTask() {
		err = statement.fillFromTask()
	}
	return statement, err
}

// fillFromTask fills in the formats, and the outputs of the samples.
func (s *Statement) fillFromTask() error {
	exercise, err := task.New(s.Problem.Task, s.Problem.Options)
	if err != nil {
		return err
	}
	s.Format = exercise.Describe()
	for i, sample := range s.Samples {
		instance, err := exercise.Read(sample.Input)
		if err != nil {
			return err
		}
		s.Samples[i].Output, s.Samples[i].ByHand = instance.Solve(), instance.ByHandExample()
	}
	return nil
}
