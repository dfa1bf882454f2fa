package browsertest

import (
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func TestAListedLearnerWhoJoinsByCodeBecomesOneRow(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSite(t))
	teacher, jane := a.signedIn("Grace", model.Instructor), a.signedIn("jane.doe", model.Learner)
	grace := a.named("Grace")
	a.Edit(t, a.named("jane.doe"), func(u *model.User) { u.PasswordHash = "chosen" })
	class := a.Class(t, grace)
	a.Problem(t, grace, apptest.TableDraft("table", "ABAB"))
	a.Assign(t, grace, class, apptest.Week("table"))
	apptest.Must(a.Classroom.UploadRoster(t.Context(), grace, class.ID, classroom.RosterUpload{
		Content: []byte("Name,Email,Student ID\nJane Doe,jd42@students.example.edu,1001\nAl Poe,al@example.edu,1002"),
	}))(t)
	a.Solve(t, a.named("jane.doe"), "table")

	jane.visit("/join/" + class.Code)
	jane.fill("#claim", "1001")
	a.walk([]stop{
		{"claim-waiting", jane, "", "has not checked this yet", following(`"Join the class"`)},
		{"export-check", teacher, "/teach/classes/1/grades", "may be one person", nil},
		{"merge", teacher, "", "It will be deleted", following(`"Compare and merge"`)},
		{"claims", teacher, "/teach/classes/1/people", "That fits Jane Doe", nil},
		{"member", teacher, "", "Details in this class", func(b *tab) {
			b.follow(`"Confirm"`)
			b.follow(`[aria-label="Manage Jane Doe"]`)
			b.has("#student_id", "value", "1001")
		}},
		{"member-reset", teacher, "", "Give this link to", following(`"Make a reset link"`)},
	})
}
