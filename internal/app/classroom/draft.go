package classroom

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Limits on one assignment.
const (
	maxProblems = 100
	maxPoints   = 1000
	maxLateDays = 365
	maxTries    = 1000
	maxMinutes  = 7 * 24 * 60
	// maxInstructions is in characters.
	maxInstructions = 10_000
)

// DefaultPoints is what a problem is worth unless its instructor says otherwise.
const DefaultPoints = 10

// Draft is an assignment as an instructor gives it.
type Draft struct {
	Title string
	// Instructions are in Markdown.
	Instructions string
	// Opens and Due are times in the class's time zone, such as 2026-10-31T20:00, or RFC 3339 times.
	// An empty Opens keeps the stored time. In a new assignment it means now.
	Opens, Due string
	// NoDue gives the assignment no due time, whatever Due says.
	NoDue bool
	// SectionDue gives some of the class's sections a due time of their own. An empty time gives none.
	SectionDue map[string]string
	// TimeZone is the class's zone when the instructor opened the form, or empty.
	// If the zone has changed since, the draft is refused.
	TimeZone string
	Late     model.LatePolicy
	// Tries and Minutes are 0 for no limit.
	Tries, Minutes int
	PartialCredit  bool
	Modes          []model.Mode
	Withheld       model.Withheld
	Problems       []DraftProblem
	// Revision is the revision that the instructor began from.
	Revision int
}

// DraftProblem is a problem to assign.
type DraftProblem struct {
	Slug   string
	Points int
}

// ProblemField names the field under which an error in one assigned problem is reported.
func ProblemField(slug string) string { return "problems." + slug }

// NewDraft returns the defaults for a new assignment. It opens now, and is due at 23:59 in a week.
func NewDraft(class model.Class, now time.Time) Draft {
	now = now.In(class.Zone())
	return Draft{
		Opens: now.Format(clockLayout),
		Due:   now.AddDate(0, 0, 7).Format(time.DateOnly) + "T23:59",
		Modes: model.Modes(), Withheld: model.DefaultWithheld(),
	}
}

// DraftOf returns a stored assignment as its instructor would give it.
func DraftOf(a model.Assignment) Draft {
	draft := Draft{
		Title: a.Title, Opens: a.Local(a.OpensAt).Format(clockLayout), NoDue: !a.HasDue(),
		Late: a.Late, Modes: a.Modes, Withheld: a.Withheld, Revision: a.Revision,
		Instructions: a.Instructions, Tries: a.Tries, Minutes: a.Minutes, PartialCredit: a.PartialCredit,
		SectionDue: map[string]string{},
	}
	if a.HasDue() {
		draft.Due = a.Due().Format(clockLayout)
	}
	for section, due := range a.SectionDue {
		draft.SectionDue[section] = a.Local(due).Format(clockLayout)
	}
	for _, problem := range a.Problems {
		draft.Problems = append(draft.Problems, DraftProblem{problem.Slug, problem.Points})
	}
	return draft
}

// check applies the draft to old and returns the result. Its error lists every invalid field.
func (d Draft) check(
	db store.Reader, instructor model.User, old model.Assignment, now time.Time,
) (model.Assignment, error) {
	problems, problemsErr := db.AssignableProblems(instructor)
	sections, sectionsErr := db.SectionNames(old.ClassID)
	if err := errors.Join(problemsErr, sectionsErr); err != nil {
		return old, err
	}
	return d.checkAmong(problems, sections, old, now)
}

// checkAmong is check, given the problems that may be assigned and the class's sections.
func (d Draft) checkAmong(
	problems []model.Problem, sections []string, old model.Assignment, now time.Time,
) (model.Assignment, error) {
	errs, a := model.FieldErrors{}, old
	a.Title = checkName(errs, "title", d.Title, "Please give the assignment a title.")
	a.Instructions = checkInstructions(errs, d.Instructions)
	a.Late, a.Withheld = d.Late, d.Withheld
	a.Tries, a.Minutes, a.PartialCredit = d.Tries, d.Minutes, d.PartialCredit
	checkRange(errs, "tries", d.Tries, maxTries, "A limit on tries is a whole number, from 1 to %d.")
	checkRange(errs, "minutes", d.Minutes, maxMinutes, "A time limit is a whole number of minutes, from 1 to %d.")
	checkRange(errs, "late.days", d.Late.Days, maxLateDays,
		"Late work is accepted for a whole number of days, from 0 to %d.")
	checkRange(errs, "late.percent", d.Late.Percent, 100, "The penalty is a whole percentage, from 0 to %d.")

	d.checkTimes(errs, &a, now)
	a.SectionDue = d.checkSectionDue(errs, a, sections)

	a.Modes = slices.DeleteFunc(model.Modes(), func(m model.Mode) bool { return !slices.Contains(d.Modes, m) })
	if len(a.Modes) == 0 || slices.ContainsFunc(d.Modes, func(m model.Mode) bool { return !a.Counts(m) }) {
		errs["modes"] = "Choose at least one answer mode for this assignment: answer (by hand), dataset or code."
	}
	a.Problems = d.checkProblems(errs, a, problems)
	return a, errs.Err()
}

func checkInstructions(errs model.FieldErrors, typed string) string {
	text := strings.TrimSpace(strings.ReplaceAll(typed, "\r\n", "\n"))
	switch {
	case !utf8.ValidString(text) || strings.ContainsRune(text, 0):
		errs["instructions"] = "The instructions have a character that cannot be shown. Please type them again."
	case utf8.RuneCountInString(text) > maxInstructions:
		errs["instructions"] = fmt.Sprintf("The instructions can have at most %d characters.", maxInstructions)
	}
	return text
}

// checkProblems checks the draft's problems. The assignment a must have its new modes and still its old problems.
func (d Draft) checkProblems(
	errs model.FieldErrors, a model.Assignment, known []model.Problem,
) (assigned []model.AssignedProblem) {
	if checkProblemCount(errs, len(d.Problems)); errs["problems"] != "" {
		return nil
	}
	for _, wanted := range d.Problems {
		field := ProblemField(wanted.Slug)
		named := func(p model.AssignedProblem) bool { return p.Slug == wanted.Slug }
		i := slices.IndexFunc(known, func(p model.Problem) bool { return p.Slug == wanted.Slug })
		// A problem that was unpublished after it was assigned may stay, so that its grades are kept.
		if i < 0 || !known[i].Published && !slices.ContainsFunc(a.Problems, named) {
			errs[field] = fmt.Sprintf("No published problem is named %.80q.", wanted.Slug)
			continue
		}
		problem := known[i]
		checkRange(errs, field, wanted.Points, maxPoints, "Points are a whole number, from 0 to %d.")
		if slices.ContainsFunc(assigned, named) {
			errs[field] = fmt.Sprintf("“%s” is in the list twice.", problem.Title)
		}
		if errs["modes"] == "" && !a.AcceptsAnyModeOf(problem) {
			errs[field] = fmt.Sprintf("“%s” does not offer any answer mode that this assignment accepts.",
				problem.Title)
		}
		assigned = append(assigned, model.AssignedProblem{
			ProblemID: problem.ID, Points: wanted.Points,
			Slug: problem.Slug, Title: problem.Title, Published: problem.Published,
		})
	}
	return assigned
}

func checkProblemCount(errs model.FieldErrors, count int) {
	if count == 0 || count > maxProblems {
		errs["problems"] = fmt.Sprintf("Choose from 1 to %d problems.", maxProblems)
	}
}

// checkRange records an error unless value is from 0 to most. The format of the message takes most.
func checkRange(errs model.FieldErrors, field string, value, most int, format string) {
	if value < 0 || value > most {
		errs[field] = fmt.Sprintf(format, most)
	}
}
