package browsertest

import (
	"log/slog"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
)

func TestAnInstructorSeesWhichGradesReachedTheLMS(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSite(t))
	a.Problem(t, a.author, apptest.TableDraft("table", "ABAB"))
	lms := a.AddLMS(t, ltitest.Canvas, a.url)
	tool := lms.Tool()
	tool.Names = true
	lms.Install(tool)
	course := lms.AddCourse("Strings")
	link := course.AddLink(ltitest.Link{Title: "Week 1", Points: 10, Custom: map[string]string{"problem": "table"}})
	var students []*ltitest.User
	for _, name := range []string{"Ada Lovelace", longName, "Alan Turing"} {
		students = append(students, lms.AddUser(ltitest.User{GivenName: name}))
		course.Enroll(students[len(students)-1], ltitest.Student)
	}
	apptest.Launch(t, link.Launch(students[0]))
	admin, open := a.signedIn("Root", model.Admin), classroom.Settings{Joinable: new(true)}
	send := func() { a.LMS.SendScores(t.Context(), slog.New(slog.DiscardHandler)) }
	class := apptest.Must(a.Classroom.Update(t.Context(), a.named("Root"), 1, open))(t)
	apptest.Must(a.Classroom.Join(t.Context(), a.User(t, "aturing", model.Learner), class.Code))(t)

	a.walk([]stop{{"class-lms", admin, "/teach/classes/1/grades", "This may be Alan Turing", func(b *tab) {
		b.follow(`"LMS"`)
		b.follow(`"Read the list now"`)
		course.Unenroll(students[1])
		for _, member := range apptest.Must(a.Classroom.Members(t.Context(), a.named("Root"), 1, model.Learner))(t) {
			a.Solve(t, model.User{ID: member.UserID, Role: model.Learner}, "table")
		}
		send()
		b.follow(`"Read the list now"`)
		b.see("main", "No longer in the course")
		lms.Fail(ltitest.Unavailable)
		apptest.Must(a.LMS.SendAgain(t.Context(), a.named("Root"), 1,
			model.ScoreFilter{UserID: a.named("Ada Lovelace").ID, Sent: true}))(t)
		a.Clock.Advance(time.Second)
		send()
		b.visit("/teach/classes/1/lms")
		b.see("main", "1 refused")
	}}})
}
