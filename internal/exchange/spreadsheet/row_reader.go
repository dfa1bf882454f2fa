package spreadsheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

var (
	// roundedNumber is what Excel makes of a long id in a CSV file. Many people may get the same one.
	roundedNumber = regexp.MustCompile(`^\d[.,]\d+[eE]\+\d+$|^\d[eE]\+\d+$`)
	wholeDecimal  = regexp.MustCompile(`^(\d+)\.0$`)
	placeholder   = regexp.MustCompile(`^(?i)([-–—?.]+|#?n/a|n\.a\.?|null|none|tb[ad]|unknown|pending|#[a-z/0]+[!?])$`)
	groupedNumber = regexp.MustCompile(`^\d{1,3}([,. ]\d{3})+$`)
	zeros         = regexp.MustCompile(`^0+$`)
)

// rowReader reads the rows below one header.
type rowReader struct {
	Layout
	header Row
	// The columns that say who is staff and who has left. Each is -1 if there is none.
	role, status int
	// firstIdentified is the first row with an email, a login or an id, or 0 if most rows have none.
	firstIdentified int
}

func (t Table) newRowReader(layout Layout, header Row) rowReader {
	sample := t.sample(layout.Header)
	r := rowReader{
		Layout: layout, header: header,
		role:   slices.IndexFunc(header.Cells, roleHeadings.has),
		status: slices.IndexFunc(header.Cells, statusHeadings.has),
	}
	identified := func(row Row) bool {
		return r.cell(row, Email)+r.cell(row, Login)+r.cell(row, StudentID)+r.cell(row, CanvasID) != ""
	}
	first := slices.IndexFunc(sample.Rows, identified)
	if first >= 0 && (Table{Rows: sample.Rows[first:]}).mostly(identified) {
		r.firstIdentified = sample.Rows[first].Number
	}
	return r
}

// entry reads a row as a person.
func (r rowReader) entry(row Row) Entry {
	row = r.rejoinName(row)
	entry := Entry{Row: row.Number}
	detail := func(field Field) string {
		cell := wholeDecimal.ReplaceAllString(r.cell(row, field), "$1")
		if (field == Login || field == StudentID) && !placeholder.MatchString(cell) {
			// Brightspace writes # before these, so that Excel keeps their zeros.
			cell = strings.TrimSpace(strings.TrimPrefix(cell, "#"))
		}
		switch {
		case roundedNumber.MatchString(cell):
			entry.remarkf("%s %s was rounded by a spreadsheet, so it is left out.", field.Label(), cell)
		case field == Section && placeholder.MatchString(cell):
		case field != Section && (placeholder.MatchString(cell) || zeros.MatchString(cell)):
			entry.remarkf("%s %q is a placeholder, so it is left out.", field.Label(), shorten(cell))
		default:
			return cell
		}
		return ""
	}
	entry.Login, entry.StudentID = detail(Login), detail(StudentID)
	entry.CanvasID, entry.Section = detail(CanvasID), detail(Section)

	typed := detail(Email)
	besideEmail, email := cutAddress(listMark.ReplaceAllString(typed, ""))
	if email == "" && typed != "" {
		besideEmail = ""
		entry.remarkf("%q is not an email address, so it is left out.", shorten(typed))
	}
	fullName, besideName := cutAddress(listMark.ReplaceAllString(r.cell(row, FullName), ""))
	entry.Email = cmp.Or(email, besideName)
	first, last := r.cell(row, FirstName), r.cell(row, LastName)
	joinedName := joinName(first, last)
	if familyFirstHeadings.has(r.cell(r.header, LastName)) {
		joinedName = strings.TrimSpace(last + " " + first)
	}
	entry.Name = cmp.Or(naturalOrder(fullName), joinedName, naturalOrder(besideEmail))
	return entry
}

// addDoubts remarks on a row that is kept, but that the instructor may not want as it is.
func (r rowReader) addDoubts(row Row, entry *Entry) {
	if status := row.Cell(r.status); absentStatuses.has(status) {
		entry.remarkf("The column %q says %q. If this person has left the course, delete the row from the list.",
			shorten(r.header.Cell(r.status)), shorten(status))
	}
	if groupedNumber.MatchString(entry.StudentID) {
		entry.remarkf("A spreadsheet may have added the thousands separators in %q. Please check this ID.",
			entry.StudentID)
	}
	if r.firstIdentified > 0 && !entry.HasID() && entry.Remark == "" {
		entry.remarkf("Unlike most rows, this one has no email, login or ID. Please check that it is a person.")
	}
	if strings.ContainsRune(entry.Name, utf8.RuneError) || strings.Contains(entry.Name, "?") {
		entry.remarkf(`Some letters of this name are lost. Choose another encoding, or save the list as "CSV UTF-8".`)
	}
}
