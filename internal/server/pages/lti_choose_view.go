package pages

import (
	"fmt"
	"slices"
	"strings"

	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/model"
)

// chooseView is the page on which an instructor chooses links for their course.
type chooseView struct {
	lms.Choices
	Selection lms.Selection
	Search    string
	Groups    []optionGroup
	// NoMatch is set if the search found nothing. What is ticked is still shown, so that it is not lost.
	NoMatch bool
}

type optionGroup struct {
	Title   string
	Open    bool
	Options []linkOption
}

// linkOption is a checkbox for a topic, a problem or an assignment.
type linkOption struct {
	Field, Value, Title string
	Chosen, ClassOnly   bool
	Assignment          *model.Assignment
}

func chooseViewOf(choices lms.Choices, selection lms.Selection, search string) chooseView {
	v := chooseView{Choices: choices, Selection: selection, Search: strings.TrimSpace(search)}
	v.NoMatch = v.Search != ""
	var assignments []linkOption
	for _, a := range choices.Assignments {
		assignments = append(assignments, linkOption{
			Field: "assignment", Value: fmt.Sprint(a.ID), Title: a.Title, Assignment: &a,
			Chosen: slices.Contains(selection.Assignments, a.ID),
		})
	}
	v.addGroup("Assignments of this class", assignments)

	byTopic := map[int64][]linkOption{} // 0 stands for no published topic
	for _, t := range choices.Topics {
		byTopic[t.ID] = []linkOption{
			{Field: "topic", Value: t.Slug, Title: t.Title, Chosen: slices.Contains(selection.Topics, t.Slug)},
		}
	}
	for _, p := range choices.Problems {
		var topic int64
		if p.TopicID != nil && byTopic[*p.TopicID] != nil {
			topic = *p.TopicID
		}
		byTopic[topic] = append(byTopic[topic], linkOption{
			Field: "problem", Value: p.Slug, Title: p.Title, ClassOnly: p.ClassOnly(),
			Chosen: slices.Contains(selection.Problems, p.Slug),
		})
	}
	for _, t := range choices.Topics {
		v.addGroup(t.Title, byTopic[t.ID])
	}
	v.addGroup("More problems", byTopic[0])
	return v
}

// addGroup adds the options that are ticked or that have every word of the search.
func (v *chooseView) addGroup(title string, options []linkOption) {
	group := optionGroup{Title: title, Open: v.Search != "" || len(v.Groups) == 0}
	words := strings.Fields(strings.ToLower(v.Search))
	for _, option := range options {
		text := strings.ToLower(title + " " + option.Title + " " + option.Value)
		matches := !slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
		if matches || option.Chosen {
			group.Options = append(group.Options, option)
		}
		group.Open, v.NoMatch = group.Open || option.Chosen, v.NoMatch && !matches
	}
	if len(group.Options) > 0 {
		v.Groups = append(v.Groups, group)
	}
}
