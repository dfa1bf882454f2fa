package authoring

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/model"
)

// RequestImportTime is an [ImportRequest]'s StartWithin for an HTTP request. With prepareTime for the last problem, the
// import ends before the request times out.
const RequestImportTime = 50 * time.Second

// All lists the report of each problem in the file.
func (r ImportReport) All() []ImportReport {
	if len(r.Several) > 0 {
		return r.Several
	}
	return []ImportReport{r}
}

// Summary says in whole sentences what became of a file of several problems.
func (r ImportReport) Summary() string {
	var stored, earlier, failed int
	for _, one := range r.Several {
		switch {
		case len(one.Errors) > 0:
			failed++
		case one.Earlier:
			earlier++
		default:
			stored++
		}
	}
	summary := fmt.Sprintf("This %s file has %d problems. Imported now: %d. Imported before: %d. Not imported: %d.",
		r.Format, len(r.Several), stored, earlier, failed)
	if failed > 0 && failed < len(r.Several) {
		summary += " You can fix the errors and import the whole file again: problems that you already have are skipped."
	}
	return summary
}

// importSeveral stores the problems that have no errors. It fails only if all of them have some.
func (s *Service) importSeveral(
	ctx context.Context, author model.User, request ImportRequest, problems []problemfile.Result,
) (report ImportReport, err error) {
	if len(problems) > problemfile.MaxProblems {
		report.Errors = []string{fmt.Sprintf("The file has more than %d problems, which is the limit for one import. "+
			"Split it into smaller files.", problemfile.MaxProblems)}
		return report, ErrNotImported
	}
	start, prefix := time.Now(), strings.TrimSpace(request.Slug)
	var outcome error = ErrNotImported
	for i, problem := range problems {
		if prefix != "" {
			request.Slug = fmt.Sprintf("%s-%d", prefix, i+1)
		}
		one := ImportReport{Title: problem.Problem.Title, Errors: []string{
			"There was no time left for this problem. Import the same file again to go on from here.",
		}}
		if request.StartWithin == 0 || time.Since(start) < request.StartWithin {
			one, err = s.importOne(ctx, author, request, problem, true)
		}
		if model.Is(err, model.Unavailable) || model.Is(err, model.Conflict) {
			one.Errors = append(one.Errors, err.Error())
		} else if err != nil && !errors.Is(err, ErrNotImported) {
			return report, err
		}
		if len(one.Errors) == 0 {
			outcome = nil
		}
		report.Several, err = append(report.Several, one), nil
	}
	return report, outcome
}

// isSameProblem reports whether a stored problem is the author's, with the draft's title, tests, limits and checker.
func isSameProblem(stored model.Problem, author model.User, draft Draft) bool {
	if stored.AuthorID == nil || *stored.AuthorID != author.ID {
		return false
	}
	// Titles with no Latin letters all give the same slug, so compare them before the tests are hashed.
	if stored.Title != validate(Draft{Title: draft.Title}).Problem.Title {
		return false
	}
	imported := validate(draft).Problem
	if stored.HasTask() { // Attaching a task has changed its version.
		return stored.Statement == imported.Statement
	}
	return stored.Version == imported.Version
}
