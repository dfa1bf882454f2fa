package lms

import (
	"context"

	"github.com/go-jose/go-jose/v4"

	"kmpjudge/internal/exchange/lti"
)

// PublicKeys is what anyone may fetch to check kmpjudge's signatures.
func (s *Service) PublicKeys(ctx context.Context) (jose.JSONWebKeySet, error) {
	keys, err := s.keys(ctx)
	if err != nil {
		return jose.JSONWebKeySet{}, err
	}
	return lti.PublicKeys(keys)
}
