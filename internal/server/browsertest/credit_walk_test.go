package browsertest

import (
	"fmt"
	"path/filepath"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestPagesAboutCreditAreAccessibleAndFitAPhone(t *testing.T) {
	t.Parallel()
	a := newAuditor(newTutorSite(t))
	b, grace := a.signedIn("Ada", model.Learner), a.signedIn("Grace", model.Instructor)
	ada, teacher := apptest.Must(a.Accounts.Named(t.Context(), "Ada"))(t), apptest.Must(a.Accounts.Named(t.Context(), "Grace"))(t)
	a.Problem(t, teacher, apptest.TableDraft("walked", "AAAB"))
	a.Problem(t, teacher, apptest.SearchDraft("search"))
	a.Assign(t, teacher, a.Class(t, teacher, ada), apptest.Week("walked", "search"))

	judge := apptest.NewJudge()
	programs := a.Reopen(t, judge)
	stopQueue := programs.RunQueue(t, 1)
	id := programs.Send(t, ada, "search", "pass").ID
	judge.Next(t).End(apptest.SkipsOverlapsReport())
	programs.Judged(t, ada, id)
	stopQueue()
	apptest.OpenSQL(t, filepath.Join(a.DataDir, store.FileName)).Do("UPDATE assignments SET partial_credit = TRUE")

	attempt := a.Start(t, ada, "walked")
	path := fmt.Sprint("/attempts/", attempt.ID)
	send := func(outputs ...string) {
		for _, output := range outputs {
			apptest.Must(a.Practice.Submit(t.Context(), ada, attempt.ID, output))(t)
		}
	}
	send("0000", "0100", "0110")
	a.walk([]stop{{"attempt-last-chance", b, path, "3 of 4 entries are right", nil}})
	send("0121", "0120")
	a.walk([]stop{
		{"attempt-practice-only", b, path, "earns no points in the assignment", nil},
		{"grades-uncounted", grace, "/teach/classes/1/grades", "1 failed program was judged before", nil},
	})
	b.follow(`"Take a new input"`)
	if eval[bool](b, `location.pathname === "`+path+`" || !!document.querySelector("#guessing")`) {
		t.Error("the new input is for practice only too")
	}
}
