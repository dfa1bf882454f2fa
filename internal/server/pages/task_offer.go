package pages

import (
	"strings"

	"kmpjudge/internal/app/authoring"
)

func (s *Site) taskOffer(r *request) error { return s.renderTaskOffer(r, nil) }

func (s *Site) renderTaskOffer(r *request, refusal error) error {
	offer, err := s.app.Authoring.TaskOffer(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	return s.renderRefusal(r, "task_offer", offer, refusal)
}

// attachTask leads on to the rejudge if the problem has submissions.
func (s *Site) attachTask(r *request) error {
	wanted := authoring.AttachRequest{
		Slug: r.Param("slug"), Task: r.PostForm("task"), Options: map[string]string{},
		NoSweep: r.PostForm("sweep") == "", Revision: r.revision(),
	}
	for _, option := range r.PostFormArray("option") {
		key, value, _ := strings.Cut(option, "=")
		wanted.Options[key] = value
	}
	problem, err := s.app.Authoring.AttachTask(r.ctx, r.User, wanted)
	if err != nil {
		return s.renderTaskOffer(r, err)
	}
	if outdated, err := s.app.Programs.Outdated(r.ctx, r.User, problem); err != nil {
		return err
	} else if outdated > 0 {
		return r.redirect("/teach/problems/" + problem.Slug + "/rejudge?done=task-attached")
	}
	return r.redirect("/problems/" + problem.Slug + "?done=task-attached")
}
