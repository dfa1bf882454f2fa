package pages

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// problemFormView is the form that adds or edits a problem, with the preview of its draft.
type problemFormView struct {
	Draft authoring.Draft
	// stored is the saved problem. It has the large tests and the files, which the form only refers to.
	stored  authoring.Draft
	Editing bool
	// Confirmation is set if saving would harm an assignment.
	Confirmation confirmation
	// CPUMillis, MemoryMiB and Flags are as typed.
	CPUMillis, MemoryMiB, Flags string
	Checker, Solution           programFields
	Topics                      []course.Section
	// Rows holds the author's tests in the form's order, with blank ones. The rendered form ends in a blank row.
	Rows []testRow
	// WithoutAnswers leaves out the answers of uploaded tests.
	WithoutAnswers bool
	// Carried holds the uploaded tests that are not stored yet, packed for a hidden field.
	Carried         string
	TooLargeToCarry bool
	// Note says what the last button did to the tests.
	Note string

	Validated authoring.ValidatedDraft
	Format    task.Description
	Example   course.Sample
	Generated []authoring.ValidatedTest
	Coverage  authoring.MistakeCoverage
}

func formOf(draft authoring.Draft) problemFormView {
	form := problemFormView{
		Draft: draft, stored: draft, Flags: strings.Join(draft.Flags, " "),
		CPUMillis: strconv.Itoa(draft.Limits.CPUMillis), MemoryMiB: strconv.Itoa(draft.Limits.MemoryMiB),
		Checker: checkerFields(draft.Checker), Solution: solutionFields(draft.Solution),
	}
	for _, test := range draft.Tests {
		form.addRow(test, false)
	}
	return form
}

// readProblemForm reads what was typed and ticked.
func readProblemForm(r *request, stored authoring.Draft) problemFormView {
	isEmpty := func(hint string) bool { return strings.TrimSpace(hint) == "" }
	form := problemFormView{stored: stored, Draft: authoring.Draft{
		Slug: cmp.Or(r.Param("slug"), r.PostForm("slug")), Title: r.PostForm("title"),
		Statement:       r.PostForm("statement"),
		StatementFormat: model.StatementFormat(r.PostForm("statement_format")), Credits: r.PostForm("credits"),
		Task: r.PostForm("task"), Options: map[string]string{}, Topic: r.PostForm("topic"),
		Difficulty: r.PostForm("difficulty"), Explanation: r.PostForm("explanation"),
		Hints:    slices.DeleteFunc(r.PostFormArray("hint"), isEmpty),
		Generate: r.PostForm("generate") != "", Sweep: r.PostForm("sweep") != "",
		Published: r.PostForm("published") != "", Revision: r.revision(),
		Audience: model.Audience(r.PostForm("audience")),
	}}
	draft := &form.Draft
	form.CPUMillis, form.MemoryMiB, form.Flags = r.PostForm("cpu_ms"), r.PostForm("memory_mib"), r.PostForm("flags")
	draft.Limits = model.Limits{CPUMillis: readNumber(form.CPUMillis), MemoryMiB: readNumber(form.MemoryMiB)}
	// The form may still hold the mode and the options of the task that was chosen before.
	for _, mode := range r.PostFormArray("modes") {
		if model.Mode(mode) != model.AnswerMode || draft.Task != "" {
			draft.Modes = append(draft.Modes, model.Mode(mode))
		}
	}
	for _, option := range form.Options() {
		if value := r.PostForm("option-" + option.Key); value != "" && value != option.Choices[0].Value {
			draft.Options[option.Key] = value
		}
	}
	form.Checker, form.Solution = checkerFields(stored.Checker), solutionFields(stored.Solution)
	form.Checker.read(r)
	form.Solution.read(r)
	form.WithoutAnswers, form.Carried = r.PostForm("without_answers") != "", r.PostForm("carried")
	form.readRows(r)
	return form
}

// readUploads completes the draft with the files chosen now and before, and with what is stored.
func (f *problemFormView) readUploads(r *request) error {
	if err := cmp.Or(f.Checker.readFiles(r), f.Solution.readFiles(r)); err != nil {
		return err
	}
	if f.Draft.Task == "" {
		f.Draft.Checker, f.Draft.Solution = f.Checker.program(), f.Solution.program()
		f.Draft.Flags = strings.Fields(f.Flags)
		if f.Flags == strings.Join(f.stored.Flags, " ") {
			f.Draft.Flags = f.stored.Flags // one of them may hold a space
		}
	}
	f.fillRows(unpack[[]authoring.TestDraft](f.Carried), true)
	f.fillRows(f.stored.Tests, false)
	defer f.gatherTests()
	return f.readZip(r)
}

// preview puts each result of validation beside the part of the form that it belongs to.
// It does the same with saveErrors, which only an attempt to save can find.
func (f *problemFormView) preview(validated authoring.ValidatedDraft, saveErrors model.FieldErrors) {
	errorIn := func(field string) string { return cmp.Or(saveErrors[field], validated.Errors[field]) }
	f.Validated, f.Coverage = validated, validated.Coverage()
	f.Checker.Error, f.Solution.Error = errorIn("checker"), errorIn("solution")
	written := 0
	for i := range f.Rows {
		if row := &f.Rows[i]; f.isTest(*row) && written < len(validated.Tests) {
			row.Validated, row.Error = validated.Tests[written], errorIn(authoring.TestField(written))
			written++
		}
	}
	f.Generated = validated.Tests[written:]
	if validated.Task != nil {
		sample := validated.Task.Sample()
		f.Format, f.Example = validated.Task.Describe(), course.Sample{Input: sample.Input(), Output: sample.Solve()}
	}
}

// Text draws the statement.
func (f problemFormView) Text() statementText {
	return drawStatement(f.Validated.Problem, f.Files(), f.Format.Goal)
}

// Files lists the paths of the problem's files, which an edit keeps.
func (f problemFormView) Files() (paths []string) {
	for _, file := range f.stored.Files {
		paths = append(paths, file.Path)
	}
	return paths
}

// HasPDF reports whether there is a PDF that could be the statement.
func (f problemFormView) HasPDF() bool {
	return f.Draft.StatementFormat == model.PDFStatement || slices.Contains(f.Files(), model.StatementPDF)
}

// Disagreements counts the uploaded answers that are not the reference solver's.
func (f problemFormView) Disagreements() (count int) {
	for _, row := range f.Rows {
		if row.Validated.Disagrees {
			count++
		}
	}
	return count
}

// Kinds lists the tasks to choose from.
func (problemFormView) Kinds() []task.Kind { return task.Kinds() }

// Options lists the options of the chosen task.
func (f problemFormView) Options() []task.Option {
	for _, kind := range f.Kinds() {
		if kind.Name == f.Draft.Task {
			return kind.Options
		}
	}
	return nil
}

// HasMode reports whether a mode is ticked.
func (f problemFormView) HasMode(mode model.Mode) bool { return slices.Contains(f.Draft.Modes, mode) }

// HintFields holds the hints, with room for at least one more.
func (f problemFormView) HintFields() []string {
	const minHintFields = 3
	return slices.Concat(f.Draft.Hints, make([]string, max(1, minHintFields-len(f.Draft.Hints))))
}

// Difficulties lists the difficulties to choose from.
func (problemFormView) Difficulties() []string { return model.Difficulties() }
