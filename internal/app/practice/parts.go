package practice

import (
	"context"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// A check of the parts costs no try. So that it cannot be used to hunt for the answer, each wrong answer
// allows one check, and that check points at the first wrong part only.

// PartsView is the form for the working behind an attempt's latest answer, which is a wrong number.
type PartsView struct {
	help.Offer
	Worksheet task.Worksheet
	// Typed is the working that was checked last for this attempt, or empty.
	Typed string
	// Checked is nil until the working behind the latest answer has been checked.
	Checked *model.CheckedParts
	// Place is the first wrong part of Checked, or nil.
	Place *task.Place

	parts *task.Instance
}

// addParts sets Parts if the attempt is an open one by hand whose latest answer is a wrong number.
func (view *AttemptView) addParts(db store.Reader, offer help.Offer, instance *task.Instance) (err error) {
	if view.Mode != model.AnswerMode || view.State != model.Open || view.Last == nil ||
		view.Last.Verdict != model.WrongAnswer {
		return nil
	}
	parts := instance.Parts()
	if parts == nil {
		return nil
	}
	form := &PartsView{Offer: offer, Worksheet: parts.Worksheet(), parts: parts}
	view.Parts = form
	if !form.Offered {
		return nil
	}
	if form.Checked = view.Last.Details.Parts; form.Checked != nil {
		form.Place = parts.Check(form.Checked.Typed).Place
	}
	form.Typed, err = db.LastCheckedParts(view.ID)
	return err
}

// CheckParts finds the first wrong part of the working behind an attempt's latest answer, and stores it with that
// submission. The values are those of the boxes of [PartsView.Worksheet].
func (s *Service) CheckParts(ctx context.Context, user model.User, attemptID int64, values []string) error {
	view, err := s.AttemptView(ctx, user, attemptID)
	if err != nil {
		return err
	}
	if view.Parts == nil {
		return model.Errorf(model.Conflict, "Your working can be checked only after a wrong answer that is one number.")
	}
	if err := view.Parts.Err(); err != nil {
		return err
	}
	if err := s.submissions.TakeFor(user); err != nil {
		return err
	}
	checked := &model.CheckedParts{Typed: view.Parts.Worksheet.Join([][]string{values})}
	if len(checked.Typed) > keptOutputBytes {
		return model.Errorf(model.TooLarge, "That is far more than the working for this input. Type only its numbers.")
	}
	result := view.Parts.parts.Check(checked.Typed)
	if result.Verdict == model.Malformed {
		return model.Errorf(model.Invalid, "%s", result.Message)
	}
	if result.Explanation != nil {
		checked.Explanation = &result.Explanation.Explanation
	}
	return s.store.Write(ctx, func(tx store.Tx) error {
		submission, err := tx.Submission(view.Last.ID)
		switch before := submission.Details.Parts; {
		case err != nil:
			return err
		case before != nil && before.Typed == checked.Typed: // A double click.
			return nil
		case before != nil:
			return model.Errorf(model.Conflict, "The working for this answer has been checked already. Send your new "+
				"answer. If it is wrong too, you can check your working again.")
		}
		if err := recordActivity(tx, user, len(checked.Typed), s.store.Now()); err != nil {
			return err
		}
		submission.Details.Parts = checked
		return tx.SetDetails(submission)
	})
}
