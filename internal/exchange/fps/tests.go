package fps

import (
	"cmp"
	"fmt"
	"strings"

	"kmpjudge/internal/exchange/problemfile"
)

// readTests pairs as HUSTOJ does: by name where there is one, and otherwise the nth input with the nth output,
// wherever they stand. Some files have all the inputs first.
func (r *reader) readTests() {
	inputs, outputs := named(r.item.take("test_input")), named(r.item.take("test_output"))
	answers := map[string][]string{}
	for _, output := range outputs {
		answers[output.name] = append(answers[output.name], output.text)
	}
	for _, input := range inputs {
		waiting := answers[input.name]
		if len(waiting) == 0 {
			if waiting = []string{""}; len(r.item["spj"])+len(r.item["tpj"]) == 0 { // a checker may need no answer
				r.Errors.Add("The test_input %.80q has no test_output.", input.name)
			}
		}
		r.AddTest(input.name, input.text, waiting[0])
		answers[input.name] = waiting[1:]
	}
	for _, output := range outputs {
		if len(answers[output.name]) > 0 {
			r.Errors.Add("The test_output %.80q has no test_input.", output.name)
			delete(answers, output.name)
		}
	}
	r.readSamples()
	if len(r.Tests) == 0 {
		r.Errors.Add("This problem has no tests and no example. Export it again from the judge that has its tests.")
	}
}

func named(elements []element) []element {
	for i := range elements {
		elements[i].name = cmp.Or(elements[i].name, fmt.Sprintf("test%d", i+1))
	}
	return elements
}

func (r *reader) readSamples() {
	inputs, outputs := r.item.take("sample_input"), r.item.take("sample_output")
	if len(inputs) > problemfile.MaxExamples || len(outputs) > problemfile.MaxExamples {
		r.Errors.Add("There are more than %d examples, which is the limit.", problemfile.MaxExamples)
		return
	}
	for i := range max(len(inputs), len(outputs)) {
		switch input, answer := textAt(inputs, i), textAt(outputs, i); {
		case strings.TrimSpace(answer) != "":
			r.AddExample(input, answer)
		case strings.TrimSpace(input) != "":
			r.Note("Example %d has no output, so it is left out.", i+1)
		}
	}
}

func textAt(elements []element, i int) string {
	if i >= len(elements) {
		return ""
	}
	return elements[i].text
}
