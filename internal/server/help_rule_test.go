package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/gin-gonic/gin"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

func TestEveryRouteSaysWhatHelpItGives(t *testing.T) {
	routes, said, twin := newSite(t).router.Routes(), map[string]bool{}, gin.New()
	for _, route := range routes {
		twin.Handle(route.Method, route.Path, func(c *gin.Context) { c.String(http.StatusOK, c.FullPath()) })
	}
	routeOf := func(r row) string {
		return r.method() + " " + (&site{t: t, router: twin}).send(r.method(), r.path(), "").Body.String()
	}
	for _, r := range helpRows {
		said[routeOf(row{request: r.request})] = true
	}
	for line := range strings.Lines(routesWithoutHelp) {
		said[strings.TrimSpace(line)] = true
	}
	for _, r := range table {
		if r.want[learner] != http.StatusForbidden && !said[routeOf(r)] {
			t.Errorf("a learner may use %s: add it to helpRows or routesWithoutHelp", routeOf(r))
		}
	}
}

// helpSite has help of every kind.
type helpSite struct {
	*site
	grace model.User
}

func newHelpSite(t *testing.T) helpSite {
	t.Helper()
	s := helpSite{site: newSite(t)}
	s.grace = s.Member(t, "Grace", model.Instructor)
	lesson := "---\ntitle: Borders\n---\nA lesson.\n\n## Tables\n\n`" + lessonText + "`\n\n```question table\nXYX\n```\n"
	apptest.OK(t, s.Authoring.Sync(t.Context(), fstest.MapFS{"01-borders/topic.md": {Data: []byte(lesson)}}))
	apptest.Must(s.Course.Comment(t.Context(), s.grace, "borders", 0, commentText))(t)

	table, search := apptest.TableDraft("table", openInput), apptest.SearchDraft("search")
	table.Statement, table.Explanation = "Fill it in.\n\n```visualiser table\nABAB\n```\n", solutionText
	table.Hints, search.Hints = []string{hintText}, []string{hintText}
	count, unassigned := apptest.SearchDraft("count"), apptest.SearchDraft("unassigned")
	count.Task, count.Modes = "count", []model.Mode{model.AnswerMode}
	count.Tests[1].Use, unassigned.Options = model.ByHandTest, map[string]string{"base": "1"}
	for _, draft := range []authoring.Draft{table, search, count, unassigned, apptest.TableDraft("spare", "XXY", "XYY")} {
		s.Problem(t, s.grace, draft)
	}
	s.RunQueue(t, 1)
	return s
}

// learnerWithWork makes a learner who has something behind each {name} of helpRows.
func (s helpSite) learnerWithWork(name string) (model.User, *strings.Replacer) {
	t, ctx := s.t, s.t.Context()
	user := s.Member(t, name, model.Learner)
	s.Solve(t, user, "table")
	revealed := s.Start(t, user, "spare")
	apptest.Must(s.Practice.Reveal(ctx, user, revealed.ID))(t)
	open, number := s.Start(t, user, "table"), s.Start(t, user, "count")
	answer := apptest.Must(s.Practice.Submit(ctx, user, open.ID, "0 0 0 0 0 0 0 0"))(t)
	apptest.Must(s.Practice.Submit(ctx, user, number.ID, "7"))(t)
	program := s.Send(t, user, "search", "pass")
	s.judge.Next(t).End(apptest.SkipsOverlapsReport())
	apptest.Must(s.Programs.Diagnose(ctx, user, program.ID))(t)
	topic := apptest.Must(s.Course.TopicFor(ctx, user, "borders"))(t)
	return user, strings.NewReplacer(
		"{open}", fmt.Sprint(open.ID), "{number}", fmt.Sprint(number.ID), "{revealed}", fmt.Sprint(revealed.ID),
		"{spare}", fmt.Sprint(s.Start(t, user, "spare").ID), "{answer}", fmt.Sprint(answer.ID),
		"{program}", fmt.Sprint(program.ID), "{question}", s.Course.Lesson(topic).Steps[0].Questions[0].Key)
}

// tryAll asks for every kind of help, and checks that just those which are not withheld are given.
func (s helpSite) tryAll(user model.User, fill *strings.Replacer, withheld func(helpRow) bool) {
	s.t.Helper()
	session, token := s.as(user), bearer(s.issue(model.APIToken, user))
	for _, r := range helpRows {
		method, path, _ := strings.Cut(fill.Replace(r.request), " ")
		got := s.send(method, path, fill.Replace(r.body), session, token)
		given := strings.Contains(fmt.Sprint("status ", got.Code, got.Body), r.marker)
		if given == withheld(r) || !given && got.Code >= 400 && got.Code != http.StatusForbidden {
			s.t.Errorf("%s: %s answers %d, and it is %t that it gives %q", user.Name, r.request, got.Code, given, r.marker)
		}
	}
}

func TestEachSwitchWithholdsItsHelpOnEveryRoute(t *testing.T) {
	t.Parallel()
	s := newHelpSite(t)
	for name, off := range map[string]model.Withheld{
		"hints": hintsOff, "show-me": showMeOff, "counterexamples": counterexamplesOff,
		"where": {Where: true}, "watch": {Watch: true}, "fixes": {Fixes: true},
	} {
		if testing.Short() && !off.Hints && !off.ShowMe {
			continue // The tests of app/practice cover the switches for programs.
		}
		user, fill := s.learnerWithWork(name)
		draft := apptest.Week("table", "search", "count", "spare")
		draft.Withheld = off
		s.Assign(t, s.grace, s.Class(t, s.grace, user), draft)
		s.tryAll(user, fill, func(r helpRow) bool { return r.offBy.Or(off) == r.offBy })
	}
}

func TestAQuizWithholdsAllHelpOnEveryProblemUntilItsClockStops(t *testing.T) {
	t.Parallel()
	s := newHelpSite(t)
	ada, fill := s.learnerWithWork("Ada")
	s.Problem(t, s.grace, apptest.TableDraft("asked"))
	draft := apptest.Week("asked")
	draft.Minutes = 30
	quiz := s.Assign(t, s.grace, s.Class(t, s.grace, ada), draft)
	apptest.Must(s.Classroom.StartClock(t.Context(), ada, quiz.ID))(t)
	s.tryAll(ada, fill, func(helpRow) bool { return true })

	s.get("/visualiser", s.as(ada)).is(http.StatusForbidden, "until 09:30 EST on 2 March")
	token := bearer(s.issue(model.APIToken, ada))
	s.send(http.MethodPost, "/api/v1/problems/search/runs", programJSON, token).is(http.StatusOK, expectedText)
	s.send(http.MethodPost, "/api/v1/problems/search/runs", ownInputJSON, token).
		is(http.StatusOK, `"got":"pass"`, "You are taking a quiz")
	s.get(fill.Replace("/submissions/{program}"), s.as(s.grace)).is(http.StatusOK, counterexampleText, whereText)

	s.Clock.Advance(30 * time.Minute)
	s.tryAll(ada, fill, func(helpRow) bool { return false })

	apptest.Must(s.Classroom.BeginPreview(t.Context(), s.grace, quiz.ID))(t)
	apptest.Must(s.Classroom.StartClock(t.Context(), s.grace, quiz.ID))(t)
	s.get("/visualiser", s.as(s.grace)).is(http.StatusForbidden)
}

func TestTheInputOfAnAttemptThatCanEarnPointsIsAnsweredNowhereElse(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	for _, slug := range []string{"table", "copy"} {
		draft := apptest.TableDraft(slug, openInput)
		draft.Modes = model.Modes()
		s.Problem(t, grace, draft)
	}
	s.Assign(t, grace, s.Class(t, grace, ada), apptest.Week("table"))
	attempt, token := s.Start(t, ada, "table"), bearer(s.issue(model.APIToken, ada))
	wantAnswer := func(slug, input string, want bool) {
		t.Helper()
		body := fmt.Sprintf(`{"language": "python", "source": "pass", "input": %q}`, input)
		got := s.send(http.MethodPost, "/api/v1/problems/"+slug+"/runs", body, token).is(http.StatusOK)
		if strings.Contains(got.Body.String(), expectedText) != want {
			t.Errorf("a run of %s on %q gives %s", slug, input, got.Body)
		}
	}
	wantAnswer("table", openInput+"\r\n", false)
	wantAnswer("copy", openInput, false)
	wantAnswer("table", "ABAB", true)
	_, err := s.Practice.Reveal(t.Context(), ada, s.Start(t, ada, "copy").ID)
	apptest.Refused(t, err, model.Forbidden)

	apptest.Must(s.Practice.Reveal(t.Context(), ada, attempt.ID))(t)
	wantAnswer("table", openInput, true)
}

func TestWatchItNamesTheSwitchThatTurnedItOff(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	draft, week := apptest.TableDraft("table"), apptest.Week("table")
	draft.Modes, week.Withheld.ShowMe = model.Modes(), true
	s.Problem(t, grace, draft)
	s.Assign(t, grace, s.Class(t, grace, ada), week)
	const body = `{"language": "python", "source": "pass", "input": "ABAB"}`
	s.send(http.MethodPost, "/api/v1/problems/table/recordings", body, bearer(s.issue(model.APIToken, ada))).
		is(http.StatusForbidden, "turned “Show me” off")
}
