package kattis

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// extrasFile is a separate file because the format allows no extra keys in problem.yaml.
const extrasFile = "kmpjudge.json"

// extras holds the parts of a problem that the format has no place for. Where it overlaps with the package's other
// files, an edit to those files wins.
type extras struct {
	Slug        string            `json:"slug"`
	Topic       string            `json:"topic,omitempty"`
	Task        string            `json:"task,omitempty"`
	Options     map[string]string `json:"options,omitempty"`
	Modes       []model.Mode      `json:"modes"`
	Audience    model.Audience    `json:"audience,omitempty"`
	Datasets    []string          `json:"datasets,omitempty"`
	Difficulty  string            `json:"difficulty,omitempty"`
	Hints       []string          `json:"hints,omitempty"`
	Explanation string            `json:"explanation,omitempty"`
	Credits     string            `json:"credits,omitempty"`
	// Statement is the text as its author wrote it. StatementHash is the hash of the file that was made from it.
	Statement       string                `json:"statement,omitempty"`
	StatementFormat model.StatementFormat `json:"statement_format"`
	StatementHash   string                `json:"statement_hash"`
	// Flags are those that belong to the problem, and not to a test.
	Flags    []string       `json:"flags,omitempty"`
	OwnFlags []string       `json:"own_flags,omitempty"`
	Checker  *programExtras `json:"checker,omitempty"`
	Solution *programExtras `json:"solution,omitempty"`
	// Tests are in the problem's order, which the format loses because it puts the samples first.
	Tests []testExtras `json:"tests"`
	// Unterminated lists the files to which a final line end was added, because the format requires one.
	Unterminated []string `json:"unterminated,omitempty"`
}

type programExtras struct {
	// Main is the main file's name in the package, and Name the one that it had before.
	Main string `json:"main"`
	Name string `json:"name,omitempty"`

	Protocol model.CheckerProtocol `json:"protocol,omitempty"`
}

type testExtras struct {
	// File is the path below data, without an extension.
	File      string        `json:"file"`
	Name      string        `json:"name,omitempty"`
	Use       model.TestUse `json:"use"`
	Generator string        `json:"generator,omitempty"`
	SolvedBy  string        `json:"solved_by,omitempty"`
	OwnFlags  []string      `json:"own_flags,omitempty"`
}

func (r *reader) readExtras() {
	if !r.has(extrasFile) {
		return
	}
	text := r.document(document{path: extrasFile})
	if err := json.Unmarshal([]byte(text), &r.extras); err != nil {
		r.Errors.Add("%s cannot be read: %v.", extrasFile, err)
		r.extras = nil
	}
	if r.extras == nil {
		return
	}
	for _, name := range r.extras.Unterminated {
		if r.has(name) {
			content := bytes.TrimSuffix(r.source.Files[name], []byte("\n"))
			r.source.Files[name] = bytes.TrimSuffix(content, []byte("\r"))
		}
	}
}

// restoreStatement brings back the author's own text, unless the file has been edited since the export.
func (r *reader) restoreStatement(doc document) bool {
	if r.extras == nil {
		return false
	}
	if statementHash(r.bytes(doc.path)) != r.extras.StatementHash {
		r.Note("%s has changed since it was exported, so it replaces the original statement.", doc.path)
		return false
	}
	r.Problem.Statement, r.Problem.StatementFormat = r.extras.Statement, r.extras.StatementFormat
	return true
}

// statementHash does not count white space at the ends of lines, which version control may change.
func statementHash(content []byte) string {
	return model.Hash(string(bytes.TrimRight(bytes.ReplaceAll(content, []byte("\r"), nil), "\n")))
}

func (e programExtras) restore(program *model.Program) {
	if program != nil && program.Name == e.Main {
		program.Name, program.Protocol = e.Name, cmp.Or(program.Protocol, e.Protocol)
	}
}

func (r *reader) applyExtras() {
	e, p := r.extras, &r.Problem
	if e == nil {
		return
	}
	p.Slug, p.Task, p.Options, p.Modes = e.Slug, e.Task, e.Options, e.Modes
	p.Audience, p.Datasets = e.Audience, e.Datasets
	p.Difficulty, p.Hints, r.Topic = e.Difficulty, e.Hints, e.Topic
	if p.Explanation == "" {
		p.Explanation = e.Explanation
	}
	if p.Credits == parseCredits(e.Credits).String() {
		p.Credits = e.Credits
	}
	if e.Solution != nil {
		var err error
		if p.Solution, err = r.readProgram(solutionFolder, e.Solution.Main); err != nil {
			r.Errors.Add("The model solution %s cannot be read: %v.", solutionFolder, err)
		}
		e.Solution.restore(p.Solution)
	}
	if p.HasTask() && slices.Equal(p.Flags, taskFlags) {
		p.Flags = nil
	}
	p.Flags = slices.Concat(p.Flags, e.OwnFlags)
	added := r.Tests
	r.Tests = nil
	for _, original := range e.Tests {
		if i := slices.IndexFunc(added, func(t problemfile.Test) bool { return t.File == original.File }); i >= 0 {
			test := added[i]
			test.Name, test.Use = original.Name, original.Use
			test.Flags = slices.Concat(test.Flags, original.OwnFlags)
			test.Generator, test.SolvedBy = original.Generator, original.SolvedBy
			r.Tests, added = append(r.Tests, test), slices.Delete(added, i, i+1)
		}
	}
	r.Tests = append(r.Tests, added...)
}
