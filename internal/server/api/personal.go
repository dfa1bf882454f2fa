package api

import (
	"context"

	"github.com/danielgtaylor/huma/v2"
	"github.com/danielgtaylor/huma/v2/adapters/humagin"

	"kmpjudge/internal/app/personal"
	"kmpjudge/internal/model"
)

// exportMe does not use handle, because its response is streamed.
func (h handlers) exportMe(api huma.API, operation huma.Operation) {
	operation.Responses = map[string]*huma.Response{"200": {Content: map[string]*huma.MediaType{
		personal.MediaType: {Schema: &huma.Schema{Type: huma.TypeObject}},
	}}}
	huma.Register(api, operation, func(ctx context.Context, _ *noParams) (*huma.StreamResponse, error) {
		data, err := h.app.PersonalData(ctx, caller(ctx))
		return &huma.StreamResponse{Body: func(out huma.Context) {
			out.SetHeader("Content-Type", personal.MediaType)
			out.SetHeader("Content-Disposition", "attachment; filename="+personal.FileName)
			c := humagin.Unwrap(out)
			if err := data.Write(ctx, c.Writer); err != nil && c.Writer.Written() {
				_ = c.Error(err) // for the log: it is too late for a status
			} else if err != nil {
				Fail(c, err)
			}
		}}, err
	})
}

type deletionRequest struct {
	Body struct {
		Password string `json:"password,omitempty" doc:"The account's password, to confirm the deletion."`
		Name     string `json:"name,omitempty" doc:"The account's name, which confirms it if the account uses no password."`
	}
}

func (h handlers) deleteMe(ctx context.Context, me model.User, in *deletionRequest) (user, error) {
	confirmation := in.Body.Name
	if h.app.Accounts.UsesPassword(me) {
		confirmation = in.Body.Password
	}
	return userOf(me), h.app.Accounts.Delete(ctx, me, confirmation)
}
