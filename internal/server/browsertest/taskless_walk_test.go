package browsertest

import (
	"archive/zip"
	"bytes"
	"io"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/model"
)

func zipOfOneTest(t *testing.T, input, answer string) []byte {
	t.Helper()
	var packed bytes.Buffer
	writer := zip.NewWriter(&packed)
	for name, content := range map[string]string{"week-3.in": input, "week-3.ans": answer} {
		apptest.Must(io.WriteString(apptest.Must(writer.Create(name))(t), content))(t)
	}
	apptest.OK(t, writer.Close())
	return packed.Bytes()
}

func TestWritingATasklessProblemIsAccessibleAndFitsAPhone(t *testing.T) {
	t.Parallel()
	a := newAuditor(newSiteWith(t, realJudge(t, "python")))
	a.RunQueue(t, 1)
	b := a.signedIn("Grace", model.Instructor)
	a.walk([]stop{
		{"taskless-form", b, "/teach/new", "ValueError", func(b *tab) {
			b.choose("#task", "")
			b.fill("#title", "Add")
			b.fill("#statement", "Print the sum of two numbers.")
			b.click(`[name=modes][value=code]`)
			b.click(`"Model solution"`)
			b.fill("#solution", "print(sum(map(int, input().split())))")
			b.fill("#input-0", "1 two")
			b.see("#result-0", "when you save")
			b.upload("#zip", zipOfOneTest(t, "20 22\r\n", "42\r\n"))
			b.follow(`"Publish"`)
		}},
		{"taskless-run", b, "", "only a run", func(b *tab) {
			b.fill("#input-0", "1 2")
			b.choose("#test-0 select", "sample")
			b.see("#dataset-note", "only secret test")
			b.fill("#input-2", "3 4")
			b.see("#dataset-note", "1 of the problem's 2 secret tests")
			b.follow(`"Publish"`)
			b.follow(`"Get a dataset"`)
			b.see("main", "20 22")
			b.fill("#output", "42")
			b.follow(check)
			b.see("#verdict", "Correct")
			b.visit("/problems/add/code")
			b.awaitEditor()
			b.useLanguage("python")
			b.write("print(3)")
			b.click(submit)
			b.see(result, "On test 2 your program gave a wrong answer")
			b.click(`"Run on an input of my own"`)
			b.fill("[name=input]", "not numbers")
			b.click(`"Run"`)
		}},
		{"test-strength", b, "/teach/new", "and still pass", func(b *tab) {
			b.choose("#task", "table")
			b.fill("#input-0", "abc")
			b.see("#strength", "and still pass")
			b.upload("#zip", zipOfOneTest(t, "ababaa", "-1 0 0 1 2 3"))
			b.follow(`"Add its tests"`)
			b.see("main", "disagrees with the reference solver")
		}},
	})
	b.follow(`"Add inputs that catch them"`)
	b.see("#strength", "catch every known mistake")
}
