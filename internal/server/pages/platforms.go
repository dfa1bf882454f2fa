package pages

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
)

// managing is for a handler that manages platforms or keys.
func (s *Site) managing(h func(*request, lms.Admin) error) handler {
	return func(r *request) error {
		admin, err := s.app.LMS.Admin(r.User)
		if err != nil {
			return err
		}
		return h(r, admin)
	}
}

type platformsView struct {
	Platforms []model.Platform
	Keys      []lms.Key
	Tool      lti.Tool
	// NoHTTPS says why no LMS can use the tool's addresses, or is nil.
	NoHTTPS   error
	PublicURL bool
	// RegistrationLink was just made. No other page can show it.
	RegistrationLink string
	// Check is the result for the platform whose id is Checked.
	Check   lms.KeysCheck
	Checked int64
}

// toolSetting is a value to copy into an LMS.
type toolSetting struct{ Label, Value string }

// Settings lists what an LMS's form asks for.
func (v platformsView) Settings() []toolSetting {
	var lines []string
	custom := v.Tool.CustomParameters()
	for _, name := range slices.Sorted(maps.Keys(custom)) {
		lines = append(lines, name+"="+custom[name])
	}
	return []toolSetting{
		{"Tool URL and redirection URI", v.Tool.LaunchURL()},
		{"Initiate login URL", v.Tool.LoginURL()},
		{"Public keyset URL", v.Tool.KeysURL()},
		{"Content selection URL", v.Tool.DeepLinkingURL()},
		{"Custom parameters", strings.Join(lines, "\n")},
	}
}

// CanvasJSON is the configuration of a developer key.
func (v platformsView) CanvasJSON() (string, error) {
	text, err := json.MarshalIndent(v.Tool.CanvasConfiguration(), "", "  ")
	return string(text), err
}

func (s *Site) platforms(r *request, admin lms.Admin) error {
	return s.renderPlatforms(r, admin, platformsView{}, nil)
}

func (s *Site) renderPlatforms(r *request, admin lms.Admin, view platformsView, refusal error) (err error) {
	view.Tool, view.NoHTTPS, view.PublicURL = r.tool(), lms.CheckTool(r.tool()), s.app.Proxy.Public.Host != ""
	if view.Platforms, err = admin.Platforms(r.ctx); err != nil {
		return err
	}
	if view.Keys, err = admin.Keys(r.ctx); err != nil {
		return err
	}
	return s.renderRefusal(r, "platforms", view, refusal)
}

// backToPlatforms ends a form with a notice, or with why it was refused.
func (s *Site) backToPlatforms(r *request, admin lms.Admin, notice string, refusal error) error {
	if refusal != nil {
		return s.renderPlatforms(r, admin, platformsView{}, refusal)
	}
	return r.redirect("/admin/platforms?done=" + notice)
}

func (s *Site) setPlatformDisabled(r *request, admin lms.Admin) error {
	platform, err := admin.SetDisabled(r.ctx, r.id(), r.PostForm("disabled") == "true")
	if platform.Disabled {
		return s.backToPlatforms(r, admin, "platform-disabled", err)
	}
	return s.backToPlatforms(r, admin, "platform-enabled", err)
}

func (s *Site) allowOrigin(r *request, admin lms.Admin) error {
	_, err := admin.AllowOrigin(r.ctx, r.id(), r.PostForm("origin"))
	return s.backToPlatforms(r, admin, "origin-allowed", err)
}

func (s *Site) removePlatform(r *request, admin lms.Admin) error {
	_, err := admin.Remove(r.ctx, r.id())
	return s.backToPlatforms(r, admin, "platform-removed", err)
}

func (s *Site) checkPlatformKeys(r *request, admin lms.Admin) error {
	check, err := admin.CheckKeys(r.ctx, r.id())
	return s.renderPlatforms(r, admin, platformsView{Check: check, Checked: r.id()}, err)
}

func (s *Site) createRegistrationLink(r *request, admin lms.Admin) error {
	if err := lms.CheckTool(r.tool()); err != nil {
		return s.renderPlatforms(r, admin, platformsView{}, err)
	}
	path, err := admin.NewRegistrationLink(r.ctx)
	if err != nil {
		return err
	}
	return s.renderPlatforms(r, admin, platformsView{RegistrationLink: r.origin() + path}, nil)
}

func (s *Site) rotateKey(r *request, admin lms.Admin) error {
	immediately := r.PostForm("immediately") == "true"
	_, err := admin.RotateKey(r.ctx, immediately)
	if immediately {
		return s.backToPlatforms(r, admin, "key-replaced", err)
	}
	return s.backToPlatforms(r, admin, "key-rotated", err)
}
