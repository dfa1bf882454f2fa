package practice

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"strings"
	"unicode/utf8"

	"kmpjudge/internal/judge/trace"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// MaxWatchInput is the number of characters in the longest input that a learner may watch a program on.
// The recorder keeps no more letters of a string.
const MaxWatchInput = trace.MaxItems

// Watch records a program's run on a small input that the learner typed or, if that is empty, on the problem's first
// small sample. Nothing is stored.
func (p *Programs) Watch(ctx context.Context, user model.User, program Program, typed string) (model.Diagnosis, error) {
	problem, source, err := p.check(ctx, user, program)
	if err != nil {
		return model.Diagnosis{}, err
	}
	db := p.store.Read(ctx)
	input, inputErr := watchInput(db, problem, typed)
	offers, err := offersOnInput(db, user, problem, input)
	if err = cmp.Or(err, offers.WatchOwn.Err(), inputErr); err != nil {
		return model.Diagnosis{}, err
	}
	request := diagnosisRequest(problem, program.Language, source, input)
	request.RunOnly = true

	var diagnosis model.Diagnosis
	job, err := p.helpQueue.start(user, rand.Text(), func(ctx context.Context) (err error) {
		diagnosis, err = p.judge.Diagnose(ctx, request)
		return err
	})
	if err != nil {
		return model.Diagnosis{}, err
	}
	defer job.cancel() // nobody else can use its result
	return withinMaxWait(ctx, func(ctx context.Context) (model.Diagnosis, error) {
		if err := job.wait(ctx); err != nil {
			return model.Diagnosis{}, err
		}
		return withinSizeLimit(diagnosis), nil
	})
}

func watchInput(db store.Reader, problem model.Problem, typed string) (string, error) {
	small := func(input string) bool {
		return utf8.RuneCountInString(strings.TrimRight(input, "\r\n")) <= MaxWatchInput
	}
	if len(typed) > MaxTrialInputBytes || !small(typed) {
		return "", model.FieldError(model.TooLarge, "input",
			fmt.Sprintf("You can watch your program on an input of at most %d characters. Please use a shorter one.",
				MaxWatchInput))
	}
	if strings.Trim(typed, "\r\n") != "" {
		return trialInput(problem, typed)
	}
	samples, err := db.TestCases(problem.ID, model.SampleTest)
	if err != nil {
		return "", err
	}
	for _, sample := range samples {
		if small(sample.Input) && !sample.Shown.HidesInput() {
			return sample.Input, nil
		}
	}
	if !problem.HasTask() {
		return "", model.FieldError(model.Invalid, "input",
			"This problem has no small example. Please give an input of your own to watch.")
	}
	return trialInput(problem, "")
}
