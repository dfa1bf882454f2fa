package pages

import (
	"slices"
	"strconv"
	"strings"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// A test can be edited in text areas only if it is this small. Their number is limited too, because Go
// accepts at most 1,000 fields in a multipart form.
const (
	maxTypedBytes = 4 << 10
	maxTypedRows  = 100
)

// testRow is a test in the form. A typed test has its text in text areas. A listed test has only a Key there.
type testRow struct {
	authoring.TestDraft
	// TypedAnswer is what the text area for the answer holds.
	TypedAnswer string
	Key         string
	// Fresh marks a listed test that is not stored yet, and Missing one whose text is nowhere to be found.
	Fresh, Missing bool
	Deleted        bool

	Validated authoring.ValidatedTest
	Error     string
}

// A line of spaces is a pattern like any other, so only line ends count as nothing.
func isBlank(text string) bool { return strings.Trim(text, "\r\n") == "" }

func (row testRow) blank() bool {
	return row.Key == "" && isBlank(row.Input) && isBlank(row.TypedAnswer)
}

// Sizes describes a listed test.
func (row testRow) Sizes() string {
	sizes := "input " + formatSize(len(row.Input))
	if row.Answer != nil {
		sizes += ", answer " + formatSize(len(*row.Answer))
	}
	return sizes
}

// authorsAnswer is the answer that a test's author gave, or nil.
func authorsAnswer(test authoring.TestDraft) *string {
	if test.SolvedBy != "" {
		return nil
	}
	return test.Answer
}

// keyOf is a hash of the content, so that the form notices if someone else has replaced the test.
func keyOf(test authoring.TestDraft) string {
	parts := []string{test.Name, test.Input, model.Hash(test.Flags...)}
	if answer := authorsAnswer(test); answer != nil {
		parts = append(parts, *answer)
	}
	return model.Hash(parts...)[:20]
}

// addRow puts a test after the last row in use.
// It is a typed row if text areas can hold all of it, and else a listed one.
func (f *problemFormView) addRow(test authoring.TestDraft, fresh bool) {
	for len(f.Rows) > 0 && f.Rows[len(f.Rows)-1].blank() {
		f.Rows = f.Rows[:len(f.Rows)-1]
	}
	fits := func(text string) bool { return !isBlank(text) && len(text) <= maxTypedBytes }
	row, answer := testRow{TestDraft: test}, authorsAnswer(test)
	textFits := fits(test.Input) && (answer == nil || fits(*answer))
	switch {
	case test.Name != "" || len(test.Flags) > 0 || test.Shown != nil || len(f.Rows) >= maxTypedRows || !textFits:
		row.Key, row.Fresh = keyOf(test), fresh
	case answer != nil:
		row.TypedAnswer = *answer
	}
	f.Rows = append(f.Rows, row)
}

// readRows reads the tests in order. Each has a use, which for a listed one is followed by its key.
func (f *problemFormView) readRows(r *request) {
	uses, inputs, answers := r.PostFormArray("use"), r.PostFormArray("input"), r.PostFormArray("answer")
	deleted := r.PostFormArray("delete")
	shift := func(values *[]string) (first string) {
		if len(*values) > 0 {
			first, *values = (*values)[0], (*values)[1:]
		}
		return first
	}
	for len(uses)+len(inputs) > 0 {
		use, key, _ := strings.Cut(shift(&uses), ":")
		row := testRow{TestDraft: authoring.TestDraft{Use: model.TestUse(use)}, Key: key, Missing: key != ""}
		if key == "" {
			row.Input, row.TypedAnswer = shift(&inputs), shift(&answers)
		} else {
			row.Deleted = slices.Contains(deleted, strconv.Itoa(len(f.Rows)))
		}
		f.Rows = append(f.Rows, row)
	}
}

// fillRows gives the listed rows their text, where it is among these tests.
func (f *problemFormView) fillRows(tests []authoring.TestDraft, fresh bool) {
	byKey := map[string]authoring.TestDraft{}
	for _, test := range tests {
		byKey[keyOf(test)] = test
	}
	for i := range f.Rows {
		row := &f.Rows[i]
		if test, found := byKey[row.Key]; found && row.Missing {
			test.Use = row.Use
			row.TestDraft, row.Missing, row.Fresh = test, false, fresh
		}
	}
}

// dropMissingRows returns how many of them were still wanted.
func (f *problemFormView) dropMissingRows() (wanted int) {
	f.Rows = slices.DeleteFunc(f.Rows, func(row testRow) bool {
		if row.Missing && !row.Deleted {
			wanted++
		}
		return row.Missing
	})
	return wanted
}

// isTest reports whether a row becomes a test, as a blank, missing or deleted one does not.
func (f *problemFormView) isTest(row testRow) bool {
	if row.Key != "" {
		return !row.Missing && !row.Deleted
	}
	return !isBlank(row.Input) || f.Draft.Task == "" && !row.blank()
}

// gatherTests makes the draft's tests from the rows.
func (f *problemFormView) gatherTests() {
	f.Draft.Tests = nil
	for _, row := range f.Rows {
		if !f.isTest(row) {
			continue
		}
		test, hasTask := row.TestDraft, f.Draft.Task != ""
		if row.Key == "" && !hasTask {
			test = f.typedTest(row)
		}
		// With a task, only an upload's answers are worth comparing.
		if row.Fresh && f.WithoutAnswers || !row.Fresh && hasTask {
			test.Answer = nil
		}
		f.Draft.Tests = append(f.Draft.Tests, test)
	}
}

// typedTest reads a typed row of a taskless problem. What was not changed stays just as it is stored.
func (f *problemFormView) typedTest(row testRow) authoring.TestDraft {
	test := authoring.TestDraft{Use: row.Use, Input: asLines(row.Input)}
	if !isBlank(row.TypedAnswer) {
		test.Answer = new(asLines(row.TypedAnswer))
	}
	for _, old := range f.stored.Tests {
		if old.Name != "" || len(old.Input) > maxTypedBytes || asLines(old.Input) != test.Input {
			continue
		}
		test.Input = old.Input
		if test.Answer == nil && old.SolvedBy != "" {
			test.Answer, test.SolvedBy = old.Answer, old.SolvedBy
		} else if test.Answer != nil && old.Answer != nil && asLines(*old.Answer) == *test.Answer {
			test.Answer = old.Answer
		}
	}
	return test
}

// asLines ends every line with LF, including the last, where people do not type one.
func asLines(typed string) string {
	if isBlank(typed) {
		return ""
	}
	return strings.TrimSuffix(plaintext.DecodeLossy(typed), "\n") + "\n"
}
