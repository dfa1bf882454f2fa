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

// CountDraft is a published taskless problem that counts matches, with the text first.
// None of its tests has matches that overlap, and each has a match.
func CountDraft(slug string) authoring.Draft {
	return authoring.Draft{
		Slug: slug, Title: "String matching", Statement: "Count the matches.", Published: true,
		Modes: []model.Mode{model.CodeMode},
		Tests: []authoring.TestDraft{
			{Input: "saippuakauppias\npp\n", Answer: new("2\n"), Use: model.SampleTest},
			{Input: "xyzkxyzkxyzkxyzkxyzk\nxyzk\n", Answer: new("5\n"), Use: model.SecretTest},
			{Input: "kayak\ny\n", Answer: new("1\n"), Use: model.SecretTest},
		},
	}
}
