package main

import (
	"context"
	"fmt"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/lms"
)

type ltiCmd struct {
	dataFlag
	Add ltiAddCmd `cmd:"" help:"Register an LMS, or update the one that has this issuer and client ID."`
}

type ltiAddCmd struct {
	Issuer     string   `required:"" placeholder:"URL" help:"The LMS's issuer, exactly as it sends it. Moodle calls it the platform ID."`
	ClientID   string   `required:"" placeholder:"ID" help:"The client ID that the LMS gave to kmpjudge."`
	AuthURL    string   `required:"" placeholder:"URL" help:"Where the LMS takes authorisation requests."`
	TokenURL   string   `required:"" placeholder:"URL" help:"Where the LMS gives out access tokens."`
	KeysURL    string   `required:"" placeholder:"URL" help:"Where the LMS publishes its keys."`
	Deployment []string `sep:"none" placeholder:"ID" help:"A deployment that may launch. Repeat it for several. With none, any may."`
	Name       string   `help:"What pages call the LMS (default: the issuer's host)."`
	Origin     []string `placeholder:"URL" help:"Another address of the LMS, such as your school's Canvas. It may frame pages and be sent grades. Repeat it for several."`
}

func (c ltiAddCmd) Run(con *console, parent *ltiCmd) error {
	return parent.withApp(func(ctx context.Context, a *app.App) error {
		platform, added, err := a.LMS.PutPlatform(ctx, lms.PlatformDraft{
			Name: c.Name, Issuer: c.Issuer, ClientID: c.ClientID, AuthURL: c.AuthURL, TokenURL: c.TokenURL, KeysURL: c.KeysURL,
			Deployments: c.Deployment, Origins: c.Origin,
		})
		if err != nil {
			return err
		}
		report := "Platform %d, %s, already had this issuer and client ID, so it was updated.\n"
		if added {
			report = "Added platform %d, %s.\n"
		}
		_, err = fmt.Fprintf(con.out, report, platform.ID, platform.Name)
		return err
	})
}
