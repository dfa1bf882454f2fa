package pages

import (
	"strings"

	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/model"
)

type platformFormView struct {
	// ID is 0 for a new platform.
	ID int64
	lms.PlatformDraft
}

// Spaced writes a list for its box.
func (platformFormView) Spaced(list []string) string { return strings.Join(list, " ") }

// hostedCanvas has what is the same for every school whose Canvas is hosted by Instructure.
var hostedCanvas = lms.PlatformDraft{ //nolint:gosec // the address for tokens, not a token
	Name:     "Canvas",
	Issuer:   "https://canvas.instructure.com",
	AuthURL:  "https://sso.canvaslms.com/api/lti/authorize_redirect",
	TokenURL: "https://sso.canvaslms.com/login/oauth2/token",
	KeysURL:  "https://sso.canvaslms.com/api/lti/security/jwks",
}

func (s *Site) newPlatformForm(r *request, _ lms.Admin) error {
	var view platformFormView
	if r.Query("like") == "canvas" {
		view.PlatformDraft = hostedCanvas
	}
	return s.render(r, "platform_form", view)
}

func (s *Site) editPlatformForm(r *request, admin lms.Admin) error {
	platform, err := admin.Platform(r.ctx, r.id())
	if err != nil {
		return err
	}
	return s.render(r, "platform_form", platformFormView{platform.ID, lms.DraftOf(platform)})
}

// read fills in what the form has a box for.
func (v *platformFormView) read(r *request) {
	list := func(name string) []string { return strings.Fields(strings.ReplaceAll(r.PostForm(name), ",", " ")) }
	v.Name, v.Issuer, v.ClientID = r.PostForm("name"), r.PostForm("issuer"), r.PostForm("client_id")
	v.AuthURL, v.TokenURL, v.KeysURL = r.PostForm("auth_url"), r.PostForm("token_url"), r.PostForm("keys_url")
	v.Deployments, v.Origins = list("deployments"), list("origins")
}

func (s *Site) addPlatform(r *request, admin lms.Admin) error {
	var view platformFormView
	view.read(r)
	_, err := admin.Add(r.ctx, view.PlatformDraft)
	return s.endPlatformForm(r, view, err)
}

func (s *Site) editPlatform(r *request, admin lms.Admin) error {
	view := platformFormView{ID: r.id()}
	view.read(r)
	_, err := admin.Edit(r.ctx, view.ID, func(draft *lms.PlatformDraft) {
		view.Disabled = draft.Disabled
		*draft = view.PlatformDraft
	})
	return s.endPlatformForm(r, view, err)
}

func (s *Site) endPlatformForm(r *request, view platformFormView, refusal error) error {
	switch {
	case refusal == nil:
		return r.redirect("/admin/platforms?done=platform-saved")
	case model.Is(refusal, model.NotFound):
		return refusal
	}
	return s.renderRefusal(r, "platform_form", view, refusal)
}
