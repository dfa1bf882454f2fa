package practice

import (
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// ErrEarlyInput refuses an answer to an input that the learner could have worked on before their clock started.
var ErrEarlyInput = model.Errorf(model.Conflict, "You were given this input before you started the quiz, so it "+
	"cannot earn points. Please take a new input. This costs you no try.")

// limitedStandings is store.LimitedStandings without the query for a guest, who is in no class.
func limitedStandings(db store.Reader, user model.User, problemID int64) (model.Standings, error) {
	if !user.HasAccount() {
		return nil, nil
	}
	return db.LimitedStandings(user.ID, problemID)
}

// admit fails if the limits of an assignment refuse a submission. Otherwise it notes on the submission how it counts.
// It runs in the transaction that stores the submission, so that two requests cannot share the last try.
func admit(tx store.Tx, user model.User, submission *model.Submission, now time.Time) error {
	standings, err := limitedStandings(tx.Reader, user, submission.ProblemID)
	if err != nil || len(standings) == 0 {
		return err
	}
	submission.CreatedAt = now // The grade must go by the same moment as this check.
	taking := standings.Taking(now, submission.Mode)
	if len(taking) == 0 {
		submission.WhyPractice = standings[0].WhyPractice(submission.Outcome())
		return nil
	}
	if err := taking.NeedTry(); err != nil {
		return err
	}
	submission.TriesLeft = taking.TriesLeftAfter(submission.Verdict)
	started := taking.ClockStarted()
	if started.IsZero() || submission.AttemptID == nil {
		return nil
	}
	handedOut, err := tx.AttemptTime(*submission.AttemptID)
	if err == nil && handedOut.Before(started) {
		return ErrEarlyInput
	}
	return err
}

// clockStarted is when the user began the quiz for which they are solving a problem, or the zero time.
func clockStarted(db store.Reader, user model.User, problemID int64, mode model.Mode) (time.Time, error) {
	standings, err := limitedStandings(db, user, problemID)
	return standings.Taking(db.Now(), mode).ClockStarted(), err
}

// checkFreeToAsk fails if a topic quiz's question on a problem would use one of an assignment's tries.
func checkFreeToAsk(db store.Reader, user model.User, problem model.Problem) error {
	standings, err := limitedStandings(db, user, problem.ID)
	for _, standing := range standings.Taking(db.Now(), model.AnswerMode) {
		switch {
		case !standing.Limited():
		case !standing.HasDue() && !standing.Assignment.Timed():
			return model.Errorf(model.Conflict, "This topic quiz asks “%s”, and “%s” limits your tries at that "+
				"problem. Please solve it for the assignment first. If you have no tries left, ask your instructor.",
				problem.Title, standing.Assignment.Title)
		default:
			return model.Errorf(model.Conflict, "This topic quiz asks “%s”, and “%s” limits your tries at that "+
				"problem. Please solve it for the assignment first, or come back when the assignment is over.",
				problem.Title, standing.Assignment.Title)
		}
	}
	return err
}
