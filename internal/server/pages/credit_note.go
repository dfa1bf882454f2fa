package pages

import (
	"fmt"

	"kmpjudge/internal/model"
)

var exclusionNotes = map[model.Exclusion]string{
	model.BeforeOpening:  "It does not count, because it was sent before the assignment opened.",
	model.OtherMode:      "It does not count, because the assignment does not accept this way of solving.",
	model.BeforeStart:    "It does not count, because it was sent before the learner started the quiz.",
	model.AfterTimeLimit: "It does not count, because it was sent after the learner's time ran out.",
	model.OutOfTries:     "It does not count, because the learner had used all their tries.",
}

// CreditNote says why a submission earns less than full points or more than none, or is empty.
func (v learnerWorkView) CreditNote(submission model.Submission) string {
	switch credit, at := v.Credits[submission.ID], submission.CreatedAt; {
	case credit.Exclusion != model.NotExcluded:
		return exclusionNotes[credit.Exclusion]
	case v.ClosedAt(at):
		return "It was sent too late to earn points."
	case credit.Guided:
		return "It earns nothing, because it came after too many wrong answers to the same input."
	case credit.Partial.Total > 0 && v.LateAt(at):
		return fmt.Sprintf("It has %d of %d right and was late, so its partial credit is %s.",
			credit.Partial.Right, credit.Partial.Total, credit.Earned)
	case credit.Partial.Total > 0:
		return fmt.Sprintf("It has %d of %d right, so its partial credit is %s.",
			credit.Partial.Right, credit.Partial.Total, credit.Earned)
	case v.LateAt(at):
		return fmt.Sprintf("It was late, when work was worth %d%%.", v.CreditAt(at))
	}
	return ""
}
