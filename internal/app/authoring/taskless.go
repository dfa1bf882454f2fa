package authoring

import (
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"kmpjudge/internal/judge/compare"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
	"kmpjudge/internal/text/plaintext"
)

// Limits on the flags, programs and files of a taskless problem.
const (
	maxFlagBytes    = 1 << 10
	maxProgramBytes = 1 << 20 // with its extra files; testlib.h alone has 200 KiB
	maxProgramFiles = 50
	maxFiles        = 1000
	maxPathBytes    = 255
)

// checkJudging checks the flags, checker and model solution, which only a taskless problem may have.
func (c *ValidatedDraft) checkJudging(draft Draft) {
	if draft.Task != "" {
		if len(draft.Flags) > 0 || draft.Checker != nil || draft.Solution != nil {
			c.Errors["task"] = "A built-in task computes and checks its own answers. " +
				"Either choose no task, or leave out the flags, the checker and the model solution."
		}
		return
	}
	if len(draft.Options) > 0 {
		c.Errors["options"] = "Only a built-in task has options."
	}
	if c.Problem.ByHand() {
		c.Errors["modes"] = "Only a built-in task can be solved by hand. Choose dataset or code."
	}
	c.Problem.Checker = c.checkProgram("checker", "The checker", draft.Checker)
	if draft.Checker != nil {
		c.checkProtocol(draft.Checker.Protocol)
	}
	c.Problem.Solution = c.checkProgram("solution", "The model solution", draft.Solution)
	c.Problem.Flags = draft.Flags
	if message := c.flagsError(draft.Flags); message != "" {
		c.Errors["flags"] = message
	}
}

func (c *ValidatedDraft) checkProtocol(protocol model.CheckerProtocol) {
	switch protocol {
	case "", model.KattisProtocol:
	case model.TestlibProtocol, model.HUSTOJProtocol:
		c.Problem.Checker.Protocol = protocol
	default:
		c.Errors["checker"] = "The checker's protocol must be kattis, testlib or hustoj."
	}
}

func (c *ValidatedDraft) flagsError(flags []string) string {
	if joined := strings.Join(flags, " "); len(joined) > maxFlagBytes || !isText(joined) {
		return fmt.Sprintf("The flags must be plain text of at most %d bytes.", maxFlagBytes)
	}
	if _, err := compare.Parse(flags); err != nil && c.Problem.Checker == nil {
		return fmt.Sprintf("In the flags, %v.", err)
	}
	return ""
}

// checkProgram returns the program as it is stored, even if it has errors.
func (c *ValidatedDraft) checkProgram(field, name string, given *model.Program) *model.Program {
	if given == nil {
		return nil
	}
	program := &model.Program{Language: given.Language, Name: given.Name, Source: plaintext.DecodeLossy(given.Source)}
	size := len(program.Source)
	for _, path := range slices.Sorted(maps.Keys(given.Files)) {
		if !isPath(path) {
			c.Errors[field] = fmt.Sprintf("%s cannot have a file named %.60q.", name, path)
		}
		if program.Files == nil {
			program.Files = map[string]string{}
		}
		program.Files[path] = plaintext.DecodeLossy(given.Files[path])
		size += len(program.Files[path])
	}
	_, known := toolchain.Languages().Find(program.Language)
	switch {
	case !known:
		c.Errors[field] = fmt.Sprintf("%s must be written in %s.", name, phrase.Or(toolchain.Languages().IDs()))
	case strings.TrimSpace(program.Source) == "":
		c.Errors[field] = fmt.Sprintf("%s is empty.", name)
	case program.Name != "" && !isPath(program.Name):
		c.Errors[field] = fmt.Sprintf("%s cannot have a file named %.60q.", name, program.Name)
	case size > maxProgramBytes || len(program.Files) > maxProgramFiles:
		c.Errors[field] = fmt.Sprintf("%s can have at most %d MiB, and at most %d extra files.",
			name, maxProgramBytes>>20, maxProgramFiles)
	}
	return program
}

func (c *ValidatedDraft) checkFiles(files []model.ProblemFile) {
	c.files = files
	if len(files) > maxFiles {
		c.Errors["files"] = fmt.Sprintf("A problem can have at most %d files.", maxFiles)
	}
	seen := map[string]bool{}
	for _, file := range files {
		switch {
		case !isPath(file.Path):
			c.Errors["files"] = fmt.Sprintf("A problem cannot have a file named %.60q.", file.Path)
		case seen[file.Path]:
			c.Errors["files"] = fmt.Sprintf("Two files are named %.60q.", file.Path)
		}
		seen[file.Path] = true
	}
}

// isPath reports whether a path is relative, and stays inside its folder.
func isPath(path string) bool {
	return fs.ValidPath(path) && path != "." && len(path) <= maxPathBytes && !strings.ContainsAny(path, "\\\x00\n")
}
