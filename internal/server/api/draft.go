package api

import (
	"context"
	"fmt"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

// Authored is what an author gives, both for a new problem and for an edit.
type Authored struct {
	Slug      string            `json:"slug" required:"false" doc:"The problem's name in addresses. If it is absent, it is made from the title. It cannot change later."`
	Title     string            `json:"title"`
	Statement string            `json:"statement" required:"false" doc:"The statement, in Markdown unless statement_format says otherwise. If it is empty, the task's wording is shown."`
	Task      string            `json:"task" required:"false" example:"find-all" doc:"The name of a task that GET /tasks lists. Leave it empty or absent for a problem with no task, whose answers come from its author."`
	Options   map[string]string `json:"options" required:"false" doc:"The task's options, as strings by key. An option that is absent has its default."`
	Modes     []model.Mode      `json:"modes" enum:"answer,dataset,code" doc:"The ways in which the problem can be solved: answer is a small input by hand, dataset is a large input, and code is a submitted program."`
	Limits    ProgramLimits     `json:"limits" required:"false" doc:"The limits for programs. cpu_ms is from 100 to 10,000, and 2,000 by default. memory_mib is from 32 to 1,024, and 256 by default."`
	Topic     string            `json:"topic" required:"false" doc:"The slug of the problem's topic. If it is empty or absent, the problem has no topic."`
	Tests     []test            `json:"tests" required:"false" doc:"Up to 500 tests. If there are none, the task generates them. A small input that is neither a sample nor secret is handed out in answer attempts."`
	Generate  bool              `json:"generate" required:"false" doc:"If true, the generated tests are added to those given. The default is false."`
	Sweep     bool              `json:"sweep" required:"false" doc:"If true, a program must pass a sweep of small generated inputs after the tests that you give. The default is false. It is for a problem that has a task and takes programs. With generated tests such a problem always has a sweep, and this field reads as false."`

	Audience model.Audience `json:"audience,omitempty" enum:"everyone,classes" doc:"Who sees the published problem. With classes, only a class that is assigned it does. If absent, it is everyone in a new problem, and unchanged in an edit."`

	Difficulty  string   `json:"difficulty" required:"false" doc:"One of easy, medium and hard, or empty if it is not stated."`
	Hints       []string `json:"hints" required:"false" doc:"Up to 10 hints in Markdown, the gentlest first."`
	Explanation string   `json:"explanation" required:"false" doc:"Markdown that a learner sees once they have solved the problem."`

	StatementFormat model.StatementFormat `json:"statement_format,omitempty" doc:"One of markdown, html and pdf. The default is markdown."`
	Credits         string                `json:"credits,omitempty" doc:"The author, source and licence, as plain text."`
	Flags           []string              `json:"flags,omitempty" doc:"For a problem with no task: the flags of the default comparison, or the checker's arguments, as a list of words."`
	Checker         *authorProgram        `json:"checker,omitempty" doc:"For a problem with no task: a program that judges outputs, written as a Kattis output validator or a testlib checker."`
	Solution        *authorProgram        `json:"solution,omitempty" doc:"For a problem with no task: a model solution, which gives the answer to each test that has none."`
}

// authorProgram is a problem's checker or model solution.
type authorProgram struct {
	Language string            `json:"language" example:"cpp"`
	Name     string            `json:"name,omitempty" doc:"The name of the source file."`
	Source   string            `json:"source"`
	Files    map[string]string `json:"files,omitempty" doc:"Other files that the program needs, such as headers: the text of each, by its path."`

	Protocol model.CheckerProtocol `json:"protocol,omitempty" enum:"kattis,testlib,hustoj" doc:"For a checker: how it is run. If it is absent, a stored checker keeps its protocol, and a new one has kattis."`
}

type test struct {
	Input  string `json:"input" doc:"The input, as text. If the problem has a task, the input must be in the task's format, and the reference solver gives the expected output."`
	Sample bool   `json:"sample" required:"false" doc:"If true, the test is shown with its output under the statement."`
	Secret bool   `json:"secret" required:"false" doc:"If true, the input is never handed out, even if it is small enough to solve by hand."`

	Name     string   `json:"name,omitempty"`
	Answer   *string  `json:"answer,omitempty" doc:"The expected output. If the problem has a task, this is only compared with the reference solver's output, and a disagreement is refused with a 422."`
	Flags    []string `json:"flags,omitempty" doc:"For a problem with no task: flags that are added after the problem's flags."`
	SolvedBy string   `json:"solved_by,omitempty" doc:"Present if the model solution gave the answer. Send it back to have the answer renewed when the solution or the input changes. Leave it out to keep the answer as your own."`

	Shown *shownTexts `json:"shown,omitempty" doc:"For a sample of a problem with no task: what learners see in place of its input or answer. If it is absent in an edit, the stored sample with this input keeps its own. An empty object removes them."`
}

type shownTexts struct {
	Input  *string `json:"input,omitempty" doc:"Shown in place of the input."`
	Output *string `json:"output,omitempty" doc:"Shown in place of the answer, which only the checker then gets."`
	Valid  bool    `json:"valid,omitempty" doc:"If true, output is a right output, which the checker must accept."`
}

type newProblem struct {
	Authored
	Published *bool `json:"published,omitempty" doc:"Whether learners can see the problem. The default is true."`
}

// draft is a problem to edit and send back. Published is required, so that an edit cannot publish a problem by
// leaving it out.
type draft struct {
	Authored
	Published bool `json:"published" doc:"Whether learners can see the problem."`
	Revision  int  `json:"revision" doc:"The revision that you read before editing. If another one has been saved since, the edit is refused with a 409."`
}

func (h handlers) createProblem(ctx context.Context, me model.User, in *struct{ Body newProblem }) (problem, error) {
	given, err := in.Body.parse()
	if err != nil {
		return problem{}, err
	}
	given.Published = in.Body.Published == nil || *in.Body.Published
	saved, err := h.app.Authoring.Create(ctx, me, given)
	if err != nil {
		return problem{}, err
	}
	return h.getSavedProblem(ctx, me, saved)
}

type replaceRequest struct {
	Slug string `path:"slug"`
	Body draft
}

func (h handlers) replaceProblem(ctx context.Context, me model.User, in *replaceRequest) (problem, error) {
	if in.Body.Slug != "" && in.Body.Slug != in.Slug {
		return problem{}, model.FieldError(model.Invalid, "slug",
			"A problem's slug cannot change. Add a new problem instead.")
	}
	given, err := in.Body.parse()
	if err != nil {
		return problem{}, err
	}
	given.Published, given.Revision = in.Body.Published, in.Body.Revision
	warning, err := h.app.Authoring.ProblemEditWarning(ctx, me, in.Slug, given)
	if err != nil {
		return problem{}, err
	}
	saved, err := h.app.Authoring.Update(ctx, me, in.Slug, given)
	if err != nil {
		return problem{}, err
	}
	answer, err := h.getSavedProblem(ctx, me, saved)
	answer.Warning = warning.String()
	return answer, err
}

func (h handlers) getSavedProblem(ctx context.Context, me model.User, saved model.Problem) (problem, error) {
	answer, err := h.getProblem(ctx, me, &bySlug{saved.Slug})
	answer.CheckerNotes = h.app.Authoring.CheckerNotes(ctx, me, saved.Slug)
	return answer, err
}

func (h handlers) getDraft(ctx context.Context, me model.User, in *bySlug) (draft, error) {
	d, err := h.app.Authoring.Draft(ctx, me, in.Slug)
	return draft{
		Authored: Authored{
			Slug: d.Slug, Title: d.Title, Statement: d.Statement, Task: d.Task, Options: object(d.Options),
			Modes: d.Modes, Limits: ProgramLimits(d.Limits), Topic: d.Topic, Audience: d.Audience,
			Tests: each(d.Tests, testOf), Generate: d.Generate, Sweep: d.Sweep,
			Difficulty: d.Difficulty, Hints: array(d.Hints), Explanation: d.Explanation,
			StatementFormat: unlessMarkdown(d.StatementFormat), Credits: d.Credits, Flags: d.Flags,
			Checker: (*authorProgram)(d.Checker), Solution: (*authorProgram)(d.Solution),
		},
		Published: d.Published, Revision: d.Revision,
	}, err
}

func testOf(t authoring.TestDraft) test {
	return test{
		Input: t.Input, Sample: t.Use == model.SampleTest, Secret: t.Use == model.SecretTest,
		Name: t.Name, Answer: t.Answer, Flags: t.Flags, SolvedBy: t.SolvedBy, Shown: (*shownTexts)(t.Shown),
	}
}

func (a Authored) parse() (authoring.Draft, error) {
	parsed := authoring.Draft{
		Slug: a.Slug, Title: a.Title, Statement: a.Statement, Task: a.Task, Options: a.Options,
		Modes: a.Modes, Limits: model.Limits(a.Limits), Topic: a.Topic, Generate: a.Generate, Sweep: a.Sweep,
		Difficulty: a.Difficulty, Hints: a.Hints, Explanation: a.Explanation, Audience: a.Audience,
		StatementFormat: a.StatementFormat, Credits: a.Credits, Flags: a.Flags,
		Checker: (*model.Program)(a.Checker), Solution: (*model.Program)(a.Solution),
	}
	for i, t := range a.Tests {
		var use model.TestUse
		switch {
		case t.Sample && t.Secret:
			return parsed, model.FieldError(model.Invalid, authoring.TestField(i),
				fmt.Sprintf("Input %d. A test cannot be both a sample and secret.", i+1))
		case t.Sample:
			use = model.SampleTest
		case t.Secret:
			use = model.SecretTest
		}
		parsed.Tests = append(parsed.Tests, authoring.TestDraft{
			Input: t.Input, Use: use, Name: t.Name, Answer: t.Answer, Flags: t.Flags, SolvedBy: t.SolvedBy,
			Shown: (*model.ShownTexts)(t.Shown),
		})
	}
	return parsed, nil
}
