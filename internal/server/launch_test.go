package server_test

import (
	"net/http"
	"net/http/httptest"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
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
	listener := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { s.router.ServeHTTP(w, r) }))
	t.Cleanup(listener.Close)
	s.url, s.lms = listener.URL, s.AddLMS(t, mode, listener.URL)
	s.course = s.lms.AddCourse("Algorithms")
	s.link = s.course.AddLink(ltitest.Link{Title: "kmpjudge"})
	return s
}

func (s *launchSite) enrolled(role ltitest.Role, details ltitest.User) *ltitest.User {
	user := s.lms.AddUser(details)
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
		student := s.enrolled(ltitest.Student, ltitest.User{})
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
