package pages

import (
	"kmpjudge/internal/app/help"
	"kmpjudge/internal/model"
)

// previewCookie holds the path of the problem or topic that an instructor is seeing as a learner would.
// Unlike a parameter, it lasts through the attempts and the editor.
const previewCookie = "kmpjudge_preview"

// preview begins or ends a preview. A preview only hides things, so the right to see the page is not checked here.
func (kind catalogueKind) preview(r *request) error {
	if err := r.User.NeedInstructor(); err != nil {
		return err
	}
	path, maxAge := kind.prefix+r.Param("slug"), 0
	if r.PostForm("leave") != "" {
		maxAge = -1
	}
	r.setCookie(previewCookie, path, maxAge)
	return r.redirect(path)
}

// previews reports whether an instructor has asked to see an item as a learner would.
func (r *request) previews(item catalogueItem) bool {
	path, _ := r.Cookie(previewCookie) // empty if there is none
	return item.Copyable && path == item.Path
}

// asLearner takes off a problem's pages what a learner who is new to it would not have.
func (v *problemView) asLearner() {
	v.Previewing, v.Progress, v.Recent = true, model.Progress{}, nil
	v.Problem.Published, v.Problem.Archived = true, false
	if v.Problem.Explanation != "" {
		v.Problem.Explanation, v.WhyExplanationLocked = "", help.UnsolvedExplanation
	}
}
