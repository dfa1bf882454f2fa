package main

import (
	"os"
	"strings"
	"testing"
)

func TestRosterPreview(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, content := range map[string]string{
		"list": "Name;E-Mail\r\nDoe, Jane;jane@x.edu\r\nJane Doe;jane@x.edu\r\n", "old": "Name\nJos\xE9", "report": "%PDF-1.7",
		"polish": "Name,SID\nJ\xEAdrzej,007", "unclear": "Nr,Mji,Jina,Email\n1,Moshi,Ann Example,a@x.edu",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	const twice = "Row 3 (Jane Doe) is skipped. This is the same person as in row 2."
	args := strings.Fields
	for _, c := range []taskCall{
		{args: args("roster preview list --json"), stdout: `[{"name":"Jane Doe","email":"jane@x.edu","login":""}]` + "\n", stderr: twice},
		{args: args("roster preview old --json"), stdout: `[{"name":"José","email":"","login":""}]` + "\n", stderr: "read as Windows-1252"},
		{args: args("roster preview list"), stderr: twice, stdout: "ROW  NAME      EMAIL       LOGIN  STUDENT ID  CANVAS ID  SECTION\n" +
			"2    Jane Doe  jane@x.edu" + strings.Repeat(" ", 32) + "\n"},
		{
			args:   args("roster preview polish --json --encoding windows-1250"),
			stdout: `[{"name":"Jędrzej","email":"","login":"","student_id":"007"}]` + "\n",
		},
		{args: args("roster preview polish --encoding polish"), status: 1, stderr: `"polish" is not known`},
		{
			args:   args("roster preview unclear --json"),
			stdout: `[{"name":"","email":"a@x.edu","login":""}]` + "\n", stderr: "Which column holds the names?",
		},
		{args: args("roster preview report --json"), status: 1, stderr: "report: This is a PDF"},
		{args: args("roster preview absent"), status: 1, stderr: "cannot read the list"},
	} {
		c.verify(t)
	}
}
