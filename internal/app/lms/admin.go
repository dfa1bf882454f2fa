package lms

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Admin manages the platforms and the signing keys.
type Admin struct{ s *Service }

// Admin fails unless the user is an admin.
func (s *Service) Admin(user model.User) (Admin, error) {
	if err := user.NeedAdmin(); err != nil {
		return Admin{}, err
	}
	return Admin{s}, nil
}

// Operator is for commands, and checks no permission.
func (s *Service) Operator() Admin { return Admin{s} }

// Platforms lists every platform, the oldest first.
func (a Admin) Platforms(ctx context.Context) ([]model.Platform, error) {
	return a.s.store.Read(ctx).Platforms()
}

// Platform finds a platform.
func (a Admin) Platform(ctx context.Context, id int64) (model.Platform, error) {
	return a.s.store.Read(ctx).Platform(id)
}

// Add registers a new platform.
func (a Admin) Add(ctx context.Context, draft PlatformDraft) (p model.Platform, err error) {
	err = a.s.store.Write(ctx, func(tx store.Tx) error { return savePlatform(tx, &p, draft) })
	return p, err
}

// Edit changes some of a platform's settings.
func (a Admin) Edit(ctx context.Context, id int64, edit func(*PlatformDraft)) (p model.Platform, err error) {
	err = a.s.store.Write(ctx, func(tx store.Tx) error {
		if p, err = tx.Platform(id); err != nil {
			return err
		}
		draft := DraftOf(p)
		edit(&draft)
		return savePlatform(tx, &p, draft)
	})
	return p, err
}

// Put registers a platform. If its issuer and client id are known, it replaces that platform's settings instead, but
// keeps the origins that were allowed, whether it is disabled, and its name unless the draft has one.
func (a Admin) Put(ctx context.Context, draft PlatformDraft) (p model.Platform, added bool, err error) {
	err = a.s.store.Write(ctx, func(tx store.Tx) error {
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
	draft.Name, draft.Disabled = cmp.Or(draft.Name, p.Name), p.Disabled
	draft.Origins = slices.Concat(p.Origins, draft.Origins)
	err = savePlatform(tx, &p, draft)
	return p, added, err
}

func savePlatform(tx store.Tx, p *model.Platform, draft PlatformDraft) error {
	if err := draft.applyTo(p); err != nil {
		return err
	}
	other, err := tx.PlatformByClient(p.Issuer, p.ClientID)
	if err == nil && other.ID != p.ID {
		return model.FieldError(model.Conflict, "client_id",
			"Another platform already has this issuer and client ID. Please edit that one.")
	} else if err != nil && !model.Is(err, model.NotFound) {
		return err
	}
	allowed := lti.Origins(*p)
	p.SeenOrigins = slices.DeleteFunc(p.SeenOrigins, func(seen string) bool { return slices.Contains(allowed, seen) })
	if err := tx.SavePlatform(p); err != nil {
		return err
	}
	return tx.HurryPlatformScores(p.ID) // the change may remove the reason why they were refused
}

// AllowOrigin lets one more origin frame pages and be sent requests.
func (a Admin) AllowOrigin(ctx context.Context, id int64, origin string) (model.Platform, error) {
	return a.Edit(ctx, id, func(draft *PlatformDraft) { draft.Origins = append(draft.Origins, origin) })
}

// SetDisabled disables or enables a platform. Its classes and accounts stay as they are.
func (a Admin) SetDisabled(ctx context.Context, id int64, disabled bool) (model.Platform, error) {
	return a.Edit(ctx, id, func(draft *PlatformDraft) { draft.Disabled = disabled })
}

// Remove deletes a platform that nobody has used. Accounts that came from one may have no other way to sign in.
func (a Admin) Remove(ctx context.Context, id int64) (p model.Platform, err error) {
	err = a.s.store.Write(ctx, func(tx store.Tx) error {
		if p, err = tx.Platform(id); err != nil {
			return err
		}
		if used, err := tx.PlatformInUse(p); err != nil {
			return err
		} else if used {
			return model.Errorf(model.Conflict,
				"Accounts or classes are tied to this platform, so it cannot be removed. You can disable it instead.")
		}
		return tx.DeletePlatform(id)
	})
	return p, err
}

// KeysCheck is the result of fetching a platform's keys.
type KeysCheck struct {
	// Keys counts those that could sign a launch. If it is 0, Failure says why.
	Keys    int
	Failure string
}

// CheckKeys fetches a platform's keys, as a launch would.
func (a Admin) CheckKeys(ctx context.Context, id int64) (check KeysCheck, err error) {
	p, err := a.Platform(ctx, id)
	if err != nil {
		return check, err
	}
	if check.Keys, err = a.s.client(p).CountKeys(ctx); err != nil {
		check.Failure = err.Error()
	}
	return check, nil
}
