package api

import (
	"context"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/model"
)

// managing is handle for a handler that manages platforms or keys.
func managing[In, Out any](
	h handlers, handler func(context.Context, lms.Admin, *In) (Out, error),
) func(huma.API, huma.Operation) {
	return handle(func(ctx context.Context, me model.User, in *In) (out Out, err error) {
		admin, err := h.app.LMS.Admin(me)
		if err != nil {
			return out, err
		}
		return handler(ctx, admin, in)
	})
}

type platform struct {
	ID          int64     `json:"id"`
	Name        string    `json:"name"`
	Issuer      string    `json:"issuer"`
	ClientID    string    `json:"client_id"`
	AuthURL     string    `json:"auth_url"`
	TokenURL    string    `json:"token_url"`
	KeysURL     string    `json:"keys_url"`
	Deployments []string  `json:"deployments" doc:"If it is empty, any deployment may launch."`
	Origins     []string  `json:"origins" doc:"Other addresses of the LMS, which may frame pages and be sent requests."`
	SeenOrigins []string  `json:"seen_origins" doc:"Addresses that signed launches named, and that are not allowed."`
	Disabled    bool      `json:"disabled"`
	CreatedAt   time.Time `json:"created_at"`
}

func platformOf(p model.Platform) platform {
	return platform{
		ID: p.ID, Name: p.Name, Issuer: p.Issuer, ClientID: p.ClientID,
		AuthURL: p.AuthURL, TokenURL: p.TokenURL, KeysURL: p.KeysURL,
		Deployments: array(p.Deployments), Origins: array(p.Origins),
		SeenOrigins: array(p.SeenOrigins), Disabled: p.Disabled, CreatedAt: p.CreatedAt.UTC(),
	}
}

// platformSettings has a nil field for each setting that stays as it is.
type platformSettings struct {
	Name        *string   `json:"name,omitempty" doc:"By default, the issuer's host."`
	Issuer      *string   `json:"issuer,omitempty" doc:"A new platform needs this, client_id and the three URLs."`
	ClientID    *string   `json:"client_id,omitempty"`
	AuthURL     *string   `json:"auth_url,omitempty"`
	TokenURL    *string   `json:"token_url,omitempty"`
	KeysURL     *string   `json:"keys_url,omitempty"`
	Deployments *[]string `json:"deployments,omitempty"`
	Origins     *[]string `json:"origins,omitempty"`
	Disabled    *bool     `json:"disabled,omitempty"`
}

func (s platformSettings) applyTo(draft *lms.PlatformDraft) {
	setIfGiven(&draft.Name, s.Name)
	setIfGiven(&draft.Issuer, s.Issuer)
	setIfGiven(&draft.ClientID, s.ClientID)
	setIfGiven(&draft.AuthURL, s.AuthURL)
	setIfGiven(&draft.TokenURL, s.TokenURL)
	setIfGiven(&draft.KeysURL, s.KeysURL)
	setIfGiven(&draft.Deployments, s.Deployments)
	setIfGiven(&draft.Origins, s.Origins)
	setIfGiven(&draft.Disabled, s.Disabled)
}

func setIfGiven[T any](field, given *T) {
	if given != nil {
		*field = *given
	}
}

func listPlatforms(ctx context.Context, admin lms.Admin, in *Paging) (list[platform], error) {
	platforms, err := admin.Platforms(ctx)
	if err != nil {
		return list[platform]{}, err
	}
	page, err := pageOf(platforms, in.page(), func(p model.Platform) int64 { return p.ID })
	return listOf(page, platformOf), err
}

func getPlatform(ctx context.Context, admin lms.Admin, in *byID) (platform, error) {
	p, err := admin.Platform(ctx, in.ID)
	return platformOf(p), err
}

func createPlatform(ctx context.Context, admin lms.Admin, in *struct{ Body platformSettings }) (platform, error) {
	var draft lms.PlatformDraft
	in.Body.applyTo(&draft)
	p, err := admin.Add(ctx, draft)
	return platformOf(p), err
}

type platformRequest struct {
	ID   int64 `path:"id"`
	Body platformSettings
}

func updatePlatform(ctx context.Context, admin lms.Admin, in *platformRequest) (platform, error) {
	p, err := admin.Edit(ctx, in.ID, in.Body.applyTo)
	return platformOf(p), err
}

func deletePlatform(ctx context.Context, admin lms.Admin, in *byID) (platform, error) {
	p, err := admin.Remove(ctx, in.ID)
	return platformOf(p), err
}

type keysCheck struct {
	Keys    int    `json:"keys" doc:"How many of the platform's keys could sign a launch."`
	Failure string `json:"failure,omitempty" doc:"Why there is none."`
}

func checkPlatform(ctx context.Context, admin lms.Admin, in *byID) (keysCheck, error) {
	check, err := admin.CheckKeys(ctx, in.ID)
	return keysCheck(check), err
}
