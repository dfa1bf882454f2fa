package hydro

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// readTests takes the listed tests, or else those that Hydro would find by their names.
func (r *reader) readTests(config problemfile.Settings) {
	subtasks := problemfile.Items(config.Take("subtasks"))
	if len(subtasks) > 0 {
		r.NoteScores()
	}
	if cases := config.Take("cases"); problemfile.IsSet(cases) {
		subtasks = []any{map[string]any{"cases": cases}}
	}
	hasCases := func(subtask any) bool { return problemfile.IsSet(problemfile.SettingsOf(subtask)["cases"]) }
	if !slices.ContainsFunc(subtasks, hasCases) {
		subtasks = append(subtasks, map[string]any{"cases": r.findCases()})
	}
	time, memory := config.Take("time"), config.Take("memory")
	limits, seen := map[model.Limits]bool{}, map[[2]string]bool{}
	addLimits := func(own, group problemfile.Settings) {
		limits[model.Limits{
			CPUMillis: r.limit("time", timeUnits, own["time"], group["time"], time, "1s"),
			MemoryMiB: r.limit("memory", memoryUnits, own["memory"], group["memory"], memory, "256m"),
		}] = true
	}
	for _, value := range subtasks {
		subtask := problemfile.SettingsOf(value)
		cases := problemfile.Items(subtask["cases"])
		if problemfile.Scalar(subtask["type"]) == "max" && len(cases) > 1 {
			r.Errors.Add("A subtask has the type max, so passing one of its tests is enough. " +
				"Here a program must pass every test. Change the type to min in config.yaml if that is right.")
		}
		if len(cases) == 0 {
			addLimits(nil, subtask)
		}
		for _, value := range cases {
			test := problemfile.SettingsOf(value)
			addLimits(test, subtask)
			files := [2]string{problemfile.Scalar(test["input"]), problemfile.Scalar(test["output"])}
			if files == [2]string{} || files[1] == "" && config["checker"] == nil {
				r.Errors.Add("A test in config.yaml has no output. Write it like {input: 1.in, output: 1.out}.")
				return
			} else if !seen[files] { // subtasks often share tests
				r.AddTest(files[0], r.testFile(files[0]), r.testFile(files[1]))
			}
			seen[files] = true
		}
	}
	r.useLargest(limits)
}

func (r *reader) testFile(name string) string {
	if name == "" || name == "/dev/null" {
		return ""
	}
	return r.Text(testsFolder + path.Clean(name))
}

func (r *reader) useLargest(limits map[model.Limits]bool) {
	largest := &r.Problem.Limits
	for own := range limits {
		largest.CPUMillis = max(largest.CPUMillis, own.CPUMillis)
		largest.MemoryMiB = max(largest.MemoryMiB, own.MemoryMiB)
	}
	if len(limits) > 1 {
		r.Note("The tests have different limits. Here every test gets the largest: %d ms and %d MiB.",
			largest.CPUMillis, largest.MemoryMiB)
	}
}

// pairings are Hydro's patterns for the name of an input, each with the names that its answer may have.
var pairings = []struct {
	input   *regexp.Regexp
	answers []string
}{
	{
		regexp.MustCompile(`^(.*[0-9])\.(?:in|IN|txt|TXT|in\.txt|IN\.TXT)$`),
		strings.Fields("$1.out $1.OUT $1.out.txt $1.OUT.TXT $1.ans $1.ANS $1.ans.txt $1.ANS.TXT $1.txt"),
	},
	{regexp.MustCompile(`^(\D*)\.(?:in|IN)([0-9]+)$`), []string{"$1.ou$2", "$1.out$2", "$1.OU$2", "$1.OUT$2"}},
	{regexp.MustCompile(`^([0-9]+[-_].*)\.(?:in|IN)$`), []string{"$1.out", "$1.ans", "$1.OUT", "$1.ANS"}},
}

var inputToOutput = strings.NewReplacer("input", "output", "INPUT", "OUTPUT")

// findCases pairs the files as Hydro does. As there, an input with no answer is not a test.
func (r *reader) findCases() (cases []any) {
	for _, file := range slices.SortedStableFunc(slices.Values(r.Unread(testsFolder)), archive.CompareNames) {
		input := strings.TrimPrefix(file, testsFolder)
		if answer := r.answerOf(input); answer != "" {
			cases = append(cases, map[string]any{"input": input, "output": answer})
		}
	}
	return cases
}

func (r *reader) answerOf(input string) string {
	for _, pairing := range pairings {
		if !pairing.input.MatchString(input) {
			continue
		}
		for _, template := range pairing.answers {
			plain := pairing.input.ReplaceAllString(input, template)
			// 1.txt is no answer to 1.in, but output1.txt is one to input1.txt.
			if template != "$1.txt" && r.Has(testsFolder+plain) {
				return plain
			}
			if renamed := inputToOutput.Replace(plain); renamed != plain && r.Has(testsFolder+renamed) {
				return renamed
			}
		}
	}
	return ""
}
