package browsertest

import (
	"errors"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
)

func TestAProgramsPagesAreAccessibleAndFitAPhone(t *testing.T) {
	t.Parallel()
	j := apptest.NewJudge()
	a := newAuditor(newCodeSite(t, j))
	visitor, b := a.visitor(), a.signedIn("Ada", model.Learner)
	var job *apptest.Job
	sending := func(then func()) func(*tab) {
		return func(b *tab) {
			b.click(submit)
			job = j.Next(t)
			then()
		}
	}
	crashed := apptest.SkipsOverlapsReport()
	crashed.Verdict, crashed.Mistakes = model.RuntimeError, nil
	crashed.Counterexample.Got, crashed.Counterexample.Stderr = "", longTitle
	uncompiled := judge.Report{Verdict: model.CompileError, Message: "It did not compile.", Details: model.Details{
		CompilerOutput: longTitle, Diagnostics: []model.Diagnostic{{Line: 1, Message: longTitle}, {Message: "Somewhere"}},
	}}
	slow := judge.Report{
		Verdict: model.TimeLimit, Message: "It ran out of time.",
		Mistakes: []model.NamedMistake{{ID: "quadratic", Message: "It starts afresh."}},
	}

	a.walk([]stop{
		{"problem-programs", visitor, "/problems/search", "Open the editor", nil},
		{"code-visitor", visitor, editorPath, "Run and Submit need an account", (*tab).awaitEditor},
		{"code-textarea", visitor, "", "Run and Submit need an account", func(b *tab) {
			b.withoutBundle()
			b.openEditor()
		}},
		{"code-refused", b, editorPath, "The program is empty", func(b *tab) {
			b.awaitEditor()
			b.write(" ")
			b.click(submit)
		}},
		{"code-run", b, "", "only a run", func(b *tab) {
			b.write(longTitle)
			b.click(`"Run on an input of my own"`)
			b.click(`"Run"`)
		}},
		{"code-run-uncompiled", b, "", "Did not compile", func(b *tab) {
			b.write(apptest.Endless)
			b.click(`"Run"`)
			j.Next(t).End(uncompiled)
		}},
		{"code-queued", b, "", "Next in the queue", func(b *tab) {
			a.Send(t, a.author, "search", "ahead")
			job = j.Next(t)
			b.click(submit)
		}},
		{"code-testing", b, "", "Running test 2 of 2", func(*tab) {
			job.Accept()
			job = j.Next(t)
			job.Notify(judge.Update{Stage: judge.Testing, Done: 1, Total: 2})
		}},
		{"code-explaining", b, "", "Looking for a small input", func(*tab) { job.Explain() }},
		{"code-wrong", b, "", "12 ms", func(b *tab) {
			job.End(apptest.SkipsOverlapsReport())
			b.see(result, "See the right algorithm on this input")
			b.click(".test-results summary")
		}},
		{"code-two-mistakes", b, "", "40 small inputs", func(b *tab) {
			sending(func() { job.End(apptest.TwoMistakesReport()) })(b)
			b.see(result, "these mistakes at the same time")
			b.click(".test-results summary")
		}},
		{"code-crashed", b, "", "Error output", sending(func() { job.End(crashed) })},
		{"code-slow", b, "", "Needs too much time or memory", sending(func() { job.End(slow) })},
		{"code-uncompiled", b, "", longTitle, sending(func() {
			job.End(uncompiled)
			b.click(`"The compiler's full output"`)
		})},
		{"code-judge-error", b, "", "Judge it again", sending(func() {
			for range 2 {
				job.Fail(errors.New("the sandbox broke"))
				job = j.Next(t)
			}
			job.Fail(errors.New("the sandbox broke"))
		})},
		{"code-accepted", b, "", "See your progress", sending(func() { job.Accept() })},
		{"history-judging", b, "", "Being judged", sending(func() { b.visit("/submissions") })},
		{"submission-program", b, "", "See the right algorithm on this input", func(b *tab) {
			b.follow("tbody tr:first-child a")
			b.see(result, "Compiling")
			job.End(apptest.SkipsOverlapsReport())
			b.click(`"Show me where"`)
			b.see("#listing .marked", "line 1 sets k to 0")
		}},
	})
}
