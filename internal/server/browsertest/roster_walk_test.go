package browsertest

import (
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func TestAClassListLeadsToAccounts(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSite(t))
	teacher := a.signedIn("Grace", model.Instructor)
	returning, newcomer := a.signedIn(longName, model.Learner), a.visitor()
	grace := apptest.Must(a.Accounts.Named(t.Context(), "Grace"))(t)
	apptest.Must(a.Classroom.Create(t.Context(), grace, "Algorithms 2", "UTC"))(t)
	const list = "Autumn term\r\nName;E-Mail;Kennung;Section\r\nN\xfa\xf1ez, Jos\xe9;jose@example.edu;jn7;A\r\n" +
		"Jane Doe;jane.with.a.very.long.address@students.example.edu;jdoe;B\r\n=1+1;no address;sum;B\r\nJane Doe;;jdoe;B\r\n"
	var links [][]string
	open := func(row int) func(*tab) {
		return func(b *tab) { b.visit(strings.TrimPrefix(links[row][3], a.url)) }
	}
	a.walk([]stop{
		{"roster", teacher, "/teach/classes/1/roster", "Please choose a file", following(`"Preview"`)},
		{"roster-preview", teacher, "", "Login jn7", func(b *tab) {
			b.upload("#file", []byte(list))
			b.follow(`"Preview"`)
			b.choose("#encoding", "Windows-1250")
			b.follow(`"Preview again"`)
			b.see(".roster-rows", "José Núńez")
			b.choose("#encoding", "Windows-1252")
			b.choose("#login", "2")
			b.follow(`"Preview again"`)
		}},
		{"roster-links", teacher, "", "José Núñez", func(b *tab) {
			b.follow(`"Import"`)
			links = b.downloadCSV(`"Download for a mail merge"`)
		}},
		{"welcome", newcomer, "", "Welcome to Algorithms 2", open(1)},
		{"welcome-signed-in", returning, "", "Join your class", open(2)},
	})
	newcomer.fill("#password", apptest.Password)
	newcomer.follow(`"Save the password"`)
	newcomer.see(".site-user-name", "José Núñez")
	returning.follow(`"Join with my account"`)
	returning.see("main", "with your own account")
}
