package server_test

import (
	"fmt"
	"net/http"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

func TestAProgramIsJudgedAgainFromItsPageAndFromTheGradebook(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	grace, ada := s.Member(t, "Grace", model.Instructor), s.Member(t, "Ada", model.Learner)
	s.Problem(t, grace, apptest.SearchDraft("search"))
	week := apptest.Week("search")
	week.PartialCredit = true
	assignment := s.Assign(t, grace, s.Class(t, grace, ada), week)
	s.RunQueue(t, 1)
	id := s.Send(t, ada, "search", "pass").ID
	end := func(report judge.Report) {
		s.judge.Next(t).End(report)
		s.Judged(t, ada, id)
	}
	path := fmt.Sprint("/submissions/", id)

	end(judge.Report{Verdict: model.JudgeError})
	action, _ := s.get(path, s.as(ada)).find("#judge-again").Attr("action")
	s.post(action, nil, s.as(ada)).is(http.StatusSeeOther)
	end(judge.Report{Verdict: model.JudgeError})

	sent := s.post(fmt.Sprintf("/teach/assignments/%d/judge-again", assignment.ID), nil, s.as(grace))
	s.get(sent.is(http.StatusSeeOther).Header().Get("Location"), s.as(grace)).is(http.StatusOK, "back in the queue")
	end(judge.Report{Verdict: model.TimeLimit, Tally: model.Tally{Right: 7, Total: 10}})
	s.get(path, s.as(ada)).is(http.StatusOK, "7 of 10 tests passed", "Earlier verdicts")
	s.get("/api/v1"+path, bearer(s.issue(model.APIToken, ada))).is(http.StatusOK, `"partial_credit":{"right":7,"total":10}`)
}
