package authoring_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

func newAuthor(t *testing.T) (*apptest.App, model.User) {
	t.Helper()
	a := apptest.New(t)
	return a, a.Member(t, "teacher", model.Instructor)
}

func TestEveryErrorIsReportedAtOnce(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	a.Problem(t, teacher, apptest.TableDraft("taken"))
	long := strings.Repeat("AB", 5000)
	for want, draft := range map[string]authoring.Draft{
		"modes statement tests title": {},
		"modes task title":            {Task: "none"},
		"modes options slug statement title topic": {
			Slug: "Not a slug", Title: long, Statement: strings.Repeat(long, 7), Topic: "none",
			Task: "table", Options: map[string]string{"convention": "mine"}, Modes: []model.Mode{"telepathy"},
		},
		"slug statement tests title": {
			Slug: "taken", Title: "caf\xe9", Statement: "a\x00b", Task: "table", Modes: model.Modes(),
			Tests: make([]authoring.TestDraft, authoring.MaxTests+1),
		},
		"tests[1] tests[2] tests[3] tests[4]": {
			Title: "Tests", Task: "table", Modes: model.Modes(), Tests: []authoring.TestDraft{
				{Input: "ABAB"}, {Input: "A\xff"}, {Input: long, Use: model.ByHandTest},
				{Input: long, Use: model.SampleTest}, {Input: "ABAB", Use: "decoration"},
			},
		},
	} {
		_, err := a.Authoring.Create(t.Context(), teacher, draft)
		got := strings.Join(slices.Sorted(maps.Keys(apptest.Refused(t, err, model.Invalid).Fields)), " ")
		if got != want {
			t.Errorf("errors in %q, want %q", got, want)
		}
	}
	if problems := apptest.Must(a.Course.Problems(t.Context(), teacher))(t); len(problems) != 1 {
		t.Errorf("%d invalid drafts were stored", len(problems)-1)
	}
}

func TestSlugComesFromTheTitle(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	for _, c := range [][2]string{
		{"Knuth’s café: week 3", "knuths-cafe-week-3"},
		{"Knuth's Cafe, week 3", "knuths-cafe-week-3-2"},
		{"前缀函数", "problem"},
		{strings.Repeat("a", 120), strings.Repeat("a", 72)},
	} {
		draft := apptest.TableDraft("")
		draft.Title = c[0]
		if got := a.Problem(t, teacher, draft).Slug; got != c[1] {
			t.Errorf("%q gives %q, want %q", c[0], got, c[1])
		}
	}
	_, err := a.Authoring.Create(t.Context(), teacher, apptest.TableDraft("problem"))
	apptest.Refused(t, err, model.Conflict)
}

func TestGeneratorsSupplyMissingTests(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	draft := apptest.TableDraft("table")
	draft.Tests = nil
	uses := map[model.TestUse]int{}
	for _, test := range apptest.Must(a.Authoring.Preview(teacher, draft))(t).Tests {
		uses[test.Use]++
	}
	if uses[model.SampleTest] != 1 || uses[model.SecretTest] < 10 || uses[model.ByHandTest] != 0 {
		t.Errorf("got %v", uses)
	}
}

func TestDraftComesBackAsItWasSaved(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	draft := authoring.Draft{
		Slug: "next", Title: "Next", Statement: "Build *next*.",
		Task: "table", Options: map[string]string{"convention": "next"},
		Modes:  []model.Mode{model.AnswerMode},
		Limits: model.Limits{CPUMillis: 500, MemoryMiB: 64}, Generate: true, Revision: 1,
		StatementFormat: model.MarkdownStatement, Files: []model.ProblemFile{}, Audience: model.Classes,
		Tests: []authoring.TestDraft{
			{Input: " añana \n", Use: model.ByHandTest}, {Input: "AB\n", Use: model.SecretTest},
		},
	}
	a.Problem(t, teacher, draft)
	if diff := cmp.Diff(draft, apptest.Must(a.Authoring.Draft(t.Context(), teacher, "next"))(t)); diff != "" {
		t.Error(diff)
	}
}

func TestVersionChangesOnlyWithWhatDecidesAVerdict(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	version := func(title, convention, input string) string {
		draft := apptest.TableDraft("table", input)
		draft.Title = title
		if convention != "" {
			draft.Options = map[string]string{"convention": convention}
		}
		return apptest.Must(a.Authoring.Preview(teacher, draft))(t).Problem.Version
	}
	base := version("Table", "", "ABAB")
	if version("Renamed", " Prefix", "ABAB\r\n") != base {
		t.Error("the same question has another version")
	}
	if version("Table", "shifted", "ABAB") == base || version("Table", "", "ABBA") == base {
		t.Error("another question has the same version")
	}
}

func TestOneOfSeveralEditsOfARevisionWins(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	created := a.Problem(t, teacher, apptest.TableDraft("table"))
	inputs, winner := []string{"AA\n", "BB\n", "CC\n", "DD\n"}, 0
	failures := apptest.Together(len(inputs), func(i int) error {
		draft := apptest.TableDraft("table", inputs[i])
		draft.Revision = created.Revision
		_, err := a.Authoring.Update(t.Context(), teacher, "table", draft)
		if err == nil {
			winner = i
		}
		return err
	})
	for _, err := range failures {
		apptest.Refused(t, err, model.Conflict)
	}
	stored := apptest.Must(a.Authoring.Draft(t.Context(), teacher, "table"))(t)
	if len(failures) != 3 || stored.Revision != 2 || len(stored.Tests) != 2 || stored.Tests[1].Input != inputs[winner] {
		t.Errorf("%d edits failed, and left %+v", len(failures), stored)
	}
}

func TestOnlyTheAuthorOrAnAdminEdits(t *testing.T) {
	t.Parallel()
	a, teacher := newAuthor(t)
	ctx, draft := t.Context(), apptest.TableDraft("table")
	draft.Revision = a.Problem(t, teacher, draft).Revision
	learner := a.Member(t, "ada", model.Learner)
	for user, code := range map[model.User]model.Code{
		{}: model.Unauthenticated, learner: model.Forbidden,
		a.Member(t, "colleague", model.Instructor): model.Forbidden,
	} {
		_, err := a.Authoring.Draft(ctx, user, "table")
		apptest.Refused(t, err, code)
		_, err = a.Authoring.Update(ctx, user, "table", draft)
		apptest.Refused(t, err, code)
	}
	_, err := a.Authoring.Create(ctx, learner, apptest.TableDraft("mine"))
	apptest.Refused(t, err, model.Forbidden)
	edited := apptest.Must(a.Authoring.Update(ctx, a.Member(t, "root", model.Admin), "table", draft))(t)
	if *edited.AuthorID != teacher.ID {
		t.Error("an admin's edit took the problem from its author")
	}
}
