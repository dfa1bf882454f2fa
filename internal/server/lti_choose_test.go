package server_test

import (
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/exchange/lti/ltitest"
	"kmpjudge/internal/model"
)

// chooser begins Deep Linking as the teacher, and returns the path of its page.
func (s *linkSite) chooser(placement ltitest.Placement, changes ...ltitest.Change) string {
	s.t.Helper()
	return s.open(s.course.DeepLink(s.teacher, placement, changes...)).is(http.StatusOK, "Choose what to link to").what
}

// choose sends a choice with no cookie, takes the answer to the platform, and returns the links that it made.
func (s *linkSite) choose(path, form string) []*ltitest.Link {
	s.t.Helper()
	before := len(s.course.Links())
	page := s.send(http.MethodPost, s.url+path, form).is(http.StatusOK)
	if policy := page.Header().Get("Content-Security-Policy"); !strings.Contains(policy, "form-action "+s.platform.URL+";") {
		s.t.Errorf("the form may not go to just the platform: %s", policy)
	}
	form = page.form("#return").Encode()
	request := apptest.Must(http.NewRequestWithContext(s.t.Context(), http.MethodPost,
		page.find("#return").AttrOr("action", ""), strings.NewReader(form)))(s.t)
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		s.t.Fatal(err)
	}
	if apptest.OK(s.t, response.Body.Close()); response.StatusCode != http.StatusOK {
		posts := s.platform.Requests(ltitest.DeepLinking)
		s.t.Fatal("the platform refused the choice:", posts[len(posts)-1].Refusal)
	}
	return s.course.Links()[before:]
}

func wantLinks(t *testing.T, links []*ltitest.Link, want ...string) {
	t.Helper()
	var got []string
	for _, l := range links {
		got = append(got, fmt.Sprintf("%s, %v, %s%s", l.Title, l.Points, l.Custom["problem"], l.Custom["topic"]))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatal(diff)
	}
}

func deepLinkingSetting(name string, value any) ltitest.Change {
	return func(token *ltitest.Token) {
		const claim = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
		token.Claims[claim].(map[string]any)[name] = value
	}
}

func TestAnInstructorChoosesLinks(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, s *linkSite) {
		choose := func(form string, changes ...ltitest.Change) []*ltitest.Link {
			return s.choose(s.chooser(ltitest.LinkSelection, changes...), form)
		}
		wantLinks(t, choose("action=cancel&problem=one"))
		wantLinks(t, choose("action=add&topic=borders&problem=one&problem=two&separate=on"),
			"Borders, 0, borders", "Table one, 10, one", "Table two, 10, two")
		wantLinks(t, choose("action=add&problem=one", deepLinkingSetting("accept_lineitem", false)), "Table one, 0, one")
		together := choose("action=add&problem=two&problem=one&problem=one")
		wantLinks(t, together, "Table one, and 1 more, 20, ")
		s.sql.Want("SELECT id FROM assignments")
		s.open(together[0].Launch(s.student)).endsOn("/assignments/1").is(http.StatusOK, "Table one", "Table two")
		s.open(together[0].Launch(s.teacher)).endsOn("/teach/assignments/1")

		week := s.Assign(t, s.account(s.teacher), model.Class{ID: 1}, apptest.Week("two"))
		first, again := choose(fmt.Sprint("action=add&assignment=", week.ID)), choose(fmt.Sprint("action=add&assignment=", week.ID))
		wantLinks(t, first, "Week 1, 10, ")
		if !cmp.Equal(first[0].Custom, again[0].Custom) {
			t.Errorf("one assignment is both %v and %v", first[0].Custom, again[0].Custom)
		}
		if s.platform.Mode == ltitest.Canvas && !first[0].DueAt.Equal(week.DueAt.Add(59*time.Second)) {
			t.Errorf("Canvas has the due time %v", first[0].DueAt)
		}
		s.open(first[0].Launch(s.student)).endsOn("/assignments/", week.ID)
	})
}

func TestTheChooserRefusesWhatItDidNotOffer(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Canvas)
	s.addClassOnlyExam(s.author)
	foreign := s.Assign(t, s.author, s.Class(t, s.author), apptest.Week("exam"))
	s.open(s.course.DeepLink(s.student, ltitest.LinkSelection)).is(http.StatusForbidden, "Only an instructor")
	s.open(s.course.DeepLink(s.teacher, ltitest.LinkSelection, deepLinkingSetting("accept_types", []string{"file"}))).
		is(http.StatusUnprocessableEntity, "does not take links")
	s.open(s.course.DeepLink(s.teacher, ltitest.LinkSelection, deepLinkingSetting("deep_link_return_url", "javascript:1"))).
		is(http.StatusUnprocessableEntity, "no HTTPS address")

	path := s.chooser(ltitest.AssignmentSelection)
	send := func(form string) reply { return s.send(http.MethodPost, path, form) }
	offered := func(page reply, want string) {
		t.Helper()
		var values []string
		for _, box := range page.find("[type=checkbox]").EachIter() {
			values = append(values, box.AttrOr("value", "on"))
		}
		if got := strings.Join(values, " "); got != want {
			t.Errorf("the page offers %q, want %q", got, want)
		}
	}
	offered(s.get(path), "borders one two")
	offered(send("action=search&search=TWO+bord"), "two")
	offered(send("action=search&search=zebra&problem=one").is(http.StatusOK, "Nothing matches"), "one")
	for _, form := range []string{"problem=exam", "problem=draft", "topic=none", fmt.Sprint("assignment=", foreign.ID)} {
		send("action=add&"+form).is(http.StatusConflict, "no longer available")
	}
	send("action=add").is(http.StatusUnprocessableEntity, "Tick at least one")
	send("action=add&problem=one&title="+strings.Repeat("x", 121)).is(http.StatusUnprocessableEntity, "at most 120")
	kept := send("action=add&problem=one&topic=borders&title=Mine").is(http.StatusUnprocessableEntity, "only one link")
	if diff := cmp.Diff(url.Values{"problem": {"one"}, "topic": {"borders"}, "title": {"Mine"}, "search": {""}},
		kept.form(".choose")); diff != "" {
		t.Error(diff)
	}
	s.get("/teach", cookie(strings.TrimPrefix(path, "/lti/choose/"))).is(http.StatusSeeOther)
	wantLinks(t, s.choose(path, "action=add&problem=one&problem=two&title=Both"), "Both, 20, ")

	s.sql.Do("UPDATE platforms SET disabled = TRUE")
	s.get(path).is(http.StatusNotFound, "has expired")
	s.sql.Do("UPDATE platforms SET disabled = FALSE")
	s.Clock.Advance(30 * time.Minute)
	expired := send("action=add&problem=one").is(http.StatusNotFound, "has expired")
	if policy := expired.Header().Get("Content-Security-Policy"); !strings.Contains(policy, s.platform.URL) {
		t.Errorf("the platform cannot show that the page has expired: %s", policy)
	}
}

func TestACopiedCourseGetsItsOwnAssignments(t *testing.T) {
	inBothLMSs(t, func(t *testing.T, s *linkSite) {
		path := s.chooser(ltitest.LinkSelection)
		teacher := s.account(s.teacher)
		s.addClassOnlyExam(teacher)
		draft := apptest.Week("exam", "one", "two")
		draft.Instructions, draft.Tries, draft.Withheld.Hints, draft.Problems[0].Points = "Work alone.", 3, true, 7
		s.Assign(t, teacher, model.Class{ID: 1}, draft)
		link := s.choose(path, "action=add&assignment=1")[0]
		s.edit(1, func(d *classroom.Draft) { d.Minutes = 30 })
		s.open(link.Launch(s.student)).endsOn("/assignments/1")
		want, original := s.assignment(1).Template(), s.course

		// openCopy has a new student open the link first, and checks the assignment that they get.
		openCopy := func(of *ltitest.Course, id int64) {
			t.Helper()
			s.Clock.Advance(100 * 24 * time.Hour)
			s.student = s.platform.AddUser(ltitest.User{})
			s.teach(of.Copy("Next term"))
			s.open(s.course.Links()[0].Launch(s.student)).endsOn("/assignments/", id)
			copied := s.assignment(id)
			if diff := cmp.Diff(want, copied.Template()); diff != "" {
				t.Error(diff)
			}
			if copied.ClassID != id || copied.HasDue() || !copied.OpensAt.Equal(s.Now()) {
				t.Errorf("the copy is %+v", copied)
			}
			s.sql.Want(fmt.Sprint("SELECT class_id FROM members WHERE user_id = ", s.account(s.student).ID), fmt.Sprint(id))
		}
		openCopy(original, 2)
		student := s.account(s.student)
		s.get("/problems/exam", s.as(student)).is(http.StatusNotFound)
		apptest.Must(s.Classroom.StartClock(t.Context(), student, 2))(t)
		s.Solve(t, student, "exam")
		if score := s.studentsScore(2); score != 7 {
			t.Errorf("the copy's class-only problem earns %v", score)
		}
		s.sql.Want("SELECT class_id || ' ' || assignment_id FROM lms_links ORDER BY id", "1 1", "2 2")

		s.open(s.course.Links()[0].Launch(s.teacher))
		s.edit(2, func(d *classroom.Draft) { d.Tries = 5 })
		want.Tries = 5
		openCopy(s.course, 3)

		apptest.Must(s.Classroom.DeleteAssignment(t.Context(), teacher, 1))(t)
		s.sql.Do("UPDATE problems SET published = FALSE WHERE slug = 'two'")
		want.Tries, want.Problems = 3, want.Problems[:2]
		openCopy(original, 4)

		s.addPlatform(s.platform.Mode)
		s.open(s.link("assignment", link.Custom["assignment"]).Launch(s.teacher)).is(http.StatusNotFound, "not chosen through this LMS")
	})
}

func TestACopyOfAProblemLinkKeepsItsSettingsButUnlocksNothing(t *testing.T) {
	t.Parallel()
	s := newLinkSite(t, ltitest.Moodle)
	original := s.link("problem", "one")
	s.open(original.Launch(s.teacher))
	s.addClassOnlyExam(s.account(s.teacher))
	s.edit(1, func(d *classroom.Draft) {
		d.Tries, d.Problems = 2, []classroom.DraftProblem{{Slug: "one", Points: 4}, {Slug: "exam", Points: 6}}
	})
	s.teach(s.course.Copy("Next term"))
	s.open(s.course.Links()[0].Launch(s.student)).endsOn("/problems/one")
	if copied := s.assignment(2); copied.ClassID != 2 || copied.Tries != 2 || copied.Points() != 4 {
		t.Errorf("the copy is %+v", copied)
	}
	s.Solve(t, s.account(s.student), "one")
	s.Clock.Advance(time.Minute)
	s.LMS.SendScores(t.Context(), slog.New(slog.NewTextHandler(t.Output(), nil)))
	if old, copied := original.Grade(s.student), s.course.Links()[0].Grade(s.student); old.Graded || copied.Points != 100 {
		t.Errorf("the old course has the grade %+v, and its copy %+v", old, copied)
	}
}
