package practice

import (
	"cmp"
	"context"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// AttemptView is an attempt as its learner may see it.
type AttemptView struct {
	model.Attempt
	// Problem has no checker, model solution or Explanation. Only a course.Statement gives the Explanation.
	Problem model.Problem
	// Format describes the input and the output under the options that the attempt began with.
	Format task.Description
	// Worksheet is the worksheet of a by-hand attempt.
	Worksheet task.Worksheet
	// Last is the latest submission, or nil.
	Last *model.Submission
	// Place is where on the worksheet Last first went wrong, or nil.
	Place *task.Place
	// Parts is nil unless Last is a wrong number whose working can be checked.
	Parts *PartsView
	// PracticeOnly is set if wrong answers have cost this input the points of an assignment, and LastChance if one more
	// would.
	PracticeOnly, LastChance bool
	// Answer is the reference output. It is empty unless ShowsAnswer is true.
	Answer string
	// Working is the steps from the input to the Answer, and Playback shows them in the visualiser if it can.
	// Both are nil unless the attempt was revealed and has a task.
	Working  []string
	Playback *task.Playback
	// ShowMe says whether the learner may reveal the answer or, once it is revealed, see it again.
	ShowMe help.Offer
}

// ShowsAnswer reports whether the view holds the Answer.
func (view AttemptView) ShowsAnswer() bool {
	return view.State == model.Revealed && view.ShowMe.Offered
}

// AttemptView finds one of the user's own attempts.
func (s *Service) AttemptView(ctx context.Context, user model.User, attemptID int64) (AttemptView, error) {
	db := s.store.Read(ctx)
	attempt, err := db.Attempt(user.ID, attemptID)
	if err != nil {
		return AttemptView{}, err
	}
	view := AttemptView{Attempt: attempt}
	if view.Problem, err = visibleProblem(db, user, attempt); err != nil {
		return AttemptView{}, err
	}
	view.Problem.Explanation, view.Problem.Checker, view.Problem.Solution, view.Attempt.Answer = "", nil, nil, ""
	rule, err := help.For(db, user)
	if err != nil {
		return AttemptView{}, err
	}
	if last, err := db.LastSubmission(attemptID); err == nil {
		rule.Withhold(&last)
		view.Last = &last
	} else if !model.Is(err, model.NotFound) {
		return AttemptView{}, err
	}
	view.ShowMe = rule.Study() // An answer that has been shown is hidden again only during a quiz.
	if attempt.State == model.Open {
		if view.ShowMe, err = rule.Reveal(db, user, attempt, view.Problem); err != nil {
			return AttemptView{}, err
		}
	}
	if err := view.addCredit(db, s.store.Now()); err != nil {
		return AttemptView{}, err
	}
	if attempt.Task == "" {
		if view.ShowsAnswer() {
			view.Answer = attempt.Answer
		}
		return view, nil
	}
	exercise, instance, err := parseAttempt(attempt)
	if err != nil {
		return AttemptView{}, err
	}
	view.Format = exercise.Describe()
	if err := view.addParts(db, rule.On(view.Problem).Parts, instance); err != nil {
		return AttemptView{}, err
	}
	if attempt.Mode == model.AnswerMode {
		view.Worksheet = instance.Worksheet()
		if view.Last != nil && !view.Last.OutputCut && (rule.Study().Offered || view.Last.Verdict == model.Malformed) {
			view.Place = instance.Check(view.Last.Output).Place
		}
	}
	if view.ShowsAnswer() {
		view.Answer = instance.Solve()
		if err := view.showWorking(db, instance); err != nil {
			return AttemptView{}, err
		}
	}
	return view, nil
}

// Reveal ends an open attempt without credit, so that its AttemptView holds the answer.
func (s *Service) Reveal(ctx context.Context, user model.User, attemptID int64) (AttemptView, error) {
	view, err := s.AttemptView(ctx, user, attemptID)
	if err = cmp.Or(err, view.ShowMe.Err()); err != nil {
		return AttemptView{}, err
	}
	if view.State != model.Open {
		return view, nil
	}
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if err := tx.RevealInput(view.Attempt); err != nil {
			return err
		}
		return s.endQuizIfDecided(tx, view.Attempt, false)
	})
	if err != nil {
		return AttemptView{}, err
	}
	return s.AttemptView(ctx, user, attemptID)
}

// visibleProblem fails for an attempt whose problem the user can no longer open.
func visibleProblem(db store.Reader, user model.User, attempt model.Attempt) (model.Problem, error) {
	problem, err := db.ProblemByID(attempt.ProblemID)
	if err != nil {
		return problem, err
	}
	if visible, err := db.CanOpen(user, problem); err != nil || !visible {
		return model.Problem{}, cmp.Or[error](err,
			model.Errorf(model.NotFound, "This problem is not published at the moment."))
	}
	return problem, nil
}

// parseAttempt reads an attempt's input as its task does.
func parseAttempt(attempt model.Attempt) (*task.Task, *task.Instance, error) {
	exercise, err := task.New(attempt.Task, attempt.Options)
	if err != nil {
		return nil, nil, err
	}
	instance, err := exercise.Read(attempt.Input)
	return exercise, instance, err
}
