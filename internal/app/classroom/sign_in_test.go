package classroom_test

import (
	"fmt"
	"strings"
	"testing"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func (r classFixture) list(instructor model.User, class model.Class, user model.User, email string) {
	apptest.Must(r.Classroom.Join(r.t.Context(), user, class.Code))(r.t)
	apptest.Must(r.Classroom.EditLearner(r.t.Context(), instructor, class.ID, user.ID,
		classroom.Details{Email: &email}))(r.t)
}

// signIn returns the name of the account that is signed in to, or the error's message.
func (r classFixture) signIn(name, password string) string {
	session, err := r.Accounts.SignIn(r.t.Context(), account.Visitor{},
		account.Credentials{Name: name, Password: password})
	if err != nil {
		return err.Error()
	}
	return apptest.Must(r.Accounts.BySession(r.t.Context(), session))(r.t).Name
}

// withCheapHash gives an account a hash that is quick to check and that no password fits.
func (r classFixture) withCheapHash(user model.User) {
	r.Edit(r.t, user, func(u *model.User) { u.PasswordHash = "$argon2id$v=19$m=8,t=1,p=1$c2FsdHNhbHQ$a2V5" })
}

func TestAListedEmailSignsInWhoeverElseListsIt(t *testing.T) {
	r := newClassFixture(t)
	stranger := r.Member(t, "Stranger", model.Instructor)
	theirs := r.Class(t, stranger)
	for _, name := range []string{"jane@x.edu", "a", "b", "c", "d", "e"} {
		user := r.Member(t, name, model.Learner)
		r.withCheapHash(user)
		r.list(stranger, theirs, user, "jane@x.edu")
	}
	jane := r.User(t, "jd", model.Learner)
	r.list(r.grace, r.class, jane, "Jane@x.edu")
	if got := r.signIn(" JANE@X.edu ", apptest.Password); got != "jd" {
		t.Errorf("her address gave %q", got)
	}
	r.Edit(t, r.ada, func(u *model.User) { u.PasswordHash = jane.PasswordHash })
	r.list(r.grace, r.class, r.ada, "jane@x.edu")
	if got := r.signIn("jane@x.edu", apptest.Password); !strings.Contains(got, "“Ada” or “jd”") {
		t.Errorf("with one password for two accounts, got %q", got)
	}
}

func TestGuessesByEmailAreLimitedAndShowNothing(t *testing.T) {
	if testing.Short() {
		t.Skip("it computes over a hundred hashes")
	}
	r := newClassFixture(t)
	jane := r.User(t, "jd", model.Learner)
	wrong := r.signIn("nobody", "a wrong guess")
	for i := range 10 {
		address := fmt.Sprintf("jane%d@x.edu", i)
		r.list(r.grace, r.class, jane, address)
		listed, unknown := r.signIn(address, "a guess"), r.signIn("no@x.edu", "a guess")
		if listed != wrong || unknown != wrong {
			t.Fatalf("a listed address gave %q, and an unknown one %q", listed, unknown)
		}
	}
	if got := r.signIn("no@x.edu", "a guess"); !strings.Contains(got, "Too many tries") {
		t.Errorf("the eleventh guess at one address gave %q", got)
	}
	byEmail, byName := r.signIn("jane9@x.edu", apptest.Password), r.signIn("jd", apptest.Password)
	if byEmail != wrong || byName != "jd" {
		t.Errorf("after ten guesses at ten addresses, her address gave %q and her name %q", byEmail, byName)
	}
}

func TestAResetLinkNeverOpensMoreThanItsMakerHas(t *testing.T) {
	r := newClassFixture(t)
	ctx, root, stranger := t.Context(), r.Member(t, "Root", model.Admin), r.Member(t, "Stranger", model.Instructor)
	r.withPassword(r.ada, r.bob)
	link := func(user model.User) string {
		return apptest.Must(r.Classroom.NewResetLink(ctx, r.grace, r.class.ID, user.ID))(t)
	}
	refused := func(user model.User, why string) {
		t.Helper()
		_, err := r.Classroom.NewResetLink(ctx, r.grace, r.class.ID, user.ID)
		if got := apptest.Refused(t, err, model.Conflict).Message; !strings.Contains(got, why) {
			t.Errorf("the link for %s was refused with %q", user.Name, got)
		}
	}
	apptest.Must(r.Accounts.ResetPassword(ctx, account.Visitor{}, link(r.ada), apptest.Password))(t)

	secret := link(r.ada)
	apptest.Must(r.Classroom.Remove(ctx, r.grace, r.class.ID, r.ada.ID))(t)
	r.wantLinkRefused(secret)
	apptest.Must(r.Classroom.Join(ctx, r.ada, r.class.Code))(t)

	secret, theirs := link(r.ada), r.Class(t, stranger, r.ada)
	_, err := r.Accounts.ResetPassword(ctx, account.Visitor{}, secret, apptest.Password)
	apptest.Refused(t, err, model.NotFound)
	refused(r.ada, "a class that you do not teach")
	r.list(stranger, theirs, r.ada, "ada@x.edu")
	apptest.Must(r.Classroom.Remove(ctx, stranger, theirs.ID, r.ada.ID))(t)
	refused(r.ada, "a class that you do not teach")

	secret = link(r.bob)
	apptest.Must(r.Accounts.Update(ctx, root, r.bob.ID, account.Update{Role: new(model.Instructor)}))(t)
	r.wantLinkRefused(secret)
	refused(r.bob, "more rights")

	outsider := r.Member(t, "out", model.Learner)
	r.imports(r.grace, r.class, "Name,Login\nAn Outsider,out", "new_account out2*")
	_, err = r.Classroom.NewResetLink(ctx, r.grace, r.class.ID, outsider.ID)
	apptest.Refused(t, err, model.NotFound)
}
