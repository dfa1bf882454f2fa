package pages

import (
	"errors"
	"fmt"
	"slices"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
	"kmpjudge/internal/text/phrase"
)

func (s *Site) newProblemForm(r *request) error {
	if err := r.User.NeedInstructor(); err != nil {
		return err
	}
	draft := authoring.Draft{
		Task: task.Kinds()[0].Name, Modes: []model.Mode{model.AnswerMode, model.DatasetMode}, Generate: true,
		Limits: model.DefaultLimits(),
	}
	return s.renderProblemForm(r, formOf(draft), nil)
}

func (s *Site) editProblemForm(r *request) error {
	draft, err := s.app.Authoring.Draft(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	return s.renderProblemForm(r, formOf(draft), nil)
}

// sendProblem carries out whichever button was pressed. Whatever goes wrong, the form comes back as it was sent.
func (s *Site) sendProblem(r *request) error {
	var stored authoring.Draft
	err := r.User.NeedInstructor()
	if model.Is(err, model.Unauthenticated) {
		return s.renderProblemForm(r, readProblemForm(r, stored), model.Errorf(model.Unauthenticated,
			"You are signed out, so nothing was saved. Sign in again in another tab, then save this page. "+
				"If you had just chosen any files, choose them again first."))
	}
	if slug := r.Param("slug"); err == nil && slug != "" {
		stored, err = s.app.Authoring.Draft(r.ctx, r.User, slug)
	}
	if err != nil {
		return err
	}
	form := readProblemForm(r, stored)
	if err := form.readUploads(r); err != nil {
		return s.renderProblemForm(r, form, err)
	}
	switch action := r.action(); action {
	case "publish", "draft":
		return s.saveProblem(r, form, action == "publish")
	case "strengthen":
		err = s.strengthen(r, &form)
	}
	return s.renderProblemForm(r, form, err)
}

// strengthen adds inputs that catch the known mistakes which the form's tests let through.
func (s *Site) strengthen(r *request, form *problemFormView) error {
	validated, err := s.app.Authoring.Preview(r.User, form.Draft)
	if err != nil {
		return err
	}
	catchers := validated.SuggestTests()
	for _, test := range catchers {
		form.addRow(test, true)
	}
	form.gatherTests()
	form.Note = fmt.Sprintf("Added %s.", phrase.Count(len(catchers), "input", "inputs"))
	return nil
}

func (s *Site) saveProblem(r *request, form problemFormView, publish bool) error {
	var lost string
	if missing := form.dropMissingRows(); missing > 0 {
		lost = fmt.Sprintf(" The server no longer has %s from this form, so the list of tests is now shorter.",
			phrase.Count(missing, "test", "tests"))
	}
	draft := form.Draft
	draft.Published = publish
	var (
		problem model.Problem
		rejudge bool
		err     error
	)
	switch slug := r.Param("slug"); {
	case slug != "" && draft.Revision != form.stored.Revision:
		err = authoring.ErrChanged
	case lost != "":
		err = model.Errorf(model.Conflict,
			"Nothing was saved.%s Choose the zip again, or save again to keep only the tests that are listed.", lost)
	case slug != "":
		problem, rejudge, err = s.reviseProblem(r, draft, &form.Confirmation)
	default:
		problem, err = s.app.Authoring.Create(r.ctx, r.User, draft)
	}
	switch {
	case errors.Is(err, authoring.ErrChanged):
		// If someone saves again after form.stored was read, the next save from this form is refused too.
		form.Draft.Revision = form.stored.Revision
		return s.renderProblemForm(r, form, editConflict(err.Error()+lost))
	case err != nil:
		return s.renderProblemForm(r, form, err)
	case rejudge:
		return r.redirect("/teach/problems/" + problem.Slug + "/rejudge?done=revised")
	case problem.Published && problem.ClassOnly():
		return r.redirect("/problems/" + problem.Slug + "?done=for-classes")
	case problem.Published:
		return r.redirect("/problems/" + problem.Slug + "?done=published")
	default:
		return r.redirect("/problems/" + problem.Slug + "?done=drafted")
	}
}

// checkerNotes is for the page that a save leads to. Other visits do not try the checker.
func (s *Site) checkerNotes(r *request) []string {
	if !slices.Contains([]string{"revised", "for-classes", "published", "drafted"}, r.Query("done")) {
		return nil
	}
	return s.app.Authoring.CheckerNotes(r.ctx, r.User, r.Param("slug"))
}

// reviseProblem saves an edit, and reports whether that has put verdicts out of date.
// If the edit must be confirmed first, it fills in the question instead.
func (s *Site) reviseProblem(
	r *request, draft authoring.Draft, question *confirmation,
) (problem model.Problem, rejudge bool, err error) {
	warning, err := s.app.Authoring.ProblemEditWarning(r.ctx, r.User, draft.Slug, draft)
	if err = question.ask(r, warning, err); err != nil {
		return problem, false, err
	}
	before, err := s.app.Course.Statement(r.ctx, r.User, draft.Slug)
	if err != nil {
		return problem, false, err
	}
	problem, err = s.app.Authoring.Update(r.ctx, r.User, draft.Slug, draft)
	if err != nil || problem.Version == before.Problem.Version {
		return problem, false, err
	}
	outdated, err := s.app.Programs.Outdated(r.ctx, r.User, problem)
	return problem, outdated > 0, err
}

func (s *Site) renderProblemForm(r *request, form problemFormView, refusal error) error {
	outline, err := s.app.Course.Outline(r.ctx, r.User)
	if err != nil {
		return err
	}
	form.Topics, form.Editing = outline.Choices(r.User, form.Draft.Topic), r.Param("slug") != ""
	if len(form.Rows) == 0 || !form.Rows[len(form.Rows)-1].blank() {
		form.Rows = append(form.Rows, testRow{})
	}
	if r.User.Teaches() {
		validated, err := s.app.Authoring.Preview(r.User, form.Draft)
		if err != nil {
			return err
		}
		form.preview(validated, model.AsError(refusal).Fields)
		form.carryTests()
	}
	return s.renderRefusal(r, "problem_form", form, refusal)
}
