package pages

import "net/http"

func (s *Site) ltiKeys(r *request) error {
	keys, err := s.app.LMS.PublicKeys(r.ctx)
	if err == nil {
		r.JSON(http.StatusOK, keys)
	}
	return err
}
