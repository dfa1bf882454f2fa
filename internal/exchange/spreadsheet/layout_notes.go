package spreadsheet

import (
	"fmt"

	"kmpjudge/internal/text/phrase"
)

// GuessNote says which columns of a guessed layout were chosen by their content and not by a heading, or is "".
func (t Table) GuessNote(guess Layout) string {
	header, score := t.findHeader()
	named := t.headedLayout(header)
	titles := t.ColumnLabels(guess.Header + 1)
	if score > 0 {
		titles = t.ColumnLabels(guess.Header)
	}
	var guessed []string
	for _, field := range Fields() {
		if column := guess.Columns[field]; guess.has(field) && (!named.has(field) || named.Columns[field] != column) {
			guessed = append(guessed, fmt.Sprintf("%s from column %q", field.Label(), titles[column]))
		}
	}
	if len(guessed) == 0 {
		return ""
	}
	return fmt.Sprintf("These were guessed from what is in the cells, so please check them: %s.", phrase.And(guessed))
}

// NameQuestion asks which column holds the names, if a layout has no names or only half of each, and an unused column
// might hold them. Otherwise it is "".
func (t Table) NameQuestion(layout Layout) string {
	sample := t.sample(layout.Header)
	found := func(field Field) bool { return layout.has(field) && sample.variety(layout.Columns[field]) > 0 }
	if found(FullName) || found(FirstName) && found(LastName) {
		return ""
	}
	var choices []string
	titles := t.ColumnLabels(layout.Header)
	for _, column := range layout.candidates(t, LastName, nameLike) {
		choices = append(choices, fmt.Sprintf("%q", titles[column]))
	}
	const maxChoices = 6
	switch choices = choices[:min(len(choices), maxChoices)]; {
	case len(choices) == 0:
		return ""
	case found(FirstName) || found(LastName):
		return fmt.Sprintf("Only one part of each name was found. Which column holds the other part? It may be %s. "+
			"Choose it on the preview page, or use the headings First name and Last name.", phrase.Or(choices))
	}
	return fmt.Sprintf("No column of names was found. Which column holds the names? It may be %s. "+
		"Choose it on the preview page, or give it the heading Name.", phrase.Or(choices))
}
