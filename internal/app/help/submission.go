package help

import (
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// Over is the rule for the work of a learner. Only one's own work is limited, so an instructor gets all help with it.
func (r Rule) Over(learnerID int64) Rule {
	if learnerID != r.userID {
		return Rule{}
	}
	return r
}

// Withhold takes out of a submission all that the user may not see now. It stays stored, for the instructor now and
// for the learner later.
func (r Rule) Withhold(submission *model.Submission) {
	r = r.Over(submission.UserID)
	offers, details := r.On(model.Problem{ID: submission.ProblemID}), &submission.Details
	if details.Counterexample != nil && !offers.Counterexample.Offered {
		details.Counterexample, submission.WhyCounterexampleWithheld = nil, offers.Counterexample.WhyWithheld
		// A mistake's message quotes the counterexample, so its general summary is shown instead.
		submission.Mistakes = slices.Clone(submission.Mistakes)
		for i, named := range submission.Mistakes {
			mistake, _ := task.FindMistake(named.ID)
			submission.Mistakes[i].Message = mistake.Summary
		}
	}
	// The explanation of a malformed answer only describes the form, so it is always shown.
	if submission.Verdict == model.WrongAnswer && details.Explanation != nil && !offers.Explanation.Offered {
		details.Explanation, submission.WhyExplanationWithheld = nil, offers.Explanation.WhyWithheld
	}
	if !offers.Parts.Offered {
		details.Parts = nil
		if submission.Verdict == model.Malformed {
			submission.Mistakes = nil // "you left out the last entry" would confirm the others without using a try
		}
	}
	if !r.Study().Offered {
		keepOnlyVerdict(submission)
	}
}

// keepOnlyVerdict replaces a message that says where or why a submission is wrong.
func keepOnlyVerdict(submission *model.Submission) {
	submission.Mistakes = nil
	switch {
	case submission.FailedProgram() && submission.Verdict != model.CompileError:
		submission.Message = "Your program did not pass every test."
	case submission.Verdict == model.WrongAnswer:
		submission.Message = "That is not the right answer."
	}
}
