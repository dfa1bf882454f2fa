package task

import (
	"maps"
	"slices"

	"kmpjudge/internal/kmp"
)

// Variants returns every task that takes programs, under each choice of the options that decide its right output.
// They are in teaching order, with the defaults first.
func Variants() (all []*Task) {
	for _, kind := range kinds {
		if kind.ByHandOnly {
			continue
		}
		choices := []map[string]string{{}}
		for _, option := range kind.Options {
			if option.Key != sizeOption.Key && option.Key != lettersOption.Key {
				choices = withEachChoice(choices, option)
			}
		}
		for _, options := range choices {
			if variant, err := New(kind.Name, options); err == nil { // Some options do not go together.
				all = append(all, variant)
			}
		}
	}
	return all
}

func withEachChoice(choices []map[string]string, option Option) (more []map[string]string) {
	for _, options := range choices {
		for _, choice := range option.Choices {
			chosen := maps.Clone(options)
			chosen[option.Key] = choice.Value
			more = append(more, chosen)
		}
	}
	return more
}

// FindsNothing reports whether the right output says that there is no match, border or the like.
// Statements differ in what they ask for then, and some promise that it never happens.
func (in *Instance) FindsNothing() bool {
	if reference := in.Reference(); reference.Searches {
		return len(reference.Matches) == 0
	}
	numbers := numbersOf(in.answer())
	return in.task.kind.Name == borders.Name && len(numbers) == 0 ||
		in.task.kind.Name == rotation.Name && slices.Equal(numbers, []int{-1})
}

// HasOverlap reports whether the right output depends on whether matches may overlap.
func (in *Instance) HasOverlap() bool {
	if in.task.kind.Name == nonOverlapping.Name {
		return kmp.Count(in.input.pattern, in.input.text) > len(in.Reference().Matches)
	}
	return in.Exposes(searchSkipsOverlaps.ID)
}
