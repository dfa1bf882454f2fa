package authoring

import (
	"fmt"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// DatasetNote tells the author what dataset mode gives away of a taskless problem. It is empty if that mode is off.
func (c ValidatedDraft) DatasetNote() string {
	problem, tests := c.Problem, c.testCases()
	if problem.HasTask() || !slices.Contains(problem.Modes, model.DatasetMode) || len(tests) == 0 {
		return ""
	}
	secret, datasets := len(model.SecretTests(tests)), len(model.ChooseDatasets(tests, nil))
	if datasets == 0 {
		return fmt.Sprintf("Dataset mode has nothing to hand out, because the problem has %s. It needs a secret test "+
			"whose answer has at most %d MiB.",
			phrase.Count(secret, "secret test", "secret tests"), model.MaxOutputBytes>>20)
	}
	if datasets == secret && problem.TakesPrograms() {
		return "Dataset mode gives away the input of the problem's only secret test, so a program could simply print " +
			"its answer. Add more secret tests, or turn dataset mode off."
	}
	return fmt.Sprintf("Dataset mode gives away the input of %d of the problem's %s, the same for everyone who "+
		"can open it. One right output solves the problem. A dataset's answer is shown only to a learner whose "+
		"program has passed every test. To keep all tests secret, turn dataset mode off.",
		datasets, phrase.Count(secret, "secret test", "secret tests"))
}
