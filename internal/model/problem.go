package model

import (
	"slices"
	"time"
)

// Mode is a way to solve a problem.
type Mode string

// The modes.
const (
	AnswerMode  Mode = "answer"  // a small input, solved by hand
	DatasetMode Mode = "dataset" // a large input, solved by a program that the learner runs
	CodeMode    Mode = "code"    // a program, run on the test cases
)

// Modes lists every mode in the order in which they are offered.
func Modes() []Mode { return []Mode{AnswerMode, DatasetMode, CodeMode} }

// Difficulties lists how hard a problem can be said to be.
func Difficulties() []string { return []string{"easy", "medium", "hard"} }

// StatementFormat says how a statement is written.
type StatementFormat string

// The formats of a statement.
const (
	MarkdownStatement StatementFormat = "markdown"
	HTMLStatement     StatementFormat = "html" // sanitised when it is drawn
	PDFStatement      StatementFormat = "pdf"  // one of the problem's files
)

// Problem is a statement and ways to solve it, with either a task and its options or answers of its own.
type Problem struct {
	ID              int64
	Slug            string
	Title           string
	Statement       string
	StatementFormat StatementFormat
	// Credits is plain text: the author, source and licence.
	Credits string
	// Difficulty is one of Difficulties, or empty.
	Difficulty string
	// Hints go from a nudge to nearly the method. They and the Explanation are Markdown.
	Hints       []string `gorm:"serializer:json"`
	Explanation string
	// Task is empty for a taskless problem, whose test cases carry their answers.
	Task    string
	Options map[string]string `gorm:"serializer:json"`
	// Flags, Checker and Solution are for a taskless problem. The flags are the checker's arguments or,
	// with no checker, those of the default comparison. The model Solution gives the answers that the author does not.
	Flags    []string `gorm:"serializer:json"`
	Checker  *Program `gorm:"serializer:json"`
	Solution *Program `gorm:"serializer:json"`
	Modes    []Mode   `gorm:"serializer:json"`
	Limits   Limits   `gorm:"embedded"`
	// Sweep is small inputs that a program must also pass, after the test cases. They are not secret.
	Sweep []string `gorm:"serializer:json"`
	// Datasets holds the hashes of the secret inputs that a taskless problem may hand out.
	// It is nil until they are chosen.
	Datasets []string `gorm:"serializer:json"`
	TopicID  *int64
	Position int
	// Moved is set once the problem has been reordered. An update of the shipped file then leaves Position alone.
	Moved     bool
	Published bool
	Audience  Audience
	// Archived problems are unpublished and put away. They keep their submissions.
	Archived bool
	// AuthorID is nil for a problem that came with kmpjudge.
	AuthorID *int64
	// Version is a hash of all that decides a verdict: task, options, limits, flags, checker, test cases and sweep.
	Version string
	// Revision counts saves, so that one editor cannot overwrite another's changes by accident.
	Revision int
	// ShippedHash is the hash of the shipped file that this row is a copy of. An edit clears it,
	// and a row without one is never overwritten at start.
	ShippedHash string
	CreatedAt   time.Time
	UpdatedAt   time.Time
}

// HasTask reports whether a built-in task solves and checks the problem.
func (p Problem) HasTask() bool { return p.Task != "" }

// ByHand reports whether the problem hands out small inputs.
func (p Problem) ByHand() bool { return slices.Contains(p.Modes, AnswerMode) }

// FitsTopicQuiz reports whether a topic quiz, which anybody can take, may ask the problem once it is published.
func (p Problem) FitsTopicQuiz() bool { return p.ByHand() && !p.ClassOnly() }

// TakesPrograms reports whether the problem judges programs.
func (p Problem) TakesPrograms() bool { return slices.Contains(p.Modes, CodeMode) }

// AttemptModes lists the modes in which the problem hands out inputs.
// A problem that asks for a program can also be solved by running that program oneself, unless it has no task:
// its datasets are then its secret tests, which only its author may choose to hand out.
func (p Problem) AttemptModes() []Mode {
	var modes []Mode
	if p.ByHand() {
		modes = append(modes, AnswerMode)
	}
	if slices.Contains(p.Modes, DatasetMode) || p.TakesPrograms() && p.HasTask() {
		modes = append(modes, DatasetMode)
	}
	return modes
}

// EditableBy reports whether u may change the problem. Only admins may change a shipped one, since every class uses it.
func (p Problem) EditableBy(u User) bool { return u.owns(p.AuthorID) }

// FullyVisibleTo reports whether u may see all of the problem, secret tests included, and so copy or export it.
func (p Problem) FullyVisibleTo(u User) bool {
	return p.EditableBy(u) || u.Teaches() && p.AuthorID == nil
}

// VisibleTo reports whether u may open the problem without being in a class that is assigned it.
func (p Problem) VisibleTo(u User) bool { return p.Public() || p.EditableBy(u) }

// TestUse says who gets to see a test case.
type TestUse string

// The uses of a test case.
const (
	SampleTest TestUse = "sample"  // shown with its output under the statement
	ByHandTest TestUse = "by-hand" // handed out, without its output, in by-hand attempts
	SecretTest TestUse = "secret"  // never shown to a learner, except as the dataset of a taskless problem
)

// TestCase is an input of a problem. If that has a task, the expected output is whatever the reference solver gives.
type TestCase struct {
	ID        int64
	ProblemID int64
	Position  int
	Use       TestUse
	// Generator names what made the input; it is empty for one that the author wrote.
	Generator string
	// Name is that of the file it came from, without the extension. A typed test has none.
	Name  string
	Input string `gorm:"serializer:deflate"`

	// The rest is for a taskless problem.
	InputHash string
	Answer    string `gorm:"serializer:deflate"`
	// Flags are appended to the problem's flags.
	Flags []string `gorm:"serializer:json"`
	// SolvedBy is a hash of the model solution and the input that gave the Answer. It is empty if the author gave it.
	SolvedBy string
	// Shown is nil unless learners see other texts in place of a sample's Input or Answer.
	Shown *ShownTexts `gorm:"serializer:json"`
}

// ProblemFile is a file that belongs to a problem: a PDF statement, a picture, an attachment or an example submission.
type ProblemFile struct {
	ProblemID int64
	// Path is relative, with slashes.
	Path    string
	Content []byte
}
