package spreadsheet

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

var (
	// Canvas gives its test student a hash for a login, whatever their name is in the course's language.
	hashLogin = regexp.MustCompile(`^[\da-f]{40}$`)
	// previewUser is the login or name of the account with which an instructor tries Blackboard or Brightspace.
	previewUser = regexp.MustCompile(`(?i)_previewuser\b|^zz(demo|student)\b`)
	footerLike  = regexp.MustCompile(
		`(?i): |:$|^#|^\d+ \pL|\b20\d\d\b|^(totals?|sum|count|average|mean|max|min)( \d.*)?$`)
	// numberedTitle heads a part of a Teams attendance report.
	numberedTitle = regexp.MustCompile(`^\d\. `)
)

// skipReason says why a row is not a learner, or returns "".
func (r rowReader) skipReason(row Row, entry Entry) string {
	tooLong := func(detail string) bool { return utf8.RuneCountInString(detail) > maxDetailLetters }
	switch {
	case row.Number <= r.Header:
		return "This row was read as a title or a heading."
	case !entry.HasID() && strings.EqualFold(entry.Name, "Points Possible"):
		return "This is Canvas's row of points, not a person."
	case r.has(CanvasID) &&
		(strings.EqualFold(entry.Name, "Test Student") || hashLogin.MatchString(entry.Login) && entry.StudentID == ""):
		return "This is Canvas's test student."
	case previewUser.MatchString(entry.Login) || previewUser.MatchString(entry.Name):
		return "This is an instructor's preview user, not a learner."
	case r.repeatsHeader(row):
		return "This is a row of headings."
	case entry.Name == "" && entry.Email == "" && entry.Login == "":
		return cmp.Or(entry.Remark, "This row has no name, email or login.")
	case r.isLabel(row, entry):
		return "This looks like a title, a label or a total, not a person."
	case staffRoles.has(row.Cell(r.role)):
		return fmt.Sprintf("This person's role is %q, so they are not a learner.", shorten(row.Cell(r.role)))
	case slices.ContainsFunc(
		[]string{entry.Name, entry.Email, entry.Login, entry.StudentID, entry.CanvasID, entry.Section}, tooLong):
		return fmt.Sprintf("A cell has more than %d characters.", maxDetailLetters)
	}
	return ""
}

// isLabel reports whether a row's supposed name says what the row is, as "Points" and "Class average" do.
func (r rowReader) isLabel(row Row, entry Entry) bool {
	if entry.Email == "" && (entry.Name == "" || entry.Login == "") && rowLabels.has(entry.Label()) {
		return true
	}
	if entry.HasID() || !r.hasAny(Email, Login, StudentID, CanvasID) {
		return false
	}
	if rowLabels.has(row.Cell(0)) && !nameLike.MatchString(entry.Name) {
		return true
	}
	// In any language, Google Classroom's labels come before the people, fill one half of the name, and head numbers.
	halfName := r.has(FirstName) && r.has(LastName) && (r.cell(row, FirstName) == "" || r.cell(row, LastName) == "")
	if halfName && row.Number < r.firstIdentified &&
		strings.ContainsFunc(strings.Join(row.Cells[1:], ""), unicode.IsDigit) {
		return true
	}
	return entry.Remark == "" && footerLike.MatchString(entry.Name) ||
		len(row.Cells) == 1 && r.Header > 0 && numberedTitle.MatchString(row.Cell(0))
}

// repeatsHeader reports whether a row has only headings in the chosen columns, as where two lists were joined.
func (r rowReader) repeatsHeader(row Row) bool {
	for _, column := range r.Columns {
		if _, known := readHeading(row.Cell(column)); !known {
			return r.Header > 0 && slices.Equal(row.Cells, r.header.Cells)
		}
	}
	return true
}

// startsAnotherTable reports whether a row is a header whose columns are not those of the rows above it.
func (r rowReader) startsAnotherTable(row Row) bool {
	if row.hasAddress() || slices.Equal(row.Cells, r.header.Cells) {
		return false
	}
	// Every row is asked, so only the columns in which systems put names are looked at.
	const leadingColumns = 12
	other := Layout{Columns: headedColumns(Row{Cells: row.Cells[:min(len(row.Cells), leadingColumns)]})}
	return other.hasAny(FullName, LastName) && other.hasAny(Email, StudentID)
}
