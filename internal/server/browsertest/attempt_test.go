package browsertest

import (
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"golang.org/x/text/encoding/unicode"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

func TestDatasetIsDownloadedAndAnswered(t *testing.T) {
	s := newSite(t)
	s.problem("search", "find-all", "a\naa")
	b := s.visitor()
	solve := func() string {
		return apptest.RightAnswer(t, model.Attempt{Task: "find-all", Input: b.download(`a[href$="input.txt"]`)})
	}

	b.start("search", model.DatasetMode)
	b.upload("#file", make([]byte, model.MaxOutputBytes+1))
	b.has("#file", "validity.valid", "false")
	powerShell := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder()
	b.upload("#file", apptest.Must(powerShell.Bytes([]byte(strings.ReplaceAll(solve(), "\n", "\r\n"))))(t))
	b.follow(check)
	b.see(verdict, "Correct")

	b.follow(`"New input"`)
	b.paste("#output", "Matches: 3")
	b.follow(check)
	b.see(verdict, "Could not be read")
	b.has("#output", "value", "Matches: 3")
	b.paste("#output", solve())
	b.follow(check)
	b.see(verdict, "Correct")
}

func TestShowMeEndsTheAttemptWithoutCredit(t *testing.T) {
	s := newSite(t)
	s.problem("table", "table", "ABAB")
	b := s.visitor()
	b.start("table", model.AnswerMode)
	b.answer("0000")
	b.reveal()
	b.has(verdict+" input", "value", "0|0|1|2")
	b.has(boxes+":read-only", "value", "0|0|0|0")
	b.has(check, "textContent", "")
	b.visit("/progress")
	b.see("main", "0 / 1 problem solved, in 1 try")
}

func TestDoubleClickCountsOnce(t *testing.T) {
	s := newSite(t)
	s.problem("table", "table", "ABAB")
	b := s.visitor()
	b.start("table", model.AnswerMode)
	for _, keys := range []string{"0000", "0012"} {
		b.focus(boxes)
		b.press(keys)
		// The answer to the first click is held back, so that the second lands on the same page and is sent too.
		arrived, release := s.hold()
		x, y := b.centreOf(check)
		b.load(func() {
			defer release()
			for click := 1; click <= 2; click++ {
				run(b, chromedp.MouseClickXY(x, y, chromedp.ClickCount(click)))
				arrived()
			}
		})
	}
	b.see(verdict, "Correct")
	b.visit("/submissions")
	b.has("tbody .badge", "textContent", "Correct|Not yet")
}

func TestFormsWorkWithoutJavaScript(t *testing.T) {
	b := newSite(t).signedIn("Grace", model.Instructor)
	call(b, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true})
	for _, c := range []struct{ task, input, output, keys string }{
		{"table", "ABA", "0 0 1", "0\t0\t1"},
		{"find-all", "ABA\nABABA", "2\n0 2", "0 2"},
	} {
		b.visit("/teach/new")
		b.choose("#task", c.task)
		b.fill("#title", c.task)
		b.fill("#input-0", c.input)
		b.click("[name=generate]")
		b.follow(`"Update the preview"`)
		b.has("#result-0 pre", "textContent", c.output)
		b.follow(`"Publish"`)
		b.follow(`"Solve by hand"`)
		b.answer(c.keys)
		b.see(verdict, "Correct")
	}
	b.follow(`"New input"`)
	b.reveal()
	b.see(verdict, "without credit")
	b.follow(`"Sign out"`)
	b.see(".site-user", "Sign in")
}

func TestOddPatternIsShownExactly(t *testing.T) {
	const pattern = " <script>é😀 "
	s := newSite(t)
	draft := apptest.TableDraft("odd", pattern)
	draft.Title = "<script>alert(1)</script>"
	draft.Tests[0] = authoring.TestDraft{Input: " " + pattern, Use: model.SampleTest}
	s.Problem(t, s.author, draft)
	b := s.visitor()
	b.start("odd", model.AnswerMode)
	b.has("h1", "textContent", draft.Title)
	b.has(".sample > :first-child pre", "innerText", " "+pattern)
	b.has(".sample .spaces", "textContent", "  | ")
	b.has("#answer .letter", "textContent", "␣|<|s|c|r|i|p|t|>|é|😀|␣")
	b.answer("0 0 0 0 0 0 0 0 0 0 0 1")
	b.see(verdict, "Correct")
}
