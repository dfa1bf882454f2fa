package pages

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// overrideForm is the form that sets a problem's points, excuses it or comments on it. Points is as typed.
type overrideForm struct {
	Points, Comment string
	Excused         bool
	// Replaces is the id of the latest override when the form was drawn.
	Replaces int64
	// Sent is set if the page answers this form, and so its error belongs here.
	Sent bool
}

func overrideFormOf(work classroom.LearnerWork) overrideForm {
	latest := classroom.LatestOverride(work.History, work.Problem.ProblemID)
	form := overrideForm{Comment: latest.Comment, Excused: latest.Excused, Replaces: latest.ID}
	if latest.Score != nil {
		form.Points = min(*latest.Score, model.Score(100*work.Problem.Points)).String()
	}
	return form
}

func readOverrideForm(r *request) overrideForm {
	return overrideForm{
		Points: strings.TrimSpace(r.PostForm("points")), Comment: r.PostForm("comment"),
		Excused: r.PostForm("excused") != "", Replaces: parseID(r.PostForm("replaces")), Sent: true,
	}
}

func (f overrideForm) edit() classroom.OverrideEdit {
	edit := classroom.OverrideEdit{ClearPoints: f.Points == "", Excused: &f.Excused, Comment: &f.Comment}
	if f.Points != "" {
		edit.Points = new(readPoints(f.Points))
	}
	return edit
}

// readPoints takes a decimal point or comma. Other text gives NaN, so that validation reports it.
// So does a number such as 1,000, whose comma may separate thousands.
func readPoints(typed string) float64 {
	points, err := strconv.ParseFloat(strings.Replace(typed, ",", ".", 1), 64)
	if _, decimals, _ := strings.Cut(typed, ","); err != nil || len(decimals) > 2 {
		return math.NaN()
	}
	return points
}

func (s *Site) override(r *request) error {
	form, done := readOverrideForm(r), "overridden"
	edit := form.edit()
	if r.PostForm("action") == "take-back" {
		edit, done = classroom.TakeBack(), "override-removed"
	}
	edit.Replaces = &form.Replaces
	target := r.gradedProblem()
	refusal := s.app.Classroom.Override(r.ctx, r.User, target, edit)
	if refusal == nil {
		return r.redirect(learnerWorkPath(r.id(), r.userID()) + "?problem=" + target.Slug + "&done=" + done)
	}
	view, err := s.learnerWorkView(r)
	if err != nil {
		return err
	} else if view.Problem.Slug != target.Slug {
		return refusal
	}
	if errors.Is(refusal, classroom.ErrOverrideChanged) {
		form.Replaces = view.Override.Replaces
		refusal = model.Errorf(model.Conflict,
			"%s Their change is in the history on this page. Save again to replace it with yours.", refusal)
	}
	view.Override = form
	return s.renderRefusal(r, "learner_work", view, refusal)
}
