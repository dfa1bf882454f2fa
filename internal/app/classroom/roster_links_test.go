package classroom_test

import (
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

func (r classFixture) inviteJane() classroom.ImportRow {
	return r.imports(r.grace, r.class, "Name,Email,Login\nJane Doe,jane@x.edu,jdoe", "new_account jdoe*")[0]
}

func (r classFixture) wantLinkRefused(secret string) {
	r.t.Helper()
	_, err := r.Accounts.ByResetToken(r.t.Context(), secret)
	apptest.Refused(r.t, err, model.NotFound)
}

func TestALinkGivesAFirstPasswordOnceAndNoMoreAreMade(t *testing.T) {
	r := newClassFixture(t)
	ctx, jane := t.Context(), r.inviteJane()
	_, err := r.Accounts.SignIn(ctx, account.Visitor{}, account.Credentials{Name: "jdoe"})
	apptest.Refused(t, err, model.Invalid)

	_, fresh, err := r.Classroom.NewLink(ctx, r.grace, r.class.ID, jane.Member.UserID)
	apptest.OK(t, err)
	r.wantLinkRefused(jane.Secret)
	r.Clock.Advance(account.InviteDays*24*time.Hour - time.Minute)
	apptest.Must(r.Accounts.ResetPassword(ctx, account.Visitor{}, fresh, apptest.Password))(t)
	r.wantLinkRefused(fresh)

	_, _, err = r.Classroom.NewLink(ctx, r.grace, r.class.ID, jane.Member.UserID)
	apptest.Refused(t, err, model.Conflict)
	again := apptest.Must(r.Classroom.ImportRoster(ctx, r.grace, r.class.ID, rosterOf(t, "jdoe"), true))(t)
	if again.Rows[0].Secret != "" {
		t.Error("an import made a link to an account in use")
	}
	_, reset, err := r.Accounts.NewResetToken(ctx, r.Member(t, "Root", model.Admin), jane.Member.UserID)
	apptest.OK(t, err)
	apptest.Refused(t, r.Classroom.AcceptInvitation(ctx, r.ada, reset), model.Conflict)
}

func TestLinksExpireAndAnImportCanRenewThem(t *testing.T) {
	r := newClassFixture(t)
	jane := r.inviteJane()
	r.Clock.Advance(account.InviteDays * 24 * time.Hour)
	r.wantLinkRefused(jane.Secret)
	again := apptest.Must(r.Classroom.ImportRoster(t.Context(), r.grace, r.class.ID, rosterOf(t, "jdoe"), true))(t)
	owner := apptest.Must(r.Accounts.ByResetToken(t.Context(), again.Rows[0].Secret))(t)
	if owner.ID != jane.Member.UserID {
		t.Errorf("the fresh link opens %s", owner.Name)
	}
}

func TestALinkOpensNoMoreThanItsMakerMay(t *testing.T) {
	r := newClassFixture(t)
	ctx, jane, colleague := t.Context(), r.inviteJane(), r.Member(t, "Colleague", model.Instructor)
	apptest.Must(r.Classroom.AddInstructor(ctx, r.grace, r.class.ID, colleague))(t)
	r.imports(r.grace, r.Class(t, r.grace), "jdoe", "enrolled jdoe")
	_, _, err := r.Classroom.NewLink(ctx, colleague, r.class.ID, jane.Member.UserID)
	apptest.Refused(t, err, model.Conflict)

	apptest.Must(r.Accounts.Update(ctx, r.Member(t, "Root", model.Admin), jane.Member.UserID,
		account.Update{Role: new(model.Admin)}))(t)
	r.wantLinkRefused(jane.Secret)
	_, _, err = r.Classroom.NewLink(ctx, r.grace, r.class.ID, jane.Member.UserID)
	apptest.Refused(t, err, model.Conflict)
}

func TestALinkUsedWithAnExistingAccountKeepsWorkIDsAndExtensions(t *testing.T) {
	r := newClassFixture(t)
	ctx, jane := t.Context(), r.inviteJane()
	draft := classroom.NewDraft(r.class, r.Now())
	draft.Title, draft.Problems = "Week 1", []classroom.DraftProblem{{Slug: "one", Points: 5}, {Slug: "two", Points: 3}}
	week := apptest.Must(r.Classroom.CreateAssignment(ctx, r.grace, r.class.ID, draft))(t)
	apptest.OK(t,
		r.Classroom.Extend(ctx, r.grace, model.Extension{AssignmentID: week.ID, UserID: jane.Member.UserID, Days: 2}))
	r.Solve(t, r.ada, "one")

	apptest.Refused(t, r.Classroom.AcceptInvitation(ctx, model.User{}, jane.Secret), model.Unauthenticated)
	apptest.Refused(t, r.Classroom.AcceptInvitation(ctx, r.grace, jane.Secret), model.Conflict)
	apptest.OK(t, r.Classroom.AcceptInvitation(ctx, r.ada, jane.Secret))
	r.wantLinkRefused(jane.Secret)
	r.imports(r.grace, r.class, "jane@x.edu", "unchanged Ada")

	book := apptest.Must(r.Classroom.Gradebook(ctx, r.grace, r.class.ID, 0, model.Page{}))(t)
	file := apptest.Must(book.Export(spreadsheet.Moodle))(t)
	got := string(file.Content)
	if !strings.HasSuffix(got, "Week 1\r\njane@x.edu,jdoe,Jane Doe,5\r\n") || book.Rows[1].Grades[0].ExtraDays != 2 {
		t.Errorf("the export is %q, of the rows %+v", got, book.Rows)
	}

	classmate := r.imports(r.grace, r.class, "Al Poe <al@x.edu>", "new_account al*")[0]
	apptest.Refused(t, r.Classroom.AcceptInvitation(ctx, r.ada, classmate.Secret), model.Conflict)
}
