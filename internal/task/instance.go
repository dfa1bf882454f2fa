package task

import (
	"sync"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task/answer"
	"kmpjudge/internal/text/plaintext"
)

// Instance is one input of a task. It is solved when first needed, and is safe
// for concurrent use.
type Instance struct {
	task  *Task
	input input
	// Not a sync.Once, whose inlined check the race detector cannot see when it leaves this package out.
	solving sync.Mutex
	solved  answer.Answer
}

func (t *Task) instance(in input) *Instance {
	return &Instance{task: t, input: in}
}

func (in *Instance) answer() answer.Answer {
	in.solving.Lock()
	defer in.solving.Unlock()
	if in.solved == nil {
		in.solved = in.task.kind.solve(in.task.settings, in.input)
	}
	return in.solved
}

// Read parses an input, as typed or as the raw bytes of a file. An error is fit
// to show to a user, and names the line and the cause.
func (t *Task) Read(input string) (*Instance, error) {
	text, err := plaintext.Decode([]byte(input))
	if err != nil {
		return nil, err
	}
	lines := &lineReader{rest: plaintext.Clean(text)}
	in := t.kind.format.read(lines, t.settings)
	if err := lines.finish(); err != nil {
		return nil, err
	}
	return t.instance(in), nil
}

// Input returns the input as canonical text, each line ended by LF.
func (in *Instance) Input() string {
	return in.task.kind.format.write(in.input, in.task.settings)
}

// Solve returns the reference output.
func (in *Instance) Solve() string {
	return in.answer().String()
}

// Result is the judgement on an output.
type Result struct {
	Verdict model.Verdict
	Message string // Plain text that never gives the answer away.
	Place   *Place // Nil if the message is about no entry in particular.
	// Mistakes are those that reproduce the whole output, likeliest first.
	Mistakes []model.NamedMistake
	// Explanation is nil if the output is right.
	Explanation *Explanation
	// Tally is zero unless the output is a wrong answer.
	Tally model.Tally
}

// Place is where, in the form of a [Worksheet], the first difference or unreadable
// token is. Both numbers count from 0. In a Cells field Entry is the box; in a
// list it is the item, and may be one past the last where something is missing.
type Place struct {
	Field, Entry int
}

// Check judges an output, as typed or as the raw bytes of a file.
func (in *Instance) Check(output string) Result {
	typed, err := plaintext.Decode([]byte(output))
	if err != nil {
		unread := answer.Malformed(answer.Nowhere, "The answer cannot be read: %v.", err)
		return Result{Verdict: unread.Verdict, Message: unread.Message, Explanation: in.explain(unread)}
	}
	compared := in.answer().Compare(typed)
	result := Result{Verdict: compared.Verdict, Message: compared.Message, Mistakes: in.diagnose(typed, compared.Verdict)}
	result.Explanation, result.Tally = in.explain(compared), answer.Tally(in.answer(), typed, compared)
	if compared.Entry != answer.Nowhere {
		result.Place = &Place{Field: compared.Line, Entry: compared.Entry}
	}
	return result
}
