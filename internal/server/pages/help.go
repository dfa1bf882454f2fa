package pages

import (
	"fmt"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// helpView is the three steps of help with a failed program, and what is known of each.
type helpView struct {
	practice.Help
	// Found and Change are the diagnosis and the fix, or nil until they have been asked for.
	Found  *diagnosisView
	Change *fixView
}

// viewHelp is nil for a submission that gets no help. The compiler's errors already lead to their lines.
func (s *Site) viewHelp(r *request, submission model.Submission) (view *helpView, err error) {
	help, err := s.app.Programs.Help(r.ctx, r.User, submission)
	if err != nil || help == (practice.Help{}) || submission.Verdict == model.CompileError {
		return nil, err
	}
	if why := submission.WhyCounterexampleWithheld; why != "" && why == help.Where.WhyWithheld {
		return nil, nil //nolint:nilnil // During a quiz, one sentence stands for all the help.
	}
	view = &helpView{Help: help}
	if help.Diagnosis != nil {
		view.Found = viewDiagnosis(*help.Diagnosis)
	}
	if help.Repair != nil {
		view.Change, err = viewFix(submission.Source, help.Repair.Source)
	}
	return view, err
}

func submissionPath(id int64) string { return fmt.Sprint("/submissions/", id) }

func (s *Site) diagnose(r *request) error {
	if _, err := s.app.Programs.Diagnose(r.ctx, r.User, r.id()); err != nil {
		return err
	}
	return r.redirect(submissionPath(r.id()) + "#where")
}

func (s *Site) repair(r *request) error {
	if _, err := s.app.Programs.Repair(r.ctx, r.User, r.id()); err != nil {
		return err
	}
	return r.redirect(submissionPath(r.id()) + "#fix")
}

// record has a submitted program's run recorded, which is part of its diagnosis, and leads to the player.
func (s *Site) record(r *request) error {
	if _, err := s.app.Programs.Diagnose(r.ctx, r.User, r.id()); err != nil {
		return err
	}
	return r.redirect(submissionPath(r.id()) + "/watch")
}

// watch plays a run that has been recorded. It runs nothing itself.
func (s *Site) watch(r *request) error {
	status, err := s.app.Programs.Await(r.ctx, r.User, r.id(), 0, nil)
	if err != nil {
		return err
	}
	help, err := s.app.Programs.Help(r.ctx, r.User, status.Submission)
	switch {
	case err != nil:
		return err
	case help.Watch.WhyWithheld != "":
		return help.Watch.Err()
	case help.Diagnosis == nil:
		return r.redirect(submissionPath(status.ID))
	}
	return s.render(r, "watch", viewWatch(status.Language, status.Source, *help.Diagnosis, submissionPath(status.ID)))
}
