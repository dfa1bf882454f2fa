package answer

import "kmpjudge/internal/model"

// Tally counts the right entries of a wrong answer, in linear time. The result is what a.Compare gave for the text.
// A number or a word is a single entry, since most of a word's letters can be copied from the input.
func Tally(a Answer, typed string, result Result) model.Tally {
	if result.Verdict != model.WrongAnswer {
		return model.Tally{}
	}
	return tally(a, typed, result.Read).OfWrong()
}

func tally(a Answer, typed string, got Read) model.Tally {
	if got.CountDiffers {
		got.Numbers = readCounted(typed).numbers[1:]
	}
	switch a := a.(type) {
	case Row:
		return TallyRow(a.Values, got.Numbers)
	case Steps:
		return TallyRow(a.Values, got.Numbers)
	case List:
		return tallySet(a.Values, got.Numbers)
	case Positions:
		return tallySet(a.Values, got.Numbers)
	case Pairs:
		pairs := make([][2]int, len(got.Numbers)/2)
		for i := range pairs {
			pairs[i] = [2]int(got.Numbers[2*i:])
		}
		return tallySet(a.Values, pairs)
	case Parts:
		return tallySet(a.Values, got.Texts)
	case Lines:
		return a.tally(typed)
	case Property:
		if a.Tally != nil {
			return a.Tally(got.Texts)
		}
	}
	return model.Tally{}
}

// TallyRow compares two rows of numbers place by place.
func TallyRow(want, got []int) model.Tally {
	return model.TallyInOrder(want, len(got), func(i int) bool { return want[i] == got[i] })
}

// tallySet counts the items that were found, out of those to find plus every extra or repeated one.
// So one missed item costs one entry wherever it is, and listing everything earns little.
func tallySet[T comparable](want, got []T) model.Tally {
	missing := make(map[T]bool, len(want))
	for _, item := range want {
		missing[item] = true
	}
	tally := model.Tally{Total: len(want)}
	for _, item := range got {
		if missing[item] {
			delete(missing, item)
			tally.Right++
		} else {
			tally.Total++
		}
	}
	return tally
}

func (a Lines) tally(typed string) (sum model.Tally) {
	lines, _ := a.split(typed)
	for i, line := range a {
		text := line.withoutLead(lines[i])
		result := line.Answer.Compare(text)
		own := Tally(line.Answer, text, result)
		if result.Verdict == model.Accepted {
			own = fullTally(line.Answer)
		}
		sum.Right, sum.Total = sum.Right+own.Right, sum.Total+own.Total
	}
	return sum
}

// fullTally is the tally of a line that is right.
func fullTally(a Answer) model.Tally {
	switch a := a.(type) {
	case Row:
		return TallyRow(a.Values, a.Values)
	case Parts:
		return tallySet(a.Values, a.Values)
	}
	return model.Tally{Right: 1, Total: 1}
}
