package spreadsheet

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/model"
)

// id returns a detail that Canvas or Moodle can match a learner by. One that must be escaped would no longer match,
// so it counts as missing.
func (l Learner) id(field Field) string {
	if id := l.Detail(field); EscapeFormula(id) == id {
		return id
	}
	return ""
}

// canvasWords make Canvas drop a column, or take a person for the row of points, wherever they occur in a cell.
var canvasWords = regexp.MustCompile(`(Current|Final|Override) (Score|Points|Grade)|Points Possible`)

// forCanvas puts a no-break space into those words, so that the text looks the same but Canvas does not match it.
func forCanvas(text string) string {
	return canvasWords.ReplaceAllStringFunc(text, func(words string) string {
		return strings.Replace(words, " ", "\u00A0", 1)
	})
}

func (g Grades) canvasLines() []line {
	header := []string{"Student", "ID", "SIS User ID", "SIS Login ID", "Section"}
	points := line{texts: []string{"Points Possible", "", "", "", ""}}
	for _, assignment := range g.Assignments {
		header = append(header, forCanvas(assignment.Title))
		points.cells = append(points.cells, pointsCell(assignment.Points()))
	}
	lines := []line{{texts: distinct(header)}, points}
	kept, _, _ := canvasMatches(g.Learners)
	for _, l := range kept {
		// Many schools sign in to Canvas by email. Where they do not, Canvas falls back on the name.
		login := cmp.Or(l.id(Login), l.id(Email))
		texts := []string{forCanvas(l.Name), l.id(CanvasID), l.id(StudentID), login, l.Section}
		lines = append(lines, line{texts, l.scaledSums(canvasExcused)})
	}
	return lines
}

// canvasMatches decides what to do with learners who have no id. Canvas tries their names and asks about any that it
// does not know, so they are kept. They are left out if a classmate has the same name, because Canvas would give both
// grades to the first.
func canvasMatches(learners []Learner) (kept, byName, leftOut []Learner) {
	names := map[string]int{}
	for _, l := range learners {
		names[strings.ToLower(naturalOrder(l.Name))]++
	}
	for _, l := range learners {
		switch {
		case l.id(CanvasID)+l.id(StudentID)+l.id(Login) != "":
			kept = append(kept, l)
		case names[strings.ToLower(naturalOrder(l.Name))] == 1:
			kept, byName = append(kept, l), append(byName, l)
		default:
			leftOut = append(leftOut, l)
		}
	}
	return kept, byName, leftOut
}

var moodleHeadings = map[Field]string{Email: "Email address", Login: "Username", StudentID: "ID number"}

func (g Grades) moodleLines() ([]line, error) {
	ids, kept, leftOut := moodleMatches(g.Learners)
	if len(kept) == 0 && len(leftOut) > 0 {
		return nil, model.Errorf(model.Conflict,
			"Moodle matches people by email, username or ID number, and nobody in this class has one. Import Moodle's list of participants first.")
	}
	var header []string
	for _, field := range ids {
		header = append(header, moodleHeadings[field])
	}
	header = append(header, "Full name")
	for _, assignment := range g.Assignments {
		header = append(header, assignment.Title)
	}
	lines := []line{{texts: distinct(header)}}
	for _, l := range kept {
		row := line{cells: l.scaledSums(moodleExcused)}
		for _, field := range ids {
			row.texts = append(row.texts, l.id(field))
		}
		row.texts = append(row.texts, l.Name)
		lines = append(lines, row)
	}
	return lines, nil
}

// moodleMatches finds the kind of id that most learners have, and keeps those learners. It also lists every kind of
// id that all of them have, with that one first. No id may be blank: Moodle would cancel the import, or give the
// row's grades to the person above.
func moodleMatches(learners []Learner) (ids []Field, kept, leftOut []Learner) {
	ids = []Field{Email, Login, StudentID}
	holders := map[Field]map[string]int{}
	for _, field := range ids {
		holders[field] = map[string]int{}
		for _, l := range learners {
			holders[field][strings.ToLower(l.id(field))]++
		}
	}
	lacking := func(field Field) func(Learner) bool {
		return func(l Learner) bool { return l.id(field) == "" || holders[field][strings.ToLower(l.id(field))] > 1 }
	}
	having := func(field Field) []Learner { return slices.DeleteFunc(slices.Clone(learners), lacking(field)) }
	slices.SortStableFunc(ids, func(a, b Field) int { return len(having(b)) - len(having(a)) })
	kept = having(ids[0])
	leftOut = slices.DeleteFunc(slices.Clone(learners), func(l Learner) bool { return !lacking(ids[0])(l) })
	ids = slices.DeleteFunc(ids, func(field Field) bool { return slices.ContainsFunc(kept, lacking(field)) })
	return ids, kept, leftOut
}
