package polygon

import (
	"fmt"
	"strings"

	"kmpjudge/internal/model"
)

// readExamples finds the texts that the author gave the statement in place of a sample's own. The statement's notes
// explain those, and a test's answer may be meant only for the checker.
func (r *reader) readExamples(language string) {
	example := func(name, own string) *string {
		for _, folder := range sectionFolders(language) {
			if !r.has(folder + "/" + name) {
				continue
			}
			if text := r.source(folder+"/"+name, language); strings.TrimSpace(text) != strings.TrimSpace(own) {
				return &text
			}
			break
		}
		return nil
	}
	number := 0
	for i, test := range r.Tests {
		if test.Use != model.SampleTest {
			continue
		}
		number++
		name := fmt.Sprintf("example.%02d", number)
		shown := model.ShownTexts{Input: example(name, test.Input), Output: example(name+".a", test.Answer)}
		if shown != (model.ShownTexts{}) {
			r.Tests[i].Shown = &shown
			r.Note("The sample %s is shown as in the statement's %s, which differs from the test.", test.Name, name)
		}
	}
}
