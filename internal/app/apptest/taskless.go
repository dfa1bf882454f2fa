package apptest

import (
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

// SumDraft is a published taskless problem. It has a sample and one secret test, whose answer is "Sum 3333".
func SumDraft(slug string) authoring.Draft {
	return authoring.Draft{
		Slug: slug, Title: "Sum " + slug, Statement: "Add two numbers.", Published: true,
		Modes: []model.Mode{model.DatasetMode, model.CodeMode},
		Tests: []authoring.TestDraft{
			{Input: "1 2\n", Answer: new("Sum 3\n"), Use: model.SampleTest},
			{Input: "1111 2222\n", Answer: new("Sum 3333\n"), Use: model.SecretTest},
		},
	}
}

// SumDatasetDraft is SumDraft with a second secret test, which lets the first be handed out as its dataset.
func SumDatasetDraft(slug string) authoring.Draft {
	draft := SumDraft(slug)
	draft.Tests = append(draft.Tests, authoring.TestDraft{Input: "7 8\n", Answer: new("Sum 15\n")})
	return draft
}
