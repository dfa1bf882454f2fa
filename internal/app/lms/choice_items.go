package lms

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"slices"
	"strings"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// items makes the links for a selection: topics first, then problems, then assignments.
func (c Choices) items(tx store.Tx, selection Selection) (items []lti.Item, err error) {
	topics, allTopics := pick(c.Topics, selection.Topics, func(t model.Topic) string { return t.Slug })
	problems, allProblems := pick(c.Problems, selection.Problems, func(p model.Problem) string { return p.Slug })
	assignments, allAssignments := pick(c.Assignments, selection.Assignments,
		func(a model.Assignment) int64 { return a.ID })
	if !allTopics || !allProblems || !allAssignments {
		return nil, model.Errorf(model.Conflict,
			"Something that you chose is no longer available. Please check your choice, and add it again.")
	}
	for _, topic := range topics {
		items = append(items, lti.Item{Title: topic.Title, Custom: map[string]string{topicParameter: topic.Slug}})
	}
	size, title := max(1, len(problems)), strings.TrimSpace(selection.Title)
	if selection.Separate && len(problems) > 1 {
		size, title = 1, ""
	}
	for group := range slices.Chunk(problems, size) {
		item, err := c.problemsItem(tx, title, group)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	for _, assignment := range assignments {
		item, err := c.assignmentItem(tx, assignment)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, nil
}

// pick returns the offered things whose keys are wanted, and reports whether every wanted one was offered.
func pick[T any, K cmp.Ordered](offered []T, wanted []K, key func(T) K) (picked []T, all bool) {
	wanted = slices.Compact(slices.Sorted(slices.Values(wanted)))
	picked = slices.DeleteFunc(slices.Clone(offered), func(thing T) bool { return !slices.Contains(wanted, key(thing)) })
	return picked, len(picked) == len(wanted)
}

func (c Choices) problemsItem(tx store.Tx, title string, problems []model.Problem) (lti.Item, error) {
	first := problems[0]
	defaultTitle := first.Title
	if len(problems) > 1 {
		defaultTitle = fmt.Sprintf("%.100s, and %d more", first.Title, len(problems)-1)
	}
	template, err := classroom.NewTemplate(cmp.Or(title, classroom.FitTitle(defaultTitle)), problems)
	if err != nil {
		return lti.Item{}, err
	}
	item := lti.Item{Title: template.Title, Points: classroom.DefaultPoints * len(problems)}
	if len(problems) == 1 && first.Public() {
		item.Custom = map[string]string{problemParameter: first.Slug}
		return item, nil
	}
	stored := c.newTemplate(template)
	item.Custom = map[string]string{assignmentParameter: stored.Name}
	return item, tx.SaveLMSTemplate(stored)
}

// assignmentItem gives an assignment the same name each time, so that its links share one copy in a copied course.
func (c Choices) assignmentItem(tx store.Tx, a model.Assignment) (lti.Item, error) {
	stored, err := tx.LMSTemplateOf(a)
	if model.Is(err, model.NotFound) {
		stored = c.newTemplate(a.Template())
		err = tx.LinkAssignment(a, content{assignmentParameter, stored.Name}.String())
	}
	if err != nil {
		return lti.Item{}, err
	}
	stored.Template = a.Template()
	item := lti.Item{
		Title: a.Title, Points: a.Points(), Opens: a.OpensAt,
		Custom: map[string]string{assignmentParameter: stored.Name},
	}
	if a.HasDue() {
		item.Due = a.DueAt.Add(59 * time.Second) // all of the due minute is on time
	}
	return item, tx.SaveLMSTemplate(stored)
}

func (c Choices) newTemplate(template model.Template) model.LMSTemplate {
	return model.LMSTemplate{Name: rand.Text(), PlatformID: c.platformID, ClassID: &c.classID, Template: template}
}
