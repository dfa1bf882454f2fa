package practice

import (
	"math/rand/v2"
	"slices"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// rememberedAttempts is how far back the author's inputs are compared with a learner's earlier ones.
const rememberedAttempts = 200

// chooseInput picks the input for a new attempt. Recent holds the learner's earlier attempts, newest first.
func chooseInput(db store.Reader, exercise *task.Task, user model.User, problem model.Problem,
	request StartRequest, recent []model.Attempt, now time.Time,
) (string, error) {
	if request.Mode == model.DatasetMode {
		return exercise.Dataset(rand.Uint64()).Input(), nil
	}
	tests, err := db.TestCases(problem.ID, model.ByHandTest)
	if err != nil {
		return "", err
	}
	known, err := readKnownAnswers(db, user, problem)
	if err != nil {
		return "", err
	}
	excluded, err := practiceOnlyInputs(db, user, problem, tests, now)
	if err != nil {
		return "", err
	}
	// An author's input is left out once its answer has been shown, since the learner could copy that answer.
	for _, test := range tests {
		if instance, err := exercise.Read(test.Input); err == nil && known[instance.AnswerKey()] == shown {
			excluded = append(excluded, model.Hash(test.Input))
		}
	}
	// So is one that they had before a quiz began. An instructor who previews it again should still see the author's.
	for _, attempt := range recent {
		if request.early(attempt) && !user.Teaches() {
			excluded = append(excluded, attempt.InputHash)
		}
	}
	if request.Different && len(recent) > 0 {
		excluded = append(excluded, recent[0].InputHash)
	}
	if i := leastRecent(inputHashes(tests), excluded, recent); i >= 0 {
		return tests[i].Input, nil
	}
	return known.generate(func() *task.Instance { return exercise.ByHand(rand.Uint64()) }), nil
}

func inputHashes(tests []model.TestCase) []string {
	hashes := make([]string, len(tests))
	for i, test := range tests {
		hashes[i] = model.Hash(test.Input)
	}
	return hashes
}

// leastRecent picks, at random, one of the author's inputs that the learner has gone longest without.
// It returns the index of its hash, or -1 if all are excluded.
func leastRecent(hashes, excluded []string, recent []model.Attempt) int {
	chosen, oldest := -1, -1
	for _, i := range rand.Perm(len(hashes)) {
		if age := age(hashes[i], recent); age > oldest && !slices.Contains(excluded, hashes[i]) {
			chosen, oldest = i, age
		}
	}
	return chosen
}

// age counts the attempts since the learner last had an input. It is len(recent) if they never had it.
func age(inputHash string, recent []model.Attempt) int {
	if i := slices.IndexFunc(recent, func(a model.Attempt) bool { return a.InputHash == inputHash }); i >= 0 {
		return i
	}
	return len(recent)
}
