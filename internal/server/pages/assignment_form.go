package pages

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/model"
)

// assignmentFormView is the form that sets or edits an assignment.
type assignmentFormView struct {
	Class model.Class
	// Stored is the assignment being edited, or the zero one.
	Stored model.Assignment
	Draft  classroom.Draft
	// These are the numbers as typed. Points is by slug.
	LateDays, LatePercent string
	Tries, Minutes        string
	Points                map[string]string
	Groups                []choiceGroup
	// Sections has those of the class, and any other that has a due time.
	Sections []string
	// Changes is set if nothing was saved yet, because grades would change.
	Changes *changesView
}

// choiceGroup is a topic's problems, to choose from.
type choiceGroup struct {
	Title    string
	Problems []problemChoice
	Chosen   int
}

type problemChoice struct {
	model.Problem
	Chosen        bool
	Points, Field string
}

func assignmentFormOf(draft classroom.Draft) assignmentFormView {
	form := assignmentFormView{
		Draft: draft, LateDays: strconv.Itoa(draft.Late.Days), LatePercent: strconv.Itoa(draft.Late.Percent),
		Tries: limitText(draft.Tries), Minutes: limitText(draft.Minutes), Points: map[string]string{},
	}
	for _, problem := range draft.Problems {
		form.Points[problem.Slug] = strconv.Itoa(problem.Points)
	}
	return form
}

// limitText is empty for no limit.
func limitText(limit int) string {
	if limit == 0 {
		return ""
	}
	return strconv.Itoa(limit)
}

func readAssignmentForm(r *request) assignmentFormView {
	off := func(name string) bool { return r.PostForm(name) == "" }
	form := assignmentFormView{
		LateDays: r.PostForm("late.days"), LatePercent: r.PostForm("late.percent"), Points: map[string]string{},
		Tries: r.PostForm("tries"), Minutes: r.PostForm("minutes"),
	}
	form.Draft = classroom.Draft{
		Title: r.PostForm("title"), Revision: r.revision(),
		Opens: r.PostForm("opens"), Due: r.PostForm("due"), TimeZone: r.PostForm("time_zone"),
		Instructions: r.PostForm("instructions"), SectionDue: map[string]string{},
		Tries: readNumber(form.Tries), Minutes: readNumber(form.Minutes), PartialCredit: !off("partial_credit"),
		Late: model.LatePolicy{
			Days: readNumber(form.LateDays), Percent: readNumber(form.LatePercent), Daily: !off("late.daily"),
		},
		Withheld: model.Withheld{
			Hints: off("hints"), ShowMe: off("show_me"), Counterexamples: off("counterexamples"),
			Where: off("where"), Watch: off("watch"), Fixes: off("fixes"),
		},
	}
	form.Draft.NoDue = form.Draft.Due == ""
	for i, section := range r.PostFormArray("section") {
		form.Draft.SectionDue[section] = r.PostForm(sectionInput(i))
	}
	for _, mode := range r.PostFormArray("modes") {
		form.Draft.Modes = append(form.Draft.Modes, model.Mode(mode))
	}
	for _, slug := range r.PostFormArray("problem") {
		form.Points[slug] = r.PostForm("points-" + slug)
		problem := classroom.DraftProblem{Slug: slug, Points: readNumber(form.Points[slug])}
		form.Draft.Problems = append(form.Draft.Problems, problem)
	}
	return form
}

// listProblems lists the course's problems, and then any assigned problems that are no longer in the course.
func (f *assignmentFormView) listProblems(outline course.Outline) {
	for _, section := range outline.Sections {
		f.addGroup(section.Title, section.Problems)
	}
	f.addGroup("More problems", outline.WithoutTopic)
	var withdrawn course.Entries
	for _, assigned := range f.Stored.Problems {
		if !slices.ContainsFunc(outline.All(), func(e course.Entry) bool { return e.Slug == assigned.Slug }) {
			problem := model.Problem{Slug: assigned.Slug, Title: assigned.Title}
			withdrawn = append(withdrawn, course.Entry{Problem: problem})
		}
	}
	f.addGroup("No longer in the course", withdrawn)
}

func (f *assignmentFormView) addGroup(title string, entries course.Entries) {
	group := choiceGroup{Title: title}
	for _, entry := range entries {
		choice := problemChoice{
			Problem: entry.Problem, Points: strconv.Itoa(classroom.DefaultPoints), Field: classroom.ProblemField(entry.Slug),
		}
		if points, chosen := f.Points[entry.Slug]; chosen {
			choice.Chosen, choice.Points = true, points
			group.Chosen++
		}
		group.Problems = append(group.Problems, choice)
	}
	if len(entries) > 0 {
		f.Groups = append(f.Groups, group)
	}
}

// sectionInput names the box for a section's due time by its position, because a section's own name may be any text.
func sectionInput(position int) string { return fmt.Sprint("section-due-", position) }

func (f *assignmentFormView) listSections(ofClass []string) {
	f.Sections = slices.AppendSeq(ofClass, maps.Keys(f.Draft.SectionDue))
	slices.Sort(f.Sections)
	f.Sections = slices.Compact(f.Sections)
}

// SectionField is the box for the due time of one of the Sections.
func (f assignmentFormView) SectionField(page layoutView, position int) inputField {
	section := f.Sections[position]
	return inputField{
		Name: sectionInput(position), Label: section, Type: "datetime-local", Autocomplete: "off",
		Value: f.Draft.SectionDue[section], Error: page.FieldError(classroom.SectionField(section)),
	}
}

// HasSectionDue reports whether any section's box is filled in.
func (f assignmentFormView) HasSectionDue() bool {
	return slices.ContainsFunc(f.Sections, func(section string) bool { return f.Draft.SectionDue[section] != "" })
}

// AllModes lists the modes to choose from.
func (assignmentFormView) AllModes() []model.Mode { return model.Modes() }

// Counts reports whether a mode is ticked.
func (f assignmentFormView) Counts(mode model.Mode) bool { return slices.Contains(f.Draft.Modes, mode) }
