package classroom_test

import (
	"path/filepath"
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const janeList = "Name,Email,Student ID,Section\n\"Doe, Jane\",jane@x.edu,007,B"

// withPassword lets an account count as one that its owner has signed in to, without the cost of a hash.
func (r classFixture) withPassword(users ...model.User) {
	for _, user := range users {
		r.Edit(r.t, user, func(u *model.User) { u.PasswordHash = "chosen" })
	}
}

func (r classFixture) sql() apptest.SQL {
	return apptest.OpenSQL(r.t, filepath.Join(r.DataDir, store.FileName))
}

func (r classFixture) book() classroom.Gradebook {
	return apptest.Must(r.Classroom.Gradebook(r.t.Context(), r.grace, r.class.ID, 0, model.Page{}))(r.t)
}

func (r classFixture) wantMoodle(ending string) {
	r.t.Helper()
	if got := string(apptest.Must(r.book().Export(spreadsheet.Moodle))(r.t).Content); !strings.HasSuffix(got, ending) {
		r.t.Errorf("the Moodle file is %q", got)
	}
}

func (r classFixture) merge(keep, other int64, outcome classroom.MergeOutcome) error {
	_, err := r.Classroom.Merge(r.t.Context(), r.grace, r.class.ID,
		classroom.MergeRequest{Keep: keep, Other: other, Outcome: outcome})
	return err
}

func TestAClaimChangesNothingUntilItIsConfirmed(t *testing.T) {
	r := newClassFixture(t)
	ctx, jane := t.Context(), r.imports(r.grace, r.class, janeList, "new_account jane*")[0]
	r.withPassword(r.ada, r.bob)
	r.Assign(t, r.grace, r.class, apptest.Week("one"))
	r.Solve(t, r.ada, "one")
	apptest.Must(r.Classroom.JoinAndClaim(ctx, r.ada, r.class.Code, " 7 "))(t)
	apptest.Must(r.Classroom.Claim(ctx, r.bob, r.class.ID, "JANE@x.edu"))(t)
	r.wantMoodle("jane@x.edu,007,Jane Doe,0\r\n")

	claims := apptest.Must(r.Classroom.Claims(ctx, r.grace, r.class.ID))(t)
	if len(claims) != 2 || names(claims[0].Rows) != "Jane Doe" || !claims[0].Contested {
		t.Fatalf("the claims are %+v", claims)
	}
	apptest.Must(r.Classroom.RejectClaim(ctx, r.grace, r.class.ID, r.bob.ID))(t)
	if bob := apptest.Must(r.Classroom.OwnRow(ctx, r.bob, r.class.ID))(t); !bob.Asked || !bob.ClaimRejected {
		t.Errorf("after the rejection, Bob sees %+v", bob)
	}
	check := apptest.Must(r.Classroom.CheckExport(ctx, r.book(), 10))(t)
	if check.Claims != 1 || len(check.Duplicates) != 1 || check.Duplicates[0].Keep.UserID != r.ada.ID ||
		len(check.Unmatched) != 1 || check.Unmatched[0].Score != 1000 ||
		check.Unmatched[0].Mismatch != (spreadsheet.Mismatch{NoID: true, NotInMoodle: true}) {
		t.Errorf("before the export, the instructor sees %+v", check)
	}

	apptest.OK(t, r.merge(jane.Member.UserID, r.ada.ID, "")) // the wrong way round
	r.wantMoodle("jane@x.edu,007,Jane Doe,10\r\n")
	r.wantLinkRefused(jane.Secret)
	r.imports(r.grace, r.class, janeList, "unchanged Ada")
	if check = apptest.Must(r.Classroom.CheckExport(ctx, r.book(), 10))(t); check.Claims+len(check.Unmatched) > 0 {
		t.Errorf("after the merge, the instructor sees %+v", check)
	}
	_, err := r.Classroom.Claim(ctx, r.ada, r.class.ID, "someone else")
	apptest.Refused(t, err, model.Conflict)
}

func TestEveryWayOfMovingAPlaceMovesItsRecords(t *testing.T) {
	for name, move := range map[string]func(classFixture, classroom.ImportRow) error{
		"merge": func(r classFixture, row classroom.ImportRow) error { return r.merge(r.ada.ID, row.Member.UserID, "") },
		"link": func(r classFixture, row classroom.ImportRow) error {
			return r.Classroom.AcceptInvitation(r.t.Context(), r.ada, row.Secret)
		},
	} {
		t.Run(name, func(t *testing.T) {
			r := newClassFixture(t)
			jane, db := r.inviteJane(), r.sql()
			r.Assign(t, r.grace, r.class, apptest.Week("one"))
			ada, listed := r.ada.ID, jane.Member.UserID
			db.Do(`INSERT INTO extensions (assignment_id, user_id, days, minutes) VALUES (1, ?, 3, 0), (1, ?, 1, 20)`,
				ada, listed)
			db.Do(`INSERT INTO assignment_starts VALUES (1, ?, '2026-03-02 15:00'), (1, ?, '2026-03-02 14:00')`,
				ada, listed)
			db.Do(`INSERT INTO overrides (assignment_id, user_id, problem_id, score, excused, comment, created_at)
				VALUES (1, ?, 1, 400, FALSE, 'On paper', '2026-03-02')`, listed)
			apptest.OK(t, move(r, jane))
			const ofAda = " JOIN users ON users.id = user_id WHERE name = 'Ada'"
			db.Want("SELECT days || ' ' || minutes FROM extensions"+ofAda, "3 20")
			db.Want("SELECT '' || started_at FROM assignment_starts"+ofAda, "2026-03-02 14:00")
			db.Want("SELECT comment FROM overrides"+ofAda, "On paper")
			db.Want("SELECT name FROM users ORDER BY id", "Grace", "Ada", "Bob")
		})
	}
}

func TestMergingTwoUsedAccountsKeepsTheWorkOfBoth(t *testing.T) {
	r := newClassFixture(t)
	r.withPassword(r.ada, r.bob)
	r.Assign(t, r.grace, r.class, apptest.Week("one", "two"))
	r.Solve(t, r.ada, "one")
	r.Solve(t, r.bob, "two")
	apptest.Refused(t, r.merge(r.ada.ID, r.ada.ID, ""), model.Invalid)
	apptest.Refused(t, r.merge(r.ada.ID, r.grace.ID, ""), model.NotFound)
	apptest.Refused(t, r.merge(r.ada.ID, r.bob.ID, ""), model.Conflict)
	apptest.Refused(t, r.merge(r.ada.ID, r.bob.ID, classroom.DeletesUnused), model.Conflict)
	apptest.OK(t, r.merge(r.ada.ID, r.bob.ID, classroom.MovesWork))
	if rows := r.book().Rows; len(rows) != 1 || rows[0].Total != 2000 || !r.Progress(t, r.ada, "two").Solved() {
		t.Errorf("the gradebook has %+v", rows)
	}
	r.sql().WantSound()
}

func TestAMergeLeavesOtherClassesAndRightsAlone(t *testing.T) {
	r := newClassFixture(t)
	stranger, assistant := r.Member(t, "Stranger", model.Instructor), r.Member(t, "Assistant", model.Instructor)
	apptest.Must(r.Classroom.Join(t.Context(), assistant, r.class.Code))(t)
	r.withPassword(r.ada, r.bob, assistant)
	theirs := r.Class(t, stranger, r.bob)
	r.Assign(t, r.grace, r.class, apptest.Week("one", "two"))
	r.Assign(t, stranger, theirs, apptest.Week("two"))
	r.Solve(t, r.bob, "one")
	r.Solve(t, r.ada, "two")

	apptest.Refused(t, r.merge(r.ada.ID, r.bob.ID, classroom.KeepsAccount), model.Conflict) // Bob's work would be lost
	apptest.Refused(t, r.merge(r.bob.ID, r.ada.ID, classroom.MovesWork), model.Conflict)    // it counts in Bob's class
	apptest.OK(t, r.merge(r.ada.ID, assistant.ID, classroom.KeepsAccount))
	apptest.Must(r.Accounts.Named(t.Context(), "Assistant"))(t)
	if got := r.learners(); got != "Ada, Bob" {
		t.Errorf("the class is %s", got)
	}
}
