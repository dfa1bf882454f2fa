package polygon

import (
	"fmt"
	"path"
	"regexp"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// pathPattern is a path with one place for the test's number, such as tests/%02d.a.
var pathPattern = regexp.MustCompile(`^[^%]{0,200}%(0[1-9])?d[^%]{0,200}$`)

// readTests reads the main testset, and then what the others add to it.
func (r *reader) readTests() {
	sets := moveToFront(r.xml.Judging.Testsets, func(set testset) bool { return set.Name == "tests" })
	if len(sets) == 0 {
		r.Errors.Add("problem.xml has no testset. Add tests on Polygon, and create a full package.")
		return
	}
	main := sets[0]
	r.Problem.Limits = model.Limits{CPUMillis: main.Millis, MemoryMiB: int((main.MemoryBytes + 1<<20 - 1) >> 20)}
	var why string
	if r.Tests, why = r.readTestset(main); why != "" {
		r.Errors = append(r.Errors, why)
		return
	}
	seen := map[string]bool{}
	for _, test := range r.Tests {
		seen[test.Input] = true
	}
	for _, set := range sets[1:] {
		if len(r.Tests) > archive.MaxFiles {
			break // far more than a problem may have
		}
		r.addTestset(set, seen)
	}
	for _, test := range main.Tests {
		if test.Points > 0 {
			r.NoteScores()
			break
		}
	}
}

func (r *reader) addTestset(set testset, seen map[string]bool) {
	tests, why := r.readTestset(set)
	if why != "" {
		r.Note("The testset %.40q is left out, because it is empty or some of its files are missing.", set.Name)
		return
	}
	before := len(r.Tests)
	for _, test := range tests {
		if !seen[test.Input] {
			seen[test.Input], test.Name = true, set.Name+"/"+test.Name
			r.Tests = append(r.Tests, test)
		}
	}
	r.Note("The testset %.40q is joined to the main one, with the same limits and without repeated inputs "+
		"(tests added: %d).", set.Name, len(r.Tests)-before)
}

// readTestset returns all of a testset's tests, or else why it cannot.
func (r *reader) readTestset(set testset) (tests []problemfile.Test, why string) {
	count := max(set.Count, len(set.Tests))
	inputs, answers := strings.TrimSpace(set.InputPattern), strings.TrimSpace(set.AnswerPattern)
	if answers == "" {
		answers = inputs + ".a"
	}
	switch {
	case count == 0:
		return nil, "The problem has no tests. Add tests on Polygon, and create a full package."
	case count > archive.MaxFiles:
		return nil, fmt.Sprintf("problem.xml lists %d tests, which is more than a package can hold.", count)
	case !pathPattern.MatchString(inputs) || !pathPattern.MatchString(answers):
		return nil, fmt.Sprintf("In problem.xml, the path patterns %.60q and %.60q must be like tests/%%02d.",
			inputs, answers)
	}
	var missing []string
	for n := 1; n <= count; n++ {
		for _, name := range []string{fmt.Sprintf(inputs, n), fmt.Sprintf(answers, n)} {
			if !r.has(name) {
				missing = append(missing, name)
			}
		}
	}
	if len(missing) > 0 {
		return nil, fmt.Sprintf("This Polygon package does not include all its tests: it lacks %s. "+
			"A standard package leaves out generated tests and answers. On Polygon's Packages page, "+
			"create a full package, download its Linux version, and import that.", problemfile.List(missing))
	}
	for i := range count {
		input := fmt.Sprintf(inputs, i+1)
		test := model.TestCase{
			Name: path.Base(r.locate(input)), Use: model.SecretTest,
			Input: r.text(input), Answer: r.text(fmt.Sprintf(answers, i+1)),
		}
		if i < len(set.Tests) && set.Tests[i].Sample {
			test.Use = model.SampleTest
		}
		tests = append(tests, problemfile.Test{TestCase: test, File: input})
	}
	return tests, ""
}
