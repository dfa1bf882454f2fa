package api

import (
	"context"

	"github.com/danielgtaylor/huma/v2"

	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/judge"
	"kmpjudge/internal/judge/toolchain"
	"kmpjudge/internal/model"
)

type language struct {
	ID         languageID `json:"id"`
	Name       string     `json:"name"`
	Version    string     `json:"version"`
	TimeFactor float64    `json:"time_factor" doc:"A problem's cpu_ms is multiplied by this."`
}

type languageID string

// Schema lists the languages in the OpenAPI document.
func (languageID) Schema(huma.Registry) *huma.Schema {
	schema := &huma.Schema{Type: huma.TypeString}
	for _, id := range toolchain.Languages().IDs() {
		schema.Enum = append(schema.Enum, id)
	}
	return schema
}

func (h handlers) listLanguages(ctx context.Context, _ model.User, in *Paging) (list[language], error) {
	offered, err := h.app.Programs.Languages(ctx)
	if err != nil && !model.Is(err, model.Unavailable) {
		return list[language]{}, err
	}
	page, err := pageOfFixed(offered, in.page(), func(l model.Language) string { return l.ID })
	return listOf(page, func(l model.Language) language {
		return language{languageID(l.ID), l.Name, l.Version, l.TimeFactor}
	}), err
}

// Source is a program as a request gives it.
type Source struct {
	Language string `json:"language" example:"python" doc:"The id of a language that GET /languages lists."`
	Source   string `json:"source" doc:"The source code, of up to 64 KiB."`
}

func (s Source) forProblem(slug string) practice.Program {
	return practice.Program{Problem: slug, Language: s.Language, Source: s.Source}
}

type programRequest struct {
	Slug string `path:"slug"`
	Body Source
}

func (h handlers) submitProgram(ctx context.Context, me model.User, in *programRequest) (submission, error) {
	queued, err := h.app.Programs.Submit(ctx, me, in.Body.forProblem(in.Slug))
	return submissionOf(queued, false), err
}

type runRequest struct {
	Slug string `path:"slug"`
	Body struct {
		Source
		Input string `json:"input" required:"false" doc:"An input of up to 64 KiB. If it is absent, the program is run on the samples."`
	}
}

type trial struct {
	Compiled bool   `json:"compiled"`
	Message  string `json:"message"`
	Compilation
	Runs []run `json:"runs"`
}

// Compilation is what the compiler said of a program.
type Compilation struct {
	CompilerOutput string       `json:"compiler_output" doc:"What the compiler printed."`
	Diagnostics    []diagnostic `json:"diagnostics" doc:"The place and message of each error in the compiler's output."`
}

type diagnostic struct {
	Line    int    `json:"line" doc:"Counted from 1, or 0 if it is not known."`
	Column  int    `json:"column" doc:"Counted from 1, or 0 if it is not known."`
	Message string `json:"message"`
}

type run struct {
	Input      string        `json:"input"`
	Expected   string        `json:"expected"`
	Got        string        `json:"got"`
	Stderr     string        `json:"stderr"`
	Verdict    model.Verdict `json:"verdict"`
	Message    string        `json:"message"`
	CPUMillis  int           `json:"cpu_ms"`
	MemoryKiB  int           `json:"memory_kib"`
	Unanswered bool          `json:"unanswered,omitempty" doc:"True if there is no expected output for this input, or it is withheld. The verdict is then empty, unless the program failed to finish."`
}

func (h handlers) runProgram(ctx context.Context, me model.User, in *runRequest) (trial, error) {
	tried, err := h.app.Programs.Try(ctx, me, in.Body.forProblem(in.Slug), in.Body.Input)
	return trial{
		Compiled: tried.Compiled, Message: tried.Message,
		Compilation: compilationOf(tried.CompilerOutput, tried.Diagnostics),
		Runs:        each(tried.Runs, func(r judge.TrialRun) run { return run(r) }),
	}, err
}

func compilationOf(output string, diagnostics []model.Diagnostic) Compilation {
	return Compilation{output, each(diagnostics, func(d model.Diagnostic) diagnostic { return diagnostic(d) })}
}
