package spreadsheet

import (
	"bytes"
	"encoding/csv"
	"maps"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"kmpjudge/internal/model"
)

func graded(people ...Person) Grades {
	grades := Grades{Assignments: []model.Assignment{
		{Title: "+Week", Problems: []model.AssignedProblem{{Title: "Table", Points: 1000}, {Title: "Search", Points: 5}}},
		{Title: "+Week", Problems: []model.AssignedProblem{{Title: "Borders", Points: 2}}},
	}}
	for _, person := range people {
		grades.Learners = append(grades.Learners, Learner{person, "acct", []model.Grade{
			gradeOf(&grades.Assignments[0], 100000, 425), gradeOf(&grades.Assignments[1], 0),
		}})
	}
	return grades
}

func gradeOf(assignment *model.Assignment, scores ...model.Score) model.Grade {
	grade := model.Grade{Terms: model.Terms{Assignment: assignment}}
	for _, score := range scores {
		grade.Problems, grade.Score = append(grade.Problems, model.ProblemGrade{Score: score}), grade.Score+score
	}
	return grade
}

var (
	jose = Person{Name: "José", Email: "jose@x.edu", Login: "jn", StudentID: "007", CanvasID: "42", Section: "-A"}
	sum2 = Person{Name: "=1+1", Email: "sum@x.edu", Login: "@sum"}
)

func readBack(t *testing.T, grades Grades, format Format) [][]string {
	t.Helper()
	file, err := grades.Write(format)
	if err != nil {
		t.Fatal(err)
	}
	text, marked := bytes.CutPrefix(file, []byte("\uFEFF"))
	rows, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil || !marked {
		t.Fatalf("byte-order mark: %t; error: %v", marked, err)
	}
	return rows
}

func wantRows(t *testing.T, rows [][]string, want ...string) {
	t.Helper()
	var got []string
	for _, row := range rows {
		got = append(got, strings.Join(row, "|"))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func TestPlainCSVKeepsTextAsText(t *testing.T) {
	wantRows(t, readBack(t, graded(jose, sum2, Person{Name: "a;=1+1"}), Plain),
		"Name|Sign-in name|Email|Login|Student ID|Section|'+Week: Table (1000)|'+Week: Search (5)|'+Week (1005)|'+Week: Borders (2)|'+Week (2)|Total (1007)",
		`José|acct|jose@x.edu|jn|="007"|'-A|1000|4.25|1004.25|0|0|1004.25`,
		"'=1+1|acct|sum@x.edu|'@sum|||1000|4.25|1004.25|0|0|1004.25",
		"a;'=1+1|acct|||||1000|4.25|1004.25|0|0|1004.25")
}

func TestAnExportReadsBackAsTheSamePeople(t *testing.T) {
	for _, format := range []Format{Plain, Workbook} {
		file, _ := graded(jose, sum2).Write(format)
		wantPeople(t, string(file), "José|jose@x.edu|jn|007||-A", "=1+1|sum@x.edu|@sum")
	}
}

func TestAWorkbookHasTextCellsAndNumbers(t *testing.T) {
	file, _ := graded(jose, sum2).Write(Workbook)
	book, err := excelize.OpenReader(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string]string{"A3": "=1+1", "E2": "007", "H2": "4.25"} {
		value, _ := book.GetCellValue("Grades", cell)
		formula, _ := book.GetCellFormula("Grades", cell)
		kind, _ := book.GetCellType("Grades", cell)
		if isText := kind == excelize.CellTypeInlineString; value != want || formula != "" || isText == (cell == "H2") {
			t.Errorf("%s is %q of type %d with the formula %q, want %q", cell, value, kind, formula, want)
		}
	}
}

func TestTheCanvasFileKeepsIDsAndNeverGuessesBetweenNamesakes(t *testing.T) {
	grades := graded(jose, sum2, Person{Name: "josé"}, Person{Name: "Points Possible"})
	for _, title := range []string{"Final Score", "ID"} {
		assignment := model.Assignment{Title: title, Problems: make([]model.AssignedProblem, 1)}
		grades.Assignments = append(grades.Assignments, assignment)
		for i := range grades.Learners {
			grades.Learners[i].Grades = append(grades.Learners[i].Grades, gradeOf(&assignment, 0))
		}
	}
	wantRows(t, readBack(t, grades, Canvas),
		"Student|ID|SIS User ID|SIS Login ID|Section|'+Week|'+Week #2|Final\u00A0Score|ID #2",
		"Points Possible|||||1005|2|0|0",
		"José|42|007|jn|'-A|1004.25|0|0|0",
		"'=1+1|||sum@x.edu||1004.25|0|0|0",
		"Points\u00A0Possible|||||1004.25|0|0|0")
	for i := range grades.Learners {
		grades.Learners[i].Account = grades.Learners[i].Name
	}
	want := map[string]Mismatch{
		"josé": {NoID: true, NotInCanvas: true, NotInMoodle: true}, "Points Possible": {NoID: true, NotInMoodle: true},
	}
	if got := Mismatches(grades.Learners); !maps.Equal(got, want) {
		t.Errorf("the mismatches are %+v", got)
	}
}

func TestExcusesAndCommentsInEachFormat(t *testing.T) {
	grades := graded(Person{Name: "Al", Email: "al@x.edu"}, Person{Name: "Bo", Email: "bo@x.edu"})
	al := grades.Learners[0].Grades
	al[0] = gradeOf(al[0].Assignment, 0, 400)
	al[0].Problems[0].Override = &model.Override{Excused: true, Comment: "=ill, \"sorry\"\nGet well."}
	al[1].Problems[0].Override = &model.Override{Excused: true}

	plain := readBack(t, grades, Plain)
	wantRows(t, [][]string{plain[0][8:], plain[1][3:], plain[2][3:]},
		"Total (1007)|'+Week (out of)|'+Week (out of) #2|Total (out of)|'+Week: Table (comment)",
		"Excused|4|4|Excused|Excused|4|5|0|5|'=ill, \"sorry\"\nGet well.",
		"1000|4.25|1004.25|0|0|1004.25|1005|2|1007|")
	wantRows(t, readBack(t, grades, Canvas)[1:],
		"Points Possible|||||1005|2", "Al|||al@x.edu||804|EX", "Bo|||bo@x.edu||1004.25|0")
	wantRows(t, readBack(t, grades, Moodle)[1:], "al@x.edu|Al|804|-", "bo@x.edu|Bo|1004.25|0")

	file, _ := grades.Write(Workbook)
	book, err := excelize.OpenReader(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := book.GetRows("Grades")
	wantRows(t, rows[1:2], "Al|acct|al@x.edu|Excused|4|4|Excused|Excused|4|5|0|5|=ill, \"sorry\"\nGet well.")
}

func TestTheMoodleFileHasNoBlankID(t *testing.T) {
	wantRows(t, readBack(t, graded(jose, sum2, Person{Name: "Al"}), Moodle),
		"Email address|Full name|'+Week|'+Week #2", "jose@x.edu|José|1004.25|0", "sum@x.edu|'=1+1|1004.25|0")
	wantRows(t, readBack(t, graded(jose, Person{Name: "Al", Email: jose.Email, Login: "al", StudentID: "008"}), Moodle),
		"Username|ID number|Full name|'+Week|'+Week #2", "jn|007|José|1004.25|0", "al|008|Al|1004.25|0")
	if _, err := graded(Person{Name: "Al"}).Write(Moodle); !model.Is(err, model.Conflict) {
		t.Errorf("a class with no ids gives the error %v", err)
	}
	if found := Mismatches(graded(jose).Learners); len(found) > 0 {
		t.Errorf("a class with all ids has the mismatches %+v", found)
	}
}
