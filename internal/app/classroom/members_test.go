package classroom_test

import (
	"strings"
	"testing"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func TestARemovedLearnerReturnsWithTheirWork(t *testing.T) {
	r := newClassFixture(t)
	ctx, jane := t.Context(), r.imports(r.grace, r.class, janeList, "new_account jane*")[0]
	user := apptest.Must(r.Accounts.Named(ctx, "jane"))(t)
	r.Assign(t, r.grace, r.class, apptest.Week("one"))
	r.Solve(t, user, "one")
	remove := func() { apptest.Must(r.Classroom.Remove(ctx, r.grace, r.class.ID, user.ID))(t) }
	for _, list := range []string{janeList, "Jane Doe"} {
		remove()
		if row := r.imports(r.grace, r.class, list, "enrolled jane")[0]; !row.Returns || row.Member.Section != "B" {
			t.Errorf("she returns as %+v", row)
		}
		r.wantMoodle("jane@x.edu,007,Jane Doe,10\r\n")
	}
	remove()
	apptest.Must(r.Classroom.Join(ctx, user, r.class.Code))(t)
	r.wantMoodle("jane@x.edu,007,Jane Doe,10\r\n")

	remove()
	r.imports(r.grace, r.Class(t, r.grace), "Al Poe", "new_account Al Poe*")
	apptest.Must(r.Classroom.EditLearner(ctx, r.grace, r.class.ID, r.bob.ID,
		classroom.Details{StudentID: new("007")}))(t)
	apptest.Must(r.Classroom.Join(ctx, user, r.class.Code))(t)
	if row := apptest.Must(r.Classroom.OwnRow(ctx, user, r.class.ID))(t); row.StudentID != "" || row.Claim != "007" {
		t.Errorf("while Bob has her ID, she returns as %+v", row)
	}

	apptest.Must(r.Classroom.EditLearner(ctx, r.grace, r.class.ID, user.ID, classroom.Details{Name: new("J. Doe")}))(t)
	remove()
	var data strings.Builder
	apptest.OK(t, apptest.Must(r.PersonalData(ctx, user))(t).Write(ctx, &data))
	if !strings.Contains(data.String(), `"full_name":"J. Doe"`) {
		t.Errorf("her data lacks what is kept of her: %s", &data)
	}
	apptest.Must(r.Accounts.ResetPassword(ctx, account.Visitor{}, jane.Secret, apptest.Password))(t)
	apptest.OK(t, r.Accounts.Delete(ctx, user, apptest.Password))
	r.sql().Want("SELECT full_name FROM former_members")
}

func TestEditingARowNamesEachFault(t *testing.T) {
	r := newClassFixture(t)
	r.imports(r.grace, r.class, janeList, "new_account jane*")
	_, err := r.Classroom.EditLearner(t.Context(), r.grace, r.class.ID, r.ada.ID, classroom.Details{
		Name: new("Ada King"), Email: new("ada"), StudentID: new("007"), Section: new(strings.Repeat("x", 201)),
	})
	if faults := apptest.Refused(t, err, model.Invalid).Fields; len(faults) != 3 ||
		!strings.Contains(faults["student_id"], "Jane Doe has this") || r.learners() != "Ada, Bob, Jane Doe" {
		t.Errorf("the faults are %v, and the class is %s", faults, r.learners())
	}
}

func TestAnInstructorSeesTheNamesOfTheirOwnLists(t *testing.T) {
	r := newClassFixture(t)
	ctx, stranger := t.Context(), r.Member(t, "Stranger", model.Instructor)
	r.Class(t, stranger, r.ada)
	r.imports(r.grace, r.class, "Name,Login\nZoe King,ada", "updated Ada")
	first := apptest.Must(r.Course.LearnerSummaries(ctx, r.grace, model.Page{Limit: 1}))(t)
	second := apptest.Must(r.Course.LearnerSummaries(ctx, r.grace, model.Page{Limit: 1, Cursor: first.Next}))(t)
	got := strings.Join([]string{
		first.Items[0].Learner.DisplayName(), second.Items[0].Learner.DisplayName(),
		apptest.Must(r.Course.LearnerSummary(ctx, stranger, r.ada.ID))(t).Learner.DisplayName(),
		apptest.Must(r.Accounts.BySession(ctx, r.Session(t, r.ada)))(t).DisplayName(),
		apptest.Must(r.Accounts.Accounts(ctx, r.Member(t, "Root", model.Admin), "KING", model.Page{}))(t).Items[0].Name,
	}, ", ")
	if got != "Bob, Zoe King, Ada, Zoe King, Ada" {
		t.Errorf("the names are %s", got)
	}
}
