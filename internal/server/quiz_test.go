package server_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

func TestAnEditThatChangesGradesIsConfirmedFirst(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	s.Problem(t, grace, apptest.TableDraft("table"))
	assignment := s.Assign(t, grace, s.Class(t, grace, ada), apptest.Week("table"))
	s.Solve(t, ada, "table")
	path := fmt.Sprint("/teach/assignments/", assignment.ID)
	token := func(r reply) string { return r.find("[name=confirmed]").AttrOr("value", "") }

	form := s.get(path, s.as(grace)).form("#assignment")
	form.Set("points-table", "5")
	form.Set("instructions", "<b>Typed</b>")
	asked := s.post(path, form, s.as(grace)).is(http.StatusOK, "1 grade goes down", "Ada", "from 10 / 10 to 5 / 5")
	if form = asked.form("#assignment"); form.Get("instructions") != "<b>Typed</b>" {
		t.Errorf("the form came back as %v", form)
	}
	form.Set("confirmed", token(asked))
	form.Set("points-table", "20")
	form.Set("confirmed", token(s.post(path, form, s.as(grace)).is(http.StatusOK, "1 grade goes up")))
	s.post(path, form, s.as(grace)).is(http.StatusSeeOther)

	asked = s.post(path+"/delete", nil, s.as(grace)).is(http.StatusOK, "from 20 / 20 to none")
	s.post(path+"/delete", url.Values{"confirmed": {token(asked)}}, s.as(grace)).is(http.StatusSeeOther)
}

func TestAProblemSolvedEarlierShowsOnlyWhatItsAssignmentNeeds(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	s.Problem(t, grace, apptest.TableDraft("table"))
	s.Solve(t, ada, "table")
	s.Clock.Advance(time.Hour)
	s.Assign(t, grace, s.Class(t, grace, ada), apptest.Week("table"))
	paths := []string{"/", "/problems", "/problems/table", fmt.Sprint("/attempts/", s.Start(t, ada, "table").ID)}
	saysSolved := func(path string) bool {
		text := s.get(path, s.as(ada)).is(http.StatusOK).find(".badge, .entries, .callout").Text()
		return strings.Contains(text, "Solved") || strings.Contains(text, "You have solved") || strings.Contains(text, "Correct")
	}
	for _, path := range paths {
		if saysSolved(path) {
			t.Errorf("%s says that it is solved", path)
		}
	}
	s.Solve(t, ada, "table")
	for _, path := range paths {
		if !saysSolved(path) {
			t.Errorf("%s does not say that it is solved again", path)
		}
	}
}

func TestThePagesOfAQuizSayHowAnAnswerCounts(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	s.Problem(t, grace, apptest.SearchDraft("search"))
	draft := apptest.Week("search")
	draft.Instructions, draft.Tries, draft.Minutes = "No *notes*. <script>alert(1)</script>", 1, 10
	path := fmt.Sprint("/assignments/", s.Assign(t, grace, s.Class(t, grace, ada), draft).ID)
	const editor = "/problems/search/code"
	send := func(source string) reply {
		return s.post(editor, url.Values{"language": {"python"}, "source": {source}}, s.as(ada))
	}

	if s.get(path, s.as(ada)).is(http.StatusOK, "<em>notes</em>", "Start the quiz").find("main script").Length() > 0 {
		t.Error("the instructions have a script")
	}
	s.get(editor, s.as(ada)).is(http.StatusOK, "what you send now is only practice")
	s.post(path+"/start", nil, s.as(ada)).is(http.StatusSeeOther)
	s.Clock.Advance(time.Minute)
	s.get("/account", s.as(ada)).is(http.StatusOK, `data-seconds="540"`, "09:10:00 EST")
	s.get(editor, s.as(ada)).is(http.StatusOK, "You have 1 try left")
	send("print('first')").is(http.StatusSeeOther)
	send("print(12345)").is(http.StatusForbidden, "print(12345)", "You have no tries left")

	s.Clock.Advance(9 * time.Minute)
	if s.get(path, s.as(ada)).is(http.StatusOK, "Your time ended").find("[data-clock]").Length() > 0 {
		t.Error("the clock still runs")
	}
	s.get(editor, s.as(ada)).is(http.StatusOK, "is up, so what you send now is only practice")

	work := fmt.Sprint("/teach", path, "/learners/", ada.ID)
	s.get(work, s.as(grace)).is(http.StatusOK, "Extra time, in minutes")
	s.post(work, url.Values{"minutes": {"5"}}, s.as(grace)).is(http.StatusSeeOther)
	s.get(path, s.as(ada)).is(http.StatusOK, `data-seconds="300"`, "5 extra minutes")
}

func TestTheFormOffersTheSectionsOfTheClass(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace := s.Member(t, "Grace", model.Instructor)
	s.Problem(t, grace, apptest.TableDraft("table"))
	class := s.Class(t, grace)
	roster := spreadsheet.Roster{People: []spreadsheet.Entry{{Person: spreadsheet.Person{Login: "cy", Section: `Lab "B"`}}}}
	apptest.Must(s.Classroom.ImportRoster(t.Context(), grace, class.ID, roster, false))(t)
	path := fmt.Sprint("/teach/assignments/", s.Assign(t, grace, class, apptest.Week("table")).ID)

	form := s.get(path, s.as(grace)).form("#assignment")
	form.Set("section-due-0", "2026-01-01T09:00")
	form = s.post(path, form, s.as(grace)).is(http.StatusUnprocessableEntity, `id="section-due-0-note"`).form("#assignment")
	form.Set("section-due-0", "2026-03-11T09:00")
	s.post(path, form, s.as(grace)).is(http.StatusSeeOther)
	if form = s.get(path, s.as(grace)).form("#assignment"); form.Get("section-due-0") != "2026-03-11T09:00" {
		t.Errorf("the form came back as %v", form)
	}
}
