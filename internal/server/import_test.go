package server_test

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

// FPS items: one that the task "table" fits, and one that is refused.
const (
	tableItem = `<item><title>Old table</title><description>Print it.</description>
		<test_input>abacaba</test_input><test_output>0 0 1 0 1 2 3</test_output>
		<test_input>aaaa</test_input><test_output>0 1 2 3</test_output></item>`
	emptyItem = `<item><title>No tests</title></item>`
)

func TestTheAPIReportsOnEachProblemOfAFile(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	token := bearer(s.issue(model.APIToken, s.Member(t, "Ada", model.Instructor)))
	importing := func(items string) reply {
		file := base64.StdEncoding.EncodeToString([]byte("<fps>" + items + "</fps>"))
		return s.send(http.MethodPost, "/api/v1/packages", `{"file":"`+file+`"}`, token)
	}
	for _, want := range []string{
		"{FPS {old-table} [{not_imported  {[]}} {imported old-table {[{table}]}}]}",
		"{FPS {old-table} [{not_imported  {[]}} {imported_before old-table {[]}}]}",
	} {
		var report struct {
			Format   string
			Problem  struct{ Slug string }
			Problems []struct {
				Status, Slug string
				Offer        struct{ Choices []struct{ Task string } } `json:"task_offer"`
			}
		}
		answer := importing(emptyItem+tableItem).is(http.StatusCreated, "has no tests")
		apptest.OK(t, json.Unmarshal(answer.Body.Bytes(), &report))
		if got := fmt.Sprint(report); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	importing(emptyItem+emptyItem).is(http.StatusUnprocessableEntity, `Problem 1, \"No tests\"`, "Problem 2")
	importing("&secret;").is(http.StatusUnprocessableEntity, "This FPS file cannot be read")
}

func TestASaveIsFollowedByNotesOnTheChecker(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	ada := s.Member(t, "Ada", model.Instructor)
	const note, page = "The checker was tried on test", "/problems/checked"
	s.send(http.MethodPost, "/api/v1/problems", `{"title": "Checked", "statement": "Echo.", "modes": ["code"],
		"checker": {"language": "python", "source": "exit(42)"},
		"tests": [{"input": "a", "answer": "a", "sample": true, "shown": {"output": "rejected"}}]}`,
		bearer(s.issue(model.APIToken, ada))).is(http.StatusCreated, `"checker_notes":["`+note)
	s.get(page+"?done=published", s.as(ada)).is(http.StatusOK, note)
	s.get("/teach"+page+"/rejudge?done=revised", s.as(ada)).is(http.StatusOK, note)
	for _, r := range []reply{s.get(page, s.as(ada)), s.get(page + "?done=published")} {
		if strings.Contains(r.is(http.StatusOK).Body.String(), note) {
			t.Error("the checker is tried when its author has not just saved it")
		}
	}
}
