package practice

import (
	"context"
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// tasklessAttempt makes a dataset attempt at a taskless problem, from one of the secret tests that it may hand out.
func (s *Service) tasklessAttempt(
	ctx context.Context, user model.User, problem model.Problem, recent []model.Attempt,
) (model.Attempt, error) {
	if err := canCheck(ctx, s.judge, problem); err != nil {
		return model.Attempt{}, err
	}
	datasets, err := s.datasetsOf(ctx, problem)
	if err != nil {
		return model.Attempt{}, err
	}
	if len(datasets) == 0 {
		return model.Attempt{}, model.Errorf(model.Conflict, "This problem has no test that it can hand out as a "+
			"dataset. Please submit a program if it takes one, or else tell your instructor.")
	}
	db := s.store.Read(ctx)
	handedOut, revealed, err := db.HandedOutTests(user.ID, problem.ID)
	if err != nil {
		return model.Attempt{}, err
	}
	// A test that they have had already gives nothing more away, but it counts towards their cap.
	for _, hash := range datasets {
		if len(handedOut) < model.MaxDatasets && !slices.Contains(handedOut, hash) {
			handedOut = append(handedOut, hash)
		}
	}
	chosen := leastRecent(handedOut, revealed, recent)
	if chosen < 0 {
		return model.Attempt{}, model.Errorf(model.Conflict,
			"This problem has no dataset left for you, because you have seen the answer to each of yours.")
	}
	test, err := db.TestCaseByInput(problem.ID, handedOut[chosen])
	return model.Attempt{
		UserID: user.ID, ProblemID: problem.ID, ProblemVersion: problem.Version,
		Mode: model.DatasetMode, State: model.Open, Options: map[string]string{},
		Input: test.Input, InputHash: test.InputHash, Answer: test.Answer, Flags: test.Flags,
	}, err
}

// datasetsOf returns a problem's datasets. It chooses them if the problem was stored without any choice.
func (s *Service) datasetsOf(ctx context.Context, problem model.Problem) ([]string, error) {
	if problem.Datasets != nil {
		return problem.Datasets, nil
	}
	problem, tests, err := s.store.Read(ctx).ProblemWithTests(problem.ID)
	if err != nil {
		return nil, err
	}
	problem.Datasets = model.ChooseDatasets(tests, problem.Datasets)
	return problem.Datasets, s.store.Write(ctx, func(tx store.Tx) error { return tx.SetDatasets(problem) })
}

// startsWithSecretTest reports whether a learner's input begins with a test that the problem hands out as a dataset,
// ignoring spacing. Running the model solution on it would give the answer away.
func startsWithSecretTest(db store.Reader, problem model.Problem, input string) (bool, error) {
	if !slices.Contains(problem.AttemptModes(), model.DatasetMode) {
		return false, nil
	}
	datasets, err := db.ShortSecretInputs(problem.ID, MaxTrialInputBytes)
	tokens := func(text string) string { return strings.Join(strings.Fields(text), " ") + " " }
	typed := tokens(input)
	isPrefix := func(dataset string) bool { return strings.HasPrefix(typed, tokens(dataset)) }
	return slices.ContainsFunc(datasets, isPrefix), err
}
