package server_test

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"kmpjudge/internal/app/account"
	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// launchSite is a site on loopback, with a registered platform that has a course and a link.
type launchSite struct {
	*site
	url    string
	lms    apptest.LMS
	course *ltitest.Course
	link   *ltitest.Link
}

func newLaunchSite(t *testing.T, mode ltitest.Mode) *launchSite {
	t.Helper()
	s := &launchSite{site: newSite(t)}
	listener := httptest.NewServer(s.router)
	t.Cleanup(listener.Close)
	s.url, s.lms = listener.URL, s.AddLMS(t, mode, listener.URL)
	s.course = s.lms.AddCourse("Algorithms")
	s.link = s.course.AddLink(ltitest.Link{Title: "kmpjudge"})
	return s
}

func (s *launchSite) enrolled(role ltitest.Role) *ltitest.User {
	user := s.lms.AddUser(ltitest.User{})
	s.course.Enroll(user, role)
	return user
}

func (s *launchSite) accountOf(user *ltitest.User) model.User {
	s.t.Helper()
	return apptest.Must(s.db.Read(s.t.Context()).UserByIdentity(s.lms.Record.Provider(), user.ID))(s.t)
}

func (s *launchSite) class() model.Class {
	s.t.Helper()
	db := s.db.Read(s.t.Context())
	return apptest.Must(db.Class(apptest.Must(db.LMSCourseByContext(s.lms.Record.ID, s.course.ID))(s.t).ClassID))(s.t)
}

// row is the zero Member for someone who is not in the class.
func (s *launchSite) row(user *ltitest.User) model.Member {
	member, _ := s.db.Read(s.t.Context()).Member(s.class().ID, s.accountOf(user).ID)
	return member
}

func TestLearnerWithNoNameLaunchesFirst(t *testing.T) {
	for _, mode := range []ltitest.Mode{ltitest.Canvas, ltitest.Moodle} {
		s := newLaunchSite(t, mode)
		student := s.enrolled(ltitest.Student)
		apptest.Launch(t, s.link.Launch(student))
		if row := s.row(student); row.Role != model.Learner || row.Invited || len(row.Name()) != len("learner-123456") {
			t.Errorf("%s: the row is %+v", mode, row)
		}
		if class := s.class(); class.Name != "Algorithms" || class.Joinable || class.TimeZone != "UTC" {
			t.Errorf("%s: the class is %+v", mode, class)
		}
		if course := apptest.Must(s.db.Read(t.Context()).LMSCourse(s.class().ID))(t); course.RosterURL == "" {
			t.Errorf("%s: the course is %+v", mode, course)
		}
	}
}

func (s *launchSite) launch(user *ltitest.User, changes ...ltitest.Change) *http.Client {
	s.t.Helper()
	client, _ := apptest.Launch(s.t, s.link.Launch(user, changes...))
	return client
}

func TestCourseRolesDecideAtEveryLaunch(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	user := s.lms.AddUser(ltitest.User{})
	s.lms.AddCourse("Another").Enroll(user, ltitest.Teacher) // which makes them an instructor of the institution
	for _, step := range []struct {
		role          ltitest.Role
		inClass, site model.Role
	}{
		{ltitest.Observer, "", model.Learner},
		{ltitest.TestStudent, "", model.Learner},
		{ltitest.Admin, "", model.Learner},
		{ltitest.Student, model.Learner, model.Learner},
		{ltitest.Assistant, model.Instructor, model.Instructor},
		{ltitest.Student, model.Learner, model.Learner},
		{ltitest.Teacher, model.Instructor, model.Instructor},
		{ltitest.Designer, "", model.Learner},
	} {
		s.course.Enroll(user, step.role)
		s.launch(user)
		if inClass, site := s.row(user).Role, s.accountOf(user).Role; inClass != step.inClass || site != step.site {
			t.Errorf("%+v: got %q in the class, and %q on the site", step, inClass, site)
		}
	}
}

func TestALaunchOpensNoAdminsOrDisabledAccount(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	admin, user := s.Member(t, "Root", model.Admin), s.enrolled(ltitest.Admin)
	client := s.launch(user)
	s.visit(client, "/admin").is(http.StatusForbidden)

	apptest.Must(s.Accounts.Update(t.Context(), admin, s.accountOf(user).ID, account.Update{Role: new(model.Admin)}))(t)
	s.visit(client, "/admin").is(http.StatusOK, `action="/signin"`)
	s.refused(s.run(s.link.Launch(user), client), "is an admin's")
	apptest.Must(s.Accounts.Update(t.Context(), admin, s.accountOf(user).ID, account.Update{Disabled: new(true)}))(t)
	s.refused(s.run(s.link.Launch(user), client), "is disabled")
}

func TestRemovedLearnersReturnUnlessTheClassIsArchived(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Moodle)
	admin, ada := s.Member(t, "Root", model.Admin), s.enrolled(ltitest.Student)
	s.launch(ada, ltitest.Set("name", "Ada\x00\n"+strings.Repeat("é", 300)), ltitest.Set("email", "ada@example.edu"))
	apptest.Must(s.Classroom.Remove(t.Context(), admin, s.class().ID, s.accountOf(ada).ID))(t)
	s.launch(ada)
	if row := s.row(ada); row.Email != "ada@example.edu" || row.FullName != "Ada "+strings.Repeat("é", 196) {
		t.Errorf("she came back as %+v", row)
	}

	apptest.Must(s.Classroom.Update(t.Context(), admin, s.class().ID, classroom.Settings{Archived: new(true)}))(t)
	late := s.enrolled(ltitest.Student)
	for user, want := range map[*ltitest.User]model.Role{ada: model.Learner, late: ""} {
		s.run(s.link.Launch(user), apptest.NewClient(t)).is(http.StatusOK, "This class is archived")
		if got := s.row(user).Role; got != want {
			t.Errorf("the role is %q, want %q", got, want)
		}
	}
}

func TestOnlyAnUnusedImportedRowIsTakenOverAndNeverByEmail(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	s.launch(s.enrolled(ltitest.Teacher))
	used, imported := s.User(t, "Used", model.Learner), model.User{}
	s.write(func(tx store.Tx) (err error) {
		imported, err = account.NewInviter(tx, s.Now()).Add("Imported")
		return errors.Join(err,
			tx.SaveMember(model.Member{ClassID: s.class().ID, UserID: used.ID, Role: model.Learner, StudentID: "S1"}),
			tx.SaveMember(model.Member{
				ClassID: s.class().ID, UserID: imported.ID, Role: model.Learner, StudentID: "S2", Email: "a@example.edu",
			}))
	})
	launchWith := func(change ltitest.Change) int64 {
		user := s.enrolled(ltitest.Student)
		s.launch(user, change)
		return s.accountOf(user).ID
	}
	id := func(id string) ltitest.Change {
		return ltitest.Set(ltitest.Claim+"lis", map[string]any{"person_sourcedid": id})
	}
	if launchWith(id("S1")) == used.ID || launchWith(ltitest.Set("email", "a@example.edu")) == imported.ID {
		t.Error("a launch took over an account")
	}
	if launchWith(id("s2")) != imported.ID {
		t.Error("a launch did not find its imported row")
	}
}

func TestACourseMovesToAClassThatItsInstructorHad(t *testing.T) {
	t.Parallel()
	s := newLaunchSite(t, ltitest.Canvas)
	teacher, student := s.enrolled(ltitest.Teacher), s.enrolled(ltitest.Student)
	client, grace := s.launch(teacher), s.accountOf(teacher)
	s.Problem(t, grace, apptest.TableDraft("table", "ABAB"))
	s.link = s.course.AddLink(ltitest.Link{Custom: map[string]string{"problem": "table"}, Points: 10})
	s.launch(student)
	made, own := s.class(), s.Class(t, grace)
	strangers := s.Class(t, s.Member(t, "Stranger", model.Instructor))
	path := fmt.Sprint("/teach/classes/", made.ID)

	s.visit(client, path+"/settings").is(http.StatusOK, "Use a class that you already have")
	s.submit(client, path+"/move-course", fmt.Sprint("to=", strangers.ID)).is(http.StatusUnprocessableEntity)
	s.submit(client, path+"/move-course", fmt.Sprint("to=", made.ID)).is(http.StatusConflict)
	s.submit(client, path+"/move-course", fmt.Sprint("to=", own.ID)).is(http.StatusOK, "now belongs to this class")
	s.visit(client, path).is(http.StatusNotFound)
	if s.class().ID != own.ID || s.row(student).Role != model.Learner {
		t.Errorf("the course's class is %+v, and the student's row is %+v", s.class(), s.row(student))
	}
	s.launch(student)
	classes := apptest.Must(s.Classroom.Classes(t.Context(), grace))(t)
	if len(classes) != 1 || classes[0].Assignments != 1 {
		t.Errorf("her classes are %+v", classes)
	}
}
