package kattis

import (
	"path"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// groupFlagKeys are the legacy and the current name for the comparison's flags.
var groupFlagKeys = []string{"output_validator_flags", "output_validator_args"}

// readTests names each test by its path below data, such as secret/big/1.
func (r *reader) readTests() {
	var names []string
	inputs, answers := map[string]string{}, map[string]string{}
	for _, file := range slices.Concat(r.under(sampleFolder+"/"), r.under(secretFolder+"/")) {
		name := strings.TrimSuffix(file, path.Ext(file))
		if folder, _, inside := strings.Cut(file, ".files/"); inside {
			delete(r.unread, file)
			r.Errors.Add("%s gives a program the file %s to open, which is not supported.", folder, path.Base(file))
			continue
		}
		switch extension := strings.ToLower(path.Ext(file)); {
		case extension == ".in" && inputs[name] == "":
			names, inputs[name] = append(names, name), file
		case extension == ".ans" || extension == ".out" && answers[name] == "":
			answers[name] = file
		}
	}
	// The format orders the names in each folder letter by letter: 1, 10, 2.
	slices.SortFunc(names, func(a, b string) int {
		return slices.Compare(strings.Split(a, "/"), strings.Split(b, "/"))
	})
	groups := groupReader{reader: r, flags: map[string][]string{}, unused: problemfile.Settings{}}
	for _, name := range names {
		test := model.TestCase{
			Name: strings.TrimPrefix(name, "data/"), Use: model.SecretTest,
			Input: r.text(inputs[name]), Flags: groups.flagsOf(name),
		}
		if strings.HasPrefix(name, sampleFolder+"/") {
			test.Use = model.SampleTest
		}
		if answers[name] == "" {
			r.Errors.Add("%s has no answer (%s.ans).", inputs[name], path.Base(name))
		} else {
			test.Answer = r.text(answers[name])
		}
		if test.Use == model.SampleTest {
			test.Shown = r.readShown(name)
		}
		r.Tests = append(r.Tests, problemfile.Test{TestCase: test, File: test.Name})
	}
	for _, file := range slices.Concat(r.under(sampleFolder+"/"), r.under(secretFolder+"/")) {
		if name, isAnswer := strings.CutSuffix(file, ".ans"); isAnswer && inputs[name] == "" {
			delete(r.unread, file)
			r.Errors.Add("%s is an answer with no input (%s.in).", file, path.Base(name))
		}
	}
	if len(names) == 0 && (r.extras == nil || r.extras.Task == "") {
		r.Errors.Add("There are no tests, such as data/secret/1.in with data/secret/1.ans.")
	}
	r.NoteUnusedKeys("the tests' settings", groups.unused.Keys())
	r.shareFlags()
}

// groupReader finds the settings of tests and of the folders above them.
type groupReader struct {
	*reader
	flags  map[string][]string // by folder
	unused problemfile.Settings
}

// flagsOf returns a test's flags, or else those of the nearest folder above it that has any.
func (g groupReader) flagsOf(test string) []string {
	return g.override(g.folderFlags(path.Dir(test)), test+".yaml")
}

func (g groupReader) folderFlags(folder string) []string {
	flags, known := g.flags[folder]
	if !known && folder != "." {
		flags = g.override(g.folderFlags(path.Dir(folder)), folder+"/"+legacyGroupFile)
		flags = g.override(flags, folder+"/"+currentGroupFile)
		g.flags[folder] = flags
	}
	return flags
}

func (g groupReader) override(flags []string, file string) []string {
	if !g.has(file) {
		return flags
	}
	given := g.readSettings(file)
	for _, key := range groupFlagKeys {
		if value := given.Take(key); value != nil {
			flags = words(value)
		}
	}
	if len(words(given.Take("args"))) > 0 {
		g.Errors.Add("%s gives a program arguments (args), which is not supported.", file)
	}
	for key := range given {
		g.unused[key] = true
	}
	return flags
}

// shareFlags moves the flags that all tests share to the problem, so that an instructor can change them in one place.
func (r *reader) shareFlags() {
	if len(r.Tests) == 0 {
		return
	}
	shared := r.Tests[0].Flags
	if r.extras != nil {
		shared = r.extras.Flags
		if len(r.Problem.Flags) > 0 {
			return
		}
	}
	for _, test := range r.Tests {
		hasShared := len(test.Flags) >= len(shared) && slices.Equal(test.Flags[:len(shared)], shared)
		if !hasShared || r.extras == nil && len(test.Flags) > len(shared) {
			return
		}
	}
	r.Problem.Flags = slices.Concat(r.Problem.Flags, shared)
	for i, test := range r.Tests {
		r.Tests[i].Flags = slices.Concat(test.Flags[len(shared):]) // nil if there are none
	}
}
