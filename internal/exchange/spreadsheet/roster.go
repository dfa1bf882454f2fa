package spreadsheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// maxDetailLetters is the most that a name, an address or an id may have.
const maxDetailLetters = 200

// Roster is the people of a table, each listed once, and the rows that were skipped.
type Roster struct {
	People  []Entry
	Skipped []Skip
}

// Entry is a person and the row where they first appear.
type Entry struct {
	Person
	Row int
	// Remark says which of the row's details could not be used or should be checked, or is "".
	Remark string
}

// Skip is a row that was left out.
type Skip struct {
	Row          int
	Text, Reason string
}

// People reads the people in a table, using a layout. It fails if there are none.
func (t Table) People(layout Layout) (Roster, error) {
	if !layout.hasAny(FullName, FirstName, LastName, Email, Login) {
		return Roster{}, model.Errorf(model.Invalid,
			"No column of names, emails or logins was found. Give the columns the headings Name, Email or Login.")
	}
	entries, skipped := t.entries(layout)
	dropSharedIDs(entries)
	roster := Roster{Skipped: skipped}
	var byID Index
	byName := map[[2]string]int{}
	for _, entry := range entries {
		if entry.Name+entry.Email+entry.Login == "" {
			roster.Skipped = append(roster.Skipped, Skip{entry.Row, t.row(entry.Row).text(), entry.Remark})
			continue
		}
		nameKey := [2]string{strings.ToLower(entry.Name), entry.Section}
		position, again := byID.Find(entry.Person)
		namesake, hasNamesake := byName[nameKey]
		if hasNamesake && !again && (!entry.HasID() || !roster.People[namesake].HasID()) {
			position, again = namesake, true
		}
		if again {
			reason := roster.People[position].merge(entry)
			roster.Skipped = append(roster.Skipped, Skip{entry.Row, shorten(entry.Label()), reason})
		} else {
			position, roster.People = len(roster.People), append(roster.People, entry)
			byName[nameKey] = position
		}
		byID.Put(position, roster.People[position].Person)
	}
	slices.SortFunc(roster.Skipped, func(a, b Skip) int { return a.Row - b.Row })
	if len(roster.People) > 0 {
		return roster, nil
	}
	if len(roster.Skipped) == 0 {
		return roster, model.Errorf(model.Invalid, "The list has nobody in it.")
	}
	last := roster.Skipped[len(roster.Skipped)-1]
	return roster, model.Errorf(model.Invalid,
		"The list has nobody in it, because every row was skipped. The last was row %d: %s", last.Row, last.Reason)
}

// entries reads each row as a person, or says why it is not one.
func (t Table) entries(layout Layout) (entries []Entry, skipped []Skip) {
	reader := t.newRowReader(layout, t.headerAt(layout.Header))
	for _, row := range t.Rows {
		if row.Number == layout.Header && len(headedColumns(row)) > 0 {
			continue
		}
		if len(entries) > 0 && reader.startsAnotherTable(row) {
			reader = t.newRowReader(t.headedLayout(row), row)
			const reason = "This is a row of other headings. They were used for the rows below it."
			skipped = append(skipped, Skip{row.Number, row.text(), reason})
			continue
		}
		entry := reader.entry(row)
		if reason := reader.skipReason(row, entry); reason != "" {
			skipped = append(skipped, Skip{row.Number, cmp.Or(shorten(entry.Label()), row.text()), reason})
			continue
		}
		reader.addDoubts(row, &entry)
		entries = append(entries, entry)
	}
	return entries, skipped
}

func (r Row) text() string { return shorten(strings.Join(r.Cells, " ")) }

func (e *Entry) remarkf(format string, values ...any) {
	e.Remark = strings.TrimSpace(e.Remark + " " + fmt.Sprintf(format, values...))
}

// merge adds the details of a later row about the same person, and says why that row is skipped.
func (e *Entry) merge(later Entry) (reason string) {
	if e.Name != "" && later.Name != "" && !strings.EqualFold(e.Name, later.Name) {
		return fmt.Sprintf("This row has the same email, login or ID as %s in row %d.", e.Name, e.Row)
	}
	e.Person = e.Or(later.Person)
	return fmt.Sprintf("This is the same person as in row %d.", e.Row)
}

// shorten makes a cell or a row short enough to quote in a message.
func shorten(text string) string { return phrase.Truncate(strings.TrimSpace(text), 60) }
