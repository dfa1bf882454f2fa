package authoring

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
	"kmpjudge/internal/text/plaintext"
)

// Limits on a problem.
const (
	maxTitleLetters   = 120
	maxSlugLetters    = 80
	maxStatementBytes = 64 << 10
	// HTML is longer than Markdown, and may have pictures embedded in it.
	maxHTMLBytes    = 1 << 20
	maxCreditsBytes = 4 << 10
	maxHints        = 10
	// MaxTests is the most test cases that an author may write for one problem.
	MaxTests = 500
	// MaxProblemBytes is the size of the largest request that saves a problem.
	MaxProblemBytes = 32 << 20
	// A sample is solved and shown each time the problem is opened.
	maxSampleBytes = 4 << 10
)

// Draft is a problem as its author gives it.
type Draft struct {
	// Slug is made from the title when it is empty. It cannot change later.
	Slug  string
	Title string
	// The task's own wording is used when the Statement is empty. An empty StatementFormat is Markdown.
	Statement       string
	StatementFormat model.StatementFormat
	Credits         string
	// Files replace the stored ones. Nil keeps those.
	Files      []model.ProblemFile
	Difficulty string
	// Hints and Explanation are Markdown. Blank hints are dropped.
	Hints       []string
	Explanation string
	// Task is empty for a taskless problem.
	Task    string
	Options map[string]string
	// Flags, Checker and Solution are for a taskless problem, as in a model.Problem.
	Flags             []string
	Checker, Solution *model.Program
	Modes             []model.Mode
	// Limits are for programs. One that is 0 takes its default.
	Limits model.Limits
	// Topic is a topic's slug, or empty.
	Topic string
	Tests []TestDraft
	// Generate adds the task's generated tests, and its example if no test is a sample.
	Generate bool
	// Sweep asks for a sweep although no test is generated. Only a problem that has a task and takes programs gets one.
	Sweep     bool
	Published bool
	// Audience may be empty: a new problem is then for everyone, and an edited one keeps its own.
	Audience model.Audience
	// Datasets is an earlier choice of a taskless problem's datasets, which a copy or an import keeps.
	Datasets []string
	// Revision is the revision of the problem that the author began from.
	Revision int
}

// TestDraft is a test case as its author gives it.
type TestDraft struct {
	Input string
	// Use may be empty: a small input of a by-hand problem is then handed out, and any other is secret.
	Use model.TestUse
	// Name is that of the file it came from, if any.
	Name string
	// Answer is nil if the author gives none. With a task it is compared with the reference solver's, and not stored.
	Answer *string
	// Flags are added after the problem's flags.
	Flags []string
	// SolvedBy is as in a model.TestCase. If it is set, the Answer is computed again when the model solution or
	// the input changes.
	SolvedBy string
	// Shown is as in a model.TestCase. In an edit, nil keeps what the stored sample with this input has.
	Shown *model.ShownTexts
}

// TestField names the field that a test's error is reported under.
func TestField(index int) string { return fmt.Sprintf("tests[%d]", index) }

// ValidatedDraft is a draft in the form that is stored, with its errors. A part that has an error may be missing.
type ValidatedDraft struct {
	Problem model.Problem
	// Task is nil if there is none, or if it or its options are not valid.
	Task *task.Task
	// Tests has the author's tests, in their order, and then the generated ones.
	Tests  []ValidatedTest
	Errors model.FieldErrors

	files []model.ProblemFile
	// sweep holds the inputs of Problem.Sweep.
	sweep []*task.Instance
}

// ValidatedTest is a test case that is ready to store.
type ValidatedTest struct {
	model.TestCase
	// Instance is nil if the input is not valid, or there is no task.
	Instance *task.Instance
	// Unsolved is set while the Answer is still to come from the model solution.
	Unsolved bool
	// Disagrees is set if the test's error is that its author's answer differs from the reference solver's.
	Disagrees bool
}

// validate finds every error of a draft that can be found without the database.
func validate(draft Draft) ValidatedDraft {
	c := ValidatedDraft{Errors: model.FieldErrors{}}
	c.Problem = model.Problem{Task: draft.Task, Options: map[string]string{}, Published: draft.Published}
	c.Problem.Datasets = draft.Datasets
	c.checkAudience(draft.Audience)
	c.checkNames(draft)
	c.checkModes(draft.Modes)
	c.checkLimits(draft.Limits)
	if draft.Task != "" {
		c.checkTask(draft)
	}
	c.checkJudging(draft)
	c.checkTexts(draft)
	c.checkFiles(draft.Files)
	if c.Task != nil || draft.Task == "" {
		c.checkTests(draft)
	}
	return c
}

func (c *ValidatedDraft) checkAudience(audience model.Audience) {
	if c.Problem.Audience = audience; audience != "" && audience != model.Everyone && audience != model.Classes {
		c.Errors["audience"] = "The audience must be everyone or classes."
	}
}

var slugPattern = regexp.MustCompile(`^[a-z0-9]+([-_][a-z0-9]+)*$`)

func (c *ValidatedDraft) checkNames(draft Draft) {
	title := strings.Join(strings.Fields(plaintext.Clean(draft.Title)), " ")
	switch {
	case title == "":
		c.Errors["title"] = "Please give the problem a title."
	case !isText(title):
		c.Errors["title"] = "The title has a character that cannot be shown. Please type it again."
	case utf8.RuneCountInString(title) > maxTitleLetters:
		c.Errors["title"] = fmt.Sprintf("A title can have at most %d characters.", maxTitleLetters)
	}
	slug := strings.TrimSpace(draft.Slug)
	if slug == "" {
		slug = slugify(title)
	}
	if len(slug) > maxSlugLetters || !slugPattern.MatchString(slug) {
		c.Errors["slug"] = fmt.Sprintf(
			"An address (slug) can have up to %d lower-case letters and digits, with hyphens between words, like week-3-table.",
			maxSlugLetters)
	}
	c.Problem.Title, c.Problem.Slug = title, slug
}

func isText(s string) bool { return utf8.ValidString(s) && !strings.ContainsRune(s, 0) }

// slugify leaves room for the number that tells two problems of one title apart.
func slugify(title string) string {
	const room = 8
	plain := strings.Map(func(r rune) rune {
		switch {
		case unicode.Is(unicode.Mn, r) || r == '\'' || r == '’':
			return -1
		case 'a' <= r && r <= 'z' || '0' <= r && r <= '9':
			return r
		default:
			return ' '
		}
	}, norm.NFKD.String(strings.ToLower(title)))
	slug := strings.Join(strings.Fields(plain[:min(len(plain), maxSlugLetters-room)]), "-")
	if slug == "" {
		return "problem"
	}
	return slug
}

func (c *ValidatedDraft) checkModes(modes []model.Mode) {
	for _, mode := range model.Modes() {
		if slices.Contains(modes, mode) {
			c.Problem.Modes = append(c.Problem.Modes, mode)
		}
	}
	if len(modes) == 0 {
		c.Errors["modes"] = "Choose at least one way to solve the problem."
	}
	for _, mode := range modes {
		if !slices.Contains(model.Modes(), mode) {
			c.Errors["modes"] = fmt.Sprintf("%.40q is not a mode. The modes are answer, dataset and code.", mode)
		}
	}
}

func (c *ValidatedDraft) checkTask(draft Draft) {
	exercise, err := task.New(draft.Task, draft.Options)
	switch {
	case errors.Is(err, task.ErrUnknownTask):
		c.Errors["task"] = err.Error()
	case err != nil:
		c.Errors["options"] = err.Error()
	default:
		c.Task = exercise
		notByHand := func(mode model.Mode) bool { return mode != model.AnswerMode }
		if exercise.Kind().ByHandOnly && slices.ContainsFunc(c.Problem.Modes, notByHand) {
			c.Errors["modes"] = "This task can only be solved by hand."
		}
		chosen := exercise.Options()
		for key := range draft.Options {
			c.Problem.Options[key] = chosen[key]
		}
	}
}
