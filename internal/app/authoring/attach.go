package authoring

import (
	"context"
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/kattis"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

// AttachRequest accepts one choice of a [TaskOffer].
type AttachRequest struct {
	Slug string
	// Task and Options need say only enough to tell the choice from the others.
	Task    string
	Options map[string]string
	NoSweep bool
	// Revision, unless it is 0, is that of the offer which the author read.
	Revision int
}

// AttachTask gives a taskless problem a task that agrees with all of its answers.
func (s *Service) AttachTask(ctx context.Context, author model.User, request AttachRequest) (model.Problem, error) {
	draft, err := s.Draft(ctx, author, request.Slug)
	if err != nil {
		return model.Problem{}, err
	}
	if draft.Task != "" {
		return model.Problem{}, model.Errorf(model.Conflict, "This problem already has the task %s.", draft.Task)
	}
	if request.Revision != 0 && request.Revision != draft.Revision {
		return model.Problem{}, ErrChanged
	}
	offer, err := s.TaskOffer(ctx, author, request.Slug)
	if err != nil {
		return model.Problem{}, err
	}
	choice, err := request.choose(offer.Choices)
	if err != nil {
		return model.Problem{}, err
	}
	draft.Task, draft.Options, draft.Sweep = choice.Task, choice.Options, !request.NoSweep
	draft.Modes = append(draft.Modes, model.AnswerMode)
	draft.Files = withSolution(draft.Files, draft.Solution)
	draft.Flags, draft.Checker, draft.Solution, draft.Datasets = nil, nil, nil, nil
	for i, test := range draft.Tests {
		if isTooLongForTask(model.TestCase{Input: test.Input}) {
			test.Use = model.SecretTest
		}
		draft.Tests[i] = TestDraft{Input: test.Input, Use: test.Use, Name: test.Name}
	}
	// The revision refuses this if the answers that were compared are no longer the problem's.
	return s.Update(ctx, author, request.Slug, draft)
}

func (r AttachRequest) choose(offered []TaskChoice) (TaskChoice, error) {
	if len(offered) == 0 {
		return TaskChoice{}, model.Errorf(model.Conflict, "No task can be attached. Either none gives every answer of "+
			"this problem, or its tests are too few or too alike to show that one does.")
	}
	var (
		labels  []string
		fitting []TaskChoice
	)
	for _, choice := range offered {
		labels = append(labels, choice.Label())
		fits := r.Task == "" || r.Task == choice.Task
		for key, value := range r.Options {
			fits = fits && choice.Options[key] == value
		}
		if fits {
			fitting = append(fitting, choice)
		}
	}
	if len(fitting) != 1 {
		return TaskChoice{}, model.Errorf(model.Invalid,
			"Please name exactly one of the tasks that give every answer of this problem: %s.", strings.Join(labels, "; "))
	}
	return fitting[0], nil
}

// withSolution files a model solution among the accepted programs, where it can still be verified and exported.
func withSolution(files []model.ProblemFile, solution *model.Program) []model.ProblemFile {
	if solution == nil {
		return files
	}
	folder := model.SubmissionsFolder + "accepted/model_solution"
	for slices.ContainsFunc(files, func(f model.ProblemFile) bool { return strings.HasPrefix(f.Path+"/", folder+"/") }) {
		folder += "_2"
	}
	add := func(name, source string) {
		files = append(files, model.ProblemFile{Path: path.Join(folder, name), Content: []byte(source)})
	}
	add(kattis.FileName(*solution, toolchain.Languages()), solution.Source)
	for name, source := range solution.Files {
		add(name, source)
	}
	return files
}
