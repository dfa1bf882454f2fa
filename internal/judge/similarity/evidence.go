package similarity

import (
	"cmp"
	"slices"
	"strings"
)

const (
	// maxPerKind is the most pieces of evidence of one kind that a comparison gives.
	maxPerKind = 40
	// maxUses is the most uses of one name that are given in each source.
	maxUses = 30
)

// Range is a part of a source: the bytes from Start up to End, which are on the lines FirstLine to LastLine, from 1.
type Range struct{ Start, End, FirstLine, LastLine int }

// Evidence is one thing that two sources share.
type Evidence struct {
	Kind Kind
	// First and Second say where it is in each. Only a name has several places.
	First, Second []Range
	// Others counts the other programs of the class that have it too. Of a long part, it counts for the rarest piece.
	Others int
}

// SharedFault is a fault of two learners.
type SharedFault struct {
	// Fault is one of a Program's Faults.
	Fault  string
	Others int
}

// Comparison is what two programs share. If they are listed, it has only what is rare. If not, it has what is common
// too, since that may be why they are close.
type Comparison struct {
	// Score is as in a Pair. Listed is set if it is enough for a Report.
	Score  float64
	Listed bool
	// Evidence is in the order of the first source.
	Evidence []Evidence
	Faults   []SharedFault
}

// Compare shows what two programs of the class share. It takes their numbers, and the programs as they were added.
func (x *Index) Compare(firstNumber, secondNumber int, first, second Program) Comparison {
	shared := make([]weights, len(x.programs))
	x.sumShared(firstNumber, shared)
	result := Comparison{Score: score(&shared[secondNumber], &x.own[firstNumber], &x.own[secondNumber])}
	result.Listed = result.Score >= threshold(len(x.programs))

	others := map[feature]int{}
	for _, f := range x.programs[firstNumber] {
		_, weight := x.lookUp(f)
		if holders := x.holders(f); holds(holders, secondNumber) && (weight > 0 || !result.Listed) {
			others[f] = len(holders) - 2
		}
	}
	for _, fault := range slices.Compact(slices.Sorted(slices.Values(first.Faults))) {
		if count, both := others[faultFeature(fault)]; both && len(result.Faults) < maxPerKind {
			result.Faults = append(result.Faults, SharedFault{fault, count})
		}
	}
	result.Evidence = match(x.discount.occurrences(first), x.discount.occurrences(second), others)
	for _, e := range result.Evidence {
		numberLines(first.Source, e.First)
		numberLines(second.Source, e.Second)
	}
	return result
}

// match pairs up the places of the shared features, and joins those that overlap in both sources.
func match(first, second []occurrence, others map[feature]int) (evidence []Evidence) {
	inFirst, inSecond := placesOf(first), placesOf(second)
	byKind := map[Kind][]Evidence{}
	for _, o := range first {
		count, shared := others[o.feature]
		here, there := inFirst[o.feature], inSecond[o.feature]
		if !shared || len(there) == 0 {
			continue
		}
		kind := categories[o.feature.category()].kind
		found := byKind[kind]
		if len(found) > 0 && kind != Name && found[len(found)-1].extend(o.span, there, count) {
			continue
		}
		if o.start != here[0].Start || len(found) == maxPerKind {
			continue
		}
		if kind != Name {
			here, there = here[:1], there[:1]
		}
		byKind[kind] = append(found, Evidence{kind, slices.Clone(here), slices.Clone(there), count})
	}
	for _, found := range byKind {
		evidence = append(evidence, found...)
	}
	slices.SortFunc(evidence, func(a, b Evidence) int {
		return cmp.Or(cmp.Compare(a.First[0].Start, b.First[0].Start), cmp.Compare(a.Kind, b.Kind))
	})
	return evidence
}

func placesOf(occurrences []occurrence) map[feature][]Range {
	places := map[feature][]Range{}
	for _, o := range occurrences {
		if len(places[o.feature]) < maxUses {
			places[o.feature] = append(places[o.feature], Range{Start: o.start, End: o.end})
		}
	}
	return places
}

// extend adds a later feature to the evidence if it begins inside it in both sources, and reports whether it did.
// The words of a string lie wholly inside the string.
func (e *Evidence) extend(here span, there []Range, others int) bool {
	first, second := &e.First[0], &e.Second[0]
	i := slices.IndexFunc(there, func(r Range) bool {
		return second.Start <= r.Start && r.Start <= second.End && (r.End >= second.End || here.end <= first.End)
	})
	if here.start > first.End || i < 0 {
		return false
	}
	first.End, second.End = max(first.End, here.end), max(second.End, there[i].End)
	e.Others = min(e.Others, others)
	return true
}

func numberLines(source string, ranges []Range) {
	for i := range ranges {
		r := &ranges[i]
		r.FirstLine = 1 + strings.Count(source[:r.Start], "\n")
		r.LastLine = r.FirstLine + strings.Count(source[r.Start:r.End-1], "\n")
	}
}
