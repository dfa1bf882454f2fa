// Package fps reads Free Problem Set files: the XML that HUSTOJ writes and many other judges read.
package fps

import (
	"slices"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// Recognise reports whether a file that is not deep in a folder is FPS.
func Recognise(files archive.Archive) bool {
	return slices.ContainsFunc(files.Paths(), func(name string) bool {
		return !strings.Contains(name, "/") && isFPS(files.Files[name])
	})
}

func isFPS(content []byte) bool { return problemfile.XMLRoot(content) == "fps" }

// Read reads the items of every FPS file.
func Read(files archive.Archive, languages model.Languages) (results []problemfile.Result) {
	var others []string
	for _, name := range slices.SortedStableFunc(slices.Values(files.Paths()), archive.CompareNames) {
		if !isFPS(files.Files[name]) {
			others = append(others, name)
			continue
		}
		items, err := parse(files.Files[name], problemfile.MaxProblems+1-len(results))
		if err != nil {
			if len(files.Files) == 1 { // A file that is sent through the API has no name.
				name = "This FPS file"
			}
			return problemfile.Unreadable("%s cannot be read: %v.", name, err)
		}
		for _, item := range items {
			r := reader{item: item, languages: languages}
			r.read()
			results = append(results, r.Result)
		}
	}
	if len(results) == 0 {
		return problemfile.Unreadable("This FPS file has no problems in it. Export it again with a problem chosen.")
	}
	results[0].NoteLeftOut(others)
	return results
}

type reader struct {
	problemfile.Result
	item      item
	languages model.Languages
}

// What one of each unit is in milliseconds, and in MiB.
var (
	timeUnits   = map[string]float64{"": 1000, "s": 1000, "ms": 1}
	memoryUnits = map[string]float64{"": 1, "mb": 1, "kb": 1.0 / 1024}
)

func (r *reader) read() {
	r.Problem.Title = r.item.text("title")
	r.Problem.Limits = model.Limits{
		CPUMillis: r.limit("time_limit", timeUnits), MemoryMiB: r.limit("memory_limit", memoryUnits),
	}
	r.readStatement()
	r.readTests()
	if r.readChecker(); r.Problem.Checker == nil {
		// HUSTOJ does not accept an output with other white space: it calls that a presentation error.
		r.Problem.Flags = []string{"case_sensitive", "inner_space_sensitive"}
	}
	r.readPrograms()
	if judge := r.item.text("remote_oj"); judge != "" {
		r.Note("This problem was judged by another site (%.40s), so the file may not have its real tests.", judge)
	}
	r.item.take("url")
	r.item.take("remote_id")
	if unused := r.item.names(); len(unused) > 0 {
		r.Note("These elements are not used: %s.", problemfile.List(unused))
	}
	r.Finish()
}

// limit is 0 if the item has none.
func (r *reader) limit(name string, units map[string]float64) int {
	given := r.item.take(name)
	if len(given) == 0 {
		return 0
	}
	text, unit := strings.TrimSpace(given[0].text), strings.ToLower(given[0].unit)
	amount := problemfile.Amount(text, units[unit])
	if amount == 0 && strings.Trim(text, "0.") != "" {
		r.Errors.Add("The %s %.40q is not understood. Write a number, in s or ms for time, and in mb or kb for memory.",
			name, strings.TrimSpace(text+" "+unit))
	}
	return amount
}
