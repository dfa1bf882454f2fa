package authoring

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// Judge runs programs in a sandbox.
type Judge interface {
	// Languages lists those that work, or says why no program can run.
	Languages(context.Context) (model.Languages, error)
	Judge(context.Context, judge.Job, func(judge.Update)) (judge.Report, error)
	Checker
}

// CheckStatus is the result of a [Check].
type CheckStatus string

// The statuses, as "kmpjudge problem verify" prints them.
const (
	Passed  CheckStatus = "ok"
	Failed  CheckStatus = "FAULT"
	Skipped CheckStatus = "skipped"
)

// Check is one thing that was verified.
type Check struct {
	Problem string // Its slug.
	Subject string // "tests", "checker", "mistakes", "programs", or the name of one program.
	Status  CheckStatus
	Detail  string
}

// VerifyRequest says what to verify, and with what.
type VerifyRequest struct {
	// Slug names one problem. If it is empty, every stored problem is verified.
	Slug string
	// Course is the shipped course, which has the programs.
	Course fs.FS
	Judge  Judge
	// Report is given each check as soon as it is made.
	Report func(Check)
}

// Verify checks that a problem's tests can be read, that they expose every mistake that
// applies, and that its shipped and imported programs get the verdicts that they declare. It goes on
// after a failed check. It returns an error only if the checks could not be made.
func (s *Service) Verify(ctx context.Context, v VerifyRequest) error {
	course, err := readCourse(v.Course)
	if err != nil {
		return err
	}
	problems, err := s.store.Read(ctx).Problems()
	if err != nil {
		return err
	}
	if v.Slug != "" {
		problems = slices.DeleteFunc(problems, func(p model.Problem) bool { return p.Slug != v.Slug })
		if len(problems) == 0 {
			return model.Errorf(model.NotFound, "There is no problem with the slug %.80q.", v.Slug)
		}
	}
	for _, listed := range problems {
		problem, tests, err := s.store.Read(ctx).ProblemWithTests(listed.ID)
		files, filesErr := s.store.Read(ctx).ProblemFiles(listed.ID)
		if err = errors.Join(err, filesErr); err != nil {
			verifier{VerifyRequest: v, problem: listed}.note("tests", Failed, "they cannot be loaded: %v", err)
		} else {
			verifier{v, course, problem, tests, files}.verify(ctx)
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// verifier verifies one problem.
type verifier struct {
	VerifyRequest
	shipped []shippedTopic
	problem model.Problem
	tests   []model.TestCase
	files   []model.ProblemFile
}

func (v verifier) note(subject string, status CheckStatus, format string, args ...any) {
	v.Report(Check{v.problem.Slug, subject, status, fmt.Sprintf(format, args...)})
}

func (v verifier) verify(ctx context.Context) {
	if !v.problem.HasTask() {
		v.note("tests", Passed, "%d read", len(v.tests))
		v.verifyChecker(ctx)
		v.runPrograms(ctx, v.storedPrograms(), true)
		return
	}
	exercise, err := task.New(v.problem.Task, v.problem.Options)
	if err != nil {
		v.note("tests", Failed, "they cannot be read: %v", err)
		return
	}
	instances := v.readTests(exercise)
	v.exposeMistakes(exercise, slices.Concat(instances, v.readSweep(exercise)))
	programs, readable := v.storedPrograms(), len(instances) == len(v.tests)
	if v.problem.TakesPrograms() {
		programs = append(v.shippedPrograms(exercise, readable), programs...)
	}
	v.runPrograms(ctx, programs, readable)
}

// readTests returns those that can be read.
func (v verifier) readTests(exercise *task.Task) (instances []*task.Instance) {
	for i, test := range v.tests {
		if instance, err := exercise.Read(test.Input); err != nil {
			v.note("tests", Failed, "test %d cannot be read: %v", i+1, err)
		} else {
			instances = append(instances, instance)
		}
	}
	if len(instances) == len(v.tests) {
		v.note("tests", Passed, "%d read", len(instances))
	}
	return instances
}

func (v verifier) readSweep(exercise *task.Task) (instances []*task.Instance) {
	for i, input := range v.problem.Sweep {
		if instance, err := exercise.Read(input); err != nil {
			v.note("tests", Failed, "input %d of the sweep cannot be read: %v", i+1, err)
		} else {
			instances = append(instances, instance)
		}
	}
	return instances
}

func (v verifier) exposeMistakes(exercise *task.Task, instances []*task.Instance) {
	if exercise.Kind().ByHandOnly {
		return // Such a task has no tests.
	}
	mistakes := exercise.Mistakes()
	var hidden []string
	for _, mistake := range mistakes {
		if !slices.ContainsFunc(instances, func(in *task.Instance) bool { return in.Exposes(mistake.ID) }) {
			hidden = append(hidden, mistake.ID)
		}
	}
	switch {
	case len(hidden) > 0:
		v.note("mistakes", Failed, "no test exposes %s; add tests that do, or turn on the generated tests",
			strings.Join(hidden, ", "))
	case len(mistakes) > 0:
		v.note("mistakes", Passed, "%d exposed", len(mistakes))
	}
}
