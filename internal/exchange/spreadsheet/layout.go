package spreadsheet

import (
	"regexp"
	"slices"
	"strings"
)

// Field is something that a column can say about a person.
type Field string

// The fields. StudentID is what Canvas calls the SIS User ID and Moodle the ID number.
const (
	FullName  Field = "name"
	FirstName Field = "first_name"
	LastName  Field = "last_name"
	Email     Field = "email"
	Login     Field = "login"
	StudentID Field = "student_id"
	CanvasID  Field = "canvas_id"
	Section   Field = "section"
)

// Fields lists every field.
func Fields() []Field {
	return []Field{FullName, FirstName, LastName, Email, Login, StudentID, CanvasID, Section}
}

// Label is a field's name for people.
func (f Field) Label() string {
	return map[Field]string{
		FullName: "Full name", FirstName: "First name", LastName: "Last name", Email: "Email",
		Login: "Login", StudentID: "Student ID", CanvasID: "Canvas ID", Section: "Section",
	}[f]
}

// Layout says where in a table the people are.
type Layout struct {
	// Header is the number of the row of headings, below which the people start. It is 0 if there is none.
	Header int
	// Columns holds the column of each field that the table has, counting from 0.
	Columns map[Field]int
}

func (l Layout) has(field Field) bool {
	_, ok := l.Columns[field]
	return ok
}

func (l Layout) hasAny(fields ...Field) bool { return slices.ContainsFunc(fields, l.has) }

func (l Layout) cell(row Row, field Field) string {
	if !l.has(field) {
		return ""
	}
	return row.Cell(l.Columns[field])
}

func (l Layout) moveFullName(to Field) {
	l.Columns[to] = l.Columns[FullName]
	delete(l.Columns, FullName)
}

const addressPattern = `[^\s@<>,;:"()\[\]]+@[\pL\pN][\pL\pN._-]*`

var (
	address       = regexp.MustCompile(addressPattern)
	namedAddress  = regexp.MustCompile(`<` + addressPattern + `>`)
	digitsOnly    = regexp.MustCompile(`^\d+$`)
	nameLike      = regexp.MustCompile(`^\pL[^\d@_]*$`)
	oneWord       = regexp.MustCompile(`^\S+$`)
	loginLike     = regexp.MustCompile(`^[a-z][a-z\d._-]+$`)
	rowNumberLike = regexp.MustCompile(`^[1-9]\d{0,2}$`)
	numberLike    = regexp.MustCompile(`^[A-Z]{0,3}\d{4,}$`)
)

// Guess finds the header and the columns: by their headings, and failing that by what is in them.
func (t Table) Guess() Layout {
	header, score := t.findHeader()
	layout := t.headedLayout(header)
	if score == 0 {
		layout.Header = t.sample(0).unknownHeader()
	}
	layout.guessByContent(t, score > 0)
	return layout
}

// headedLayout finds the columns that a header names.
func (t Table) headedLayout(header Row) Layout {
	layout := Layout{Header: header.Number, Columns: headedColumns(header)}
	// Canvas matches by ID first, so the "ID" column of any other list would send grades to the wrong people.
	if column := canvasIDColumn(header); column > 0 {
		if layout.Columns[StudentID] == column {
			delete(layout.Columns, StudentID)
		}
		layout.Columns[CanvasID] = column
	}
	sample := t.sample(layout.Header)
	// An "ID" column of small numbers only counts the rows. It would differ in the next version of the list.
	if layout.has(StudentID) && headingKey(layout.cell(header, StudentID)) == "id" &&
		sample.mostlyMatches(layout.Columns[StudentID], rowNumberLike) {
		delete(layout.Columns, StudentID)
	}
	// "Student" may head a column of numbers.
	if layout.has(FullName) && !layout.has(StudentID) && sample.mostlyMatches(layout.Columns[FullName], numberLike) {
		layout.moveFullName(StudentID)
	}
	layout.pairNames(sample)
	return layout
}

// sample returns the first rows after the row with the given number.
func (t Table) sample(header int) Table {
	rows := t.below(header).Rows
	return Table{Rows: rows[:min(len(rows), sampleRows)]}
}

func (t Table) mostlyMatches(column int, pattern *regexp.Regexp) bool {
	return t.mostly(func(r Row) bool { return pattern.MatchString(r.Cell(column)) })
}

// below returns the rows after the row with the given number.
func (t Table) below(number int) Table {
	start, _ := slices.BinarySearchFunc(t.Rows, number+1, func(r Row, n int) int { return r.Number - n })
	return Table{Rows: t.Rows[start:]}
}

// canvasIDColumn finds "ID" in the header of a Canvas gradebook, and returns -1 for any other header.
func canvasIDColumn(header Row) int {
	keys := make([]string, len(header.Cells))
	for column, cell := range header.Cells {
		keys[column] = headingKey(cell)
	}
	if !slices.Contains(keys, "sisloginid") && !slices.Contains(keys, "sisuserid") &&
		!slices.Equal(keys[:min(len(keys), 3)], []string{"student", "id", "section"}) {
		return -1
	}
	return slices.Index(keys, "id")
}

// pairNames decides what a "Name" column means when there is also a first name or a last name, but not both. It may
// be the full name, but in many languages it is the other half.
func (l Layout) pairNames(sample Table) {
	if !l.has(FullName) || l.has(FirstName) == l.has(LastName) {
		return
	}
	half, other := FirstName, LastName
	if l.has(LastName) {
		half, other = other, half
	}
	whole := func(r Row) bool {
		name := l.cell(r, FullName)
		return strings.Contains(name, " ") && strings.Contains(name, l.cell(r, half))
	}
	if sample.mostly(whole) {
		delete(l.Columns, half)
	} else {
		l.moveFullName(other)
	}
}
