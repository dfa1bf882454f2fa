package browsertest

import (
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func TestSharedWorkIsAccessibleAndFitsAPhone(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSite(t))
	grace := a.signedIn("Grace", model.Instructor)
	ada, other := a.Member(t, "Ada", model.Learner), a.Member(t, longName, model.Learner)
	cy := a.Member(t, "Cy", model.Learner)
	problem, class := a.Problem(t, a.author, apptest.SearchDraft("search")), a.Class(t, a.named("Grace"), ada, other, cy)
	a.Assign(t, a.named("Grace"), class, apptest.Week("search"))
	for _, learner := range []model.User{ada, other} {
		a.Sent(t, learner, problem, model.WrongAnswer, "pass", apptest.Printing("ab\nabab\n", "2\n0 3\n"))
	}
	a.Sent(t, ada, problem, model.Accepted, apptest.UnusualProgram)
	renamed := strings.NewReplacer("rabbit", "p", "pi", "fail").Replace(apptest.UnusualProgram)
	a.Sent(t, other, problem, model.Accepted, renamed)
	a.Sent(t, cy, problem, model.Accepted, apptest.TextbookProgram)
	a.walk([]stop{
		{"shared-work", grace, "/teach/classes/1", "Too short to tell: 1 of 3", following(`"Shared work"`)},
		{"shared-pair", grace, "", "The same wrong output", following("#pairs a")},
	})
	for _, name := range []string{"Di", "Ed", "Flo"} {
		learner := a.Member(t, name, model.Learner)
		apptest.Must(a.Classroom.Join(t.Context(), learner, class.Code))(t)
		a.Sent(t, learner, problem, model.Accepted, apptest.UnusualProgram)
	}
	a.walk([]stop{
		{"shared-common", grace, "/teach/assignments/1/shared-work", "Common in this class: 5 of 6", nil},
		{"shared-closest", grace, "", "Also in 3 other programs", following("#common a")},
	})
}
