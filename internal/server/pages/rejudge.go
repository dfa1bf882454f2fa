package pages

import (
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

type rejudgeView struct {
	practice.RejudgeReport
	CheckerNotes []string
}

func (s *Site) rejudge(r *request) error { return s.renderRejudge(r, nil) }

func (s *Site) renderRejudge(r *request, refusal error) error {
	report, err := s.app.Programs.Rejudge(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	return s.renderRefusal(r, "rejudge", rejudgeView{report, s.checkerNotes(r)}, refusal)
}

// sendRejudge carries out whichever button was pressed. If that fails, the page shows the current state.
func (s *Site) sendRejudge(r *request) (err error) {
	slug, notice := r.Param("slug"), ""
	switch r.PostForm("action") {
	case "start":
		err = s.app.Programs.StartRejudge(r.ctx, r.User, slug)
	case "apply":
		id := parseID(r.PostForm("id"))
		notice, err = "?done=rejudge-applied", s.app.Programs.ApplyRejudge(r.ctx, r.User, slug, id)
	case "discard":
		notice, err = "?done=rejudge-discarded", s.app.Programs.DiscardRejudge(r.ctx, r.User, slug)
	default:
		err = model.Errorf(model.Invalid, "Please choose whether to start, apply or discard the rejudge.")
	}
	if err != nil {
		return s.renderRejudge(r, err)
	}
	return r.redirect("/teach/problems/" + slug + "/rejudge" + notice)
}
