package classroom

import (
	"slices"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// AssignTemplate adds an assignment that opens now and has no due time. It leaves out the problems on which learners
// can no longer earn points, and fails with NotFound if that is all of them.
// The caller answers for the class's right to the template's class-only problems.
func AssignTemplate(tx store.Tx, classID int64, t model.Template, now time.Time) (model.Assignment, error) {
	class, err := tx.Class(classID)
	if err != nil {
		return model.Assignment{}, err
	}
	blank, err := blankAssignment(tx.Reader, class)
	if err != nil {
		return blank, err
	}
	problems, err := tx.Problems()
	if err != nil {
		return blank, err
	}
	draft := Draft{
		Title: t.Title, Instructions: t.Instructions, NoDue: true, Late: t.Late, Tries: t.Tries, Minutes: t.Minutes,
		PartialCredit: t.PartialCredit, Modes: t.Modes, Withheld: t.Withheld,
	}
	for _, wanted := range t.Problems {
		i := slices.IndexFunc(problems, func(p model.Problem) bool { return p.ID == wanted.ID })
		if i >= 0 && problems[i].Published && (model.Assignment{Modes: t.Modes}).AcceptsAnyModeOf(problems[i]) {
			draft.Problems = append(draft.Problems, DraftProblem{problems[i].Slug, wanted.Points})
		}
	}
	if len(draft.Problems) == 0 {
		return blank, model.NoSuch("problem")
	}
	assignment, err := draft.checkAmong(problems, nil, blank, now)
	if err != nil {
		return blank, err
	}
	assignment.Revision++
	err = tx.SaveAssignment(&assignment)
	return assignment, err
}

// NewTemplate checks a choice of problems, and gives it the settings of a new assignment.
func NewTemplate(title string, problems []model.Problem) (model.Template, error) {
	errs := model.FieldErrors{}
	template := model.Template{
		Title: checkName(errs, "title", title, "Please give the assignment a title."),
		Modes: model.Modes(), Withheld: model.DefaultWithheld(),
	}
	checkProblemCount(errs, len(problems))
	for _, problem := range problems {
		template.Problems = append(template.Problems, model.TemplateProblem{ID: problem.ID, Points: DefaultPoints})
	}
	return template, errs.Err()
}

// FitTitle makes any text, such as the title of a link in an LMS, fit to be an assignment's title. It may be empty.
func FitTitle(text string) string { return fitLine(text, maxNameLetters) }
