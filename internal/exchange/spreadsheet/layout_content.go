package spreadsheet

import (
	"maps"
	"regexp"
	"slices"
	"strings"
)

// guessByContent looks for the fields that no heading names.
func (l *Layout) guessByContent(t Table, headed bool) {
	sample := t.sample(l.Header)
	take := func(field Field, looksRight *regexp.Regexp) bool {
		columns := l.candidates(t, field, looksRight)
		if len(columns) > 0 {
			l.Columns[field] = columns[0]
		}
		return len(columns) > 0
	}
	if !l.hasAny(Email, CanvasID) {
		take(Email, address)
	}
	if !headed {
		take(StudentID, numberLike)
	}
	if l.hasAny(FullName, FirstName, LastName, CanvasID) {
		l.splitMergedName(t)
		return
	}
	// With several unknown columns, a guess at which one holds the names is too likely to be wrong.
	manyUnknown := headed && l.hasAny(Email, Login) && sample.Width() > len(l.Columns)+2
	if manyUnknown && len(l.candidates(t, FullName, nameLike)) > 1 {
		return
	}
	if !headed {
		take(Login, loginLike)
	}
	if !take(FullName, nameLike) {
		if len(l.Columns) == 0 && len(sample.Rows) > 0 && sample.Width() == 1 {
			l.Columns[FullName] = 0
		}
		return
	}
	lastFirst := t.isClassroomSheet(l.Header)
	if (lastFirst || sample.mostlyMatches(l.Columns[FullName], oneWord)) && take(LastName, nameLike) {
		l.moveFullName(FirstName)
		if lastFirst || sample.mostly(l.emailSwapsNames) {
			l.Columns[FirstName], l.Columns[LastName] = l.Columns[LastName], l.Columns[FirstName]
		}
	}
}

// candidates lists the unused columns whose content suits a field, and whose headings do not rule it out.
func (l Layout) candidates(t Table, field Field, looksRight *regexp.Regexp) (columns []int) {
	header, sample, used := t.headerAt(l.Header), t.sample(l.Header), slices.Collect(maps.Values(l.Columns))
	if len(header.Cells) < 2 || len(headedColumns(header)) == 0 {
		header = Row{} // it may be a title
	}
	for column := range sample.Width() {
		if !slices.Contains(used, column) && !isAboutOther(header.Cell(column)) &&
			sample.mostlyMatches(column, looksRight) && sample.variety(column) >= minVariety(field) {
			columns = append(columns, column)
		}
	}
	return columns
}

// splitMergedName handles a heading such as "Name" that was merged across the columns of both halves of the name.
func (l Layout) splitMergedName(t Table) {
	header, next := t.headerAt(l.Header), l.Columns[FullName]+1
	if !l.has(FullName) || l.hasAny(FirstName, LastName) || next >= len(header.Cells) || header.Cell(next) != "" ||
		!slices.Contains(l.candidates(t, LastName, nameLike), next) {
		return
	}
	if familyFirstHeadings.has(l.cell(header, FullName)) {
		l.moveFullName(LastName)
		l.Columns[FirstName] = next
	} else if t.sample(l.Header).mostlyMatches(l.Columns[FullName], oneWord) {
		l.moveFullName(FirstName)
		l.Columns[LastName] = next
	}
}

// isClassroomSheet recognises the title of Google Classroom's sheet of grades. It has no headings, and the last name
// comes first.
func (t Table) isClassroomSheet(header int) bool {
	return slices.ContainsFunc(t.Rows[:len(t.Rows)-len(t.below(header).Rows)], func(r Row) bool {
		return len(r.Cells) > 3 && r.Cell(1)+r.Cell(2) == "" &&
			(rowLabels.has(r.Cell(0)) || strings.Contains(strings.ToLower(r.Cell(0)), "classroom"))
	})
}

// emailSwapsNames reports whether an address such as jdoe@ shows that the supposed last name is the first name.
func (l Layout) emailSwapsNames(row Row) bool {
	local, _, _ := strings.Cut(strings.ToLower(l.cell(row, Email)), "@")
	local = strings.TrimRight(local, "0123456789")
	first, last := headingKey(l.cell(row, FirstName)), headingKey(l.cell(row, LastName))
	return len(local) > 2 && last != "" && local[0] == last[0] && strings.HasPrefix(first, local[1:])
}

// minVariety is the variety that a column needs to be taken for a field. Without it, a column that repeats a
// teacher's address, or a word such as "active", would make everyone the same person.
func minVariety(field Field) float64 {
	switch field {
	case Login, StudentID:
		return 0.75
	case FullName:
		return 0.6
	case Email:
		return 0.5
	}
	return 0.2
}

// variety is the number of distinct values in a column, divided by the number of its filled cells.
func (t Table) variety(column int) float64 {
	seen, filled := map[string]bool{}, 0
	for _, row := range t.Rows {
		if cell := row.Cell(column); cell != "" {
			seen[cell] = true
			filled++
		}
	}
	return float64(len(seen)) / float64(max(filled, 1))
}
