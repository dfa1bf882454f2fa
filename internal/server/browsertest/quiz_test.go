package browsertest

import (
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func TestFromPreviewingAQuizToRunningOutOfTime(t *testing.T) {
	t.Parallel()
	s := newSite(t)
	a := newAuditor(s)
	grace, ada := s.signedIn("Grace", model.Instructor), s.signedIn("Ada", model.Learner)
	s.problem("table", "table", "ABAB")
	s.problem("other", "table", "AAAB")
	draft := apptest.Week("table", "other")
	draft.Instructions, draft.Tries, draft.Minutes = "Work **alone**, on paper first.", 2, 10
	s.Assign(t, s.named("Grace"), s.Class(t, s.named("Grace"), s.named("Ada")), draft)

	grace.visit("/teach/classes/1")
	grace.follow(`"Preview"`)
	a.audit(grace, "quiz-start")
	following(`"Start the quiz"`, `"Leave the preview"`)(grace)

	ada.visit("/assignments/1")
	following(`"Start the quiz"`, `"Begin"`, `"Solve by hand"`)(ada)
	ada.answer("0011")
	ada.see(".assignment-note", "1 try left")
	a.audit(ada, "quiz-attempt")
	s.Clock.Advance(time.Second)
	ada.answer("0012")
	following(`"Continue: Problem other"`, `"Solve by hand"`)(ada)
	ada.focus("#answer .cell input")
	ada.press("01")

	s.Clock.Advance(10*time.Minute - 2*time.Second)
	ada.visit("/problems/other")
	ada.follow(`"Solve by hand"`)
	ada.has("#answer .cell input", "value", "0|1||")
	s.Clock.Advance(time.Second)
	ada.see("[role=timer]", "Time is up")

	grace.visit("/teach/assignments/1")
	grace.fill("#tries", "1")
	grace.follow(`"Save the assignment"`)
	a.audit(grace, "grade-changes")
	grace.follow(`"Save and change the grades"`)
	ada.visit("/assignments/1")
	ada.see(".lead", "0 of 20")
}
