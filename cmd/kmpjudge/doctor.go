package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/sys/unix"

	"kmpjudge/internal/app"
	"kmpjudge/internal/app/health"
	"kmpjudge/internal/judge/sandbox"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

type doctorCmd struct {
	dataFlag
	sandboxFlags
	natsFlags
}

// doctorReport is a list of findings. Only a failure makes the command exit with 1, because a server that has
// warnings can still be used.
type doctorReport struct {
	strings.Builder
	failed bool
}

func (c *doctorReport) ok(subject, finding string) { c.add("ok", subject, finding, "") }

func (c *doctorReport) warn(subject, why, fix string) { c.add("warn", subject, why, fix) }

func (c *doctorReport) fail(subject, why, fix string) {
	c.failed = true
	c.add("FAULT", subject, why, fix)
}

func (c *doctorReport) add(state, subject, finding, fix string) {
	fmt.Fprintf(&c.Builder, "%-6s %-11s %s\n", state, subject, finding)
	if fix != "" {
		fmt.Fprintf(&c.Builder, "%-18s %s\n", "", fix)
	}
}

func (c doctorCmd) Run(con *console) error {
	var findings doctorReport
	findings.ok("version", version)
	c.examineData(&findings)
	if err := c.examineSandbox(&findings); err != nil {
		findings.fail("sandbox", err.Error(), "")
	}
	if c.NATS != "" {
		c.examineCluster(&findings)
	}
	if _, err := fmt.Fprint(con.out, findings.String()); err != nil || !findings.failed {
		return err
	}
	return exitError{code: 1}
}

// examineData opens the database if there is one. If there is none, it checks that one could be created.
func (c doctorCmd) examineData(findings *doctorReport) {
	const chooseFolder = "Give --data a folder that this user can write to."
	if c.hasDatabase() {
		var outbox model.OutboxSize
		if err := c.withApp(func(ctx context.Context, a *app.App) (err error) {
			outbox, err = a.Health.Outbox(ctx)
			return err
		}); err != nil {
			findings.fail("data", err.Error(), chooseFolder)
			return
		}
		findings.ok("data", fmt.Sprintf("The database in the folder %s opens and is up to date.", c.Data))
		for _, advice := range health.OutboxAdvice(outbox) {
			findings.warn("grades", advice.Finding, advice.Remedy)
		}
		return
	}
	if err := checkWritable(c.Data); err != nil {
		findings.fail("data", err.Error(), chooseFolder)
		return
	}
	// This catches a binary that was built without SQLite. Having no temporary folder would not stop a server.
	err := tryEmptyDatabase()
	if _, noTempFolder := errors.AsType[*os.PathError](err); err != nil && !noTempFolder {
		findings.fail("data", "A temporary database could not be created: "+err.Error(), "")
		return
	}
	findings.add("ok", "data",
		fmt.Sprintf(`There is no database in the folder %s yet. "kmpjudge serve" will create it.`, c.Data),
		"If you already have one, name its folder with --data.")
}

// checkWritable fails unless this user can write in a folder, or could create it. It writes nothing.
func checkWritable(folder string) error {
	for folder != filepath.Dir(folder) {
		if _, err := os.Lstat(folder); !errors.Is(err, os.ErrNotExist) {
			break
		}
		folder = filepath.Dir(folder)
	}
	if err := unix.Access(folder, unix.W_OK|unix.X_OK); err != nil {
		return fmt.Errorf("cannot write in %s: %w", folder, err)
	}
	return nil
}

func (c doctorCmd) examineSandbox(findings *doctorReport) error {
	config := c.config(c.Data, true, slog.New(slog.DiscardHandler))
	if _, err := os.Stat(c.Data); err != nil {
		// The sandbox may refuse to hide a folder that does not exist. A server creates the folder first.
		config.Private = nil
	}
	host, err := toolchain.Open(context.Background(), config)
	if unavailable, ok := errors.AsType[*sandbox.Unavailable](err); ok {
		findings.warn("sandbox", "Submitted programs cannot be run. "+unavailable.Why, unavailable.Fix)
		findings.ok("outputs", "Every problem can still be solved by hand or on a dataset.")
		return nil
	} else if err != nil {
		return err
	}
	// At the first start this waits for the warm-up, without which Java and Go cannot compile anything.
	if err = host.WaitChecked(context.Background()); err == nil {
		findings.describe(host.Report())
	}
	return errors.Join(err, host.Close())
}

func (c *doctorReport) describe(report toolchain.Report) {
	if report.OwnUID {
		c.ok("sandbox", "Programs are isolated by namespaces and seccomp. Each runs under a user ID of its own.")
	} else {
		c.ok("sandbox",
			"Programs are isolated by namespaces and seccomp. They run under your user ID, in a user namespace.")
	}
	if report.Weak != nil {
		const consequence = "The memory of programs is monitored, but has no hard limit. So the server judges them " +
			"only if it listens on a loopback address with no proxy, or is started with --weak-sandbox."
		c.warn("limits", report.Weak.Why+" "+consequence, report.Weak.Fix)
	} else {
		c.ok("limits", fmt.Sprintf("The memory and processes of programs are limited by cgroup %s.", report.Cgroup))
	}
	for _, language := range report.Languages {
		if language.Why != "" {
			c.warn(language.Name, "Not available. "+language.Why, language.Fix)
		} else {
			c.ok(language.Name, language.Version)
		}
	}
}
