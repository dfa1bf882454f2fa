package authoring

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"kmpjudge/internal/exchange/archive"
	"kmpjudge/internal/exchange/formats"
	"kmpjudge/internal/exchange/problemfile"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// ImportRequest says which problem package to import, and how.
type ImportRequest struct {
	// Open reads the package. It is called only for an author who may import.
	Open func() (archive.Archive, error)
	// Slug may be empty: the package's own name is then used, with a number if that is taken.
	// Several problems get Slug-1, Slug-2 and so on.
	Slug    string
	Publish bool
	// StartWithin is the time after which no further one of several problems is begun. 0 sets no limit.
	StartWithin time.Duration
}

// ImportReport is the result of an import. If it lists any errors, nothing was stored.
type ImportReport struct {
	// Format names the file's format, if it was recognised.
	Format string
	// Several has a report for each problem of a file that holds more than one. The fields below are then empty.
	Several []ImportReport

	// Title is known even for a problem that was not stored.
	Title string
	// Earlier is set if Problem was stored by an earlier import, and so was not stored again.
	Earlier bool
	Problem model.Problem
	// Tests counts the tests, without the sweep.
	Tests  int
	Errors []string
	// Notes name all that was left out or changed, and say what dataset mode gives away.
	Notes []string
	// Offer has the tasks that could be attached to the stored problem.
	Offer TaskOffer

	// testFiles says where in the package each test of the draft came from.
	testFiles []string
}

func (r *ImportReport) note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// ErrNotImported comes with a report that has errors.
var ErrNotImported = model.Errorf(model.Invalid, "Nothing was imported.")

// Import stores each problem of a file as a new problem, whole or not at all.
func (s *Service) Import(
	ctx context.Context, author model.User, request ImportRequest,
) (report ImportReport, err error) {
	if err := author.NeedInstructor(); err != nil {
		return report, err
	}
	files, err := request.Open()
	if errs, refused := errors.AsType[archive.ErrorList](err); refused {
		return ImportReport{Errors: errs}, ErrNotImported
	} else if err != nil {
		return report, err
	}
	format, problems := formats.Read(files, toolchain.Languages())
	if len(problems) == 1 {
		report, err = s.importOne(ctx, author, request, problems[0], false)
	} else {
		report, err = s.importSeveral(ctx, author, request, problems)
	}
	report.Format = format
	return report, err
}

// importOne stores a problem. With once set, it does not store a second copy of one that the author has.
func (s *Service) importOne(
	ctx context.Context, author model.User, request ImportRequest, p problemfile.Result, once bool,
) (report ImportReport, err error) {
	report = ImportReport{Title: p.Problem.Title, Errors: p.Errors, Notes: p.Notes}
	if p.Problem.Title == "" || len(p.Errors) > 0 && len(p.Tests) == 0 && p.Problem.StatementFormat == "" {
		return report, ErrNotImported // too little was read for the draft's errors to say anything more
	}
	draft := report.draftOf(p.Package)
	draft.Published = request.Publish
	taken, err := report.chooseSlugAndTopic(s.store.Read(ctx), &draft, strings.TrimSpace(request.Slug))
	if err != nil {
		return report, err
	}
	for _, stored := range taken {
		if once && len(p.Errors) == 0 && isSameProblem(stored, author, draft) {
			return ImportReport{Title: stored.Title, Earlier: true, Problem: stored, Tests: report.Tests}, nil
		}
	}
	if len(report.Errors) == 0 {
		report.Problem, err = s.Create(ctx, author, draft)
	} else {
		_, err = s.validateForSave(ctx, author, draft) // so that the draft's errors are reported too
	}
	if err != nil && model.AsError(err).Fields == nil {
		return report, err
	}
	if err != nil {
		report.addErrors(draft, model.AsError(err).Fields)
	}
	if len(report.Errors) > 0 {
		return report, ErrNotImported
	}
	if !report.Problem.HasTask() {
		if note := validate(draft).DatasetNote(); note != "" {
			report.Notes = append(report.Notes, note)
		}
		report.Notes = append(report.Notes, s.CheckerNotes(ctx, author, report.Problem.Slug)...)
		// The problem is stored, so a failure here must not fail the import. Its page makes the offer again.
		report.Offer, _ = s.TaskOffer(ctx, author, report.Problem.Slug)
	}
	return report, nil
}

// chooseSlugAndTopic gives the draft a free slug, and drops a topic that does not exist here.
// It returns the problems that have the slugs that it tried first.
func (r *ImportReport) chooseSlugAndTopic(
	db store.Reader, draft *Draft, slug string,
) (taken []model.Problem, err error) {
	if draft.Topic != "" {
		if _, err := db.Topic(draft.Topic); model.Is(err, model.NotFound) {
			r.note("There is no topic %.80q here, so the problem is not in any topic.", draft.Topic)
			draft.Topic = ""
		} else if err != nil {
			return nil, err
		}
	}
	base := slug
	if slug == "" {
		if base = strings.ToLower(draft.Slug); base == "" {
			base = slugify(draft.Title)
		} else if len(base) > maxSlugLetters || !slugPattern.MatchString(base) {
			base = slugify(base)
		}
	}
	draft.Slug = base
	for n := 2; ; n++ {
		other, err := db.Problem(draft.Slug)
		if model.Is(err, model.NotFound) {
			break
		} else if err != nil {
			return nil, err
		}
		taken = append(taken, other)
		if slug != "" {
			r.Errors = append(r.Errors, fmt.Sprintf("Another problem already has the address %s.", slug))
			return taken, nil
		}
		draft.Slug = fmt.Sprintf("%s-%d", slugify(base), n)
	}
	if draft.Slug != base {
		r.note("Another problem already has the address %s, so this one has the address %s.", base, draft.Slug)
	}
	return taken, nil
}

// addErrors adds a draft's errors to the report, with those of the tests last and in order.
// It leaves out those that repeat an error in the package.
func (r *ImportReport) addErrors(draft Draft, fields model.FieldErrors) {
	if len(r.Errors) > 0 && draft.Statement == "" {
		delete(fields, "statement")
	}
	if len(r.Errors) > 0 && len(draft.Tests) == 0 {
		delete(fields, "tests")
	}
	var ofTests []string
	for i := range draft.Tests {
		if message, ok := fields[TestField(i)]; ok {
			if rest, unnamed := strings.CutPrefix(message, fmt.Sprintf("Input %d.", i+1)); unnamed {
				message = "Test " + r.testFiles[i] + "." + rest
			}
			ofTests = append(ofTests, message)
			delete(fields, TestField(i))
		}
	}
	for _, field := range slices.Sorted(maps.Keys(fields)) {
		r.Errors = append(r.Errors, fields[field])
	}
	r.Errors = append(r.Errors, ofTests...)
}

// CommandAuthor owns the problems that a command imports for nobody in particular. It is a disabled
// account with no password, so only admins can edit them.
func (s *Service) CommandAuthor(ctx context.Context) (author model.User, err error) {
	const name = "Command line" // nobody else can have this key: other keys are in lower case
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if author, err = tx.UserByName(name); !model.Is(err, model.NotFound) {
			return err
		}
		author = model.User{Name: name, NameKey: name, Role: model.Instructor, Disabled: true, ActiveAt: s.store.Now()}
		return tx.AddUser(&author)
	})
	author.Role = model.Instructor // even if an admin has changed its role
	return author, err
}
