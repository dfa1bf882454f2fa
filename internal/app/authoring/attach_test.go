package authoring_test

import (
	"slices"
	"strings"
	"testing"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// tasklessDraft takes inputs and answers in turn, with a slash for each line end.
func tasklessDraft(texts ...string) authoring.Draft {
	draft := apptest.CountDraft("")
	draft.Tests = nil
	for pair := range slices.Chunk(texts, 2) {
		lines := func(i int) string { return strings.ReplaceAll(pair[i], "/", "\n") + "\n" }
		draft.Tests = append(draft.Tests, authoring.TestDraft{Input: lines(0), Answer: new(lines(1))})
	}
	return draft
}

func TestTheTasksThatGiveEveryAnswerAreOffered(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	for name, c := range map[string]struct {
		tests []string
		want  string
	}{
		"CSES String Matching":  {[]string{"saippuakauppias/pp", "2", "aaaa/aa", "3", "a/b", "0"}, "count (order=text-first)"},
		"CSES Finding Borders":  {[]string{"abcababcab", "2 5", "ab", "", "aaaa", "1 2 3"}, "borders"},
		"Library Checker Z":     {[]string{"abcbcba", "7 0 0 0 0 0 1", "aaaaa", "5 4 3 2 1"}, "z-function (z0=n)"},
		"Luogu P3375":           {[]string{"ABABABC/ABA", "1/3/0 0 1", "AAAA/AA", "1/2/3/0 1"}, ""},
		"Kattis stringmatching": {[]string{"p/Popup/helo/Hello there!", "2 4/", "a/baa", "1 2"}, ""},
		"one wrong answer":      {[]string{"abcababcab", "2 5", "aaaa", "1 2 3", "abababababab", "2 4 6 8"}, ""},
		"one tiny test":         {[]string{"aaaa/aa", "3"}, ""},
		"every answer 0":        {[]string{"abc/d", "0", "abd/c", "0", "aaa/b", "0"}, ""},
		"no overlap": {
			[]string{"ab/abcab", "2/1 4", "c/abcab", "1/3"},
			"find-all (base=1, order=pattern-first); non-overlapping (base=1, order=pattern-first)",
		},
	} {
		slug := a.Problem(t, teacher, tasklessDraft(c.tests...)).Slug
		var labels []string
		choices := apptest.Must(a.Authoring.TaskOffer(t.Context(), teacher, slug))(t).Choices
		for _, choice := range choices {
			labels = append(labels, choice.Label())
		}
		if got := strings.Join(labels, "; "); got != c.want {
			t.Fatalf("%s: got %q, want %q", name, got, c.want)
		}
		_, err := a.Authoring.AttachTask(t.Context(), teacher, authoring.AttachRequest{Slug: slug})
		switch len(choices) {
		case 0:
			apptest.Refused(t, err, model.Conflict)
		case 1:
			apptest.OK(t, err)
		default:
			apptest.Refused(t, err, model.Invalid)
			mentions(t, choices[0].Unsettled, "also fit non-overlapping", "nothing to find", "overlap")
			apptest.Must(a.Authoring.AttachTask(t.Context(), teacher, authoring.AttachRequest{Slug: slug, Task: "find-all"}))(t)
		}
	}
}

func TestAttachingKeepsTheProblemAndTheSweepKeepsToItsTests(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	draft := apptest.CountDraft("old")
	draft.Flags, draft.Limits.CPUMillis = []string{"case_sensitive"}, 700
	draft.Solution = &model.Program{Language: "python", Source: "print(2)"}
	before := a.Problem(t, teacher, draft)
	offer := apptest.Must(a.Authoring.TaskOffer(t.Context(), teacher, "old"))(t)
	isOverlap := func(m task.Mistake) bool { return m.ID == "search-skips-overlaps" }
	if !slices.ContainsFunc(offer.Choices[0].CaughtBySweep, isOverlap) {
		t.Errorf("the offer is %+v", offer)
	}
	request := authoring.AttachRequest{Slug: "old", Revision: offer.Revision + 1}
	_, err := a.Authoring.AttachTask(t.Context(), teacher, request)
	apptest.Refused(t, err, model.Conflict)
	request.Revision = offer.Revision
	_, err = a.Authoring.AttachTask(t.Context(), a.User(t, "other", model.Instructor), request)
	apptest.Refused(t, err, model.Forbidden)

	after := apptest.Must(a.Authoring.AttachTask(t.Context(), teacher, request))(t)
	stored := apptest.Must(a.Authoring.Draft(t.Context(), teacher, "old"))(t)
	sameTest := func(a, b authoring.TestDraft) bool { return a.Input == b.Input && a.Use == b.Use }
	if after.ID != before.ID || after.Statement != before.Statement || after.Limits != before.Limits || !after.ByHand() ||
		!after.Published || !slices.EqualFunc(stored.Tests, draft.Tests, sameTest) || len(stored.Files) != 1 {
		t.Errorf("it became %+v", stored)
	}
	if len(after.Sweep) < 20 {
		t.Errorf("the sweep has %d inputs", len(after.Sweep))
	}
	for _, input := range after.Sweep {
		lines := strings.Fields(input)
		if strings.Trim(input, "saipukxyz\n") != "" || len(lines[0]) > 20 || len(lines[1]) > min(4, len(lines[0])-1) {
			t.Errorf("the sweep has %q, which is unlike the tests", input)
		}
	}
}
