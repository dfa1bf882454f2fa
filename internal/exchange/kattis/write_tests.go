package kattis

import (
	"cmp"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

var notInTestName = regexp.MustCompile(`[^a-zA-Z0-9_]+`)

func (w *writer) writeTests() error {
	w.extras.Tests = make([]testExtras, len(w.Tests))
	for _, folder := range []string{sampleFolder, secretFolder} {
		var indexes []int
		for i, test := range w.Tests {
			if (test.Use == model.SampleTest) == (folder == sampleFolder) {
				indexes = append(indexes, i)
			}
		}
		if len(indexes) == 0 && folder == secretFolder {
			w.note("The format asks for a secret test, and this problem has none.")
		}
		if err := w.writeFolder(folder, indexes); err != nil {
			return err
		}
	}
	return nil
}

// writeFolder numbers the tests, since the format orders them by name.
func (w *writer) writeFolder(folder string, indexes []int) error {
	sameFlags := !slices.ContainsFunc(indexes, func(i int) bool {
		return !slices.Equal(w.Tests[i].Flags, w.Tests[indexes[0]].Flags)
	})
	group := folder
	for n, i := range indexes {
		test := w.Tests[i]
		flagsChange := n == 0 || !slices.Equal(test.Flags, w.Tests[indexes[n-1]].Flags)
		// In the legacy format only a group has flags.
		if flagsChange && !sameFlags && w.format == Legacy {
			group = fmt.Sprintf("%s/%03d", folder, n+1)
		}
		label := cmp.Or(strings.TrimPrefix(test.Name, path.Base(folder)+"/"), test.Generator)
		label = notInTestName.ReplaceAllString(label, "-")
		name := strings.TrimRight(fmt.Sprintf("%s/%03d-%.60s", group, n+1, strings.Trim(label, "-")), "-")
		w.text(name+".in", test.Input)
		w.text(name+".ans", test.Answer)
		w.writeShown(name, test.TestCase)
		w.extras.Tests[i] = testExtras{
			strings.TrimPrefix(name, "data/"), test.Name, test.Use, test.Generator, test.SolvedBy,
			w.ownTestFlags[i],
		}
		var err error
		switch {
		case w.format == Legacy && flagsChange && len(test.Flags) > 0:
			err = w.yaml(group+"/"+legacyGroupFile, item(groupFlagKeys[0], w.legacyFlags(test.Flags)))
		case w.format == Current && !sameFlags:
			err = w.writeArguments(name+".yaml", test)
		case w.format == Current && flagsChange:
			err = w.writeArguments(folder+"/"+currentGroupFile, test)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (w *writer) writeArguments(name string, test problemfile.Test) error {
	var flags []quoted
	for _, flag := range slices.Concat(w.Problem.Flags, test.Flags) {
		flags = append(flags, quoted(flag))
	}
	if flags == nil {
		return nil
	}
	return w.yaml(name, item(groupFlagKeys[1], flags))
}
