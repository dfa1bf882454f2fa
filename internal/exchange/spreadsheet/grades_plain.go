package spreadsheet

import (
	"fmt"
	"slices"

	"kmpjudge/internal/model"
)

// gradeColumn is a column of the plain file, after the learners' details.
type gradeColumn struct {
	heading string
	cell    func(Learner) any
}

// plainLines has a column for each problem, each assignment and the total. It leaves out details that nobody has.
func (g Grades) plainLines() []line {
	details := slices.DeleteFunc([]Field{Email, Login, StudentID, Section}, func(field Field) bool {
		return !g.anyone(func(l Learner) bool { return l.Detail(field) != "" })
	})
	columns := slices.Concat(g.scoreColumns(), g.pointsColumns(), g.commentColumns())
	header := []string{"Name", "Sign-in name"}
	for _, field := range details {
		header = append(header, field.Label())
	}
	for _, column := range columns {
		header = append(header, column.heading)
	}
	lines := []line{{texts: distinct(header)}}
	for _, learner := range g.Learners {
		row := line{texts: []string{learner.Name, learner.Account}, cells: make([]any, len(columns))}
		for _, field := range details {
			row.texts = append(row.texts, learner.Detail(field))
		}
		for i, column := range columns {
			row.cells[i] = column.cell(learner)
		}
		lines = append(lines, row)
	}
	return lines
}

func (g Grades) anyone(has func(Learner) bool) bool { return slices.ContainsFunc(g.Learners, has) }

func scoreCell(score model.Score, excused bool) any {
	if excused {
		return plainExcused
	}
	return score
}

func (g Grades) scoreColumns() (columns []gradeColumn) {
	points := 0
	for i, assignment := range g.Assignments {
		for j, problem := range assignment.Problems {
			columns = append(columns, gradeColumn{
				fmt.Sprintf("%s: %s (%d)", assignment.Title, problem.Title, problem.Points),
				func(l Learner) any {
					return scoreCell(l.Grades[i].Problems[j].Score, l.Grades[i].Problems[j].Excused())
				},
			})
		}
		columns = append(columns, gradeColumn{
			fmt.Sprintf("%s (%d)", assignment.Title, assignment.Points()),
			func(l Learner) any { return scoreCell(l.Grades[i].Score, l.Grades[i].Excused()) },
		})
		points += assignment.Points()
	}
	return append(columns, gradeColumn{fmt.Sprintf("Total (%d)", points), func(l Learner) any {
		var total model.Score
		for _, grade := range l.Grades {
			total += grade.Score
		}
		return total
	}})
}

// pointsColumns says what each learner's sums are out of, wherever an excuse makes that differ from the heading.
func (g Grades) pointsColumns() (columns []gradeColumn) {
	for i, assignment := range g.Assignments {
		if g.anyone(func(l Learner) bool { return l.Grades[i].Points() < assignment.Points() }) {
			columns = append(columns, gradeColumn{
				assignment.Title + " (out of)", func(l Learner) any { return pointsCell(l.Grades[i].Points()) },
			})
		}
	}
	if columns == nil {
		return nil
	}
	return append(columns, gradeColumn{"Total (out of)", func(l Learner) any {
		points := 0
		for _, grade := range l.Grades {
			points += grade.Points()
		}
		return pointsCell(points)
	}})
}

// commentColumns has a column for each problem on which anyone has a comment.
func (g Grades) commentColumns() (columns []gradeColumn) {
	for i, assignment := range g.Assignments {
		for j, problem := range assignment.Problems {
			if g.anyone(func(l Learner) bool { return l.Grades[i].Problems[j].Comment() != "" }) {
				columns = append(columns, gradeColumn{
					fmt.Sprintf("%s: %s (comment)", assignment.Title, problem.Title),
					func(l Learner) any { return l.Grades[i].Problems[j].Comment() },
				})
			}
		}
	}
	return columns
}
