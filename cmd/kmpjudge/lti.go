package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
)

type ltiCmd struct {
	dataFlag
	Add     ltiAddCmd     `cmd:"" help:"Register an LMS, or update the one that has this issuer and client ID."`
	List    ltiListCmd    `cmd:"" help:"List the platforms and kmpjudge's own keys."`
	Disable ltiDisableCmd `cmd:"" help:"Refuse a platform's launches, and send it nothing. Its classes and accounts are kept."`
	Enable  ltiEnableCmd  `cmd:"" help:"Enable a platform again."`
	Remove  ltiRemoveCmd  `cmd:"" help:"Remove a platform that nobody has used."`
	Rotate  ltiRotateCmd  `cmd:"" help:"Publish a new signing key, which takes over in an hour."`
}

// report runs work on the stored data, and prints what it returns.
func (c *ltiCmd) report(con *console, work func(context.Context, lms.Admin) (string, error)) error {
	return c.withApp(func(ctx context.Context, a *app.App) error {
		text, err := work(ctx, a.LMS.Operator())
		if err == nil {
			_, err = io.WriteString(con.out, text)
		}
		return err
	})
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
	return parent.report(con, func(ctx context.Context, admin lms.Admin) (string, error) {
		p, added, err := admin.Put(ctx, lms.PlatformDraft{
			Name: c.Name, Issuer: c.Issuer, ClientID: c.ClientID,
			AuthURL: c.AuthURL, TokenURL: c.TokenURL, KeysURL: c.KeysURL, Deployments: c.Deployment, Origins: c.Origin,
		})
		if added {
			return fmt.Sprintf("Added platform %d, %s.\n", p.ID, p.Name), err
		}
		text := fmt.Sprintf("Platform %d, %s, already had this issuer and client ID, so it was updated.\n", p.ID, p.Name)
		if p.Disabled {
			text += fmt.Sprintf("It is still disabled. To change that, run: kmpjudge lti enable %d\n", p.ID)
		}
		return text, err
	})
}

type ltiListCmd struct{}

func (ltiListCmd) Run(con *console, parent *ltiCmd) error {
	return parent.report(con, func(ctx context.Context, admin lms.Admin) (string, error) {
		platforms, err := admin.Platforms(ctx)
		if err != nil {
			return "", err
		}
		var text string
		for _, p := range platforms {
			text += describePlatform(p)
		}
		keys, err := admin.Keys(ctx)
		return cmp.Or(text, "No platform is registered.\n") + describeKeys(keys), err
	})
}

func describePlatform(p model.Platform) string {
	text := fmt.Sprintf("Platform %d: %s\n", p.ID, p.Name)
	if p.Disabled {
		text = fmt.Sprintf("Platform %d: %s (disabled)\n", p.ID, p.Name)
	}
	for _, row := range [][2]string{
		{"Issuer", p.Issuer},
		{"Client ID", p.ClientID},
		{"Authorisation URL", p.AuthURL},
		{"Token URL", p.TokenURL},
		{"Keys URL", p.KeysURL},
		{"Deployments", cmp.Or(strings.Join(p.Deployments, ", "), "any")},
		{"Allowed origins", strings.Join(lti.Origins(p), ", ")},
		{"Seen, not allowed", strings.Join(p.SeenOrigins, ", ")},
	} {
		if row[1] != "" {
			text += fmt.Sprintf("  %-19s%s\n", row[0], row[1])
		}
	}
	return text
}

func describeKeys(keys []lms.Key) (text string) {
	for _, key := range keys {
		until := key.Until.UTC().Format(time.DateTime + " MST")
		switch key.State {
		case lms.KeyWaiting:
			text += fmt.Sprintf("Key %s is published, and begins to sign at %s.\n", key.ID, until)
		case lms.KeyRetiring:
			text += fmt.Sprintf("Key %s no longer signs, and is published until %s.\n", key.ID, until)
		case lms.KeySigning:
			text += fmt.Sprintf("Key %s signs now.\n", key.ID)
		}
	}
	return text
}

type platformArg struct {
	ID int64 `arg:"" help:"The platform's number, as \"lti list\" shows it."`
}

type (
	ltiDisableCmd struct{ platformArg }
	ltiEnableCmd  struct{ platformArg }
	ltiRemoveCmd  struct{ platformArg }
)

func (c ltiDisableCmd) Run(con *console, parent *ltiCmd) error {
	return parent.report(con, func(ctx context.Context, admin lms.Admin) (string, error) {
		p, err := admin.SetDisabled(ctx, c.ID, true)
		return fmt.Sprintf("Disabled platform %d, %s.\n", p.ID, p.Name), err
	})
}

func (c ltiEnableCmd) Run(con *console, parent *ltiCmd) error {
	return parent.report(con, func(ctx context.Context, admin lms.Admin) (string, error) {
		p, err := admin.SetDisabled(ctx, c.ID, false)
		return fmt.Sprintf("Enabled platform %d, %s.\n", p.ID, p.Name), err
	})
}

func (c ltiRemoveCmd) Run(con *console, parent *ltiCmd) error {
	return parent.report(con, func(ctx context.Context, admin lms.Admin) (string, error) {
		p, err := admin.Remove(ctx, c.ID)
		return fmt.Sprintf("Removed platform %d, %s.\n", p.ID, p.Name), err
	})
}

type ltiRotateCmd struct {
	Now bool `help:"Delete every other key, and sign with the new one at once. This is for a key that has leaked."`
}

func (c ltiRotateCmd) Run(con *console, parent *ltiCmd) error {
	return parent.report(con, func(ctx context.Context, admin lms.Admin) (string, error) {
		keys, err := admin.RotateKey(ctx, c.Now)
		return describeKeys(keys), err
	})
}
