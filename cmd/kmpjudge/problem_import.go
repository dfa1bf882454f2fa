package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/model"
)

type problemImportCmd struct {
	dataFlag
	sandboxFlags
	Path    string `arg:"" help:"A Kattis, Polygon, Hydro or DMOJ package, as a folder or a zip, or an FPS XML file."`
	Slug    string `placeholder:"SLUG" help:"The problem's name in its address /problems/SLUG (default: the package's name). Several problems get SLUG-1, SLUG-2 and so on."`
	Publish bool   `help:"Show the problem to learners at once. Without this flag it is a draft."`
	Author  string `placeholder:"NAME" help:"The instructor who owns the problem (default: nobody, so that only admins can edit it)."`
}

func (c problemImportCmd) Run(con *console) error {
	return c.withCourse(c.sandboxFlags, func(ctx context.Context, a *app.App, _ *app.LocalJudge) error {
		author, err := c.author(ctx, a)
		if err != nil {
			return err
		}
		request := authoring.ImportRequest{Open: c.open, Slug: c.Slug, Publish: c.Publish}
		report, err := a.Authoring.Import(ctx, author, request)
		if len(report.Several) > 0 {
			return c.printSeveral(con, report, author)
		}
		if report.Format != "" && report.Format != "Kattis" { // Scripts read the output for a Kattis package.
			report.Notes = append([]string{fmt.Sprintf("The file's format is %s.", report.Format)}, report.Notes...)
		}
		if err != nil {
			_, _ = fmt.Fprint(con.err, labelled("FAULT", report.Errors), labelled("note", report.Notes))
			return err
		}
		return c.printImported(con, report, author)
	})
}

// printSeveral fails if any of the problems was not imported.
func (c problemImportCmd) printSeveral(con *console, report authoring.ImportReport, author model.User) (err error) {
	for i, one := range report.Several {
		heading := fmt.Sprintf("Problem %d of %d: %q\n", i+1, len(report.Several), one.Title)
		switch {
		case len(one.Errors) > 0:
			_, _ = fmt.Fprint(con.err, heading, labelled("FAULT", one.Errors), labelled("note", one.Notes))
			err = errors.New("not every problem was imported")
		case one.Earlier:
			_, _ = fmt.Fprintf(con.out, "%sIt was imported before as %s, and is left as it is.\n", heading, one.Problem.Slug)
		default:
			_, _ = fmt.Fprint(con.out, heading)
			_ = c.printImported(con, one, author) // a failure to print shows again below
		}
	}
	_, printErr := fmt.Fprintln(con.out, report.Summary())
	return cmp.Or(err, printErr)
}

func (c problemImportCmd) printImported(con *console, report authoring.ImportReport, author model.User) error {
	state := "It is a draft."
	editors := "Only admins can edit it. To let an instructor edit it, import with --author NAME."
	if c.Publish {
		state = "It is published."
	}
	if c.Author != "" {
		editors = fmt.Sprintf("%s and admins can edit it.", author.Name)
	}
	_, err := fmt.Fprintf(con.out, "%sImported %q as %s (tests: %d). %s %s\n%s",
		labelled("note", report.Notes), report.Problem.Title, report.Problem.Slug, report.Tests, state, editors,
		describeOffer(report.Offer))
	return err
}

func (c problemImportCmd) author(ctx context.Context, a *app.App) (model.User, error) {
	if c.Author == "" {
		return a.Authoring.CommandAuthor(ctx)
	}
	return a.Accounts.Named(ctx, c.Author)
}

func (c problemImportCmd) open() (archive.Archive, error) {
	files, err := archive.Open(c.Path)
	if err != nil {
		return files, fmt.Errorf("cannot read the package: %w", err)
	}
	files.Root = cmp.Or(files.Root, withoutExtension(c.Path))
	return files, nil
}

func withoutExtension(path string) string {
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}

// labelled puts each text on a line of its own, after the label.
func labelled(label string, texts []string) string {
	var lines strings.Builder
	for _, text := range texts {
		fmt.Fprintf(&lines, "%-5s  %s\n", label, printable(text))
	}
	return lines.String()
}
