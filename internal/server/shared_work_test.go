package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func TestSharedWorkMarksTheSourcesWithoutChangingThem(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace := s.Member(t, "Grace", model.Instructor)
	ada, bob := s.Member(t, "Ada", model.Learner), s.Member(t, "Bob", model.Learner)
	problem, class := s.Problem(t, grace, apptest.SearchDraft("search")), s.Class(t, grace, ada, bob)
	id := s.Assign(t, grace, class, apptest.Week("search")).ID
	home := fmt.Sprintf("/teach/assignments/%d/shared-work", id)
	s.get(fmt.Sprintf("/teach/classes/%d/grades?assignment=%d", class.ID, id), s.as(grace)).is(http.StatusOK, home)
	s.get(home, s.as(grace)).is(http.StatusOK, "nothing to compare yet")

	source := "# Zoë\n" + apptest.UnusualProgram
	s.Sent(t, bob, problem, model.Accepted, source)
	s.Sent(t, ada, problem, model.Accepted, apptest.UnusualProgram)
	link := s.get(home, s.as(grace)).is(http.StatusOK, "Bob and Ada").find("#pairs a").AttrOr("href", "")
	first := s.get(link, s.as(grace)).is(http.StatusOK, "Sent first").find("#first")
	first.Find(".part-number").Remove()
	lines := first.Find("code").Map(func(_ int, line *goquery.Selection) string { return line.Text() + "\n" })
	if got := strings.Join(lines, ""); got != source {
		t.Errorf("the first program is shown as\n%s", got)
	}
	if got := first.Find(".shared-comment").Text(); got != "Chase the rabbit until it drops <b>down</b> a hole" {
		t.Errorf("the marked comment is %q", got)
	}

	token := bearer(s.issue(model.APIToken, grace))
	route := fmt.Sprintf("/api/v1/assignments/%d/shared-work/search", id)
	s.get(route, token).is(http.StatusOK, `"kinds":["comment","name","literal","code","layout"]`, `"too_short":[]`)
	start := strings.Index(source, "Chase")
	s.get(fmt.Sprintf("%s/%d/%d", route, ada.ID, bob.ID), token).
		is(http.StatusOK, fmt.Sprintf(`{"kind":"comment","first":[{"start":%d,`, start), `"first_line":13`)
}

func TestAProgramThatHalfTheClassHasLeadsToTheClosest(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace := s.Member(t, "Grace", model.Instructor)
	var learners []model.User
	for _, name := range []string{"Ada", "Bob", "Cy", "Di", "Ed"} {
		learners = append(learners, s.Member(t, name, model.Learner))
	}
	problem, class := s.Problem(t, grace, apptest.SearchDraft("search")), s.Class(t, grace, learners...)
	home := fmt.Sprintf("/assignments/%d/shared-work", s.Assign(t, grace, class, apptest.Week("search")).ID)
	ofAda := fmt.Sprintf("%s/search/%d", home, learners[0].ID)
	s.Sent(t, learners[0], problem, model.Accepted, apptest.UnusualProgram)
	s.get("/teach"+ofAda, s.as(grace)).is(http.StatusNotFound, "No classmate has sent")

	renamed := strings.ReplaceAll(apptest.UnusualProgram, "burrows", "found")
	for i, source := range []string{renamed, renamed, apptest.UnusualProgram, apptest.TextbookProgram} {
		s.Sent(t, learners[i+1], problem, model.Accepted, source)
	}
	s.get("/teach"+home, s.as(grace)).is(http.StatusOK, "Common in this class: 4 of 5", "/teach"+ofAda)
	withDi := fmt.Sprintf("/teach%s/%d", ofAda, learners[3].ID)
	s.get("/teach"+ofAda, s.as(grace)).leadsTo(withDi)
	page := s.get(withDi, s.as(grace)).is(http.StatusOK, "too little that is rare", "Also in 2 other programs")
	if got := page.find("#closest a").Text(); got != "DiBobCy" {
		t.Errorf("the closest are %q", got)
	}
	s.get("/api/v1"+ofAda, bearer(s.issue(model.APIToken, grace))).
		is(http.StatusOK, fmt.Sprintf(`"classmates":[{"program":{"learner":%d,`, learners[3].ID), `"closeness":0}]`)
}
