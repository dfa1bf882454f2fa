package authoring

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// prepareTime limits compiling and solving, so that a save ends before its request times out.
const prepareTime = 2 * time.Minute

// Preparer compiles checkers and runs model solutions, wherever that happens.
type Preparer interface {
	// Languages lists those on offer, or fails with an Unavailable error if no program can run.
	Languages(context.Context) (model.Languages, error)
	Prepare(context.Context, judge.PrepareRequest) (judge.PrepareResult, error)
	Checker
}

// prepare compiles a problem's programs, has the model solution give the missing answers, and tries the checker.
// With no sandbox a checker is stored uncompiled, so that a problem can be imported before it can be solved.
func (s *Service) prepare(ctx context.Context, c *ValidatedDraft, stored model.Problem) error {
	if c.Problem.Checker == nil && c.Problem.Solution == nil {
		return nil
	}
	request := judge.PrepareRequest{Limits: c.Problem.Limits}
	var unsolved []int
	for i, test := range c.Tests {
		if test.Unsolved && c.Errors[TestField(i)] == "" && c.Errors["cpu_ms"]+c.Errors["memory_mib"] == "" {
			unsolved, request.Inputs = append(unsolved, i), append(request.Inputs, test.Input)
		}
	}
	offered, err := s.preparer.Languages(ctx)
	if model.Is(err, model.Unavailable) {
		if len(unsolved) > 0 {
			c.Errors["solution"] = err.Error() + " The model solution cannot be run, so please enter the answer for each test."
		}
		return nil
	} else if err != nil {
		return err
	}
	request.Checker = c.runnable("checker", c.Problem.Checker, offered)
	if len(unsolved) > 0 || c.Problem.Solution != nil && offers(offered, c.Problem.Solution.Language) {
		request.Solution = c.runnable("solution", c.Problem.Solution, offered)
	}
	ctx, cancel := context.WithTimeout(ctx, prepareTime)
	defer cancel()
	prepared, err := s.preparer.Prepare(ctx, request)
	if err == nil {
		c.takeAnswers(prepared, unsolved)
		err = s.tryChangedChecker(ctx, c, stored)
	}
	if errors.Is(err, context.DeadlineExceeded) {
		return model.Errorf(model.Unavailable,
			"Compiling and solving took more than %.0f minutes, so nothing was saved. "+
				"Try again, or enter the answers for the tests yourself.", prepareTime.Minutes())
	}
	return err
}

func offers(offered model.Languages, id string) bool {
	_, found := offered.Find(id)
	return found
}

// runnable returns the program, or nil if it has an error or cannot be run here.
func (c *ValidatedDraft) runnable(field string, program *model.Program, offered model.Languages) *model.Program {
	if program == nil || c.Errors[field] != "" {
		return nil
	}
	if !offers(offered, program.Language) {
		language, _ := toolchain.Languages().Find(program.Language) // an unknown language is already an error
		c.Errors[field] = fmt.Sprintf("This server cannot run %s, which the %s is written in.", language.Name, field)
		return nil
	}
	return program
}

func (c *ValidatedDraft) takeAnswers(prepared judge.PrepareResult, unsolved []int) {
	byField := map[string]string{"checker": prepared.CheckerError, "solution": prepared.SolutionError}
	for field, message := range byField {
		if message != "" {
			c.Errors[field] = message
		}
	}
	for k, answer := range prepared.Answers {
		test := &c.Tests[unsolved[k]]
		test.Answer, test.Unsolved = answer.Text, false
		if message := cmp.Or(answer.Error, sampleError(test.TestCase)); message != "" {
			c.setTestError(unsolved[k], message)
		}
	}
	c.Problem.Version = c.version()
}
