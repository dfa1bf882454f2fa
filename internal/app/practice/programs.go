package practice

import (
	"context"
	"fmt"
	"strings"
	"time"

	"kmpjudge/internal/app/throttle"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Limits on programs.
const (
	MaxSourceBytes = 64 << 10
	// maxQueuedPerUser and maxQueued count the programs that are waiting or being judged.
	maxQueuedPerUser = 25
	maxQueued        = 2000
)

// Judge runs programs, wherever that happens.
type Judge interface {
	// Languages lists those on offer, or fails with an Unavailable error if no program can run.
	Languages(context.Context) (model.Languages, error)
	Judge(context.Context, judge.Job, func(judge.Update)) (judge.Report, error)
	Try(context.Context, judge.Job) (judge.Trial, error)
	// Diagnose and Repair help with a failed program. They must never delay a verdict.
	Diagnose(context.Context, judge.DiagnosisRequest) (model.Diagnosis, error)
	Repair(context.Context, judge.RepairRequest) (model.Repair, error)
	// Check and Prepare run the checkers and model solutions of taskless problems.
	Check(context.Context, judge.CheckRequest) (judge.CheckResult, error)
	Prepare(context.Context, judge.PrepareRequest) (judge.PrepareResult, error)
	// Machines lists where programs run, or would if they could.
	Machines() []judge.Machine
}

// Programs takes learners' programs, and has them judged in turn.
type Programs struct {
	store               *store.Store
	judge               Judge
	inFlight            *inFlight
	submissions, trials *throttle.Limiter
	trialGate           *trialGate
	helpQueue           *helpQueue
	tests               testCache
	// queueChanged gets a value when a program is submitted, and when one finishes and frees a worker.
	queueChanged chan struct{}
}

// NewPrograms makes the service. Nothing is judged until RunQueue is called.
func NewPrograms(db *store.Store, j Judge, limits throttle.Policy) *Programs {
	inFlight := newInFlight()
	return &Programs{
		store: db, judge: j, inFlight: inFlight, trialGate: newTrialGate(), queueChanged: make(chan struct{}, 1),
		helpQueue:   newHelpQueue(inFlight, limits),
		tests:       testCache{sets: map[testSetKey]*testSet{}},
		submissions: limits.New(60, 5*time.Second, "Too many programs in a short time."),
		trials:      limits.New(30, 3*time.Second, "Too many runs in a short time."),
	}
}

// Languages lists the languages on offer, or fails with an Unavailable error that says why there are none.
func (p *Programs) Languages(ctx context.Context) (model.Languages, error) {
	return p.judge.Languages(ctx)
}

// Program is a learner's source for a problem.
type Program struct {
	Problem  string // its slug
	Language string
	// Source is as typed, or the raw bytes of a file.
	Source string
	// Once guards against a double click. If the learner's latest submission to the problem is this same program and is
	// not done, Submit returns it and makes no new one.
	Once bool
}

// Submit puts a program in the queue. It is on disk when Submit returns, and will be judged once.
func (p *Programs) Submit(ctx context.Context, user model.User, program Program) (model.Submission, error) {
	problem, source, err := p.check(ctx, user, program)
	if err != nil {
		return model.Submission{}, err
	}
	if err := p.submissions.TakeFor(user); err != nil {
		return model.Submission{}, err
	}
	submission := model.Submission{
		UserID: user.ID, ProblemID: problem.ID, ProblemVersion: problem.Version, Mode: model.CodeMode,
		Language: program.Language, Source: source, ProblemSlug: problem.Slug, ProblemTitle: problem.Title,
	}
	err = p.store.Write(ctx, func(tx store.Tx) error {
		latest, err := tx.Submissions(user.ID, problem.ID, model.Page{Limit: 1})
		if err != nil {
			return err
		}
		for _, last := range latest.Items {
			if program.Once && !last.Done() && last.Language == program.Language && last.Source == source {
				submission = last
				return nil
			}
		}
		if err := admit(tx, user, &submission, p.store.Now()); err != nil {
			return err
		}
		return p.enqueue(tx, &submission)
	})
	p.wakeQueue()
	return submission, err
}

// nextTurn finds the turn for one more of a user's programs, or fails if the queue has no room for it.
func nextTurn(tx store.Tx, userID int64) (int64, error) {
	const retryAfter = 5 * time.Second
	load, err := tx.QueueLoad(userID)
	switch {
	case err != nil:
		return 0, err
	case load.Own >= maxQueuedPerUser:
		refusal := model.Errorf(model.TooMany,
			"You have %d programs waiting already. Please wait for their verdicts.", load.Own)
		refusal.RetryAfter = retryAfter
		return 0, refusal
	case load.Total >= maxQueued:
		refusal := model.Errorf(model.Unavailable, "The judge's queue is full. Please try again in a moment.")
		refusal.RetryAfter = retryAfter
		return 0, refusal
	}
	return load.NextTurn, nil
}

func (p *Programs) enqueue(tx store.Tx, submission *model.Submission) error {
	turn, err := nextTurn(tx, submission.UserID)
	if err != nil {
		return err
	}
	if err := tx.MarkActive(submission.UserID, p.store.Now()); err != nil {
		return err
	}
	submission.Turn = &turn
	return tx.AddSubmission(submission)
}

// check fails unless the user may have this program run, and returns its source as text.
func (p *Programs) check(
	ctx context.Context, user model.User, program Program,
) (problem model.Problem, source string, err error) {
	if !user.HasAccount() {
		return problem, "", model.Errorf(model.Unauthenticated,
			"Running a program needs an account. Please sign in: your code is kept.")
	}
	if problem, err = p.store.Read(ctx).ProblemFor(user, program.Problem); err != nil {
		return problem, "", err
	}
	if !problem.TakesPrograms() {
		return problem, "", model.Errorf(model.Invalid, "This problem does not take programs.")
	}
	source = decodeSource(program.Source)
	switch {
	case len(source) > MaxSourceBytes:
		return problem, "", model.Errorf(model.TooLarge, "A program can have at most %d KiB.", MaxSourceBytes>>10)
	case strings.TrimSpace(source) == "":
		return problem, "", model.FieldError(model.Invalid, "source", "The program is empty.")
	}
	return problem, source, p.checkLanguage(ctx, program.Language)
}

func (p *Programs) checkLanguage(ctx context.Context, id string) error {
	offered, err := p.judge.Languages(ctx)
	if err != nil {
		return err
	}
	if _, found := offered.Find(id); found {
		return nil
	}
	message := fmt.Sprintf("This server does not offer that language. It has %s.", strings.Join(offered.IDs(), ", "))
	return model.FieldError(model.Invalid, "language", message)
}
