package classroom

import (
	"errors"
	"html"
	"io/fs"
	"regexp"
	"slices"

	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
	"kmpjudge/internal/task/starter"
	"kmpjudge/problems"
)

// maxGivenBytes bounds the text that is discounted. The built-in lessons have about 64 KB.
const maxGivenBytes = 2 << 20

var htmlTag = regexp.MustCompile(`<[^<>]*>`)

// givenTexts is all that the site offers a learner to write a program from, the most relevant first.
// Two programs that take the same part from it share nothing.
func givenTexts(db store.Reader, problemID int64) ([]string, error) {
	problem, err := db.ProblemByID(problemID)
	if err != nil {
		return nil, err
	}
	statement := problem.Statement
	if problem.StatementFormat == model.HTMLStatement {
		statement = html.UnescapeString(htmlTag.ReplaceAllString(statement, ""))
	}
	starters, startersErr := startersOf(problem)
	listings, listingsErr := shippedListings()
	attached, attachedErr := attachedPrograms(db, problemID)
	lessons, lessonsErr := db.PublishedLessons()
	texts := slices.Concat(starters, listings, []string{statement, problem.Explanation}, problem.Hints, attached, lessons)
	room := maxGivenBytes
	for i, text := range texts {
		texts[i] = text[:min(len(text), room)]
		room -= len(texts[i])
	}
	return texts, errors.Join(startersErr, listingsErr, attachedErr, lessonsErr)
}

func startersOf(problem model.Problem) (sources []string, err error) {
	sourceIn := starter.Plain
	if problem.HasTask() {
		exercise, err := task.New(problem.Task, problem.Options)
		if err != nil {
			return nil, err
		}
		sourceIn = func(language string) string { return starter.For(exercise, language) }
	}
	for _, language := range toolchain.Languages() {
		sources = append(sources, sourceIn(language.ID))
	}
	return sources, nil
}

// shippedListings reads the programs that lessons and statements show by name.
func shippedListings() (sources []string, err error) {
	paths, err := fs.Glob(problems.Files, "listings/*/*")
	for _, path := range paths {
		source, err := fs.ReadFile(problems.Files, path)
		if err != nil {
			return nil, err
		}
		sources = append(sources, string(source))
	}
	return sources, err
}

// attachedPrograms reads the source files that learners can download from a problem.
func attachedPrograms(db store.Reader, problemID int64) (sources []string, err error) {
	paths, err := db.ProblemFilePaths(problemID)
	for _, path := range paths {
		if _, isSource := toolchain.Languages().ForFile(path); !isSource || !model.IsPublicFile(path) {
			continue
		}
		file, err := db.ProblemFile(problemID, path)
		if err != nil {
			return nil, err
		}
		sources = append(sources, string(file.Content))
	}
	return sources, err
}
