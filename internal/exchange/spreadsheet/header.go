package spreadsheet

import (
	"cmp"
	"slices"
	"strings"
)

func (r Row) hasAddress() bool {
	return slices.ContainsFunc(r.Cells, func(cell string) bool {
		return strings.Contains(cell, "@") && address.MatchString(cell)
	})
}

// findHeader returns the row near the top that names the most fields, and how many it names. The score is 0 if no row
// is a header. A header of two rows is returned as one, with the number of the lower.
func (t Table) findHeader() (header Row, score int) {
	peopleAbove := false
	for _, row := range t.Rows[:min(len(t.Rows), sampleRows)] {
		columns := headedColumns(row)
		// One word is weak evidence: it may be somebody's login, or the label of a line in the title.
		_, section := columns[Section]
		weak := len(columns) == 1 && (peopleAbove || section)
		if len(columns) > score && !weak && !row.hasAddress() {
			header, score = row, len(columns)
		}
		peopleAbove = peopleAbove || row.hasAddress()
	}
	if score == 0 {
		return Row{}, 0
	}
	if joined, ok := joinHeaders(header, t.row(header.Number+1)); ok {
		return joined, score
	}
	return t.headerAt(header.Number), score
}

// row returns the row with the given number. It has no cells if the table has no such row.
func (t Table) row(number int) Row {
	if rows := t.below(number - 1).Rows; len(rows) > 0 && rows[0].Number == number {
		return rows[0]
	}
	return Row{Number: number}
}

// headerAt returns the headings of the header that ends in the row with the given number.
func (t Table) headerAt(number int) Row {
	upper, lower := t.row(number-1), t.row(number)
	if joined, ok := joinHeaders(upper, lower); ok {
		return joined
	}
	return lower
}

// joinHeaders reads two rows as one header, such as "Name" above "First" and "Last". It fails unless both have
// headings, and each cell below a heading is a heading too.
func joinHeaders(upper, lower Row) (joined Row, ok bool) {
	if len(upper.Cells) < 2 || upper.hasAddress() || lower.hasAddress() ||
		len(headedColumns(upper)) == 0 || len(headedColumns(lower)) == 0 {
		return Row{}, false
	}
	isHeading := func(text string) bool { _, known := readHeading(text); return known }
	joined = Row{Number: lower.Number}
	for column := range max(len(upper.Cells), len(lower.Cells)) {
		above, below := upper.Cell(column), lower.Cell(column)
		text := strings.TrimSpace(above + " " + below)
		if _, known := headings[headingKey(text)]; !known {
			if below != "" && isHeading(above) && !isHeading(below) {
				return Row{}, false
			}
			if !isAboutOther(above) {
				text = cmp.Or(below, above)
			}
		}
		joined.Cells = append(joined.Cells, text)
	}
	return joined, true
}

// unknownHeader returns the last row of a title, or of a header whose words are not known, or 0. Such a row is above
// the first email address, and does not have the shape of that address's row.
func (t Table) unknownHeader() (number int) {
	first := slices.IndexFunc(t.Rows, Row.hasAddress)
	if first < 0 || !(Table{Rows: t.Rows[first:]}).mostly(Row.hasAddress) {
		return 0
	}
	person := t.Rows[first]
	emailColumn := slices.IndexFunc(person.Cells, address.MatchString)
	var nameColumns []int
	for column, cell := range person.Cells {
		if nameLike.MatchString(cell) && len(nameColumns) < 2 && !loginLike.MatchString(cell) {
			nameColumns = append(nameColumns, column)
		}
	}
	for _, row := range t.Rows[:first] {
		isTitle := row.Cell(emailColumn) != "" || len(row.Cells) == 1 ||
			slices.ContainsFunc(nameColumns, func(column int) bool { return !nameLike.MatchString(row.Cell(column)) })
		if isTitle && !strings.Contains(row.Cell(emailColumn), "@") {
			number = row.Number
		}
	}
	return number
}
