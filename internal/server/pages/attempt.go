package pages

import (
	"fmt"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// Prefixes of the field names in the worksheet that the learner fills in, and in the one that shows the answer.
const (
	entryPrefix  = "entry"
	answerPrefix = "answer"
)

type attemptView struct {
	problemView
	Attempt practice.AttemptView
	// Quiz is the quiz that the attempt is a question of, or nil.
	Quiz *practice.Quiz
	// Typed is the answer that the form shows.
	Typed string
	Draft draftView
	// Worksheet and Solution draw a by-hand attempt and, once it is revealed, its answer.
	Worksheet, Solution worksheetView
	MaxOutputBytes      int
	// PartsRefused says that the page's error is about the working, and not about the answer.
	PartsRefused bool
}

// Working is the steps to a revealed answer.
func (v attemptView) Working() []string { return v.Attempt.Working }

// WorkingPath opens a revealed attempt's input in the visualiser, or is empty.
func (v attemptView) WorkingPath() string {
	if v.Attempt.Playback == nil {
		return ""
	}
	return playbackPath(*v.Attempt.Playback)
}

// WhyEarly says that the input cannot be answered because it is older than the learner's clock, or is empty.
func (v attemptView) WhyEarly() string {
	for _, a := range v.Homework {
		open := v.Attempt.State == model.Open && a.Needed() && a.Assignment.Counts(v.Attempt.Mode)
		if open && v.Attempt.CreatedAt.Before(a.StartedAt) {
			return practice.ErrEarlyInput.Message
		}
	}
	return ""
}

func (s *Site) attempt(r *request) error {
	attempt, err := s.app.Practice.AttemptView(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	var typed string
	if attempt.Last != nil && !attempt.Last.OutputCut {
		typed = attempt.Last.Output
	}
	return s.renderAttempt(r, attempt, typed, nil)
}

func (s *Site) renderAttempt(r *request, attempt practice.AttemptView, typed string, refusal error) error {
	draft := draftOf(attempt) // It is named after the latest submission, even if that is not shown.
	if refusal != nil {
		attempt.Last, attempt.Place, attempt.Parts = nil, nil, nil // they describe the previous answer
	}
	view, err := s.viewAttempt(r, attempt, typed)
	if err != nil {
		return err
	}
	view.Draft = draft
	return s.renderRefusal(r, "attempt", view, refusal)
}

func (s *Site) viewAttempt(r *request, attempt practice.AttemptView, typed string) (attemptView, error) {
	problem, err := s.viewProblem(r, attempt.Problem.Slug)
	if err != nil {
		return attemptView{}, err
	}
	problem.Format, problem.ShowsByHand = attempt.Format, attempt.Mode == model.AnswerMode
	view := attemptView{problemView: problem, Attempt: attempt, Typed: typed, MaxOutputBytes: model.MaxOutputBytes}
	view.Draft = draftOf(attempt)
	if attempt.Last != nil {
		if err := s.linkMistakes(r, attempt.Last); err != nil {
			return attemptView{}, err
		}
	}
	if attempt.QuizID != nil {
		quiz, err := s.app.Practice.Quiz(r.ctx, r.User, *attempt.QuizID)
		if err != nil {
			return attemptView{}, err
		}
		view.Quiz = &quiz
	}
	if attempt.Mode == model.AnswerMode {
		view.Worksheet = drawWorksheet(attempt.Worksheet, entryPrefix, typed, attempt.Place)
		view.Worksheet.Locked = attempt.State != model.Open
		view.Solution = drawWorksheet(attempt.Worksheet, answerPrefix, attempt.Answer, nil)
		view.Solution.Locked = true
	}
	return view, nil
}

func (s *Site) submit(r *request) error {
	attempt, err := s.app.Practice.AttemptView(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	typed := r.PostForm("output")
	if attempt.Mode == model.AnswerMode {
		typed = r.typedInto(attempt.Worksheet, entryPrefix)
	}
	output, uploaded, err := r.upload("file")
	if err != nil {
		return err
	}
	if !uploaded {
		output = typed
	}
	submission, err := s.app.Practice.Submit(r.ctx, r.User, attempt.ID, output)
	if err != nil {
		return s.renderAttempt(r, attempt, typed, err)
	}
	if submission.OutputCut && !uploaded && submission.Verdict != model.Accepted {
		// The text was too long to store, so a redirect would lose it. Show it in this response.
		attempt.Last, attempt.Place, attempt.Parts = &submission, nil, nil
		return s.renderAttempt(r, attempt, typed, nil)
	}
	return r.redirect(attemptFormPath(attempt.ID))
}

func (s *Site) reveal(r *request) error {
	attempt, err := s.app.Practice.Reveal(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	return r.redirect(attemptFormPath(attempt.ID))
}

func (s *Site) downloadInput(r *request) error {
	attempt, err := s.app.Practice.AttemptView(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	return r.downloadText(fmt.Sprintf("%s-%d.txt", attempt.Problem.Slug, attempt.ID), attempt.Input)
}

func (s *Site) downloadAnswer(r *request) error {
	attempt, err := s.app.Practice.AttemptView(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	if attempt.State != model.Revealed {
		return model.Errorf(model.Forbidden, "To see the answer, first choose “Show me” on the page of this attempt.")
	}
	if err := attempt.ShowMe.Err(); err != nil {
		return err
	}
	return r.downloadText(fmt.Sprintf("%s-%d-answer.txt", attempt.Problem.Slug, attempt.ID), attempt.Answer)
}
