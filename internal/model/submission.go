package model

import "time"

// AttemptState says whether an attempt still takes submissions.
type AttemptState string

// The states of an attempt. Only an open one takes submissions.
const (
	Open     AttemptState = "open"
	Solved   AttemptState = "solved"
	Revealed AttemptState = "revealed"
)

// Attempt is one input handed to one learner. It carries its own task, options and input,
// so that neither an edit of the problem nor an upgrade changes the question.
type Attempt struct {
	ID             int64
	UserID         int64
	ProblemID      int64
	ProblemVersion string
	// QuizID is nil unless the attempt is a question of a quiz.
	QuizID    *int64
	Mode      Mode
	Task      string
	Options   map[string]string `gorm:"serializer:json"`
	Input     string            `gorm:"serializer:deflate"`
	InputHash string
	// Answer and Flags are those of the test that a taskless problem handed out.
	Answer    string   `gorm:"serializer:deflate"`
	Flags     []string `gorm:"serializer:json"`
	State     AttemptState
	CreatedAt time.Time
}

// Verdict is the outcome of a submission.
type Verdict string

// The verdicts.
const (
	Accepted    Verdict = "accepted"
	WrongAnswer Verdict = "wrong_answer"
	// Malformed is for an answer that could not be read. It costs no try.
	Malformed Verdict = "malformed"
)

// Submission is an output or a program that a learner sent in, with its verdict.
type Submission struct {
	ID             int64
	UserID         int64
	ProblemID      int64
	ProblemVersion string
	// AttemptID is nil for a submission that answers no handed-out input.
	AttemptID *int64
	Mode      Mode
	// Output is what was sent, or only its beginning when OutputCut is set.
	Output     string
	OutputCut  bool
	OutputHash string
	// Language and Source are a program's.
	Language, Source string
	Details          Details `gorm:"serializer:json"`
	// Turn orders the queue of programs, lowest first. It is nil once the submission is done.
	Turn *int64
	// Verdict is empty until it is known, which for a program can be a moment before it is done.
	Verdict  Verdict
	Message  string
	Mistakes []NamedMistake `gorm:"serializer:json"`
	Tally    Tally          `gorm:"embedded"`
	// Guided is set on an answer that came after so many wrong ones to its input that their feedback could have led to it.
	Guided bool
	// FreeTry is set on a program that was judged again after the judge had failed on it. It uses up no try.
	FreeTry   bool
	CreatedAt time.Time

	// Read from the problem, never written.
	ProblemSlug  string `gorm:"->"`
	ProblemTitle string `gorm:"->"`
	// FixTaken is set once the learner has been shown a fix for this program. It too is only read.
	FixTaken bool `gorm:"->"`

	// PartialCredit is the Tally where an assignment gives points for it, and otherwise nil. Only it may be shown.
	PartialCredit *Tally `gorm:"-"`
	// PracticeOnly is set if it is Guided, and an assignment gives it no points for that reason.
	PracticeOnly bool `gorm:"-"`
	// TriesLeft and WhyPractice say how a submission that was just sent counts under an assignment's limits.
	// They are not stored.
	TriesLeft   *int   `gorm:"-"`
	WhyPractice string `gorm:"-"`

	// WhyCounterexampleWithheld is a sentence if the counterexample is hidden from the viewer. It is not stored.
	WhyCounterexampleWithheld string `gorm:"-"`
	// WhyExplanationWithheld is the same for the explanation of a typed answer.
	WhyExplanationWithheld string `gorm:"-"`
}

// Done reports whether judging has finished, including any search for a counterexample.
func (s Submission) Done() bool { return s.Turn == nil }

// FailedProgram reports whether this is a program that was rejected for a fault of its own.
func (s Submission) FailedProgram() bool {
	return s.Mode == CodeMode && s.Verdict != "" && s.Verdict != Accepted && s.Verdict != JudgeError
}

// Progress sums up one learner's submissions to one problem, and can be rebuilt from them.
type Progress struct {
	UserID    int64
	ProblemID int64
	// Tries counts the judged submissions, except those that could not be read or that the judge failed on.
	Tries int
	// SolvedAt is the time of the first accepted submission, or nil.
	SolvedAt *time.Time
}

// Solved reports whether a submission was accepted.
func (p Progress) Solved() bool { return p.SolvedAt != nil }
