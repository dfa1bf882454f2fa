package model

import (
	"maps"
	"slices"
)

// Program is an instructor's checker or model solution.
type Program struct {
	Language string `json:"language"`
	// Name is that of the file that Source came from, if it came from one.
	Name   string `json:"name,omitempty"`
	Source string `json:"source"`
	// Files are what lies beside the source, such as headers, by path.
	Files map[string]string `json:"files,omitempty"`
	// Protocol is for a checker. It is stored empty for Kattis's.
	Protocol CheckerProtocol `json:"protocol,omitempty"`
}

// CheckerProtocol says which arguments a checker takes, and what its exit codes mean.
type CheckerProtocol string

// The protocols.
const (
	KattisProtocol  CheckerProtocol = "kattis"
	TestlibProtocol CheckerProtocol = "testlib"
	HUSTOJProtocol  CheckerProtocol = "hustoj"
)

// Hash identifies what the program does. It is empty for no program.
func (p *Program) Hash() string {
	if p == nil {
		return ""
	}
	parts := []string{p.Language, p.Source}
	for _, path := range slices.Sorted(maps.Keys(p.Files)) {
		parts = append(parts, path, p.Files[path])
	}
	if p.Protocol != "" {
		parts = append(parts, string(p.Protocol))
	}
	return Hash(parts...)
}

// The verdicts that only a program can get.
const (
	CompileError Verdict = "compile_error"
	RuntimeError Verdict = "runtime_error"
	TimeLimit    Verdict = "time_limit"
	MemoryLimit  Verdict = "memory_limit"
	OutputLimit  Verdict = "output_limit"
	// JudgeError is the judge's own failure. It costs no try.
	JudgeError Verdict = "judge_error"
)

// Limits are what a problem allows a program on each test.
type Limits struct {
	// CPUMillis is multiplied by the [Language]'s TimeFactor.
	CPUMillis int `json:"cpu_ms" yaml:"cpu_ms"`
	MemoryMiB int `json:"memory_mib" yaml:"memory_mib" gorm:"column:memory_mib"`
}

// DefaultLimits separate a linear program from a quadratic one on the generated tests.
func DefaultLimits() Limits { return Limits{CPUMillis: 2000, MemoryMiB: 256} }

// Details is what judging a program finds beyond its verdict. It is stored as JSON,
// and all of it is shown to the learner, so it holds nothing of a secret test.
type Details struct {
	// Tests has an entry per test, in order.
	Tests []TestResult `json:"tests,omitempty"`
	// Sweep is nil if the problem has none, or if a test had failed before it.
	Sweep          *SweepResult    `json:"sweep,omitempty"`
	CompilerOutput string          `json:"compiler_output,omitempty"`
	Diagnostics    []Diagnostic    `json:"diagnostics,omitempty"`
	Counterexample *Counterexample `json:"counterexample,omitempty"`
	// Explanation and Parts are for a typed answer that is not right.
	Explanation *Explanation  `json:"explanation,omitempty"`
	Parts       *CheckedParts `json:"parts,omitempty"`
}

// TestResult is how a program did on one test.
type TestResult struct {
	// Verdict is empty for a test that was not needed, because an earlier one had failed.
	Verdict   Verdict `json:"verdict"`
	Sample    bool    `json:"sample"`
	CPUMillis int     `json:"cpu_ms"`
	MemoryKiB int     `json:"memory_kib"`
}

// SweepResult is how a program did on the small inputs that follow a problem's tests.
type SweepResult struct {
	Inputs  int     `json:"inputs"`
	Verdict Verdict `json:"verdict"`
}

// Diagnostic is a compiler's error at one place in the source.
// Line and Column count from 1, and are 0 if unknown.
type Diagnostic struct {
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
}

// Counterexample is a small input that the program was run on and failed.
type Counterexample struct {
	Input    string `json:"input"`
	Expected string `json:"expected"`
	// Got and Stderr are the beginnings of what the program wrote, as valid UTF-8.
	Got    string `json:"got"`
	Stderr string `json:"stderr"`
	// Verdict and Message say how it failed on this input.
	Verdict Verdict `json:"verdict"`
	Message string  `json:"message"`
	// Pattern and Text are the input for the visualiser. Pattern is empty if it cannot show this task.
	Pattern string `json:"pattern"`
	Text    string `json:"text"`
}
