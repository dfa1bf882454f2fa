package pages

import (
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/model"
)

// namedScores is how many unsent scores of one link are listed.
const namedScores = 20

type classLMSView struct{ lms.ClassStatus }

// InUse reports whether anything passes between the class and its platform.
func (v classLMSView) InUse() bool { return !v.Platform.Disabled && !v.Class.Archived }

// Unsent counts the scores that wait or were refused.
func (v classLMSView) Unsent() (count int) {
	for _, link := range v.Links {
		count += link.Waiting + link.Refused
	}
	return count
}

// Unnamed counts a link's unsent scores that are not listed.
func (classLMSView) Unnamed(link lms.LinkStatus) int {
	return link.Waiting + link.Refused - len(link.Unsent)
}

// FirstUnlinked cuts that list short, and puts first those who can be merged.
func (v classLMSView) FirstUnlinked() []classroom.Unlinked {
	var likely, others []classroom.Unlinked
	for _, learner := range v.Unlinked {
		if learner.Likely != nil {
			likely = append(likely, learner)
		} else {
			others = append(others, learner)
		}
	}
	return append(likely, others...)[:min(len(v.Unlinked), rowsPerPage)]
}

func (s *Site) classLMS(r *request) error { return s.renderClassLMS(r, nil) }

func (s *Site) renderClassLMS(r *request, refusal error) error {
	status, err := s.app.LMS.ClassStatus(r.ctx, r.User, r.id(), namedScores)
	if err != nil {
		return err
	}
	return s.renderRefusal(r, "class_lms", classLMSView{status}, refusal)
}

func (s *Site) sendScoresAgain(r *request) error {
	queued, err := s.app.LMS.SendAgain(r.ctx, r.User, r.id(), model.ScoreFilter{
		LinkID: parseID(r.PostForm("link")), UserID: parseID(r.PostForm("learner")), Sent: r.PostForm("sent") != "",
	})
	if err != nil {
		return s.renderClassLMS(r, err)
	} else if queued == 0 {
		return r.redirect(classPath(r.id()) + "/lms?done=no-scores")
	}
	return r.redirect(classPath(r.id()) + "/lms?done=scores-queued")
}

func (s *Site) readLMSRoster(r *request) error {
	_, done, err := s.app.LMS.ReadRoster(r.ctx, r.User, r.id())
	if err != nil {
		return s.renderClassLMS(r, err)
	} else if !done {
		return r.redirect(classPath(r.id()) + "/lms?done=list-reading")
	}
	return r.redirect(classPath(r.id()) + "/lms?done=list-read")
}
