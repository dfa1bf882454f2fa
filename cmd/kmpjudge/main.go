// Command kmpjudge is an online judge and tutor for Knuth-Morris-Pratt exercises.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"regexp"
	"syscall"

	"github.com/alecthomas/kong"

	"kmpjudge/internal/judge/toolchain"
)

type commands struct {
	Serve   serveCmd   `cmd:"" help:"Run the web server."`
	User    userCmd    `cmd:"" help:"Manage accounts."`
	Token   tokenCmd   `cmd:"" help:"Manage API tokens."`
	Problem problemCmd `cmd:"" help:"Manage problems."`
	Roster  rosterCmd  `cmd:"" help:"Check how a class list would be read."`
	LTI     ltiCmd     `cmd:"" name:"lti" help:"Manage the connections to Canvas, Moodle and other LTI 1.3 platforms."`
	Solve   solveCmd   `cmd:"" help:"Read a task's input from standard input, and print the correct output."`
	Check   checkCmd   `cmd:"" help:"Check whether an output is correct for a task's input."`
	Worker  workerCmd  `cmd:"" help:"Judge programs for a server on another machine, which is reached through NATS."`
	Backup  backupCmd  `cmd:"" help:"Copy the database to a file, even while the server runs."`
	Restore restoreCmd `cmd:"" help:"Replace the database with a backup. Stop the server first."`
	Doctor  doctorCmd  `cmd:"" help:"Check the data folder, the sandbox and the compilers, and say what to change."`
	Version versionCmd `cmd:"" help:"Print the version."`
}

// console is where a command reads and writes.
type console struct {
	in       io.Reader
	out, err io.Writer
}

// exitError ends the program with a chosen status, and with a message if err is not nil.
type exitError struct {
	code int
	err  error
}

func (e exitError) Error() string {
	if e.err == nil {
		return ""
	}
	return e.err.Error()
}

// exitUsage is the status for a command line that cannot be understood.
const exitUsage = 2

func main() {
	toolchain.Init() // never returns in the processes that the sandbox starts
	os.Exit(run(os.Args[1:], &console{in: os.Stdin, out: os.Stdout, err: os.Stderr}))
}

// run carries out one command line and returns the exit status.
func run(args []string, con *console) int {
	parser := kong.Must(&commands{},
		kong.Name("kmpjudge"),
		kong.Description("An online judge and tutor for Knuth-Morris-Pratt exercises.\n\n"+
			`To begin, run "kmpjudge serve" and open the link that it prints.`),
		kong.Writers(con.out, con.err),
	)
	command, err := parser.Parse(args)
	if err != nil {
		parser.Errorf("%s\n%s", withoutCredentials(err),
			`Run "kmpjudge --help" to see the commands, or "kmpjudge COMMAND --help" to see how to use one.`)
		return exitUsage
	}
	if err = command.Run(con); err == nil {
		return 0
	}
	if message := withoutCredentials(err); message != "" {
		_, _ = fmt.Fprintln(con.err, "kmpjudge:", message)
	}
	if exit, ok := errors.AsType[exitError](err); ok {
		return exit.code
	}
	return 1
}

// untilInterrupted returns a context that ends at Ctrl-C or SIGTERM.
func untilInterrupted() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
}

var urlCredentials = regexp.MustCompile(`://\S*@`)

// withoutCredentials hides the password in an error that quotes an argument, such as a misplaced NATS URL.
func withoutCredentials(err error) string {
	return urlCredentials.ReplaceAllString(err.Error(), "://***@")
}
