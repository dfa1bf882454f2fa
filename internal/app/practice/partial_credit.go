package practice

import (
	"slices"

	"kmpjudge/internal/judge/compare"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/text/plaintext"
)

// countsTests reports whether a program's tests must all be run, even after one has failed.
func countsTests(db store.Reader, program model.Submission) (bool, error) {
	if program.Tally.Total > 0 {
		return true, nil // A rejudge must not lose the count, even if the class has been archived.
	}
	terms, err := db.TermsOn(program.UserID, program.ProblemID)
	return slices.ContainsFunc(terms, func(t model.Terms) bool { return t.CountsTestsOf(program) }), err
}

// tallyTaskless counts the right entries of an output that JudgeOutput has given a verdict.
// With a checker the stored answer is only one of the right ones, so the output is a single entry.
func tallyTaskless(problem model.Problem, test model.TestCase, output string, verdict model.Verdict) model.Tally {
	if verdict != model.WrongAnswer {
		return model.Tally{}
	}
	rules, err := compare.Parse(slices.Concat(problem.Flags, test.Flags))
	if problem.Checker != nil || err != nil {
		return model.Tally{}.OfWrong()
	}
	return rules.Tally(test.Answer, plaintext.DecodeLossy(output))
}

// showCredit sets what a stored submission may say about points. Its tally is shown only where it earns some,
// because anywhere else it would only tell a guesser which changes help.
func showCredit(db store.Reader, submission *model.Submission) error {
	counted := submission.Tally.Total > 1
	if !counted && !submission.Guided {
		return nil
	}
	assignments, err := assignmentsAtStake(db, *submission, func(a model.Assignment) bool {
		return counted && a.PartialCredit || submission.Guided && a.RefusesGuided()
	})
	for _, assignment := range assignments {
		if submission.Guided && assignment.RefusesGuided() {
			submission.PracticeOnly = true
		} else {
			submission.PartialCredit = &submission.Tally
		}
	}
	return err
}

// assignmentsAtStake lists the learner's assignments that are wanted, and in which a submission could earn points.
// It need not be stored yet.
func assignmentsAtStake(
	db store.Reader, submission model.Submission, wanted func(model.Assignment) bool,
) (assignments []model.Assignment, err error) {
	terms, err := db.TermsOn(submission.UserID, submission.ProblemID)
	terms = slices.DeleteFunc(terms, func(t model.Terms) bool {
		return !wanted(*t.Assignment) || t.ClosedAt(submission.CreatedAt)
	})
	if err != nil || len(terms) == 0 {
		return nil, err
	}
	earlier, err := db.OutcomesBefore(submission)
	for _, own := range terms {
		if own.CouldEarn(submission.Outcome(), earlier) {
			assignments = append(assignments, *own.Assignment)
		}
	}
	return assignments, err
}
