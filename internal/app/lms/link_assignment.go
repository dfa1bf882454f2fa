package lms

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// maxHistory is how many of the courses that a course was copied from are looked at.
const maxHistory = 20

// assignment finds or makes the class's assignment for a graded link. Links with the same content share one.
func (v linkVisit) assignment(platform model.Platform, now time.Time) (model.Assignment, error) {
	assignment, err := v.tx.LinkedAssignment(v.course.ClassID, v.content.String())
	if err == nil {
		return assignment, v.refreshTemplate(assignment)
	} else if !model.Is(err, model.NotFound) {
		return assignment, err
	}
	template, err := v.template(platform)
	if err == nil {
		template, err = v.asLastTaught(template)
	}
	if err == nil {
		assignment, err = classroom.AssignTemplate(v.tx, v.course.ClassID, template, now)
	}
	switch {
	case model.Is(err, model.NotFound) && v.content.parameter == problemParameter:
		return assignment, v.refusal(unknownProblem)
	case model.Is(err, model.NotFound):
		return assignment, v.refusal(unknownAssignment)
	case model.Is(err, model.Conflict):
		return assignment, v.refusal(classTakesNoMore)
	case err != nil:
		return assignment, err
	}
	return assignment, v.tx.LinkAssignment(assignment, v.content.String())
}

// template is what the link's parameter stands for. Anyone can type a slug, so it gives only a public problem.
func (v linkVisit) template(platform model.Platform) (model.Template, error) {
	if v.content.parameter == problemParameter {
		problem, err := v.tx.Problem(v.content.name)
		if err != nil || !problem.Public() {
			return model.Template{}, cmp.Or[error](err, model.NoSuch("problem"))
		}
		title := cmp.Or(classroom.FitTitle(v.launch.Link.Title), classroom.FitTitle(problem.Title))
		return classroom.NewTemplate(title, []model.Problem{problem})
	}
	stored, err := v.tx.LMSTemplate(platform.ID, v.content.name)
	if err != nil || stored.ClassID == nil {
		return stored.Template, err
	}
	original, err := v.tx.LinkedAssignment(*stored.ClassID, v.content.String())
	if model.Is(err, model.NotFound) {
		return stored.Template, nil
	}
	return original.Template(), err
}

// refreshTemplate keeps an original's edits for the copies that are made after it has been deleted.
func (v linkVisit) refreshTemplate(a model.Assignment) error {
	stored, err := v.tx.LMSTemplateOf(a)
	if model.Is(err, model.NotFound) {
		return nil
	} else if err != nil || reflect.DeepEqual(stored.Template, a.Template()) {
		return err
	}
	stored.Template = a.Template()
	return v.tx.SaveLMSTemplate(stored)
}

// asLastTaught prefers the link's assignment in the latest course that this one was copied from, with its edits.
// An instructor could type that history, so it adds no class-only problem to those that the template has.
func (v linkVisit) asLastTaught(template model.Template) (model.Template, error) {
	history := strings.Split(v.launch.Custom.Get("history"), ",") // the latest first
	for _, context := range history[:min(len(history), maxHistory)] {
		earlier, err := v.tx.LinkedAssignmentIn(v.course.PlatformID, strings.TrimSpace(context), v.content.String())
		if model.Is(err, model.NotFound) {
			continue
		} else if err != nil {
			return template, err
		}
		earlier.Problems = slices.DeleteFunc(earlier.Problems, func(p model.AssignedProblem) bool {
			return p.Audience == model.Classes &&
				!slices.ContainsFunc(template.Problems, func(t model.TemplateProblem) bool { return t.ID == p.ProblemID })
		})
		if len(earlier.Problems) > 0 {
			return earlier.Template(), nil
		}
	}
	return template, nil
}
