package authoring

import (
	"fmt"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/text/plaintext"
)

// checkShown returns what is stored of the texts that stand in for a sample's own. It is nil if there are none.
func checkShown(given *model.ShownTexts) (shown *model.ShownTexts, message string) {
	if !given.HidesInput() && !given.HidesAnswer() {
		return nil, ""
	}
	decode := func(text *string) *string {
		if text == nil {
			return nil
		}
		decoded, err := plaintext.Decode([]byte(*text))
		if err != nil {
			message = fmt.Sprintf("In the text that is shown for it, %v.", err)
		}
		return &decoded
	}
	shown = &model.ShownTexts{Input: decode(given.Input), Output: decode(given.Output)}
	shown.Valid = given.Valid && given.HidesAnswer()
	return shown, message
}

// keepShown gives the tests of an edit the shown texts of the stored samples with their inputs, unless they bring
// their own. An edit that leaves those texts out would otherwise show learners a checker's private answer.
func keepShown(db store.Reader, problem model.Problem, tests []TestDraft) ([]TestDraft, error) {
	samples, err := db.TestCases(problem.ID, model.SampleTest)
	tests = slices.Clone(tests)
	for _, sample := range samples {
		for i, test := range tests {
			if test.Shown == nil && test.Use == model.SampleTest && test.Input == sample.Input {
				tests[i].Shown = sample.Shown
			}
		}
	}
	return tests, err
}
