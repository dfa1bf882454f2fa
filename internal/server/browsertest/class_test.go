package browsertest

import (
	"encoding/csv"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func (b *tab) downloadCSV(target string) [][]string {
	b.t.Helper()
	return apptest.Must(csv.NewReader(strings.NewReader(strings.TrimPrefix(b.download(target), "\ufeff"))).ReadAll())(b.t)
}

func TestFromARosterToARejudgedGradebook(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	s.RunQueue(t, 1)
	grace := s.signedIn("Grace", model.Instructor)
	mistyped := apptest.SumDatasetDraft("sum")
	mistyped.Tests[1].Answer = new("Sum 3334\n")
	s.Problem(t, s.named("Grace"), mistyped)
	s.problem("table", "table", "ABAB")

	// As Excel on Windows saves "Unicode Text".
	const roster = "Name\tE-Mail\r\nNúñez, José\tjose@example.edu\r\n=1+1\tsum@example.edu\r\nZoë Idle\tzoe@example.edu\r\n\t\r\n"
	grace.visit("/teach/classes")
	grace.makeClass("Strings")
	grace.follow(`"Import a class list"`)
	grace.upload("#file", apptest.Must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes([]byte(roster)))(t))
	following(`"Preview"`, `"Import"`)(grace)
	links := grace.downloadCSV(`"Download for a mail merge"`)

	grace.visit("/teach/classes/1/assign")
	grace.fill("#title", "Week 1")
	grace.fill(`[name="late.days"]`, "2")
	grace.fill(`[name="late.percent"]`, "25")
	grace.click(`[name=problem][value=sum]`)
	grace.click(`[name=problem][value=table]`)
	grace.fill(`[name=points-table]`, "5")
	grace.click(`[name=show_me]`)
	grace.follow(`"Save the assignment"`)

	sendSum := func(row int, output, shown string) *tab {
		b := s.visitor()
		b.visit(strings.TrimPrefix(links[row][3], s.url))
		b.fill("#password", apptest.Password)
		following(`"Save the password"`, `"Course"`, "#due a", `"Begin"`, `"Get a dataset"`)(b)
		b.fill("#output", output)
		b.follow(check)
		b.see(verdict, shown)
		return b
	}
	jose, other := sendSum(1, "Sum 3333", "Not yet"), sendSum(2, "Sum 3334", "Correct")
	other.follow(`"Continue: Problem table"`)
	other.follow(`"Solve by hand"`)
	other.has(`"Show me"`, "textContent", "")
	other.answer("0012")
	s.Clock.Advance(8 * 24 * time.Hour)
	jose.start("table", model.AnswerMode)
	jose.answer("0012")
	grace.follow(`"Grades"`)
	grace.has(".gradebook tbody td", "textContent", "10|5|15|0|3.75|3.75|·|·|0")

	// By now the assignment has closed, but José's output was on time.
	s.Clock.Advance(15 * 24 * time.Hour)
	grace.visit("/teach/problems/sum")
	grace.fill("#answer-1", "Sum 3333")
	following(`"Save changes"`, `"Start a rejudge"`)(grace)
	grace.see("main h2", "2 verdicts would change")
	grace.follow(`"Apply"`)

	grace.visit("/teach/classes/1/grades")
	want := [][]string{{"'=1+1", "0", "5", "5", "5"}, {"José Núñez", "10", "3.75", "13.75", "13.75"}, {"Zoë Idle", "0", "0", "0", "0"}}
	var got [][]string
	for _, row := range grace.downloadCSV(`"CSV"`)[1:] {
		got = append(got, append(row[:1], row[len(row)-4:]...))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("the exported gradebook (-want +got):\n%s", diff)
	}
	jose.visit("/assignments/1")
	jose.see(".lead", "13.75 of 15")
}
