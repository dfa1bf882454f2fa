package practice

import (
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// Each wrong answer is told where it first goes wrong, so enough of them lead to the right one. Such an answer is
// accepted, but it is marked as guided. A malformed answer is told only about its form, and a check of the working
// needs a wrong answer before it, so neither is counted.

// wrongAnswersLeft is how many more wrong answers to an attempt's input would still leave the next answer unguided.
// It is negative once that answer is guided. If there is no limit, it stays at task.UsualAllowance.
func wrongAnswersLeft(db store.Reader, attempt model.Attempt) (int, error) {
	wrong, err := db.WrongAnswers(attempt, task.UsualAllowance+1)
	if err != nil || attempt.Mode != model.AnswerMode {
		return task.UsualAllowance - wrong, err
	}
	_, instance, err := parseAttempt(attempt)
	if err != nil || instance.InvitesTrials() {
		return task.UsualAllowance, err
	}
	return instance.Allowance() - wrong, nil
}

// markGuided sets Guided on an answer that is about to be stored.
// It runs in the transaction, so that answers which are sent together are counted too.
func markGuided(tx store.Tx, attempt model.Attempt, submission *model.Submission) error {
	// Most answers stop here, without their input being parsed while the database is locked.
	if wrong, err := tx.WrongAnswers(attempt, task.LeastAllowance+1); err != nil || wrong <= task.LeastAllowance {
		return err
	}
	left, err := wrongAnswersLeft(tx.Reader, attempt)
	submission.Guided = left < 0
	return err
}

// guidingCostsPoints reports whether an answer to an attempt would lose the learner points now if it were guided.
func guidingCostsPoints(db store.Reader, attempt model.Attempt, now time.Time) (bool, error) {
	next := model.Submission{UserID: attempt.UserID, ProblemID: attempt.ProblemID, Mode: attempt.Mode, CreatedAt: now}
	terms, err := db.TermsOn(attempt.UserID, attempt.ProblemID)
	if err != nil {
		return false, err
	}
	return couldEarn(db, next, terms, model.Assignment.RefusesGuided)
}

// addCredit fills in what the attempt and its latest answer mean for the learner's assignments.
func (view *AttemptView) addCredit(db store.Reader, now time.Time) error {
	if view.Last != nil {
		if err := showCredit(db, view.Last); err != nil {
			return err
		}
	}
	if view.State == model.Solved {
		view.PracticeOnly = view.Last != nil && view.Last.PracticeOnly
		return nil
	}
	left, err := wrongAnswersLeft(db, view.Attempt)
	if err != nil || left > 0 || view.State != model.Open {
		return err
	}
	costs, err := guidingCostsPoints(db, view.Attempt, now)
	view.LastChance, view.PracticeOnly = costs && left == 0, costs && left < 0
	return err
}

// practiceOnlyInputs lists the hashes of those of an author's by-hand inputs on which the learner can no longer earn
// the points of an open assignment.
func practiceOnlyInputs(
	db store.Reader, user model.User, problem model.Problem, tests []model.TestCase, now time.Time,
) (hashes []string, err error) {
	attempt := model.Attempt{
		UserID: user.ID, ProblemID: problem.ID, Mode: model.AnswerMode, Task: problem.Task, Options: problem.Options,
	}
	if len(tests) == 0 {
		return nil, nil
	}
	if costs, err := guidingCostsPoints(db, attempt, now); err != nil || !costs {
		return nil, err
	}
	for _, test := range tests {
		attempt.Input, attempt.InputHash = test.Input, model.Hash(test.Input)
		if left, err := wrongAnswersLeft(db, attempt); err != nil {
			return nil, err
		} else if left < 0 {
			hashes = append(hashes, attempt.InputHash)
		}
	}
	return hashes, nil
}
