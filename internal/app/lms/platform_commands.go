package lms

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// PutPlatform registers a platform for whoever runs the server. If its issuer and client id are known, it replaces that
// platform's settings, but keeps its name unless the draft has one, and the origins that were allowed before.
func (s *Service) PutPlatform(ctx context.Context, draft PlatformDraft) (p model.Platform, added bool, err error) {
	err = s.store.Write(ctx, func(tx store.Tx) error {
		p, added, err = putPlatform(tx, draft)
		return err
	})
	return p, added, err
}

func putPlatform(tx store.Tx, draft PlatformDraft) (p model.Platform, added bool, err error) {
	p, err = tx.PlatformByClient(strings.TrimSpace(draft.Issuer), strings.TrimSpace(draft.ClientID))
	if added = model.Is(err, model.NotFound); err != nil && !added {
		return p, false, err
	}
	draft.Name, draft.Origins = cmp.Or(draft.Name, p.Name), slices.Concat(p.Origins, draft.Origins)
	if err := draft.applyTo(&p); err != nil {
		return p, false, err
	}
	err = tx.SavePlatform(&p)
	return p, added, err
}
