package similarity

// Kind is a kind of thing that two programs can share.
type Kind string

// The kinds of evidence.
const (
	Fault   Kind = "fault"   // the same wrong output on the same input, in a failed submission
	Comment Kind = "comment" // the same words in a comment
	Name    Kind = "name"
	Literal Kind = "literal" // a string or a number
	Code    Kind = "code"    // the same operations in the same order, whatever the names
	Layout  Kind = "layout"  // the same irregular spacing at the same place
)

// category is a Kind, divided by how unlikely it is to be shared by chance. Plain text has only ordinary words.
type category uint64

const (
	sameFault category = iota
	oddComment
	plainComment
	oddName
	oddLiteral
	plainLiteral
	exactLiteral // a whole string or number as it is spelled, which counts only for closeness
	codeRun
	oddSpacing
	categoryCount
)

// categories gives the weight of one feature that only two programs have, and the most that all of a category's
// features can add up to, if there is a limit. The limits keep weak evidence from listing a pair by itself.
var categories = [categoryCount]struct {
	kind         Kind
	weight, most float64
}{
	sameFault:    {Fault, 14, 18},
	oddComment:   {Comment, 4, 0},
	plainComment: {Comment, 0.75, 0},
	oddName:      {Name, 7, 0},
	oddLiteral:   {Literal, 3, 0},
	plainLiteral: {Literal, 0.75, 0},
	exactLiteral: {Literal, 0, 0},
	codeRun:      {Code, 1, 0},
	oddSpacing:   {Layout, 1, 6},
}

// feature is one thing that a program has: a hash of 44 bits, then a category in 4. The low 16 bits are zero.
type feature uint64

const (
	programBits  = 16
	categoryBits = 4
)

func newFeature(c category, hash uint64) feature {
	return feature((mix(hash, 0)<<categoryBits | uint64(c)) << programBits)
}

func (f feature) category() category { return category(f >> programBits & (1<<categoryBits - 1)) }

// occurrence is a feature at one place in a source.
type occurrence struct {
	feature feature
	span
}

// weights is a sum for each category.
type weights [categoryCount]float64

// score weighs what two programs share, given all that each has of its own.
// Long programs share a few runs by chance, so runs count in proportion to how much of the shorter one they are.
func score(shared, first, second *weights) (total float64) {
	for c, weight := range shared {
		if most := categories[c].most; most > 0 {
			weight = min(weight, most)
		}
		if category(c) == codeRun && weight > 0 {
			weight *= weight / min(first[c], second[c])
		}
		total += weight
	}
	return total
}
