package practice

import (
	"context"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/text/plaintext"
)

// keptOutputBytes is how much of an output is stored. Any answer typed by hand fits.
const keptOutputBytes = 8 << 10

// Submit judges an output, as typed or uploaded. The verdict and the progress that it causes are on disk
// when it returns. Sending an attempt's latest output again returns that same submission.
func (s *Service) Submit(
	ctx context.Context, user model.User, attemptID int64, output string,
) (model.Submission, error) {
	if len(output) > model.MaxOutputBytes {
		return model.Submission{}, model.Errorf(model.TooLarge,
			"That output is larger than %d MiB, and the right one is far smaller. Is it the file you meant?",
			model.MaxOutputBytes>>20)
	}
	db := s.store.Read(ctx)
	attempt, problem, err := attemptToJudge(db, user, attemptID)
	if err != nil {
		return model.Submission{}, err
	}
	if err := s.submissions.TakeFor(user); err != nil {
		return model.Submission{}, err
	}
	submission := model.Submission{
		UserID: user.ID, ProblemID: problem.ID, ProblemVersion: attempt.ProblemVersion, AttemptID: &attempt.ID,
		Mode: attempt.Mode, OutputHash: model.Hash(output), ProblemSlug: problem.Slug, ProblemTitle: problem.Title,
	}
	text := plaintext.DecodeLossy(output)
	submission.Output, submission.OutputCut = truncateOutput(text)
	var (
		evidence model.Evidence
		mistakes []string
	)
	if attempt.Task == "" {
		err = s.judgeTaskless(ctx, problem, attempt, &submission, output)
	} else {
		evidence, mistakes, err = judgeByTask(db, problem, attempt, &submission, output)
	}
	if err != nil {
		return model.Submission{}, err
	}
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if repeated, err := checkAttemptOpen(tx, &submission); repeated || err != nil {
			return err
		}
		if err := admit(tx, user, &submission, s.store.Now()); err != nil {
			return err
		}
		if err := s.record(tx, user, attempt, &submission, text); err != nil {
			return err
		}
		return tx.AddMistakeNotes(submission, evidence, mistakes)
	})
	if err == nil {
		err = withholdHelp(db, user, &submission)
	}
	if err == nil {
		err = showCredit(db, &submission)
	}
	return submission, err
}

// attemptToJudge finds an attempt and its problem.
// In the usual case, a visible problem with a task, one quick query reads only the fields that judging needs.
func attemptToJudge(
	db store.Reader, user model.User, attemptID int64,
) (attempt model.Attempt, problem model.Problem, err error) {
	attempt, problem, err = db.AttemptToJudge(user.ID, attemptID)
	if err != nil || attempt.Task != "" && problem.VisibleTo(user) {
		return attempt, problem, err
	}
	if attempt, err = db.Attempt(user.ID, attemptID); err == nil {
		problem, err = visibleProblem(db, user, attempt)
	}
	return attempt, problem, err
}

// judgeByTask gives a submission its verdict, and says what that shows about which mistakes.
func judgeByTask(
	db store.Reader, problem model.Problem, attempt model.Attempt, submission *model.Submission, output string,
) (model.Evidence, []string, error) {
	_, instance, err := parseAttempt(attempt)
	if err != nil {
		return "", nil, err
	}
	result, err := checkAsTaught(db, problem, instance, output)
	if err != nil {
		return "", nil, err
	}
	submission.Verdict, submission.Message, submission.Mistakes = result.Verdict, result.Message, result.Mistakes
	submission.Tally = result.Tally
	if result.Explanation != nil {
		submission.Details.Explanation = &result.Explanation.Explanation
	}
	return outputEvidence(db, attempt, instance, result)
}

// checkAttemptOpen fails unless the attempt still takes submissions. If the output repeats the previous one, it
// replaces *submission with the stored one and reports repeated. An open attempt's output is not a repeat if its
// verdict has changed, as after a corrected test or checker.
func checkAttemptOpen(tx store.Tx, submission *model.Submission) (repeated bool, err error) {
	before, err := tx.AttemptStatus(submission.UserID, *submission.AttemptID)
	sameOutput := before.OutputHash == submission.OutputHash
	switch {
	case err != nil:
		return false, err
	case before.State == model.Revealed:
		return false, model.Errorf(model.Conflict,
			"The answer to this input has been shown. Take a new input to try again.")
	case sameOutput && (before.Verdict == submission.Verdict || before.State == model.Solved):
		*submission, err = tx.LastSubmission(*submission.AttemptID)
		return true, err
	case before.State == model.Solved:
		return false, model.Errorf(model.Conflict,
			"You have already solved this input. Take a new one to practise more.")
	}
	return false, nil
}

// record stores a submission, and updates its attempt and its quiz.
// The answer of a taskless problem may be corrected later, so there the whole output is kept for a rejudge.
func (s *Service) record(
	tx store.Tx, user model.User, attempt model.Attempt, submission *model.Submission, output string,
) error {
	size, keepWhole := len(submission.Output), attempt.Task == "" && submission.OutputCut
	if keepWhole {
		size += len(output)
	}
	if err := recordActivity(tx, user, size, s.store.Now()); err != nil {
		return err
	}
	if err := markGuided(tx, attempt, submission); err != nil {
		return err
	}
	if err := tx.AddSubmission(submission); err != nil {
		return err
	}
	if keepWhole {
		if err := tx.AddWholeOutput(submission.ID, output); err != nil {
			return err
		}
	}
	if submission.Verdict == model.Malformed {
		return nil
	}
	right := submission.Verdict == model.Accepted
	if right {
		if err := tx.SolveAttempt(attempt.ID); err != nil {
			return err
		}
	}
	return s.endQuizIfDecided(tx, attempt, right)
}

// truncateOutput returns the part of an output that is stored in its submission.
func truncateOutput(text string) (kept string, cut bool) {
	if len(text) <= keptOutputBytes {
		return text, false
	}
	return strings.ToValidUTF8(text[:keptOutputBytes], ""), true
}
