package formats_test

import (
	"testing"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/toolchain/toolchaintest"
	"kmpjudge/internal/model"
)

func TestMain(m *testing.M) { toolchaintest.Main(m) }

func TestImportedCheckersInTheSandbox(t *testing.T) {
	toolchaintest.Need(t, "python")
	j := judge.New(toolchaintest.Host(t))
	dmoj := func(checker string) problemfile.Result {
		return dmojWith("checker: "+checker+dmojCases).problem(t, "DMOJ")
	}
	hydro := func(config string) problemfile.Result {
		return hydroFolder.with(folder{
			hydroConfig: config, "testdata/c.py": "import sys\nassert open(sys.argv[3]).read() in open(sys.argv[2]).read()",
		}).problem(t, "Hydro")
	}
	for _, c := range []struct {
		problem      problemfile.Result
		right, wrong string
	}{
		{dmoj("sorted"), "c\n\na  b", "b a\nc\n"},
		{dmoj("{name: sorted, args: {split_on: whitespace}}"), "c b\na", "c b A"},
		{dmoj("rstripped"), "a b \nc\n", "a b\nc\n\n"},
		{dmoj("linecount"), " a b\n\nc", "a  b\nc\n"},
		{dmoj("easy"), "CBA", "abcc"},
		{hydro("checker_type: strict"), "a b\r\nc", "a b \nc\n"},
		{hydro("checker_type: hustoj\nchecker: c.py"), "a b", "a b\nc\nd"},
	} {
		for output, want := range map[string]model.Verdict{c.right: model.Accepted, c.wrong: model.WrongAnswer} {
			got, err := j.Check(t.Context(), judge.CheckRequest{
				Checker: c.problem.Problem.Checker, Test: judge.Test{Answer: "a b\nc\n"}, Output: output,
			})
			if err != nil || got.Verdict != want {
				t.Errorf("%q for %q: got %+v, %v, want %s", output, c.problem.Notes, got, err, want)
			}
		}
	}
}
