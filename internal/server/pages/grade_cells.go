package pages

import (
	"fmt"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// gradeCell is a cell of the gradebook, prepared in Go because a template is many times slower.
type gradeCell struct{ Class, Text, Label, Path string }

// flag adds a class that draws a sign, and the sentence that says what the sign means.
func (c *gradeCell) flag(class, sentence string) {
	c.Class, c.Label = c.Class+" "+class, c.Label+" "+sentence
}

// Cells returns one learner's row: for each assignment, a cell for each problem and then the sum.
func (v gradesView) Cells(row classroom.Row) (cells []gradeCell) {
	for _, grade := range row.Grades {
		path := learnerWorkPath(grade.Assignment.ID, row.UserID)
		for i, problem := range grade.Problems {
			cell := problemCell(problem)
			cell.Path = path + "?problem=" + grade.Assignment.Problems[i].Slug
			cells = append(cells, cell)
		}
		cells = append(cells, sumCell(grade, path))
	}
	return cells
}

func sumCell(grade model.Grade, path string) gradeCell {
	cell := gradeCell{Class: "sum", Text: grade.Score.String(), Path: path}
	cell.Label = fmt.Sprintf("The sum is %s of %d.", cell.Text, grade.Points())
	if grade.Excused() {
		cell.Text, cell.Label = "EX", "The whole assignment is excused."
	} else if grade.Points() < grade.Assignment.Points() {
		cell.Text = fmt.Sprintf("%s/%d", grade.Score, grade.Points())
	}
	if grade.ExtraDays > 0 {
		cell.flag("extended", fmt.Sprintf("The learner has an extension of %s.",
			phrase.Count(grade.ExtraDays, "day", "days")))
	}
	if grade.ExtraMinutes > 0 {
		cell.flag("extended", fmt.Sprintf("The learner has %s.",
			phrase.Count(grade.ExtraMinutes, "extra minute", "extra minutes")))
	}
	return cell
}

func problemCell(grade model.ProblemGrade) gradeCell {
	cell := scoreCell(grade)
	if grade.FixTaken() {
		cell.Text, cell.Label = cell.Text+"*", cell.Label+" The learner took a fix."
	}
	if grade.JudgeErrors > 0 {
		cell.Text += "!"
		cell.flag("unjudged", "The judge failed on a program that could earn points.")
	}
	if grade.Comment() != "" {
		cell.flag("commented", "There is a comment.")
	}
	return cell
}

func scoreCell(grade model.ProblemGrade) gradeCell {
	tries, score := phrase.Count(grade.Tries, "try", "tries"), grade.Score.String()
	cell := func(class, text, label string, values ...any) gradeCell {
		return gradeCell{Class: class, Text: text, Label: fmt.Sprintf(label, values...)}
	}
	switch {
	case grade.Excused():
		return cell("excused", "EX", "The problem is excused.")
	case grade.Overridden():
		return cell("overridden", score, "An instructor set the score to %s. The work earned %s.", score, grade.Earned)
	case grade.Partial.Total > 0:
		return cell("partial", score, "The score is %s, as partial credit for %d of %d right.",
			score, grade.Partial.Right, grade.Partial.Total)
	case grade.Late:
		return cell("late", score, "The score is %s. It was solved late, in %s.", score, tries)
	case grade.Solved():
		return cell("solved", score, "The score is %s. It was solved in %s.", score, tries)
	case grade.Waiting > 0:
		return cell("new", "…", "A program is being judged.")
	case grade.Guided:
		return cell("tried", "0", "The score is 0. The right answer came after too many wrong ones to the same input.")
	case grade.Tries > 0:
		return cell("tried", "0", "The score is 0. It was not solved in %s.", tries)
	case grade.JudgeErrors > 0:
		return cell("new", "0", "The score is 0.")
	}
	return cell("new", "·", "The learner has not started.")
}
