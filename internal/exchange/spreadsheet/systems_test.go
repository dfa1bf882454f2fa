package spreadsheet

import (
	"strings"
	"testing"
)

const (
	ann, bo   = "Ann Example|aex@x.edu", "Bo Sample|bsa@x.edu"
	twoPeople = "\nAnn Example,aex@x.edu\nBo Sample,bsa@x.edu"
	lastFirst = "\nExample,Ann,aex@x.edu,90\nSample,Bo,bsa@x.edu,80"
	isLabel   = " This looks like a title, a label or a total, not a person."
	isTitle   = " This row was read as a title or a heading."
)

func wantRemark(t *testing.T, entry Entry, want string) {
	t.Helper()
	if !strings.Contains(entry.Remark, want) {
		t.Errorf("the remark on row %d is %q, want %q", entry.Row, entry.Remark, want)
	}
}

func TestBrightspaceMarksAreRemoved(t *testing.T) {
	wantPeople(t, "OrgDefinedId,Username,Last Name,First Name,Email,End-of-Line Indicator\n"+
		"#0071,#aex,Example,Ann,aex@x.edu,#\n#,#bsa,Sample,Bo,bsa@x.edu,#", ann+"|aex|0071", bo+"|bsa")
	if same, _ := (Person{Login: "#aex"}).Compare(Person{Login: "aex", StudentID: "0071"}); !same {
		t.Error("someone who was stored with the mark is taken for another person")
	}
}

func TestBlackboardsPreviewUserIsSkipped(t *testing.T) {
	roster := wantPeople(t, encode(t, "utf-16le", "\uFEFFLast Name\tFirst Name\tUsername\tStudent ID\tAvailability\n"+
		"Exämple\tAnn\taex\t0071\tYes\nDropped\tCy\tcdr\t0073\tNo\nTeacher_PreviewUser\tDee\tdte_previewuser\t\tYes"),
		"Ann Exämple||aex|0071", "Cy Dropped||cdr|0073")
	wantSkipped(t, roster, "4 This is an instructor's preview user, not a learner.")
	wantRemark(t, roster.People[1], `"Availability" says "No"`)
}

func TestLabelRowsAreNotPeople(t *testing.T) {
	const header = "Last Name,First Name,Email Address,Lab 1"
	wantSkipped(t, wantPeople(t, header+"\nDate,,,1 Oct\nPoints,,,100"+lastFirst+"\nClass average,,,85", ann, bo),
		"2"+isLabel, "3"+isLabel, "6"+isLabel)
	wantPeople(t, header+"\nPäivämäärä,,,1.10.\nPisteet,,,100"+lastFirst, ann, bo)
	wantSkipped(t, wantPeople(t, "Strings 101,,,1 Oct\nOPEN CLASSROOM,,,100\nClass average,,,85"+lastFirst, ann, bo),
		"1"+isTitle, "2"+isTitle, "3"+isTitle)
	wantPeople(t, "No,Name,Email\n1,Ann Example,aex@x.edu\nTotal,1", ann)
	wantPeople(t, "Name,Quiz\nMax Points,10\nMax,7\nMedian,7", "Max")
}

func TestAPersonWithoutAnAddressIsNotALabel(t *testing.T) {
	roster := wantPeople(t, "Last Name,First Name,Email,Lab\nDate,Kimiko,,5"+lastFirst+"\nSukarno,,,7",
		"Kimiko Date", ann, bo, "Sukarno")
	wantRemark(t, roster.People[3], "check that it is a person")
	wantPeople(t, "Poe,Al,,5"+lastFirst, "Al Poe", ann, bo)
	wantPeople(t, "Ann,Ho\nBo,Ten", "Ann Ho", "Bo Ten")
}

func TestStaffAreSkippedInEachTableOfAReport(t *testing.T) {
	roster := wantPeople(t, "1. Summary\nMeeting title,Strings\n2. Participants\nName,Joined,Email,Role\n"+
		"Dee Teacher,9:00,d@x.edu,Organizer\nAnn Example,9:00,aex@x.edu,Attendee\n3. In-Meeting Activities\n"+
		"Name,Email,Role\nDee Teacher,d@x.edu,Organizer\nBo Sample,bsa@x.edu,Attendee", ann, bo)
	const organizer = ` This person's role is "Organizer", so they are not a learner.`
	wantSkipped(t, roster, "1"+isTitle, "2"+isTitle, "3"+isTitle, "5"+organizer, "7"+isLabel,
		"8 This is a row of other headings. They were used for the rows below it.", "9"+organizer)
}

func TestHeadingsInOtherWordings(t *testing.T) {
	for _, header := range []string{
		"Name of the Student,Email ID", "Student's full name,Your e-mail address", "Họ và tên,Email",
		"ADI SOYADI,E-POSTA",
		"Name (as on your card),University email", "姓名/Name,学生邮箱", "Nombre del alumno,Correo institucional",
		"Student,Email\nName,Address",
	} {
		table, _ := Read([]byte(header + twoPeople))
		if note := table.GuessNote(table.Guess()); note != "" {
			t.Errorf("%q: %s", header, note)
		}
		wantPeople(t, header+twoPeople, ann, bo)
	}
	wantPeople(t, "Student #,Father's Name,Name of Student,Parent Email\n71,Raj Example,Ann Example,r@x.edu",
		"Ann Example|||71")
	wantPeople(t, "Name,,Email,Marks\nLast,First,,Lab 1"+lastFirst, ann, bo)
	wantPeople(t, "MSSV,Họ đệm,Tên\n71,Trần Thị,Mẫu", "Trần Thị Mẫu|||71")
	wantPeople(t, "MSSV,Họ và tên,,Lớp\n71,Trần Thị,Mẫu,K1", "Trần Thị Mẫu|||71||K1")
}

func TestNamesAreNeverGuessedOrMissedInSilence(t *testing.T) {
	for file, want := range map[string]string{
		"Jina,Email" + twoPeople:                                   `Full name from column "A: Jina"`,
		"Nr,Mji,Jina,Email\n1,Dar es Salaam,Ann Example,aex@x.edu": `holds the names? It may be "B: Mji" or "C: Jina".`,
		"Surname,Jina,Email" + lastFirst:                           `holds the other part? It may be "B: Jina".`,
	} {
		table, _ := Read([]byte(file))
		if notes := table.GuessNote(table.Guess()) + table.NameQuestion(table.Guess()); !strings.Contains(notes, want) {
			t.Errorf("the notes on %q are %q, want %q", file, notes, want)
		}
	}
	wantPeople(t, "Email,Status\naex@x.edu,Active\nbsa@x.edu,Invited", "|aex@x.edu", "|bsa@x.edu")
}

func TestDoubtfulDetailsAreKeptWithARemark(t *testing.T) {
	roster := wantPeople(t, "Name,SID\nAl Poe,\"20,260,071\"\n?ucja Nowak,72", "Al Poe|||20,260,071", "?ucja Nowak|||72")
	wantRemark(t, roster.People[0], "thousands separators")
	wantRemark(t, roster.People[1], "letters of this name are lost")
}

func TestAnIDThatDifferentPeopleShareIsAPlaceholder(t *testing.T) {
	for _, id := range []string{"0", "N/A", "-", "none", "99999", "new"} {
		for _, heading := range []string{"Student ID", "Login", "Canvas ID"} {
			roster := wantPeople(t, "Name,Email,"+heading+strings.ReplaceAll(twoPeople, ".edu", ".edu,"+id), ann, bo)
			wantRemark(t, roster.People[0], "so it is left out")
			wantRemark(t, roster.People[1], "so it is left out")
		}
	}
	wantPeople(t, "Name,Email\nAnn Example,none@x.edu\nBo Example,none@x.edu", "Ann Example", "Bo Example")
	wantPeople(t, "Student ID,Email\n9,aex@x.edu\n9,bsa@x.edu", "|aex@x.edu", "|bsa@x.edu")
	// These are one person each.
	wantPeople(t, "Name,Email,SID\nAnn Example,aex@x.edu,71\nAnnie Example,aex@x.edu,71", ann+"||71")
	wantPeople(t, "Name,Email,SID\nAnn Example,aex@x.edu,71\nEXAMPLE Ann B.,ann@y.org,71", ann+"||71")
}
