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

// showCredit sets what one learner's stored submissions may say about points. A tally is shown only where it earns
// some, because anywhere else it would only tell a guesser which changes help.
func showCredit(db store.Reader, submissions ...*model.Submission) (err error) {
	termsOn := map[int64][]model.Terms{}
	for _, s := range submissions {
		counted := s.Tally.Total > 1
		if !counted && !s.Guided {
			continue
		}
		if _, read := termsOn[s.ProblemID]; !read {
			if termsOn[s.ProblemID], err = db.TermsOn(s.UserID, s.ProblemID); err != nil {
				return err
			}
		}
		refuses := func(a model.Assignment) bool { return s.Guided && a.RefusesGuided() }
		credits := func(a model.Assignment) bool { return counted && a.PartialCredit && !refuses(a) }
		if s.PracticeOnly, err = couldEarn(db, *s, termsOn[s.ProblemID], refuses); err != nil {
			return err
		}
		if earns, err := couldEarn(db, *s, termsOn[s.ProblemID], credits); err != nil {
			return err
		} else if earns {
			s.PartialCredit = &s.Tally
		}
	}
	return nil
}

// couldEarn reports whether a submission could earn points under any of some terms whose assignment meets a condition.
// The submission need not be stored yet.
func couldEarn(
	db store.Reader, submission model.Submission, terms []model.Terms, condition func(model.Assignment) bool,
) (bool, error) {
	for _, own := range terms {
		if !condition(*own.Assignment) || !own.TakesAt(submission.CreatedAt, submission.Mode) {
			continue
		}
		earlier, err := db.OutcomesBefore(submission)
		if err != nil || own.CouldEarn(submission.Outcome(), earlier) {
			return err == nil, err
		}
	}
	return false, nil
}
