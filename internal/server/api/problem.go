package api

import (
	"cmp"
	"context"
	"slices"

	"kmpjudge/internal/app/course"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// ProblemSummary is a problem as a list shows it.
type ProblemSummary struct {
	Slug       string            `json:"slug"`
	Title      string            `json:"title"`
	Difficulty string            `json:"difficulty" doc:"One of easy, medium and hard, or empty if it is not stated."`
	Task       string            `json:"task" doc:"The name of the task. It is empty for a problem with no task, whose answers come from its author."`
	Options    map[string]string `json:"options" doc:"An option that is absent has its default."`
	Modes      []model.Mode      `json:"modes" enum:"answer,dataset,code"`
	Published  bool              `json:"published" doc:"An unpublished problem is visible only to those who may edit it."`
	Audience   model.Audience    `json:"audience" enum:"everyone,classes" doc:"With classes, only a class that is assigned the problem sees it."`
}

type problem struct {
	ProblemSummary
	Warned
	Statement       string                `json:"statement"`
	StatementFormat model.StatementFormat `json:"statement_format,omitempty" enum:"html,pdf" doc:"Absent if the statement is Markdown. HTML is returned as its author gave it, so sanitise it before showing it."`
	Credits         string                `json:"credits,omitempty" doc:"The author, source and licence, as plain text."`
	InputFormat     string                `json:"input_format" doc:"Markdown."`
	OutputFormat    string                `json:"output_format" doc:"Markdown."`
	Limits          limits                `json:"limits"`
	Samples         []sample              `json:"samples"`
	SweepInputs     int                   `json:"sweep_inputs,omitempty" doc:"The number of small inputs that a program must also pass after the tests. It is absent if the problem has no sweep."`
	Hints           []string              `json:"hints" doc:"Hints in Markdown, the gentlest first. The list is empty while an assignment withholds them."`
	Explanation     *string               `json:"explanation" doc:"Markdown, or empty if there is none. It is null until you have solved the problem, unless you may edit it, and while an assignment withholds it."`

	CheckerNotes []string `json:"checker_notes,omitempty" doc:"Present in the answer to a save, if the checker was tried and may be faulty, or could not be tried."`
}

type limits struct {
	OutputBytes int `json:"output_bytes" doc:"The size of the largest output that is judged."`
	SourceBytes int `json:"source_bytes" doc:"The size of the largest program."`
	ProgramLimits
}

// ProgramLimits are what a program gets on each test.
type ProgramLimits struct {
	CPUMillis int `json:"cpu_ms" required:"false" doc:"CPU time for each test, in milliseconds. It is multiplied by the language's time_factor."`
	MemoryMiB int `json:"memory_mib" required:"false" doc:"Memory for each test, in MiB."`
}

type sample struct {
	Input  string `json:"input"`
	Output string `json:"output"`
}

type problemQuery struct {
	Paging
	Search     string     `query:"search" maxLength:"200" doc:"Words that must all occur in the problem's title, slug, topic or task, in either case."`
	Topic      string     `query:"topic" doc:"The slug of a published topic."`
	Difficulty string     `query:"difficulty" enum:"easy,medium,hard"`
	Mode       model.Mode `query:"mode" enum:"answer,dataset,code" doc:"A way in which the problem can be solved."`
	Solved     string     `query:"solved" enum:"true,false" doc:"Whether you have solved the problem."`
}

func (h handlers) listProblems(ctx context.Context, me model.User, in *problemQuery) (list[ProblemSummary], error) {
	problems, err := h.app.Course.ListProblems(ctx, me)
	if err != nil {
		return list[ProblemSummary]{}, err
	}
	filter := course.Filter{
		Search: in.Search, Topic: in.Topic, Difficulty: in.Difficulty, Mode: in.Mode, Solved: in.Solved,
	}
	// The cursor stays a place in the list even if its problem has been solved since the previous page.
	problems = slices.DeleteFunc(problems, func(p course.Listed) bool {
		return p.ID != in.page().Cursor && !filter.Matches(p)
	})
	page, err := pageOf(problems, in.page(), func(p course.Listed) int64 { return p.ID })
	return listOf(page, func(p course.Listed) ProblemSummary { return problemSummaryOf(p.Problem) }), err
}

func (h handlers) getProblem(ctx context.Context, me model.User, in *bySlug) (problem, error) {
	s, err := h.app.Course.Statement(ctx, me, in.Slug)
	rendered := problem{
		ProblemSummary:  problemSummaryOf(s.Problem),
		Statement:       cmp.Or(s.Problem.Statement, s.Format.Goal),
		StatementFormat: unlessMarkdown(s.Problem.StatementFormat),
		Credits:         s.Problem.Credits,
		InputFormat:     s.Format.Input,
		OutputFormat:    s.Format.Output,
		Limits:          limits{model.MaxOutputBytes, practice.MaxSourceBytes, ProgramLimits(s.Problem.Limits)},
		Samples:         each(s.Samples, func(s course.Sample) sample { return sample{s.Input, s.Output} }),
		SweepInputs:     len(s.Problem.Sweep),
		Hints:           array(s.Problem.Hints),
	}
	if s.WhyExplanationLocked == "" {
		rendered.Explanation = &s.Problem.Explanation
	}
	return rendered, err
}

// unlessMarkdown returns "" for the default format, so that the field is left out.
func unlessMarkdown(format model.StatementFormat) model.StatementFormat {
	if format == model.MarkdownStatement {
		return ""
	}
	return format
}

func problemSummaryOf(p model.Problem) ProblemSummary {
	return ProblemSummary{
		Slug: p.Slug, Title: p.Title, Task: p.Task, Options: object(p.Options), Modes: p.Modes,
		Published: p.Published, Audience: p.Audience, Difficulty: p.Difficulty,
	}
}
