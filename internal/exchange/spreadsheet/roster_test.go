package spreadsheet

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"kmpjudge/internal/model"
)

func read(file string) (Roster, error) {
	table, err := Read([]byte(file))
	if err != nil {
		return Roster{}, err
	}
	return table.People(table.Guess())
}

// wantPeople takes each person as "name|email|login|student id|canvas id|section", without the bars at the end.
func wantPeople(t *testing.T, file string, want ...string) Roster {
	t.Helper()
	roster, err := read(file)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, p := range roster.People {
		got = append(got, strings.TrimRight(strings.Join([]string{p.Name, p.Email, p.Login, p.StudentID, p.CanvasID, p.Section}, "|"), "|"))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("the people of %.200q (-want +got):\n%s", file, diff)
	}
	return roster
}

func wantSkipped(t *testing.T, roster Roster, want ...string) {
	t.Helper()
	var got []string
	for _, skip := range roster.Skipped {
		got = append(got, fmt.Sprint(skip.Row, " ", skip.Reason))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("skipped (-want +got):\n%s", diff)
	}
}

const cleanList = "Name,Email\nJosé Núñez,jose@x.edu\nJane Doe,jane@x.edu\n"

var sameLists = map[string]string{
	"clean":                cleanList,
	"BOM and CRLF":         "\uFEFF" + strings.ReplaceAll(cleanList, "\n", "\r\n"),
	"Windows-1252":         "Name,Email\nJos\xE9 N\xFA\xF1ez,jose@x.edu\nJane\xA0Doe,jane@x.edu",
	"Mac Roman":            "Name,Email\rJos\x8E N\x9C\x96ez,jose@x.edu\rJane Doe,jane@x.edu",
	"two encodings":        "Name,Email\nJos\xE9 Núñez,jose@x.edu\nJane Doe,jane@x.edu",
	"semicolons":           "Name;E-Mail\nNúñez, José;jose@x.edu\nDoe, Jane;jane@x.edu\n",
	"unquoted comma":       "Name,Email\nNúñez, José,jose@x.edu\nJane Doe,jane@x.edu",
	"Markdown":             "| Name | Email |\n|---|---|\n| José Núñez | jose@x.edu |\n| Jane Doe | jane@x.edu |",
	"bullets":              "1. José Núñez (jose@x.edu)\n- Jane Doe - jane@x.edu",
	"tabs":                 strings.ReplaceAll(cleanList, ",", "\t"),
	"sep":                  "sep=|\n" + strings.ReplaceAll(cleanList, ",", "|"),
	"title":                "Students\nTeacher:,prof@x.edu\nSection,A\n\n" + cleanList + "\nTotal: 2\n",
	"empty and ragged":     ",,\n,Name,Email\n\n,José Núñez,jose@x.edu,,,late\n , \n,Jane Doe,jane@x.edu",
	"padded":               " \"Name\" , \"E-mail address\" \n \"Núñez, José\" , jose@x.edu\n\"Jane\n\u200BDoe\", mailto:jane@x.edu",
	"decomposed":           "Name,Email\nJose\u0301 Nu\u0301n\u0303ez,jose@x.edu\nJane Doe,jane@x.edu",
	"joined twice":         "\uFEFF" + cleanList + "\uFEFF" + cleanList,
	"code fence":           "```csv\n" + cleanList + "```\n",
	"numbered rows":        "ID,Name,Email\n1,José Núñez,jose@x.edu\n2,Jane Doe,jane@x.edu",
	"two name columns":     "last_name,first_name,email\nNúñez,José,jose@x.edu\nDoe,Jane,jane@x.edu",
	"name and its half":    "Name,First name,Email\nJosé Núñez,José,jose@x.edu\nJane Doe,Jane,jane@x.edu",
	"Moodle":               "\"First name\",\"Last name\",\"ID number\",Institution,Department,\"Email address\"\nJosé,Núñez,,U,CS,jose@x.edu\nJane,Doe,,U,CS,jane@x.edu",
	"German":               "Vorname;Nachname;E-Mail-Adresse\nJosé;Núñez;jose@x.edu\nJane;Doe;jane@x.edu",
	"French":               "Prénom,Nom,Adresse de courriel\nJosé,Núñez,jose@x.edu\nJane,Doe,jane@x.edu",
	"Spanish":              "Nombre,Apellido(s),Dirección de correo\nJosé,Núñez,jose@x.edu\nJane,Doe,jane@x.edu",
	"Russian":              "Фамилия,Имя,Адрес электронной почты\nNúñez,José,jose@x.edu\nDoe,Jane,jane@x.edu",
	"unknown headings":     "Jina,Barua\nJosé Núñez,jose@x.edu\nJane Doe,jane@x.edu",
	"no header":            "jose@x.edu,José Núñez,active\njane@x.edu,Jane Doe,active",
	"title, no header":     "Autumn term\nJosé\tNúñez\tjose@x.edu\nJane\tDoe\tjane@x.edu",
	"spaces":               "José Núñez jose@x.edu\nJane Doe   jane@x.edu",
	"a mail's To line":     `"Núñez, José" <jose@x.edu>, Doe, Jane <jane@x.edu>;`,
	"addresses by line":    "José Núñez <jose@x.edu>,\nJane Doe <jane@x.edu>",
	"last, first, by line": "Núñez, José <jose@x.edu>\nDoe, Jane <jane@x.edu>",
}

func TestAListGivesTheSamePeopleHoweverItIsSaved(t *testing.T) {
	want := []string{"José Núñez|jose@x.edu", "Jane Doe|jane@x.edu"}
	for name, file := range sameLists {
		t.Run(name, func(t *testing.T) { wantPeople(t, file, want...) })
	}
	for _, mark := range []unicode.BOMPolicy{unicode.UseBOM, unicode.IgnoreBOM} {
		wide, _ := unicode.UTF16(unicode.LittleEndian, mark).NewEncoder().String(sameLists["tabs"])
		wantPeople(t, wide, want...)
	}
}

func TestAGuessedCodePageIsNamed(t *testing.T) {
	table, _ := Read([]byte(sameLists["Windows-1252"]))
	if len(table.Notes) != 1 || !strings.Contains(table.Notes[0], "Windows-1252") {
		t.Errorf("the notes are %q", table.Notes)
	}
}

func TestListsOfOneThing(t *testing.T) {
	wantPeople(t, "Jane Doe\nAl Poe", "Jane Doe", "Al Poe")
	wantPeople(t, "Doe, Jane\nPoe, Al, Jr.", "Jane Doe", "Al Poe, Jr.")
	wantPeople(t, "Name\nDoe, Jane\nAl Poe, Jr.\n\"Bo\" Li", "Jane Doe", "Al Poe, Jr.", "Bo Li")
	wantPeople(t, "a@x.edu, b@x.edu; c@x.edu", "|a@x.edu", "|b@x.edu", "|c@x.edu")
	wantPeople(t, "Jane j@x.edu", "Jane|j@x.edu")
	wantPeople(t, "jdoe\napoe2", "||jdoe", "||apoe2")
	wantPeople(t, "姓,名\n山田,太郎", "山田 太郎")
	wantPeople(t, "Name\n=1+1\n\"=SUM(1,2)\"\n'@cmd\nعلی\u200Cرضا", "=1+1", "=SUM(1,2)", "@cmd", "علی\u200Cرضا")
}

const canvasExport = `Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (77),Current Score
,,,,,Manual Posting,
    Points Possible,,,,,5.00,(read only)
"Doe, Jane",42,007,jdoe,A,4.00,80
"Doe, Jane",43,,jane@x.edu,A,,
"=""=1+1""",44,s3,sum,B,,
"Student, Test",98,,test,A and B,,
"Studi, Test",99,,0123456789abcdef0123456789abcdef01234567,A,,
`

func TestACanvasExportGivesTheRealPeople(t *testing.T) {
	roster := wantPeople(t, canvasExport, "Jane Doe||jdoe|007|42|A", "Jane Doe||jane@x.edu||43|A", "=1+1||sum|s3|44|B")
	wantSkipped(t, roster, "2 This row has no name, email or login.", "3 This is Canvas's row of points, not a person.",
		"7 This is Canvas's test student.", "8 This is Canvas's test student.")
	wantPeople(t, "LastName,FirstName,ID,SIS Login ID,Section\nPoints Possible,,,,\nDoe,Jane,42,jdoe,A\nStudent,Test,9,x,A", "Jane Doe||jdoe||42|A")
	wantPeople(t, "Student,ID,Email\nTest Student,12345,t@x.edu", "Test Student|t@x.edu||12345")
}

func TestTheSamePersonIsOneAndNamesakesAreTwo(t *testing.T) {
	roster := wantPeople(t, `Name,Email,Login,Student ID
Jane Doe,jane@x.edu,,N/A
jane doe,JANE@x.edu,jdoe,N/A
Jane Doe,other@x.edu,,
Jane A. Doe,,JDoe,
Bo Li,office@x.edu,bo,1.23457E+11
Cy Wu,office@x.edu,cy,1.23457E+11
Di Ng,di at x.edu,,123456.0
Ed Oz,,,
Ed Oz,,,
`, "Jane Doe|jane@x.edu|jdoe", "Jane Doe|other@x.edu", "Bo Li|office@x.edu|bo", "Cy Wu|office@x.edu|cy", "Di Ng|||123456", "Ed Oz")
	wantSkipped(t, roster, "3 This is the same person as in row 2.",
		"5 This row has the same email, login or ID as Jane Doe in row 2.", "10 This is the same person as in row 9.")
	if rounded, typo := roster.People[2].Remark, roster.People[4].Remark; !strings.Contains(rounded, "rounded") || !strings.Contains(typo, "not an email") {
		t.Errorf("the remarks are %q and %q", rounded, typo)
	}
	wantPeople(t, "Name,Section\nJane Doe,A\nJane Doe,B", "Jane Doe|||||A", "Jane Doe|||||B")
}

func TestWhatCannotBeReadIsRefusedByName(t *testing.T) {
	for file, want := range map[string]string{
		"":                                    "is empty",
		" ,\n":                                "is empty",
		"Name,Email\n":                        "nobody in it",
		"Name,Role\nAl,TA":                    `row 2: This person's role is "TA"`,
		"1,2\n3,4":                            "No column of names",
		"\xD0\xCF\x11\xE0\xA1\xB1":            "(.xls)",
		"%PDF-1.7":                            "a PDF",
		"<html><table>":                       "a web page",
		`[{"name": "Jane"}]`:                  "JSON",
		"\x7FELF\x00\x01\x02":                 "neither text nor",
		"Name\nAl\n\"Bo Li\nCy Wu":            "Line 3 opens a quotation mark",
		"Name\n\"Li, Bo\nCy\n\"Ng, Di\"":      "Line 2 opens a quotation mark",
		"PK\x03\x04 cut short":                "damaged",
		strings.Repeat("x", MaxBytes+1):       "at most 4 MiB",
		strings.Repeat("x\n", MaxRows+1):      "at most 5000 rows",
		strings.Repeat(",", MaxColumns) + "x": "more than 500 columns",
	} {
		if _, err := read(file); err == nil || !strings.Contains(model.AsError(err).Message, want) {
			t.Errorf("%.40q: got the error %v, want %q", file, err, want)
		}
	}
}
