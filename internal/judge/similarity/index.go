package similarity

import (
	"cmp"
	"slices"
)

// MaxPairs is the most pairs that a Report lists.
const MaxPairs = 200

// Index knows which programs of a class have each feature.
type Index struct {
	*Class
	// postings is sorted. Each is a feature with the number of a program that has it in its low bits.
	postings []feature
	// rarities is by the number of holders, up to the most that are not common.
	rarities []float64
	// own is the weight of all that each program has, apart from what is common.
	own []weights
}

// Index finishes a class. No program may be added afterwards.
func (c *Class) Index() *Index {
	size := len(c.programs)
	x := &Index{Class: c, postings: slices.Concat(c.programs...), own: make([]weights, size)}
	at := 0
	for program := range feature(size) {
		for range c.programs[program] {
			x.postings[at] |= program
			at++
		}
	}
	slices.Sort(x.postings)
	for holders := range mostHolders(size) + 1 {
		x.rarities = append(x.rarities, rarity(holders, size))
	}
	for program, features := range c.programs {
		for _, f := range features {
			_, weight := x.lookUp(f)
			x.own[program][f.category()] += weight
		}
	}
	return x
}

// lookUp returns the postings and the weight of a feature, or nothing if it is common.
func (x *Index) lookUp(f feature) (postings []feature, weight float64) {
	start, _ := slices.BinarySearch(x.postings, f)
	for end := start; end-start < len(x.rarities); end++ {
		if end == len(x.postings) || x.postings[end]>>programBits != f>>programBits {
			return x.postings[start:end], categories[f.category()].weight * x.rarities[end-start]
		}
	}
	return nil, 0
}

// holders returns the postings of a feature, however common it is.
func (x *Index) holders(f feature) []feature {
	start, _ := slices.BinarySearch(x.postings, f)
	return leading(x.postings[start:], f)
}

// leading returns the postings of a feature that some postings begin with.
func leading(postings []feature, f feature) []feature {
	end := 0
	for end < len(postings) && postings[end]>>programBits == f>>programBits {
		end++
	}
	return postings[:end]
}

func holds(postings []feature, program int) bool {
	return slices.ContainsFunc(postings, func(p feature) bool { return programOf(p) == program })
}

func programOf(posting feature) int { return int(posting & (MaxPrograms - 1)) }

// Pair is two programs, by their numbers. First is the lower.
type Pair struct {
	First, Second int
	// Score only orders the pairs of one class. It is no probability, and is not for showing.
	Score float64
	// Kinds lists what they share.
	Kinds []Kind
}

// Report is what a class's programs share.
type Report struct {
	// Pairs has those that share the most first. More counts the pairs beyond MaxPairs.
	Pairs []Pair
	More  int
	// TooShort lists the programs in no pair that have so little of their own that even a copy would not be listed.
	// Common is the same for those that would have enough, if so many of the class did not have it too.
	TooShort, Common []int
	// Unpaired lists the rest of the programs that are in none of Pairs.
	Unpaired []int
}

// Report lists the pairs that share more than chance would explain. It takes time linear in the number of features,
// since no feature that counts has more than a few dozen holders.
func (x *Index) Report() (report Report) {
	size := len(x.programs)
	least, paired := threshold(size), make([]bool, size)
	trim := func() {
		slices.SortStableFunc(report.Pairs, func(a, b Pair) int { return cmp.Compare(b.Score, a.Score) })
		extra := max(0, len(report.Pairs)-MaxPairs)
		report.Pairs, report.More = report.Pairs[:len(report.Pairs)-extra], report.More+extra
	}
	shared := make([]weights, size)
	for first := range size {
		x.sumShared(first, shared)
		for second := first + 1; second < size; second++ {
			if total := score(&shared[second], &x.own[first], &x.own[second]); total >= least {
				report.Pairs = append(report.Pairs, Pair{first, second, total, shared[second].kinds()})
				paired[first], paired[second] = true, true
			}
		}
		if len(report.Pairs) > 10*MaxPairs {
			trim()
		}
		switch {
		case paired[first] || scoreOfCopy(x.own[first]) >= least:
		case scoreOfCopy(x.commonWeights(first)) >= least:
			report.Common = append(report.Common, first)
		default:
			report.TooShort = append(report.TooShort, first)
		}
	}
	trim()
	report.Unpaired = report.unmentioned(size)
	return report
}

func (r Report) unmentioned(size int) (programs []int) {
	mentioned := make([]bool, size)
	for _, pair := range r.Pairs {
		mentioned[pair.First], mentioned[pair.Second] = true, true
	}
	for _, program := range slices.Concat(r.TooShort, r.Common) {
		mentioned[program] = true
	}
	for program := range size {
		if !mentioned[program] {
			programs = append(programs, program)
		}
	}
	return programs
}

func scoreOfCopy(own weights) float64 {
	own[sameFault] = 0 // a copy of the source does not bring them along
	return score(&own, &own, &own)
}

// commonWeights is what a program's common features would weigh if they were rare.
func (x *Index) commonWeights(program int) (common weights) {
	for _, f := range x.programs[program] {
		if _, weight := x.lookUp(f); weight == 0 {
			common[f.category()] += categories[f.category()].weight
		}
	}
	return common
}

// sumShared sets shared to the weight of what a program shares with each one.
func (x *Index) sumShared(program int, shared []weights) {
	clear(shared)
	for _, f := range x.programs[program] {
		postings, weight := x.lookUp(f)
		for _, posting := range postings {
			shared[programOf(posting)][f.category()] += weight
		}
	}
}

func (w *weights) kinds() (kinds []Kind) {
	for c, weight := range w {
		if weight > 0 {
			kinds = append(kinds, categories[c].kind)
		}
	}
	return slices.Compact(kinds)
}
