package store_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

func TestHandWrittenStatementsAgreeWithGORM(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	db, ada := open(t, a.DataDir), a.User(t, "Ada", model.Instructor)
	problem := a.Problem(t, ada, apptest.TableDraft("table", "ABAB"))
	attempt, report := a.Start(t, ada, "table"), apptest.SkipsOverlapsReport()
	a.Edit(t, ada, func(u *model.User) { u.StoredBytes = 7 })
	written := model.Submission{
		UserID: ada.ID, ProblemID: problem.ID, ProblemVersion: "v", AttemptID: &attempt.ID, Mode: model.CodeMode, Output: "o", OutputCut: true,
		OutputHash: "h", Language: "c", Source: "s", Details: report.Details, Turn: new(int64(3)), Verdict: report.Verdict, Message: "m",
		Mistakes: report.Mistakes, ProblemSlug: problem.Slug, ProblemTitle: problem.Title,
	}
	write(t, db, func(tx store.Tx) error { return tx.AddSubmission(&written) })

	read := db.Read(t.Context())
	asked, heading, err := read.AttemptToJudge(ada.ID, attempt.ID)
	apptest.OK(t, err)
	asked.State, asked.CreatedAt = attempt.State, attempt.CreatedAt
	for _, pair := range [][2]any{
		{apptest.Must(read.Submission(written.ID))(t), written},
		{apptest.Must(read.User(ada.ID))(t), apptest.Must(read.TokenOwner(model.SessionToken, model.Hash(a.Session(t, ada))))(t)},
		{apptest.Must(read.Attempt(ada.ID, attempt.ID))(t), asked},
		{model.Problem{
			ID: problem.ID, Slug: "table", Title: problem.Title, Published: true, Audience: model.Everyone, AuthorID: &ada.ID,
		}, heading},
	} {
		if diff := cmp.Diff(pair[0], pair[1]); diff != "" {
			t.Errorf("(-GORM +by hand):\n%s", diff)
		}
	}
}
