package cluster

import (
	"context"
	"fmt"
	"runtime/debug"

	"kmpjudge/internal/judge"
)

// run calls the method that the job names.
func (d *delivery) run(ctx context.Context) (value any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	switch d.Kind {
	case judgeKind:
		return runWith(ctx, d, func(job judge.Job, tests []judge.Test) (any, error) {
			job.Tests = tests
			return d.runner.Judge(ctx, job, func(update judge.Update) { d.sendUpdate(ctx, &update) })
		})
	case tryKind:
		return runWith(ctx, d, func(job judge.Job, _ []judge.Test) (any, error) { return d.runner.Try(ctx, job) })
	case diagnoseKind:
		return runWith(ctx, d, func(req judge.DiagnosisRequest, _ []judge.Test) (any, error) {
			return d.runner.Diagnose(ctx, req)
		})
	case repairKind:
		return runWith(ctx, d, func(req judge.RepairRequest, tests []judge.Test) (any, error) {
			req.Job.Tests = tests
			return d.runner.Repair(ctx, req)
		})
	case checkKind:
		return runWith(ctx, d, func(req judge.CheckRequest, tests []judge.Test) (any, error) {
			req.Test = tests[0]
			return d.runner.Check(ctx, req)
		})
	case prepareKind:
		return runWith(ctx, d, func(req judge.PrepareRequest, _ []judge.Test) (any, error) {
			return d.runner.Prepare(ctx, req)
		})
	}
	return nil, fmt.Errorf("unknown kind of job %.40q", d.Kind)
}

// runWith fetches the job's argument and tests, and calls a method with them.
func runWith[Argument any](
	ctx context.Context, d *delivery, method func(Argument, []judge.Test) (any, error),
) (any, error) {
	for try := 1; ; try++ {
		var argument Argument
		var tests []judge.Test
		err := d.decodePayload(ctx, d.streams, d.Argument, &argument)
		if err != nil && d.Argument.Object == nil {
			return nil, err
		}
		if err == nil && d.Tests != nil {
			fetch := func(into any) error { return d.get(ctx, d.streams.tests, *d.Tests, into) }
			tests, err = d.tests.get(ctx, *d.Tests, fetch)
		}
		if err == nil {
			return method(argument, tests)
		}
		if try == fetchTries || !sleep(ctx, retryDelay) {
			return nil, fmt.Errorf("%w: %w", errNoObject, err)
		}
	}
}
