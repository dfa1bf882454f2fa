package pages

import (
	"fmt"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// assignmentID is the assignment that ?assignment= narrows a page to, or 0.
func (r *request) assignmentID() int64 { return parseID(r.Query("assignment")) }

type gradesView struct {
	classroom.Gradebook
	// Chosen is the assignment shown alone, or 0.
	Chosen int64
	Check  classroom.ExportCheck
}

func (s *Site) grades(r *request) error {
	book, err := s.app.Classroom.Gradebook(r.ctx, r.User, r.id(), r.assignmentID(), r.page())
	if err != nil {
		return err
	}
	check, err := s.app.Classroom.CheckExport(r.ctx, book, peopleToCheck)
	if err != nil {
		return err
	}
	return s.render(r, "grades", gradesView{book, r.assignmentID(), check})
}

// gradeCell is a cell of the gradebook, prepared in Go because a template is many times slower.
type gradeCell struct{ Class, Text, Label, Path string }

// Cells returns one learner's row: for each assignment, a cell for each problem and then the sum.
func (v gradesView) Cells(row classroom.Row) (cells []gradeCell) {
	for i, grade := range row.Grades {
		assignment := &v.Assignments[i]
		path := learnerWorkPath(assignment.ID, row.UserID)
		for j, mark := range grade.Problems {
			cell := markCell(mark)
			if mark.FixTaken() {
				cell.Text, cell.Label = cell.Text+"*", cell.Label+", took a fix"
			}
			cell.Path = path + "?problem=" + assignment.Problems[j].Slug
			cells = append(cells, cell)
		}
		sum := gradeCell{Class: "sum", Text: grade.Score.String(), Label: grade.Score.String() + " in all", Path: path}
		if grade.ExtraDays > 0 {
			sum.Class = "sum extended"
			days := phrase.Count(grade.ExtraDays, "day", "days")
			sum.Label = fmt.Sprintf("%s in all, with an extension of %s", sum.Text, days)
		}
		cells = append(cells, sum)
	}
	return cells
}

func markCell(mark model.ProblemGrade) gradeCell {
	tries, score := phrase.Count(mark.Tries, "try", "tries"), mark.Score.String()
	switch {
	case mark.Late:
		return gradeCell{Class: "late", Text: score, Label: score + ", solved late, " + tries}
	case mark.Solved():
		return gradeCell{Class: "solved", Text: score, Label: score + ", solved, " + tries}
	case mark.Waiting > 0:
		return gradeCell{Class: "new", Text: "…", Label: "Being judged"}
	case mark.Tries > 0:
		return gradeCell{Class: "tried", Text: "0", Label: "0, not solved in " + tries}
	}
	return gradeCell{Class: "new", Text: "·", Label: "Not started"}
}
