package dmoj

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"path"
	"reflect"
	"slices"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
)

// knownKeys are read, or else make no difference to whether a program passes every test.
var knownKeys = strings.Fields(`archive test_cases pretest_test_cases batched in out checker binary_data
	generator generator_args generator_in symlinks file_io interactive custom_judge signature_grader output_only
	points dependencies short_circuit output_prefix_length unbuffered`)

// inherit returns a test's or a batch's settings over those of what holds it, as DMOJ looks keys up.
func (r *reader) inherit(parent problemfile.Settings, value any) problemfile.Settings {
	config := problemfile.Settings{}
	maps.Copy(config, parent)
	for key, value := range problemfile.SettingsOf(value) {
		switch key = strings.ReplaceAll(key, "-", "_"); {
		case slices.Contains(knownKeys, key):
			config[key] = value
		case strings.HasSuffix(key, "+"):
			r.refuse("init.yml has Python code under a key that ends with +, and such code is never run. " +
				"Write the values themselves.")
		default:
			r.unused[key] = true
		}
	}
	return config
}

// refuse adds an error once, however many tests have it.
func (r *reader) refuse(message string) {
	if !slices.Contains(r.Errors, message) {
		r.Errors = append(r.Errors, message)
	}
}

// readTests puts the pretests first, as DMOJ does. They stay secret, as they are there.
func (r *reader) readTests(config problemfile.Settings) {
	listed := config.Take("test_cases")
	cases, isList := listed.([]any)
	if !isList && len(r.Errors) == 0 {
		cases = r.matchCases(problemfile.SettingsOf(listed))
	}
	var tests []problemfile.Settings
	for _, value := range slices.Concat(problemfile.Items(config.Take("pretest_test_cases")), cases) {
		test := r.inherit(config, value)
		batch, isBatch := test.Take("batched").([]any)
		if !isBatch {
			tests = append(tests, test)
		}
		for _, value := range batch {
			tests = append(tests, r.inherit(test, value))
		}
	}
	if len(tests) == 0 {
		if len(r.Errors) == 0 {
			r.Errors.Add("There are no tests. List them under test_cases in init.yml, like {in: 1.in, out: 1.out}.")
		}
		return
	}
	seen := map[[2]string]bool{}
	for i, test := range tests {
		in, out := problemfile.Scalar(test["in"]), problemfile.Scalar(test["out"])
		if !reflect.DeepEqual(test["checker"], tests[0]["checker"]) {
			r.refuse("The tests have different checkers, and only one is supported. Name one at the top of init.yml.")
		}
		if r.canRun(test, in, out) && !seen[[2]string{in, out}] { // batches often share tests
			seen[[2]string{in, out}] = true
			r.AddTest(cmp.Or(in, fmt.Sprint(i+1)), r.testFile(test, in), r.testFile(test, out))
		}
	}
	r.readChecker(tests[0]["checker"])
	if len(tests) > 1 {
		r.NoteScores()
	}
}

func (r *reader) canRun(test problemfile.Settings, in, out string) bool {
	switch {
	case test["batched"] != nil:
		r.refuse("init.yml has a batch inside a batch, which DMOJ does not allow either.")
	case problemfile.IsSet(test["generator"]) && (in == "" || out == ""):
		r.refuse("The tests are made by a generator, which is not run here. " +
			"Run it yourself, save each input and answer as a file, and name them with in and out in init.yml.")
	case problemfile.IsSet(test["symlinks"]) || problemfile.IsSet(test["file_io"]):
		r.refuse("A program must open files in this problem (symlinks or file_io), which is not supported. " +
			"Remove that key from init.yml, and ask for standard input and output in the statement.")
	case out == "" && !strings.Contains(checkerName(test["checker"]), ".") && checkerName(test["checker"]) != "bridged":
		r.refuse("A test has no answer. Write it in init.yml like {in: 1.in, out: 1.out}.")
	default:
		return true
	}
	return false
}

// testFile ends a file's last line, as DMOJ does for all but binary data.
func (r *reader) testFile(test problemfile.Settings, name string) string {
	if name == "" {
		return ""
	}
	name = path.Clean(name)
	text := r.Text(name)
	if problemfile.IsSet(test["binary_data"]) {
		if bytes.ContainsRune(r.Bytes(name), '\r') {
			r.refuse("The tests must be kept byte for byte (binary_data), but here every line end becomes LF. " +
				"Remove binary_data from init.yml if that does no harm.")
		}
		return text
	}
	if r.ended[name] == "" {
		r.ended[name] = problemfile.WithLineEnd(text)
	}
	return r.ended[name]
}
