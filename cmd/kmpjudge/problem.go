package main

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/problems"
)

type problemCmd struct {
	Import problemImportCmd `cmd:"" help:"Add problems from a Kattis, Polygon, FPS, Hydro or DMOJ package."`
	Export problemExportCmd `cmd:"" help:"Write a problem as a Kattis package."`
	Attach problemAttachCmd `cmd:"" help:"Give a problem a built-in task that agrees with all of its answers."`
	Verify problemVerifyCmd `cmd:"" help:"Check the tests of each problem, and that its example programs get the expected verdicts."`
}

// withCourse runs work once the built-in course is stored. Ctrl-C or SIGTERM cancels its context.
func (d dataFlag) withCourse(
	sandbox sandboxFlags, work func(context.Context, *app.App, *app.LocalJudge) error,
) (err error) {
	ctx, stop := untilInterrupted()
	defer stop()
	// A sandbox with no cgroup is enough here, as for a server on loopback: it still isolates programs and
	// monitors their memory.
	judge := app.NewLocalJudge(ctx, sandbox.config(d.Data, true, nil))
	defer func() { err = errors.Join(err, judge.Close()) }()
	return d.withAppAndJudge(ctx, judge, func(ctx context.Context, a *app.App) error {
		if err := a.Authoring.Sync(ctx, problems.Files); err != nil {
			return fmt.Errorf("store the built-in course: %w", err)
		}
		return work(ctx, a, judge)
	})
}

// printable removes control characters, so that text from a package or a program cannot control the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return ' '
		}
		return r
	}, text)
}

type problemVerifyCmd struct {
	dataFlag
	sandboxFlags
	Slug string `arg:"" optional:"" help:"The problem to check, named as in its address /problems/SLUG (default: every problem)."`
}

func (c problemVerifyCmd) Run(con *console) error {
	return c.withCourse(c.sandboxFlags, func(ctx context.Context, a *app.App, judge *app.LocalJudge) error {
		counts := map[authoring.CheckStatus]int{}
		err := a.Authoring.Verify(ctx, authoring.VerifyRequest{
			Slug: c.Slug, Course: problems.Files, Judge: judge,
			Report: func(check authoring.Check) {
				counts[check.Status]++
				// A write error is reported when the total is printed.
				_, _ = fmt.Fprintf(con.out, "%-7s  %-23s  %-33s  %s\n",
					check.Status, check.Problem, check.Subject, printable(check.Detail))
			},
		})
		if err != nil {
			return err
		}
		_, err = fmt.Fprintf(con.out, "\n%d passed, %d skipped, %d failed.\n",
			counts[authoring.Passed], counts[authoring.Skipped], counts[authoring.Failed])
		if err == nil && counts[authoring.Failed] > 0 {
			return exitError{code: 1}
		}
		return err
	})
}
