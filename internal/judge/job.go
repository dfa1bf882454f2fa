package judge

import "kmpjudge/internal/model"

// Job is a program and what to run it on. It is plain data.
type Job struct {
	// Key, if set, is the same each time that this piece of work is asked for, even after a restart.
	Key      string            `json:"-"`
	Language string            `json:"language"`
	Source   string            `json:"source"`
	Task     string            `json:"task"`
	Options  map[string]string `json:"options,omitempty"`
	Limits   model.Limits      `json:"limits"`
	Tests    []Test            `json:"tests"`
	// Sweep is small inputs that a program must also pass, after the tests. They are not secret.
	Sweep []string `json:"sweep,omitempty"`
	// CountTests asks for a Tally if the program fails, which means running the tests after the first failure too.
	CountTests bool `json:"count_tests,omitempty"`
	// Flags and Checker judge the outputs of a job with no task, as in a [model.Problem].
	Flags   []string       `json:"flags,omitempty"`
	Checker *model.Program `json:"checker,omitempty"`
	// Solution answers the unanswered tests of a trial.
	Solution *model.Program `json:"solution,omitempty"`
}

// NewJob makes the job of running a program on tests of a problem, and then on its sweep.
func NewJob(problem model.Problem, tests []model.TestCase, language, source string) Job {
	job := Job{
		Language: language, Source: source, Task: problem.Task, Options: problem.Options, Limits: problem.Limits,
		Sweep: problem.Sweep, Flags: problem.Flags, Checker: problem.Checker,
	}
	for _, test := range tests {
		job.Tests = append(job.Tests, Test{
			Input: test.Input, Sample: test.Use == model.SampleTest, Answer: test.Answer, Flags: test.Flags,
			Shown: test.Shown,
		})
	}
	return job
}

// Test is an input. It is secret unless it is a sample.
type Test struct {
	Input  string `json:"input"`
	Sample bool   `json:"sample"`
	// Answer and Flags are for a job with no task. The flags follow the job's.
	Answer string   `json:"answer,omitempty"`
	Flags  []string `json:"flags,omitempty"`
	// Shown is what the learner sees in place of a sample's Input or Answer, or nil.
	Shown *model.ShownTexts `json:"shown,omitempty"`
	// Unanswered marks an input of a trial whose answer is not known, or must not be shown.
	Unanswered bool `json:"unanswered,omitempty"`
}

// Report is the judgement on a program. All of it is for the learner to see,
// so of a secret test it holds only the number, the verdict, the time and the memory.
type Report struct {
	Verdict model.Verdict `json:"verdict"`
	Message string        `json:"message"`
	// Mistakes are alternatives if there are several, unless they are marked as occurring together.
	Mistakes []model.NamedMistake `json:"mistakes,omitempty"`
	// BuildsTable is set if a recorded run of the program was seen to build a table.
	BuildsTable bool `json:"builds_table,omitempty"`
	// Tally is zero unless the job asked for it, and the program compiled and failed.
	Tally model.Tally `json:"tally,omitzero"`
	model.Details
}

// Stage is what the judge is doing.
type Stage string

// The stages, in order.
const (
	Compiling  Stage = "compiling"
	Testing    Stage = "testing"
	Explaining Stage = "explaining"
)

// Update is news of a job under way.
type Update struct {
	Stage Stage `json:"stage"`
	// Done of Total tests have been run.
	Done  int `json:"done"`
	Total int `json:"total"`
	// Report comes with Explaining. Its verdict is final.
	Report *Report `json:"report,omitempty"`
}

// Trial is what a program does on inputs that are all the learner's to see.
type Trial struct {
	Compiled       bool               `json:"compiled"`
	Message        string             `json:"message"`
	CompilerOutput string             `json:"compiler_output,omitempty"`
	Diagnostics    []model.Diagnostic `json:"diagnostics,omitempty"`
	Runs           []TrialRun         `json:"runs,omitempty"`
}

// TrialRun is one input of a [Trial]. Its texts are valid UTF-8, and long ones are cut.
type TrialRun struct {
	Input     string        `json:"input"`
	Expected  string        `json:"expected"`
	Got       string        `json:"got"`
	Stderr    string        `json:"stderr"`
	Verdict   model.Verdict `json:"verdict"`
	Message   string        `json:"message"`
	CPUMillis int           `json:"cpu_ms"`
	MemoryKiB int           `json:"memory_kib"`
	// Unanswered is set if there is no expected output. The Verdict is then empty, unless the program failed to finish.
	Unanswered bool `json:"unanswered,omitempty"`
}
