package judge

import (
	"strings"
	"testing"

	"kmpjudge/internal/model"
)

// obedientChecker ends with the exit code and the message that the output holds.
const obedientChecker = `import sys
given, output, answer = (open(name).read() for name in sys.argv[1:])
assert (given, answer) == ("input", "7 points 50")
code, message = output.split(" ", 1)
print(message, "secret", file=sys.stderr)
sys.exit(int(code))`

func TestATestlibCheckersEndings(t *testing.T) {
	t.Parallel()
	j := judgeFor(t, "python")
	request := CheckRequest{
		Checker: &model.Program{Language: "python", Source: obedientChecker, Protocol: model.TestlibProtocol},
		Test:    Test{Input: "input", Answer: "7 points 50"},
	}
	for output, want := range map[string]model.Verdict{
		"0 ok": model.Accepted, "1 wrong answer": model.WrongAnswer, "2 wrong output format": model.WrongAnswer,
		"3 FAIL": model.JudgeError, "42 ok": model.JudgeError, "7 points 50": model.Accepted,
		"7 points 1": model.WrongAnswer, "0 partially correct (0)": model.WrongAnswer,
	} {
		request.Output = output
		got, err := j.Check(t.Context(), request)
		if err != nil || got.Verdict != want || strings.Contains(got.Message, "secret") {
			t.Errorf("%s: got %+v, %v; want %s", output, got, err, want)
		}
	}
}
