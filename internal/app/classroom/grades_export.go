package classroom

import (
	"strings"
	"unicode"

	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

// Download is a file to download.
type Download struct {
	Name, MediaType string
	Content         []byte
}

// Export writes a gradebook's rows as a file.
func (g Gradebook) Export(format spreadsheet.Format) (Download, error) {
	grades := spreadsheet.Grades{Assignments: g.Assignments}
	for _, row := range g.Rows {
		learner := spreadsheetLearner(row.Member)
		learner.Grades = row.Grades
		grades.Learners = append(grades.Learners, learner)
	}
	content, err := grades.Write(format)
	return Download{FileName(g.Class, "grades") + format.FileExtension(), format.MediaType(), content}, err
}

func spreadsheetLearner(member model.Member) spreadsheet.Learner {
	learner := spreadsheet.Learner{Person: personOf(member), Account: member.AccountName}
	learner.Name = member.Name()
	return learner
}

// FileName returns a name for a file about a class. It has no extension, and is valid on every operating system.
func FileName(class model.Class, what string) string {
	words := strings.FieldsFunc(class.Name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	letters := []rune(strings.Join(words, "-"))
	return strings.TrimPrefix(string(letters[:min(len(letters), 50)])+"-"+what, "-")
}
