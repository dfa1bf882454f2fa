package similarity

import (
	"cmp"
	"math"
	"slices"
)

// Neighbor is another program of the class, by its number.
type Neighbor struct {
	Program int
	// Closeness is 0 if the two share nothing, and always below 1. It orders programs, and never lists a pair.
	Closeness float64
}

// Closest lists all the other programs, the closest to one program first. It takes time linear in the class's features.
//
// Unlike a Report, it counts what is common too, so it still tells programs apart when half the class used one source.
// Closeness is the mean of two TF-IDF cosines. One is of the exact literals, which outlast a rewriting of the code and
// would be outnumbered by the other features. The other is of all the rest.
func (x *Index) Closest(program int) []Neighbor {
	size := len(x.programs)
	literals, rest := make(cosines, size), make(cosines, size)
	for postings := x.postings; len(postings) > 0; {
		holders := leading(postings, postings[0])
		if holders[0].category() == exactLiteral {
			literals.add(holders, program)
		} else {
			rest.add(holders, program)
		}
		postings = postings[len(holders):]
	}
	neighbors := make([]Neighbor, 0, size)
	for other := range size {
		if other != program {
			neighbors = append(neighbors, Neighbor{other, (literals.of(program, other) + rest.of(program, other)) / 2})
		}
	}
	slices.SortStableFunc(neighbors, func(a, b Neighbor) int { return cmp.Compare(b.Closeness, a.Closeness) })
	return neighbors
}

// cosines compares each program with one of them.
type cosines []struct {
	// own is the weight of all the program's features. The two have count features in common, which weigh shared.
	own, shared, count float64
}

// add counts one feature, given its postings. Its weight falls smoothly as more programs have it, and never reaches 0.
func (c cosines) add(holders []feature, program int) {
	idf, shared := math.Log(1+float64(len(c))/float64(len(holders))), holds(holders, program)
	for _, posting := range holders {
		sums := &c[programOf(posting)]
		sums.own += idf * idf
		if shared {
			sums.shared += idf * idf
			sums.count++
		}
	}
}

// of is the cosine of two programs, reduced if it rests on few features.
// Otherwise two programs whose only literal is the same number would be as close as a copy.
func (c cosines) of(program, other int) float64 {
	sums := c[other]
	if sums.count == 0 {
		return 0
	}
	return sums.shared / math.Sqrt(c[program].own*sums.own) * sums.count / (sums.count + 1)
}
