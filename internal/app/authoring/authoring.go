// Package authoring adds and edits problems, and keeps the shipped ones up to date.
package authoring

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	lru "github.com/hashicorp/golang-lru/v2"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// ErrChanged refuses a draft that began from an older revision.
var ErrChanged = model.Errorf(model.Conflict,
	"This problem was saved by someone else, or in another window, after you opened it.")

// Service writes problems.
type Service struct {
	store    *store.Store
	preparer Preparer
	// choices keeps the tasks that fit a taskless problem, by its version.
	choices *lru.Cache[string, []TaskChoice]
}

// New makes the service.
func New(db *store.Store, preparer Preparer) *Service {
	choices, _ := lru.New[string, []TaskChoice](rememberedOffers) // fails only for a size below 1
	return &Service{db, preparer, choices}
}

// Preview shows an instructor what would be stored for a draft. It stores nothing, and runs no program.
func (s *Service) Preview(author model.User, draft Draft) (ValidatedDraft, error) {
	if err := author.NeedInstructor(); err != nil {
		return ValidatedDraft{}, err
	}
	return validate(draft), nil
}

// Create stores a new problem at the end of its topic.
func (s *Service) Create(ctx context.Context, author model.User, draft Draft) (model.Problem, error) {
	checked, err := s.validateForSave(ctx, author, draft)
	if model.Is(err, model.Invalid) {
		// If a taken slug is the only error, the write below fails with a Conflict. Here it joins the other errors.
		if _, lookup := s.store.Read(ctx).Problem(strings.TrimSpace(draft.Slug)); lookup == nil {
			checked.Errors["slug"] = store.SlugTaken
			err = checked.Errors.Err()
		}
	}
	if err != nil {
		return model.Problem{}, err
	}
	problem := &checked.Problem
	problem.AuthorID = &author.ID
	err = s.store.Write(ctx, func(tx store.Tx) error {
		last, err := tx.LastPosition()
		if err != nil {
			return err
		}
		problem.Position = max(last, lastShippedPosition) + 1
		if strings.TrimSpace(draft.Slug) == "" {
			if problem.Slug, err = freeSlug(tx, problem.Slug); err != nil {
				return err
			}
		}
		return save(tx, &checked, model.Problem{})
	})
	return *problem, err
}

// Update replaces a problem with a draft that began from its current revision.
func (s *Service) Update(ctx context.Context, author model.User, slug string, draft Draft) (model.Problem, error) {
	db := s.store.Read(ctx)
	stored, err := editable(db, author, slug)
	if err != nil {
		return model.Problem{}, err
	}
	draft.Slug = slug
	if draft.Checker != nil && draft.Checker.Protocol == "" && stored.Checker != nil {
		checker := *draft.Checker
		checker.Protocol, draft.Checker = stored.Checker.Protocol, &checker
	}
	if draft.Tests, err = keepShown(db, stored, draft.Tests); err != nil {
		return model.Problem{}, err
	}
	checked, err := s.validateEdit(ctx, author, draft, stored)
	if err != nil {
		return model.Problem{}, err
	}
	err = s.store.Write(ctx, func(tx store.Tx) error {
		old, err := tx.Problem(slug)
		if err != nil {
			return err
		}
		if old.Revision != draft.Revision {
			return ErrChanged
		}
		checked.Problem.AuthorID, checked.Problem.Position = old.AuthorID, old.Position
		return save(tx, &checked, old)
	})
	return checked.Problem, err
}

// Draft returns a stored problem as its author would give it.
func (s *Service) Draft(ctx context.Context, author model.User, slug string) (Draft, error) {
	db := s.store.Read(ctx)
	problem, err := editable(db, author, slug)
	if err != nil {
		return Draft{}, err
	}
	return draftOf(db, problem)
}

func draftOf(db store.Reader, problem model.Problem) (draft Draft, err error) {
	draft = Draft{
		Slug: problem.Slug, Title: problem.Title, Statement: problem.Statement,
		Task: problem.Task, Options: problem.Options,
		Difficulty: problem.Difficulty, Hints: problem.Hints, Explanation: problem.Explanation,
		Modes: problem.Modes, Limits: problem.Limits, Published: problem.Published, Revision: problem.Revision,
		StatementFormat: problem.StatementFormat, Credits: problem.Credits,
		Audience: problem.Audience, Datasets: problem.Datasets,
		Flags: problem.Flags, Checker: problem.Checker, Solution: problem.Solution,
	}
	if draft.Files, err = db.ProblemFiles(problem.ID); err != nil {
		return Draft{}, err
	}
	if draft.Topic, err = topicSlug(db, problem); err != nil {
		return Draft{}, err
	}
	tests, err := db.TestCases(problem.ID, model.SampleTest, model.ByHandTest, model.SecretTest)
	for _, test := range tests {
		if test.Generator != "" {
			draft.Generate = true
			continue
		}
		given := TestDraft{
			Input: test.Input, Use: test.Use, Name: test.Name, Flags: test.Flags, SolvedBy: test.SolvedBy,
			Shown: test.Shown,
		}
		if !problem.HasTask() {
			given.Answer = &test.Answer
		}
		draft.Tests = append(draft.Tests, given)
	}
	// A sweep that came with generated tests was not asked for, so it goes when they do.
	draft.Sweep = len(problem.Sweep) > 0 && !draft.Generate
	return draft, err
}

// validateForSave runs every check, including those that need the database or the sandbox.
// It reports all the errors at once.
func (s *Service) validateForSave(ctx context.Context, author model.User, draft Draft) (ValidatedDraft, error) {
	return s.validateEdit(ctx, author, draft, model.Problem{})
}

// validateEdit is validateForSave for a draft that replaces a stored problem.
func (s *Service) validateEdit(
	ctx context.Context, author model.User, draft Draft, stored model.Problem,
) (ValidatedDraft, error) {
	checked, err := s.Preview(author, draft)
	if err != nil {
		return checked, err
	}
	if draft.Topic != "" {
		topic, err := s.store.Read(ctx).Topic(draft.Topic)
		if model.Is(err, model.NotFound) {
			checked.Errors["topic"] = err.Error()
		} else if err != nil {
			return checked, err
		}
		checked.Problem.TopicID = &topic.ID
	}
	if err := s.prepare(ctx, &checked, stored); err != nil {
		return checked, err
	}
	return checked, checked.Errors.Err()
}

// topicSlug is the slug of a problem's topic, or "" if it is in none.
func topicSlug(db store.Reader, problem model.Problem) (string, error) {
	topics, err := db.Topics()
	for _, topic := range topics {
		if topic.ID == topicOf(problem) {
			return topic.Slug, err
		}
	}
	return "", err
}

// inspectable finds a problem of which an instructor may see everything.
func inspectable(db store.Reader, instructor model.User, slug string) (model.Problem, error) {
	if err := instructor.NeedInstructor(); err != nil {
		return model.Problem{}, err
	}
	problem, err := db.ProblemFor(instructor, slug)
	if err == nil && !problem.FullyVisibleTo(instructor) {
		return problem, model.Errorf(model.Forbidden,
			"Only its author or an admin can edit, copy or export this problem.")
	}
	return problem, err
}

func editable(db store.Reader, author model.User, slug string) (model.Problem, error) {
	problem, err := inspectable(db, author, slug)
	if err == nil && !problem.EditableBy(author) {
		return problem, model.Errorf(model.Forbidden,
			"Only an admin can edit a built-in problem. You can copy it, and edit your copy.")
	}
	return problem, err
}

// save stores a problem and its tests as the revision after old, which is the zero Problem for a new one.
func save(tx store.Tx, checked *ValidatedDraft, old model.Problem) error {
	problem := &checked.Problem
	problem.ID, problem.CreatedAt, problem.Revision = old.ID, old.CreatedAt, old.Revision+1
	problem.Archived = old.Archived && !problem.Published
	problem.Audience = cmp.Or(problem.Audience, old.Audience)
	tests := checked.testCases()
	if !problem.HasTask() {
		problem.Datasets = model.ChooseDatasets(tests, slices.Concat(old.Datasets, problem.Datasets))
	}
	if err := tx.SaveProblem(problem); err != nil {
		return err
	}
	if checked.files != nil {
		if err := tx.ReplaceProblemFiles(problem.ID, checked.files); err != nil {
			return err
		}
	}
	// Withdrawing or moving a problem may leave someone with nothing more to solve in either topic.
	for _, topicID := range []*int64{old.TopicID, problem.TopicID} {
		if topicID == nil || old.ID == 0 {
			continue
		}
		if err := tx.CompleteTopic(*topicID); err != nil {
			return err
		}
	}
	return tx.ReplaceTestCases(problem.ID, tests)
}

func freeSlug(tx store.Tx, base string) (string, error) {
	slug := base
	for n := 2; ; n++ {
		if _, err := tx.Problem(slug); model.Is(err, model.NotFound) {
			return slug, nil
		} else if err != nil {
			return "", err
		}
		slug = fmt.Sprintf("%s-%d", base, n)
	}
}
