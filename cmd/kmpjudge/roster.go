package main

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"text/tabwriter"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/spreadsheet"
)

type rosterCmd struct {
	Preview rosterPreviewCmd `cmd:"" help:"Show the people in a class list (CSV, TSV or xlsx). Nothing is stored."`
}

type rosterPreviewCmd struct {
	File     string `arg:"" help:"The class list: plain, or exported from a system such as Canvas or Moodle."`
	JSON     bool   `name:"json" help:"Print each person's name, email, login and any student ID as JSON."`
	Encoding string `placeholder:"NAME" help:"The encoding of a file that is not Unicode, such as Windows-1250."`
	// Data is ignored. It is accepted so that a script can give every command the same flags.
	Data string `hidden:""`
}

// Run prints the people, and on stderr what was guessed or left out.
func (c *rosterPreviewCmd) Run(con *console) error {
	file, err := os.Open(c.File)
	if err != nil {
		return fmt.Errorf("cannot read the list: %w", err)
	}
	defer func() { _ = file.Close() }()
	content, err := io.ReadAll(io.LimitReader(file, spreadsheet.MaxBytes+1))
	if err != nil {
		return fmt.Errorf("cannot read the list: %w", err)
	}
	list, err := classroom.RosterUpload{Content: content, Encoding: c.Encoding}.Read()
	roster := list.Roster
	printRosterNotes(con.err, list.Table, roster)
	switch {
	case err != nil:
		return fmt.Errorf("%s: %w", c.File, err)
	case c.JSON:
		return printRosterJSON(con.out, roster)
	}
	out := tabwriter.NewWriter(con.out, 0, 0, 2, ' ', 0)
	_, _ = fmt.Fprintln(out, "ROW\tNAME\tEMAIL\tLOGIN\tSTUDENT ID\tCANVAS ID\tSECTION") // Flush reports a failure
	for _, p := range roster.People {
		_, _ = fmt.Fprintf(out, "%d\t%s\t%s\t%s\t%s\t%s\t%s\n",
			p.Row, p.Name, p.Email, p.Login, p.StudentID, p.CanvasID, p.Section)
	}
	return out.Flush()
}

func printRosterNotes(out io.Writer, table spreadsheet.Table, roster spreadsheet.Roster) {
	for _, note := range table.Notes {
		_, _ = fmt.Fprintln(out, note)
	}
	for _, entry := range roster.People {
		if entry.Remark != "" {
			_, _ = fmt.Fprintf(out, "Row %d: %s\n", entry.Row, entry.Remark)
		}
	}
	for _, skip := range roster.Skipped {
		_, _ = fmt.Fprintf(out, "Row %d (%s) is skipped. %s\n", skip.Row, skip.Text, skip.Reason)
	}
}

func printRosterJSON(out io.Writer, roster spreadsheet.Roster) error {
	type person struct {
		Name      string `json:"name"`
		Email     string `json:"email"`
		Login     string `json:"login"`
		StudentID string `json:"student_id,omitempty"`
	}
	people := make([]person, len(roster.People))
	for i, entry := range roster.People {
		people[i] = person{entry.Name, entry.Email, entry.Login, entry.StudentID}
	}
	return json.NewEncoder(out).Encode(people)
}
