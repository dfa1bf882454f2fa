package spreadsheet

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"

	"kmpjudge/internal/model"
)

// Format is a kind of file that grades are written as.
type Format string

// The formats. All but Workbook are CSV.
const (
	Plain    Format = "plain"
	Canvas   Format = "canvas"
	Moodle   Format = "moodle"
	Workbook Format = "xlsx"
)

// FileExtension is the suffix for a file name, such as ".xlsx" or "-canvas.csv".
func (f Format) FileExtension() string {
	switch f {
	case Workbook:
		return ".xlsx"
	case Plain:
		return ".csv"
	}
	return "-" + string(f) + ".csv"
}

// MediaType is the Content-Type of a file in the format.
func (f Format) MediaType() string {
	if f == Workbook {
		return "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
	}
	return "text/csv; charset=utf-8"
}

// Grades is a class's scores.
type Grades struct {
	Assignments []model.Assignment
	Learners    []Learner
}

// Learner is a person with their scores.
type Learner struct {
	Person
	// Account is their sign-in name.
	Account string
	// Grades has one for each assignment.
	Grades []model.Grade
}

// line is a row of an export: texts, and after them its other cells.
type line struct {
	texts []string
	// cells holds a model.Score for a number, a mark, or a string for someone's text.
	cells []any
}

// mark is a word that stands in place of a score. It is never escaped, because an importer must recognise it.
type mark string

// What each format has for work that is excused. Moodle has no such mark, but reads a dash as "no grade".
const (
	plainExcused  mark = "Excused"
	canvasExcused mark = "EX"
	moodleExcused mark = "-"
)

func pointsCell(points int) model.Score { return model.Score(100 * points) }

// Write returns the grades as a file.
func (g Grades) Write(format Format) ([]byte, error) {
	switch format {
	case Plain:
		return writeCSV(g.plainLines(), escapeForExcel), nil
	case Workbook:
		return writeWorkbook(g.plainLines())
	case Canvas:
		return writeCSV(g.canvasLines(), EscapeFormula), nil
	case Moodle:
		lines, err := g.moodleLines()
		return writeCSV(lines, EscapeFormula), err
	}
	return nil, model.FieldError(model.Invalid, "format", "The format must be plain, canvas or moodle.")
}

// scaledSums has a cell for each assignment, out of its full points.
func (l Learner) scaledSums(excused mark) []any {
	cells := make([]any, len(l.Grades))
	for i, grade := range l.Grades {
		if cells[i] = grade.Scaled(); grade.Excused() {
			cells[i] = excused
		}
	}
	return cells
}

// distinct adds a number to each heading that repeats an earlier one. Otherwise Canvas would read both columns from
// the first.
func distinct(headings []string) []string {
	seen := map[string]bool{}
	for i, heading := range headings {
		for number := 2; seen[strings.ToLower(headings[i])]; number++ {
			headings[i] = fmt.Sprintf("%s #%d", heading, number)
		}
		seen[strings.ToLower(headings[i])] = true
	}
	return headings
}

// CSV writes rows of text as a file that Excel opens correctly, and in which nothing is run as a formula.
func CSV(rows [][]string) []byte {
	lines := make([]line, len(rows))
	for i, row := range rows {
		lines[i].texts = row
	}
	return writeCSV(lines, EscapeFormula)
}

func writeCSV(lines []line, escape func(string) string) []byte {
	file := bytes.NewBufferString("\uFEFF") // without it Excel reads a legacy code page
	out := csv.NewWriter(file)
	out.UseCRLF = true
	for _, line := range lines {
		var record []string
		for _, text := range line.texts {
			record = append(record, escape(text))
		}
		for _, cell := range line.cells {
			switch cell := cell.(type) {
			case model.Score:
				record = append(record, cell.String())
			case mark:
				record = append(record, string(cell))
			case string:
				record = append(record, escape(cell))
			}
		}
		_ = out.Write(record) // writing to a buffer cannot fail
	}
	out.Flush()
	return file.Bytes()
}
