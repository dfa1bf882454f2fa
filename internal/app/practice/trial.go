package practice

import (
	"context"
	"sync"
	"time"

	"kmpjudge/internal/app/help"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const (
	// MaxTrialInputBytes is the size of the largest input that a learner may run a program on.
	MaxTrialInputBytes = 64 << 10
	maxTrialSamples    = 5
	// maxTrials is how many people's trials may be under way. They share the judge with the queue.
	maxTrials = 32
)

// Trial is a run of a program, and whether the learner may watch it on the same inputs.
type Trial struct {
	judge.Trial
	Watch help.Offer
}

// Try runs a program on an input that the learner typed or, if that is empty, on the problem's samples.
// Nothing is stored, and it does not count as a try.
func (p *Programs) Try(ctx context.Context, user model.User, program Program, typed string) (Trial, error) {
	problem, source, err := p.check(ctx, user, program)
	if err != nil {
		return Trial{}, err
	}
	problem.Sweep = nil // It is only for verdicts.
	db, job := p.store.Read(ctx), judge.NewJob(problem, nil, program.Language, source)
	samples, own, err := trialInputs(db, problem, typed)
	if err != nil {
		return Trial{}, err
	}
	offers, err := offersOnInput(db, user, problem, own)
	if err != nil {
		return Trial{}, err
	}
	if len(samples) > 0 {
		job = judge.NewJob(problem, samples, program.Language, source)
	} else if err := addOwnInput(db, &job, problem, own, offers.Expected.Offered); err != nil {
		return Trial{}, err
	}
	trial, err := p.runTrial(ctx, user, job)
	for i, run := range trial.Runs {
		if run.Unanswered && run.Verdict == "" && !offers.Expected.Offered {
			trial.Runs[i].Message = "There is no expected output for this input. " + offers.Expected.WhyWithheld
		}
	}
	return Trial{trial, offers.WatchOwn}, err
}

func offersOnInput(db store.Reader, user model.User, problem model.Problem, input string) (help.Offers, error) {
	rule, err := help.For(db, user)
	if err != nil {
		return help.Offers{}, err
	}
	return rule.OnInput(db, problem, input)
}

func (p *Programs) runTrial(ctx context.Context, user model.User, job judge.Job) (judge.Trial, error) {
	if err := p.trials.TakeFor(user); err != nil {
		return judge.Trial{}, err
	}
	if err := p.trialGate.enter(user.ID); err != nil {
		return judge.Trial{}, err
	}
	defer p.trialGate.leave(user.ID)

	// A program that sleeps must not hold up a shutdown.
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer context.AfterFunc(p.inFlight.serving, cancel)()
	trial, err := p.judge.Try(ctx, job)
	if err != nil && p.inFlight.serving.Err() != nil {
		return trial, model.Errorf(model.Unavailable, "The server is stopping. Please run it again in a moment.")
	}
	return trial, err
}

// trialGate allows one trial at a time for each user, and maxTrials in all.
type trialGate struct {
	mu    sync.Mutex
	users map[int64]bool
}

func newTrialGate() *trialGate { return &trialGate{users: map[int64]bool{}} }

func (g *trialGate) enter(userID int64) error {
	g.mu.Lock()
	defer g.mu.Unlock()
	switch {
	case g.users[userID]:
		return &model.Error{
			Code: model.TooMany, Message: "Your last run is still going. Please wait for it.", RetryAfter: time.Second,
		}
	case len(g.users) >= maxTrials:
		return &model.Error{
			Code:       model.Unavailable,
			Message:    "The judge is busy. Please run it again in a moment.",
			RetryAfter: 5 * time.Second,
		}
	}
	g.users[userID] = true
	return nil
}

func (g *trialGate) leave(userID int64) {
	g.mu.Lock()
	defer g.mu.Unlock()
	delete(g.users, userID)
}
