package problemfile

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// List names the first few files or keys, for a message.
func List(names []string) string { return phrase.Abridge(names, 12) }

// Keep stores a file with the problem.
func (p *Package) Keep(name string, content []byte) {
	p.Files = append(p.Files, model.ProblemFile{Path: name, Content: content})
}

// SortFiles puts the stored files in order of their paths.
func (p *Package) SortFiles() {
	slices.SortFunc(p.Files, func(a, b model.ProblemFile) int { return strings.Compare(a.Path, b.Path) })
}

// RefuseLarge adds an error and returns true if the named text has more bytes than a limit of whole MiB.
func (r *Result) RefuseLarge(name string, size, limit int) bool {
	if size > limit {
		r.Errors.Add("%s is larger than %d MiB.", name, limit>>20)
	}
	return size > limit
}

// NoteLeftOut names files that are not used, if there are any.
func (r *Result) NoteLeftOut(files []string) {
	if len(files) > 0 {
		r.Note("These files are left out: %s.", List(files))
	}
}

// NoteUnusedKeys names the settings that are left, if there are any.
func (r *Result) NoteUnusedKeys(file string, keys []string) {
	if len(keys) > 0 {
		r.Note("These keys of %s are not used: %s.", file, List(keys))
	}
}

// NoteScores says that the package's points are not used.
func (r *Result) NoteScores() {
	r.Note("The points of tests and of groups of tests are not used. A program must pass every test.")
}

// RefuseKind adds the error for a kind of problem that cannot be judged here, such as "interactive".
func (r *Result) RefuseKind(kind string) {
	r.Errors.Add("This problem is %s, which is not supported. Keep it on the other judge, "+
		"or rewrite it so that a program reads one input and prints one output.", kind)
}

// AddExample makes a sample of an example. If a test has the same words, that test becomes the sample, and
// found is true.
func (r *Result) AddExample(input, answer string) (found bool) {
	samples := 0
	for samples < len(r.Tests) && r.Tests[samples].Use == model.SampleTest {
		samples++
	}
	name := fmt.Sprintf("sample-%d", samples+1)
	sample := Test{File: name}
	sample.Name, sample.Input, sample.Answer = name, WithLineEnd(input), WithLineEnd(answer)
	inputWords, answerWords := strings.Fields(input), strings.Fields(answer)
	at := slices.IndexFunc(r.Tests[samples:], func(t Test) bool {
		return hasWords(t.Input, inputWords) && hasWords(t.Answer, answerWords)
	})
	if found = at >= 0; found {
		sample = r.Tests[samples+at]
		r.Tests = slices.Delete(r.Tests, samples+at, samples+at+1)
	}
	sample.Use = model.SampleTest
	r.Tests = slices.Insert(r.Tests, samples, sample)
	return found
}

// hasWords stops at the first difference, since a test can be long.
func hasWords(text string, words []string) bool {
	for word := range strings.FieldsSeq(text) {
		if len(words) == 0 || word != words[0] {
			return false
		}
		words = words[1:]
	}
	return len(words) == 0
}

// MaxExamples is the most examples that a reader passes to [Result.AddExample].
const MaxExamples = 50

// WithLineEnd ends the last line of a text that is not empty.
func WithLineEnd(text string) string {
	if text == "" || strings.HasSuffix(text, "\n") {
		return text
	}
	return text + "\n"
}

// Amount multiplies a positive decimal number by its unit, and rounds up. It is 0 for any other text.
func Amount(number string, unit float64) int {
	value, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if err != nil || !(value > 0) {
		return 0
	}
	const roundingError = 1e-6 // 1.1 s is 1100 ms, not 1101
	return int(math.Ceil(min(value*unit, math.MaxInt32) - roundingError))
}

// EnsureTitle names a problem that has no title after its package.
func (r *Result) EnsureTitle() {
	if p := &r.Problem; p.Title == "" {
		p.Title = cmp.Or(p.Slug, "Imported problem")
		r.Note("The package has no name, so the title is %q.", p.Title)
	}
}

// Finish fills in what every problem needs, once a reader has read all that there is.
func (r *Result) Finish() {
	p := &r.Problem
	p.Title = strings.Join(strings.Fields(p.Title), " ")
	r.EnsureTitle()
	if strings.TrimSpace(p.Statement) == "" && p.StatementFormat != model.PDFStatement {
		p.Statement = "The statement of this problem has not been written yet.\n"
		p.StatementFormat = model.MarkdownStatement
		r.Note("The package has no statement. Edit the problem and write one before learners see it.")
	}
	p.Modes = []model.Mode{model.DatasetMode, model.CodeMode}
	if len(r.Tests) > 0 && !slices.ContainsFunc(r.Tests, func(t Test) bool { return t.Use != model.SampleTest }) {
		p.Modes = []model.Mode{model.CodeMode}
		r.Note("The package has no tests other than its examples, so a program that prints their answers is " +
			"accepted. Edit the problem and add secret tests.")
	}
	if len(r.Errors) > 0 {
		r.Notes = nil // they would only hide the errors
	}
	r.SortFiles()
}
