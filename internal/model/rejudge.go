package model

import "time"

// Rejudge is a dry run of a problem's outdated submissions against one version of it.
// Nothing changes until it is applied.
type Rejudge struct {
	ID             int64
	ProblemID      int64
	ProblemVersion string
	CreatedAt      time.Time
	AppliedAt      *time.Time
}

// RejudgeItemState is how far a rejudge has come with one submission.
type RejudgeItemState string

// The states of an item. Only Judged can change a verdict.
const (
	Pending     RejudgeItemState = "pending"
	Judged      RejudgeItemState = "judged"
	InputGone   RejudgeItemState = "input_gone" // the output answered a test that the problem no longer has
	JudgeFailed RejudgeItemState = "failed"
)

// RejudgeItem is the result of rejudging one submission.
type RejudgeItem struct {
	RejudgeID    int64
	SubmissionID int64
	Outcome      RejudgeItemState
	OldVerdict   Verdict
	// The rest is as in a Submission, and empty unless it was Judged.
	Verdict  Verdict
	Message  string
	Mistakes []NamedMistake `gorm:"serializer:json"`
	Details  Details        `gorm:"serializer:json"`
	Tally    Tally          `gorm:"embedded"`
	// Recounted is set if the verdict stays and the Tally changes.
	Recounted bool

	// Read from the submission, never written.
	UserID int64 `gorm:"->"`
}

// RejudgeCount counts a rejudge's submissions that have the same outcome, old verdict and new verdict.
type RejudgeCount struct {
	Outcome             RejudgeItemState
	OldVerdict, Verdict Verdict
	Recounted           bool
	Submissions         int
}

// EarlierVerdict is a verdict that was replaced when its submission was judged again.
type EarlierVerdict struct {
	ID             int64
	SubmissionID   int64
	ProblemVersion string
	Verdict        Verdict
	Message        string
	ReplacedAt     time.Time
}
