package archive

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"kmpjudge/internal/text/plaintext"
)

// Test is an input with its answer, both as UTF-8 with LF line ends.
type Test struct {
	// Name is the input's path without its extension, such as "big/07".
	Name          string
	Input, Answer string
	// HasAnswer tells an empty answer from none.
	HasAnswer bool
	// Sample is set for a test whose folder or name begins with "sample" or "example".
	Sample bool
}

// Answers says whether an archive of tests must have answers.
type Answers bool

// An archive that has an answer for one input needs one for each, even where answers are optional.
const (
	AnswersOptional Answers = false
	AnswersRequired Answers = true
)

var sampleName = regexp.MustCompile(`(?i)(^|/)(sample|example)s?([^\pL]|$)`)

// Tests pairs inputs with answers, in natural order: 1, 2, 10. It also lists the files that are neither,
// such as a README or a program. Any error is an ErrorList.
func (a Archive) Tests(answers Answers) (tests []Test, skipped []string, err error) {
	paths := a.Paths()
	slices.SortStableFunc(paths, CompareNames)
	var inputs, outputs []testFile
	for _, name := range paths {
		switch file := classify(name); file.role {
		case inputRole:
			inputs = append(inputs, file)
		case answerRole:
			outputs = append(outputs, file)
		default:
			skipped = append(skipped, name)
		}
	}
	var errs ErrorList
	answerOf, unpaired := pair(inputs, outputs)
	for _, input := range inputs {
		test := Test{Name: input.name, Input: a.Text(input.path, &errs)}
		test.Sample = sampleName.MatchString(path.Base(a.Root) + "/" + input.path)
		if answer, ok := answerOf[input.path]; ok {
			test.Answer, test.HasAnswer = a.Text(answer, &errs), true
		} else if answers == AnswersRequired || len(outputs) > 0 {
			errs.Add("%s has no answer.", input.path)
		}
		tests = append(tests, test)
	}
	for _, answer := range unpaired {
		errs.Add("%s is an answer with no input. Add its input, or remove the file.", answer.path)
	}
	if len(inputs) == 0 {
		errs.Add("There are no inputs. Name them like 1.in or input01.txt.")
	}
	if len(errs) > 0 {
		return nil, nil, errs
	}
	return tests, skipped, nil
}

// Text returns a file as UTF-8 with LF line ends, or adds to errs why it cannot.
func (a Archive) Text(name string, errs *ErrorList) string {
	text, err := plaintext.Decode(a.Files[name])
	if err != nil {
		errs.Add("%s: %v.", name, err)
	}
	return text
}

var digitsOrNot = regexp.MustCompile(`[0-9]+|[^0-9]+`)

// CompareNames orders numbers by their value, and letters without regard to case.
func CompareNames(a, b string) int {
	parts := func(s string) []string { return digitsOrNot.FindAllString(strings.ToLower(s), -1) }
	return slices.CompareFunc(parts(a), parts(b), func(a, b string) int {
		if isDigit(a[0]) && isDigit(b[0]) {
			a, b = strings.TrimLeft(a, "0"), strings.TrimLeft(b, "0")
			if len(a) != len(b) {
				return len(a) - len(b)
			}
		}
		return strings.Compare(a, b)
	})
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
