package classroom

import (
	"context"
	"maps"
	"slices"
	"strings"

	"kmpjudge/internal/judge/similarity"
	"kmpjudge/internal/model"
)

// faultSeparator comes between the input and the output in the text that stands for a fault.
const faultSeparator = "\x00"

// SharedPair is two learners' programs with what they share. First was sent first.
type SharedPair struct {
	SharedScope
	// Programs counts the learners who sent one.
	Programs      int
	First, Second ShownProgram
	// Listed is set if they share enough to be among the pairs of SharedWork.
	Listed   bool
	Evidence []similarity.Evidence
	Faults   []SharedFault
	// Closest is for the learner who was named first.
	Closest ClosestPrograms
}

// ShownProgram is a program with its source.
type ShownProgram struct {
	SentProgram
	Language, Source string
}

// SharedFault is a wrong output that a program of each learner gave on the same input.
type SharedFault struct {
	Input, Got string
	// Others counts the other learners who had it too.
	Others int
}

// SharedPair compares the programs of any two learners for one problem of an assignment.
func (s *Service) SharedPair(
	ctx context.Context, instructor model.User, assignmentID int64, slug string, userID, otherID int64,
) (SharedPair, error) {
	db := s.store.Read(ctx)
	scope, err := problemScope(db, instructor, assignmentID, slug)
	if err != nil {
		return SharedPair{}, err
	}
	if err := s.comparing.Acquire(ctx, 1); err != nil {
		return SharedPair{}, err
	}
	defer s.comparing.Release(1)
	class, err := indexPrograms(db, scope, userID, otherID)
	if err != nil {
		return SharedPair{}, err
	}
	numbers := slices.Sorted(maps.Keys(class.kept))
	if len(numbers) != 2 {
		return SharedPair{}, model.Errorf(model.NotFound,
			"To compare programs, choose two learners of this class who have both sent one for this problem.")
	}
	first, second := numbers[0], numbers[1]
	found := class.index.Compare(first, second, class.kept[first], class.kept[second])
	pair := SharedPair{
		SharedScope: scope, Programs: len(class.sent), First: class.shown(first), Second: class.shown(second),
		Listed: found.Listed, Evidence: found.Evidence, Closest: class.closest(class.numberOf(userID)),
	}
	for _, fault := range found.Faults {
		input, got, _ := strings.Cut(fault.Fault, faultSeparator)
		pair.Faults = append(pair.Faults, SharedFault{input, got, fault.Others})
	}
	return pair, nil
}

func (c classPrograms) shown(number int) ShownProgram {
	return ShownProgram{c.sent[number], c.kept[number].Language, c.kept[number].Source}
}
