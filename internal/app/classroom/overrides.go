package classroom

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/text/phrase"
	"kmpjudge/internal/text/plaintext"
)

const maxCommentLetters = 2000

// ErrOverrideChanged is the error for an edit that did not begin from the latest override.
var ErrOverrideChanged = model.Errorf(model.Conflict,
	"This grade was changed by someone else, or in another window, after you opened it.")

// GradedProblem names one learner's problem in an assignment.
type GradedProblem struct {
	AssignmentID, UserID int64
	Slug                 string
}

// OverrideEdit is a change to an override. A part that is nil stays as it is.
type OverrideEdit struct {
	// Points replaces the points that were earned. It also ends an excuse, unless Excused says otherwise.
	Points *float64
	// ClearPoints brings back the points that were earned.
	ClearPoints bool
	Excused     *bool
	Comment     *string
	// Replaces, if set, must be the id of the problem's latest record in the history, or 0 if it has none.
	Replaces *int64
}

// TakeBack is the edit that undoes all of an override.
func TakeBack() OverrideEdit {
	return OverrideEdit{ClearPoints: true, Excused: new(false), Comment: new("")}
}

// Override sets a problem's points, excuses it or comments on it. An edit that changes nothing is not recorded.
func (s *Service) Override(ctx context.Context, instructor model.User, target GradedProblem, edit OverrideEdit) error {
	return s.writeAssignment(ctx, instructor, target.AssignmentID, func(tx store.Tx, a model.Assignment) error {
		if _, err := learnerOf(tx.Reader, a.ClassID, target.UserID); err != nil {
			return err
		}
		i := slices.IndexFunc(a.Problems, func(p model.AssignedProblem) bool { return p.Slug == target.Slug })
		if i < 0 {
			return model.NoSuch("problem in this assignment")
		}
		history, err := tx.OverrideHistory(a.ID, target.UserID)
		if err != nil {
			return err
		}
		old := LatestOverride(history, a.Problems[i].ProblemID)
		override, err := edit.apply(old, a.Problems[i].Points)
		if err != nil || override.SameAs(old) {
			return err
		}
		if edit.Replaces != nil && *edit.Replaces != old.ID {
			return ErrOverrideChanged
		}
		override.AssignmentID, override.UserID, override.ProblemID = a.ID, target.UserID, a.Problems[i].ProblemID
		override.AuthorID = &instructor.ID
		return tx.AddOverride(override)
	})
}

// LatestOverride finds a problem's newest override in a history. It is the zero Override if there is none.
func LatestOverride(history []model.OverrideRecord, problemID int64) model.Override {
	for _, record := range history {
		if record.ProblemID == problemID {
			return record.Override
		}
	}
	return model.Override{}
}

func (e OverrideEdit) apply(old model.Override, points int) (model.Override, error) {
	override := model.Override{Score: old.Score, Excused: old.Excused, Comment: old.Comment}
	errs := model.FieldErrors{}
	if e.Points != nil {
		override.Score, override.Excused = new(checkScore(errs, *e.Points, points)), false
	} else if e.ClearPoints {
		override.Score = nil
	}
	if e.Excused != nil {
		override.Excused = *e.Excused
	}
	if e.Comment != nil {
		override.Comment = checkComment(errs, *e.Comment)
	}
	return override, errs.Err()
}

func checkScore(errs model.FieldErrors, given float64, points int) model.Score {
	hundredths := math.Round(100 * given)
	switch {
	case math.IsNaN(given) || given < 0 || given > float64(points):
		errs["points"] = fmt.Sprintf("The points for this problem must be a number from 0 to %d.", points)
	case math.Abs(100*given-hundredths) > 1e-6:
		errs["points"] = "Points can have at most two decimal places, as in 0.25."
	}
	return model.Score(hundredths)
}

func checkComment(errs model.FieldErrors, typed string) string {
	comment := strings.TrimSpace(plaintext.Clean(typed))
	unprintable := func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }
	switch {
	case !utf8.ValidString(comment) || strings.ContainsFunc(comment, unprintable):
		errs["comment"] = "The comment has a character that cannot be shown. Please type it again."
	case utf8.RuneCountInString(comment) > maxCommentLetters:
		errs["comment"] = fmt.Sprintf("A comment can have at most %s characters.", phrase.Number(maxCommentLetters))
	}
	return comment
}

// OverrideHistory lists who changed a learner's grade for an assignment, and when. The newest change is first.
func (s *Service) OverrideHistory(
	ctx context.Context, instructor model.User, assignmentID, userID int64,
) ([]model.OverrideRecord, error) {
	db := s.store.Read(ctx)
	assignment, err := taughtAssignment(db, instructor, assignmentID)
	if err != nil {
		return nil, err
	}
	if _, err := learnerOf(db, assignment.ClassID, userID); err != nil {
		return nil, err
	}
	return db.OverrideHistory(assignmentID, userID)
}
