package pages

import (
	"net/http"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
)

// tool is kmpjudge under the address at which the request reached it.
func (r *request) tool() lti.Tool { return lti.Tool{Origin: r.origin()} }

func (s *Site) ltiKeys(r *request) error {
	keys, err := s.app.LMS.PublicKeys(r.ctx)
	if err == nil {
		r.JSON(http.StatusOK, keys)
	}
	return err
}

func (s *Site) ltiRegister(r *request) error {
	platform, err := s.app.LMS.Register(r.ctx, r.tool(), r.Request.URL.Query())
	if !model.Is(err, model.NotFound) {
		// An LMS that is not registered yet has no known origin, so whoever has an admin's link may frame its page.
		r.setFramers([]string{"*"})
	}
	r.frame.Bare = true
	return s.renderRefusal(r, "lti_register", platform, err)
}
