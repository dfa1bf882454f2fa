// Package similarity finds the programs of a class that share rare things: names, comments, literals, runs of code,
// spacing and faults.
//
// Honest KMP programs look alike, so likeness alone shows nothing. Each program is reduced to a set of features.
// Those of the textbook and of the texts that the class was given are dropped, and the rest are weighted by how few
// of the class have them. The result is evidence for a person to read, and never a verdict.
// Closeness is a second measure, which only puts the classmates of one program in order.
package similarity

import (
	"math"
	"slices"
)

const (
	// MaxPrograms is the most that one Class can hold.
	MaxPrograms = 1 << programBits
	// maxFeatures bounds the memory for one source, at 16 bytes each. Few programs under 100 lines have as many.
	maxFeatures = 1000
	// maxLiterals is the same for exact literals, so that a table of numbers does not crowd out the code.
	maxLiterals = 100
)

// Program is one learner's work on a problem.
type Program struct {
	Language, Source string
	// Faults are the wrong behaviours of the learner's failed submissions. Equal strings are the same behaviour.
	Faults []string
}

// Class holds the features of each learner's program, but not its source.
// Programs are numbered from 0 as they are added.
type Class struct {
	discount discount
	// programs has the sorted features of each.
	programs [][]feature
}

// NewClass begins an empty class. Whatever is in the given texts, such as starters and lessons, counts for nothing.
func NewClass(given []string) *Class { return &Class{discount: newDiscount(given)} }

// Add adds a program. The caller must keep to MaxPrograms.
func (c *Class) Add(program Program) {
	var features, literals []feature
	for _, o := range c.discount.occurrences(program) {
		if o.feature.category() == exactLiteral {
			literals = append(literals, o.feature)
		} else {
			features = append(features, o.feature)
		}
	}
	// The lowest hashes are a sample of the whole source, and a copy keeps the same ones.
	features = append(lowest(features, maxFeatures), lowest(literals, maxLiterals)...)
	for _, fault := range program.Faults {
		features = append(features, faultFeature(fault))
	}
	c.programs = append(c.programs, slices.Clone(lowest(features, len(features))))
}

func faultFeature(fault string) feature { return newFeature(sameFault, hashOf(fault)) }

// lowest sorts features, and returns at most the first n different ones.
func lowest(features []feature, n int) []feature {
	slices.Sort(features)
	features = slices.Compact(features)
	return features[:min(len(features), n)]
}

// mostHolders is how many programs can have a feature before it is common in a class of some size.
// It lets a group of five be seen in a class of eight or more.
func mostHolders(size int) int { return max(2, min(size*2/3, 6+size/50, 40)) }

// rarity is 1 for a feature that one or two programs have, falls as more have it, and is 0 once it is common.
func rarity(holders, size int) float64 {
	if holders > mostHolders(size) {
		return 0
	}
	// A small class is taken as part of a larger one, or else a third holder would halve the weight.
	population := float64(size + 20)
	return math.Log(population/float64(max(holders, 2))) / math.Log(population/2)
}

// threshold is the score from which a pair is listed. A larger class has more pairs, and so more coincidences.
func threshold(size int) float64 { return 20 * (1 + math.Log10(max(1, float64(size)/30))/2) }
