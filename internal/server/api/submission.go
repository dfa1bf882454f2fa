package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// submission is an output or a program. An output is judged at once, so it is always done.
type submission struct {
	ID                     int64           `json:"id"`
	Problem                string          `json:"problem" doc:"The problem's slug."`
	Attempt                *int64          `json:"attempt" doc:"The id of the attempt that an output answers, or null for a program."`
	Mode                   model.Mode      `json:"mode" enum:"answer,dataset,code"`
	Language               *string         `json:"language" doc:"The language of a program, or null for an output."`
	Status                 string          `json:"status" enum:"queued,running,done" doc:"An output is judged before the reply, so it is always done. A program is queued first."`
	Verdict                *model.Verdict  `json:"verdict" doc:"Null until the status is done. An output is accepted, wrong_answer or malformed. A program is accepted, wrong_answer, compile_error, runtime_error, time_limit, memory_limit, output_limit or judge_error."`
	Message                string          `json:"message" doc:"Plain text for the learner."`
	Explanation            *string         `json:"explanation" doc:"Plain text that shows why the first wrong value of an output is wrong, without giving the right one. For a malformed output it describes the form of the answer. It is null for an accepted output, for a program, for a problem with no task, and while an assignment withholds it."`
	ExplanationWithheld    bool            `json:"explanation_withheld" doc:"True if there is an explanation, but an assignment that withholds hints hides it from you until it closes."`
	Mistakes               []namedMistake  `json:"mistakes" doc:"Each known mistake that gives exactly this output, or that agrees with the program on every small input tried. Several are alternatives, unless they are marked as together."`
	Counterexample         *counterexample `json:"counterexample" doc:"A small input that the program was run on and failed. It is generated, or is a sample if the problem has no task. It is null if there is none, or while an assignment withholds it."`
	CounterexampleWithheld bool            `json:"counterexample_withheld" doc:"True if there is a counterexample, but an assignment hides it from you until it closes."`
	PartialCredit          *tally          `json:"partial_credit" doc:"How much of a wrong submission was right. It is null unless an assignment gives points for that."`
	PracticeOnly           bool            `json:"practice_only" doc:"True if an assignment gives this output no points, because too many wrong answers to its input came before it. A new input can earn them."`
	FixTaken               bool            `json:"fix_taken" doc:"True once its learner has been shown a fix for this program."`
	Tests                  []testResult    `json:"tests" doc:"How a program did on each test."`
	Sweep                  *sweepResult    `json:"sweep" doc:"How a program did on the small inputs that follow the tests. It is null if the problem has no sweep, or if the program failed a test."`
	Compilation
	CreatedAt   time.Time        `json:"created_at"`
	TriesLeft   *int             `json:"tries_left,omitempty" doc:"How many tries an assignment leaves you after this one. Only the answer to sending it includes this, and only under a limit."`
	WhyPractice string           `json:"why_practice,omitempty" doc:"Why a timed or limited assignment that has the problem ignores this submission. Only the answer to sending it includes this."`
	Earlier     []earlierVerdict `json:"earlier_verdicts,omitempty" doc:"The verdicts that rejudges replaced, the latest first. Only GET /submissions/{id} includes them."`
	Judging     *judging         `json:"judging,omitempty" doc:"How far the judge has come. Only GET /submissions/{id} includes it, until the status is done."`
}

type tally struct {
	_     struct{} `nullable:"true"`
	Right int      `json:"right" doc:"The entries that are right, or the tests that were passed."`
	Total int      `json:"total" doc:"The entries or tests that count. Extra entries are included, and samples are not."`
}

type sweepResult struct {
	_       struct{}      `nullable:"true"`
	Inputs  int           `json:"inputs" doc:"The number of inputs in the sweep."`
	Verdict model.Verdict `json:"verdict" doc:"It is accepted, or else the verdict on the first input that the program failed."`
}

type testResult struct {
	Verdict   *model.Verdict `json:"verdict" doc:"Null for a test that was not run, because an earlier one had failed."`
	Sample    bool           `json:"sample"`
	CPUMillis int            `json:"cpu_ms"`
	MemoryKiB int            `json:"memory_kib"`
}

// namedMistake is a known mistake that explains a submission.
type namedMistake struct {
	ID       string `json:"id" doc:"The id of a mistake that GET /mistakes lists."`
	Message  string `json:"message" doc:"Plain text that explains the mistake in terms of this input."`
	Together bool   `json:"together,omitempty" doc:"True on each of several mistakes that the program makes at once. Otherwise it is absent."`
}

type counterexample struct {
	_        struct{}      `nullable:"true"`
	Input    string        `json:"input"`
	Expected string        `json:"expected"`
	Got      string        `json:"got"`
	Stderr   string        `json:"stderr" doc:"The beginning of what the program wrote to standard error on this input."`
	Verdict  model.Verdict `json:"verdict" doc:"The verdict on this input, which can differ from the submission's."`
	Message  string        `json:"message" doc:"Plain text that says how the program failed on this input."`
}

type outputRequest struct {
	ID   int64 `path:"id"`
	Body struct {
		Output string `json:"output" doc:"The output, of up to 4 MiB. Sending an attempt's latest output again returns the same submission, so a retry is safe."`
	}
}

func (h handlers) submitOutput(ctx context.Context, me model.User, in *outputRequest) (submission, error) {
	judged, err := h.app.Practice.Submit(ctx, me, in.ID, in.Body.Output)
	return submissionOf(judged, false), err
}

type submissionRequest struct {
	ID   int64   `path:"id"`
	Wait float64 `query:"wait" minimum:"0" doc:"How many seconds to wait for the status done before replying. The server waits at most 120."`
}

func (h handlers) getSubmission(ctx context.Context, me model.User, in *submissionRequest) (submission, error) {
	wait := time.Duration(min(in.Wait, practice.MaxWait.Seconds()) * float64(time.Second))
	watched, err := h.app.Programs.Await(ctx, me, in.ID, wait, func(practice.SubmissionStatus) bool { return false })
	if err != nil {
		return submission{}, err
	}
	rendered := submissionOf(watched.Submission, !watched.Waiting())
	rendered.Earlier, rendered.Judging = each(watched.Earlier, earlierVerdictOf), judgingOf(watched)
	return rendered, nil
}

// History holds the parameters of a list of submissions.
type History struct {
	Paging
	Problem string `query:"problem" doc:"If given, only submissions to the problem with this slug are listed."`
}

func (h handlers) listMySubmissions(ctx context.Context, me model.User, in *History) (list[submission], error) {
	return h.history(ctx, me, me, in)
}

func (h handlers) history(ctx context.Context, me, learner model.User, in *History) (list[submission], error) {
	var problemID int64
	if in.Problem != "" {
		statement, err := h.app.Course.Statement(ctx, me, in.Problem)
		if err != nil {
			return list[submission]{}, err
		}
		problemID = statement.Problem.ID
	}
	page, err := h.app.Practice.History(ctx, me, learner, problemID, in.page())
	return listOf(page, func(s model.Submission) submission {
		return submissionOf(s, h.app.Programs.Started(s))
	}), err
}

// submissionOf hides a verdict until its explanation is ready too, so a script can wait for either the verdict or the
// status.
func submissionOf(s model.Submission, begun bool) submission {
	status := "done"
	if !s.Done() {
		status, s.Verdict, s.Message, s.Mistakes, s.Details = "queued", "", "", nil, model.Details{}
		s.WhyCounterexampleWithheld, s.PartialCredit = "", nil
		if begun {
			status = "running"
		}
	}
	rendered := submission{
		ID: s.ID, Problem: s.ProblemSlug, Attempt: s.AttemptID, Mode: s.Mode, Language: orNull(s.Language),
		Status: status, Verdict: orNull(s.Verdict), Message: s.Message, CreatedAt: s.CreatedAt.UTC(),
		TriesLeft: s.TriesLeft, WhyPractice: s.WhyPractice,
		Mistakes: each(s.Mistakes, func(f model.NamedMistake) namedMistake {
			return namedMistake{ID: f.ID, Message: f.Message, Together: f.Together}
		}),
		Tests: each(s.Details.Tests, func(t model.TestResult) testResult {
			return testResult{orNull(t.Verdict), t.Sample, t.CPUMillis, t.MemoryKiB}
		}),
		CounterexampleWithheld: s.WhyCounterexampleWithheld != "",
		ExplanationWithheld:    s.WhyExplanationWithheld != "",
		FixTaken:               s.FixTaken,
		PracticeOnly:           s.PracticeOnly,
		Compilation:            compilationOf(s.Details.CompilerOutput, s.Details.Diagnostics),
	}
	if found := s.Details.Counterexample; found != nil {
		rendered.Counterexample = &counterexample{
			Input: found.Input, Expected: found.Expected, Got: found.Got,
			Stderr: found.Stderr, Verdict: found.Verdict, Message: found.Message,
		}
	}
	if explanation := s.Details.Explanation; explanation != nil {
		rendered.Explanation = &explanation.Text
	}
	if counted := s.PartialCredit; counted != nil {
		rendered.PartialCredit = &tally{Right: counted.Right, Total: counted.Total}
	}
	if sweep := s.Details.Sweep; sweep != nil {
		rendered.Sweep = &sweepResult{Inputs: sweep.Inputs, Verdict: sweep.Verdict}
	}
	return rendered
}
