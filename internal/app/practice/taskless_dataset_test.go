package practice_test

import (
	"bytes"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// twentyTests gives a draft 20 secret tests. The ten largest share an answer that can be guessed.
func twentyTests(d *authoring.Draft) {
	d.Tests, d.Explanation = d.Tests[:1], "Add them."
	for n := 1; n <= 20; n++ {
		answer := "NO\n"
		if n <= 10 {
			answer = fmt.Sprintln(n)
		}
		d.Tests = append(d.Tests, authoring.TestDraft{Input: strings.Repeat("1", n) + "\n", Answer: &answer})
	}
}

// datasetLengths asks for datasets again and again, and lists the numbers of digits in those that it gets.
func datasetLengths(t *testing.T, a *apptest.App, slug string, users ...model.User) []int {
	t.Helper()
	seen, request := map[int]bool{}, practice.StartRequest{Problem: slug, Mode: model.DatasetMode}
	for _, user := range users {
		for range model.MaxDatasets + 2 {
			seen[len(apptest.Must(a.Practice.Start(t.Context(), user, request))(t).Input)-1] = true
		}
	}
	return slices.Sorted(maps.Keys(seen))
}

func TestEveryoneGetsTheSameFewDatasetsAcrossEditsAndImports(t *testing.T) {
	t.Parallel()
	a, teacher, ada := withSum(t, nil, twentyTests)
	want := func(when, slug string, users ...model.User) {
		t.Helper()
		if got := datasetLengths(t, a, slug, users...); !slices.Equal(got, []int{8, 9, 10}) {
			t.Errorf("%s, the datasets have the lengths %v", when, got)
		}
	}
	file := apptest.OpenSQL(t, filepath.Join(a.DataDir, store.FileName))
	file.Do("UPDATE problems SET datasets = NULL")
	want("after an upgrade", "sum", ada, a.Guest(t).User, a.Guest(t).User)

	a.Revise(t, teacher, "sum", func(d *authoring.Draft) {
		d.Datasets = nil // as from a form
		d.Tests = append(d.Tests, authoring.TestDraft{Input: strings.Repeat("1", 50), Answer: new("50\n")})
		slices.Reverse(d.Tests)
	})
	want("after an edit", "sum", a.Guest(t).User)

	zip := apptest.Must(a.Authoring.Export(t.Context(), teacher, authoring.ExportRequest{Slug: "sum"}))(t).Zip
	report := apptest.Must(a.Authoring.Import(t.Context(), teacher, authoring.ImportRequest{
		Open: func() (archive.Archive, error) { return archive.ReadZip(bytes.NewReader(zip), int64(len(zip))) },
		Slug: "again", Publish: true,
	}))(t)
	want("after an import", "again", a.Guest(t).User)
	if notes := strings.Join(report.Notes, " "); !strings.Contains(notes, "3 of the problem's 21 secret tests") {
		t.Errorf("the import says %q", notes)
	}

	// An older version handed out other tests. Whoever has had their share gets no new one.
	file.Do(`UPDATE problems SET datasets = (SELECT json_group_array(input_hash) FROM test_cases
		WHERE problem_id = problems.id AND position < 3)`)
	want("past the cap", "sum", ada)
}

func TestOneRightOutputUnlocksNothing(t *testing.T) {
	t.Parallel()
	judge, ctx := apptest.NewJudge(), t.Context()
	a, _, ada := withSum(t, judge, func(d *authoring.Draft) { d.Explanation = "Add them." })
	start := func() int64 { return apptest.Must(a.Practice.Start(ctx, ada, sumDataset))(t).ID }
	explanation := func() string { return apptest.Must(a.Course.Statement(ctx, ada, "sum"))(t).Problem.Explanation }
	if got := apptest.Must(a.Practice.Submit(ctx, ada, start(), "Sum 3333"))(t); got.Verdict != model.Accepted {
		t.Fatalf("the verdict is %s", got.Verdict)
	}
	attempt := start()
	_, err := a.Practice.Reveal(ctx, ada, attempt)
	apptest.Refused(t, err, model.Forbidden)
	view := apptest.Must(a.Practice.AttemptView(ctx, ada, attempt))(t)
	if view.Answer+view.Attempt.Answer+explanation() != "" {
		t.Errorf("the view is %+v, and the explanation %q", view, explanation())
	}

	a.RunQueue(t, 1)
	program := a.Send(t, ada, "sum", "print()")
	judge.Next(t).Accept()
	a.Judged(t, ada, program.ID)
	view = apptest.Must(a.Practice.Reveal(ctx, ada, attempt))(t)
	if view.Answer != "Sum 3333\n" || explanation() == "" {
		t.Errorf("the answer is %q, and the explanation %q", view.Answer, explanation())
	}
	_, err = a.Practice.Start(ctx, ada, sumDataset)
	apptest.Refused(t, err, model.Conflict)
}

func TestTheOnlySecretTestIsStillADataset(t *testing.T) {
	t.Parallel()
	a, _, ada := withSum(t, nil, func(d *authoring.Draft) {
		d.Tests[2] = authoring.TestDraft{Input: "1 2\n", Answer: new("Sum 3\n")} // the sample again
	})
	if got := apptest.Must(a.Practice.Start(t.Context(), ada, sumDataset))(t).Input; got != "1111 2222\n" {
		t.Errorf("the dataset is %q", got)
	}
}
