package pages

import (
	"cmp"
	"fmt"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// startingLanguage is what the editor and the lessons' listings show until a learner chooses a language.
const startingLanguage = "python"

// codeView is the editor of a problem that takes programs.
type codeView struct {
	problemView
	Languages []languageView
	// Language, Source and Input are what the form holds.
	Language, Source, Input string
	// Chosen is set when the visitor asked for this source, so that a draft in the browser does not replace it.
	Chosen bool
	// Fixed is set when the source is a fix, so that the browser keeps the draft that it replaces.
	Fixed bool
	// Result is a submitted program and Trial a run. At most one is set.
	Result         *resultView
	Trial          *trialView
	MaxSourceBytes int
}

type languageView struct {
	model.Language
	Starter string
	// Seconds is the CPU time allowed on each test.
	Seconds float64
}

func (s *Site) viewCode(r *request) (codeView, error) {
	problem, err := s.viewProblem(r, r.Param("slug"))
	if err != nil {
		return codeView{}, err
	}
	starters, err := problem.Starters(problem.Offered)
	if err != nil {
		return codeView{}, err
	}
	view := codeView{problemView: problem, MaxSourceBytes: practice.MaxSourceBytes}
	for _, starter := range starters {
		seconds := float64(problem.Problem.Limits.CPUMillis) * starter.Language.TimeFactor / 1000
		view.Languages = append(view.Languages, languageView{starter.Language, starter.Source, seconds})
	}
	return view, nil
}

// useStarter fills the form with the starter of its language, or of the first if that one is not offered.
func (v *codeView) useStarter() {
	for i, language := range v.Languages {
		if i == 0 || language.ID == v.Language {
			v.Source = language.Starter
		}
	}
}

// usualLanguage is that of the learner's latest program for any problem, so that it is the same on every computer.
func (s *Site) usualLanguage(r *request) (string, error) {
	latest, err := s.app.Practice.History(r.ctx, r.User, r.User, 0, model.Page{Limit: rowsPerPage})
	return cmp.Or(latestProgram(latest.Items).Language, startingLanguage), err
}

// code opens the editor on the program that ?submission= names, or else on the learner's latest.
func (s *Site) code(r *request) error {
	view, err := s.viewCode(r)
	if err != nil {
		return err
	}
	asked := parseID(r.Query("submission"))
	id := cmp.Or(asked, latestProgram(view.Recent).ID)
	if id == 0 {
		if view.Language, err = s.usualLanguage(r); err != nil {
			return err
		}
		view.useStarter()
		return s.render(r, "code", view)
	}
	status, err := s.app.Programs.Await(r.ctx, r.User, id, 0, nil)
	if err != nil {
		return err
	}
	if status.UserID != r.User.ID || status.ProblemID != view.Problem.ID || status.Mode != model.CodeMode {
		return model.NoSuch("submission")
	}
	view.Language, view.Source, view.Chosen = status.Language, status.Source, asked != 0
	result, err := s.viewResult(r, status)
	if err != nil {
		return err
	}
	view.Result = &result
	return s.render(r, "code", view)
}

// latestProgram is the zero Submission if the list has no program.
func latestProgram(newestFirst []model.Submission) model.Submission {
	for _, submission := range newestFirst {
		if submission.Mode == model.CodeMode {
			return submission
		}
	}
	return model.Submission{}
}

// sendCode carries out whichever button was pressed. Whatever goes wrong, the program comes back in the form.
func (s *Site) sendCode(r *request) error {
	view, err := s.viewCode(r)
	if err != nil {
		return err
	}
	source, uploaded, err := r.upload("file")
	if err != nil {
		return err
	}
	if !uploaded {
		source = r.PostForm("source")
	}
	view.Language, view.Input = r.PostForm("language"), r.PostForm("input")
	view.Source, view.Chosen = plaintext.DecodeLossy(source), true
	program := practice.Program{Problem: view.Problem.Slug, Language: view.Language, Source: source, Once: true}
	watched, watching := r.GetPostForm("watch")
	switch action := r.PostForm("action"); {
	case watching:
		var diagnosis model.Diagnosis
		if diagnosis, err = s.app.Programs.Watch(r.ctx, r.User, program, watched); err == nil {
			return s.render(r, "watch", viewWatch(view.Language, view.Source, diagnosis, ""))
		}
	case action == "starter":
		view.useStarter()
	case action == "fix":
		view.Fixed = true
	case action == "run":
		view.Trial, err = s.try(r, program, view.Input)
	default:
		var submission model.Submission
		if submission, err = s.app.Programs.Submit(r.ctx, r.User, program); err == nil {
			return r.redirect(fmt.Sprintf("/problems/%s/code?submission=%d#outcome", view.Problem.Slug, submission.ID))
		}
	}
	return s.renderRefusal(r, "code", view, err)
}
