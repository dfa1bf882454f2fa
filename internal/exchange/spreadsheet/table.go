// Package spreadsheet reads class lists as people save them, and writes grades for spreadsheets, Canvas and Moodle.
package spreadsheet

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/unicode/norm"

	"kmpjudge/internal/model"
)

// Limits on a file. Empty rows, and empty cells at the end of a row, do not count.
const (
	MaxBytes   = 4 << 20
	MaxRows    = 5000
	MaxColumns = 500
	// maxCellBytes is how much of a cell is kept: more than any detail of a person may have.
	maxCellBytes = 4 * (maxDetailLetters + 1)
)

var errEmpty = model.Errorf(model.Invalid, "The list is empty.")

// Table is the rows of a file that have anything in them.
type Table struct {
	Rows []Row
	// Notes say what had to be guessed or left out to read the file.
	Notes []string
	// Encoding names the encoding of a file that is not Unicode, and is "" for any other.
	Encoding string
}

// Row is a line of a table.
type Row struct {
	// Number is the row's place in the file, counting from 1 and counting empty rows.
	Number int
	Cells  []string
}

// Cell is the text in a column, counting from 0, or "" if the row has no such column.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Width is the number of cells in the longest row.
func (t Table) Width() (width int) {
	for _, row := range t.Rows {
		width = max(width, len(row.Cells))
	}
	return width
}

// otherFormats recognises, by their first bytes, the kinds of file that people upload in place of a spreadsheet.
var otherFormats = []struct{ magic, name string }{
	{"\xD0\xCF\x11\xE0", "an old Excel file (.xls), or one with a password"},
	{"%PDF-", "a PDF"},
	{`{\rtf`, "a rich text document"},
	{"\x89PNG", "a picture"},
	{"\xFF\xD8\xFF", "a picture"},
	{"Rar!\x1A", "a RAR archive"},
	{"7z\xBC\xAF", "a 7-Zip archive"},
	{"\x1F\x8B", "a gzip archive"},
}

func wrongFormat(name string) error {
	return model.Errorf(model.Invalid,
		"This is %s. Please save the list as CSV or xlsx, or copy its cells and paste them.", name)
}

// Read reads CSV, TSV, xlsx or a pasted list. It goes by the content, since a file's extension is often wrong.
func Read(file []byte) (Table, error) { return ReadAs(file, "") }

// ReadAs is Read with the name of the encoding to use if the file is not Unicode. If that is "", it is guessed.
func ReadAs(file []byte, encoding string) (table Table, err error) {
	var chosen Encoding
	if encoding != "" {
		if chosen, err = findEncoding(encoding); err != nil {
			return Table{}, err
		}
	}
	if len(file) > MaxBytes {
		return Table{}, model.Errorf(model.TooLarge,
			"A list can be at most %d MiB. Delete the columns that it does not need.", MaxBytes>>20)
	}
	for _, format := range otherFormats {
		if bytes.HasPrefix(file, []byte(format.magic)) {
			return Table{}, wrongFormat(format.name)
		}
	}
	if bytes.HasPrefix(file, []byte("PK\x03\x04")) {
		table, err = readWorkbook(file)
	} else {
		table, err = readText(file, chosen)
	}
	table.noteEncoding(chosen.Name)
	if err == nil && len(table.Rows) == 0 {
		err = errEmpty
	}
	return table, err
}

// add cleans a row and appends it, unless it is empty.
func (t *Table) add(number int, cells []string) error {
	var kept []string
	for column, cell := range cells {
		if cell = cleanCell(cell); cell == "" {
			continue
		}
		if column >= MaxColumns {
			return tooWide(number)
		}
		kept = append(append(kept, make([]string, column-len(kept))...), cell)
	}
	if kept == nil {
		return nil
	}
	if len(t.Rows) == MaxRows {
		return model.Errorf(model.TooLarge, "A list can have at most %d rows. Please split it.", MaxRows)
	}
	t.Rows = append(t.Rows, Row{number, kept})
	return nil
}

func tooWide(row int) error {
	return model.Errorf(model.TooLarge,
		"Row %d has more than %d columns. Delete those that the list does not need.", row, MaxColumns)
}

// cleanCell drops what cannot be seen, and leaves single spaces between words.
func cleanCell(cell string) string {
	if cell = strings.TrimSpace(cell); cell == "" {
		return ""
	}
	if len(cell) > maxCellBytes {
		cell = strings.ToValidUTF8(cell[:maxCellBytes], "")
	}
	var previous rune
	visible := strings.Map(func(r rune) rune {
		// Persian and Indic names are spelled with joiners.
		afterNonLatin := previous > unicode.MaxASCII && !unicode.Is(unicode.Latin, previous)
		spelling := unicode.Is(unicode.Join_Control, r) && afterNonLatin
		if unicode.In(r, unicode.Cf, unicode.Cc) && !unicode.IsSpace(r) && !spelling {
			return -1
		}
		previous = r
		return r
	}, cell)
	return unescapeCell(norm.NFC.String(strings.Join(strings.Fields(visible), " ")))
}

// ColumnLabels names each column by its letter, as spreadsheets do, and by its first text from the header's row on.
func (t Table) ColumnLabels(header int) []string {
	labels, rows := make([]string, t.Width()), t.below(header-1).Rows
	top := t.headerAt(header)
	for column := range labels {
		labels[column], _ = excelize.ColumnNumberToName(column + 1) // fails only far past MaxColumns
		if heading := top.Cell(column); heading != "" {
			labels[column] += ": " + shorten(heading)
		} else if first := slices.IndexFunc(rows, func(r Row) bool { return r.Cell(column) != "" }); first >= 0 {
			labels[column] += ": " + shorten(rows[first].Cell(column))
		}
	}
	return labels
}
