package authoring_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/judge/toolchain/toolchaintest"
	"kmpjudge/internal/model"
)

// contestOf makes a Polygon problem with each of the given assets.
func contestOf(assets ...string) authoring.ImportRequest {
	var files []string
	for i, asset := range assets {
		folder := fmt.Sprintf("problems/%03d/", i)
		files = append(files, folder+"problem.xml", `<problem short-name="echo"><judging><testset name="tests">
			<test-count>1</test-count><input-path-pattern>%d</input-path-pattern></testset></judging>
			<assets>`+asset+`</assets></problem>`,
			folder+"1", fmt.Sprintln(i), folder+"1.a", fmt.Sprintln(i), folder+"statement-sections/english/legend.tex", "Echo.",
			folder+"check.py", "import sys\nsys.exit(open(sys.argv[2]).read() != open(sys.argv[3]).read())")
	}
	return opening(packageOf(files...))
}

func outcomes(report authoring.ImportReport) (all []string) {
	for _, one := range report.Several {
		all = append(all, fmt.Sprintf("%s earlier=%t %q", one.Problem.Slug, one.Earlier, one.Errors))
	}
	return all
}

func TestGoodProblemsAreImportedOnce(t *testing.T) {
	t.Parallel()
	a := apptest.New(t)
	ada, bob := a.Member(t, "Ada", model.Instructor), a.Member(t, "Bob", model.Instructor)
	importing := func(author model.User, request authoring.ImportRequest) []string {
		return outcomes(apptest.Must(a.Authoring.Import(t.Context(), author, request))(t))
	}
	mentions(t, importing(ada, contestOf("", "<interactor/>", "")),
		"echo earlier=false []", "interactive", "echo-2 earlier=false []")
	mentions(t, importing(ada, contestOf("", "", "")),
		"echo earlier=true []", "echo-3 earlier=false []", "echo-2 earlier=true []")
	mentions(t, importing(bob, contestOf("", "")), "echo-4 earlier=false []", "echo-5 earlier=false []")

	named := contestOf("", "")
	named.Slug = "week"
	mentions(t, importing(ada, named), "week-1 earlier=false []", "week-2 earlier=false []")
	mentions(t, importing(ada, named), "week-1 earlier=true []", "week-2 earlier=true []")

	refused := func(request authoring.ImportRequest) authoring.ImportReport {
		report, err := a.Authoring.Import(t.Context(), bob, request)
		if !errors.Is(err, authoring.ErrNotImported) {
			t.Errorf("got %v", err)
		}
		return report
	}
	mentions(t, outcomes(refused(named)), "address week-1", "address week-2")
	named.StartWithin = -time.Second
	mentions(t, outcomes(refused(named)), "no time left", "no time left")
	mentions(t, refused(contestOf(make([]string, problemfile.MaxProblems+5)...)).Errors, "more than 500 problems")
}

func TestAnEditKeepsTheCheckersProtocolUnlessItNamesOne(t *testing.T) {
	t.Parallel()
	toolchaintest.Need(t, "python")
	a := apptest.New(t)
	ada := a.Member(t, "Ada", model.Instructor)
	apptest.Must(a.Authoring.Import(t.Context(), ada, contestOf(`<checker><source path="check.py"/></checker>`)))(t)
	for _, c := range [][2]model.CheckerProtocol{{"", model.TestlibProtocol}, {model.KattisProtocol, ""}} {
		draft := apptest.Must(a.Authoring.Draft(t.Context(), ada, "echo"))(t)
		draft.Checker.Protocol = c[0]
		if got := apptest.Must(a.Authoring.Update(t.Context(), ada, "echo", draft))(t).Checker.Protocol; got != c[1] {
			t.Errorf("after %q the protocol is %q, want %q", c[0], got, c[1])
		}
	}
}
