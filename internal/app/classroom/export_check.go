package classroom

import (
	"context"
	"slices"

	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
)

// ExportCheck is what an instructor should see before grades go to Canvas or Moodle.
type ExportCheck struct {
	ClassID int64
	// Claims counts the claims that wait.
	Claims     int
	Duplicates []Duplicate
	Unmatched  []Unmatched
	// MoreDuplicates and MoreUnmatched are set if that list was cut at the limit.
	MoreDuplicates, MoreUnmatched bool
	// NoIDs is set if nobody in the class has an ID, as when no roster was imported.
	NoIDs bool
}

// Unmatched is a learner who has points that Canvas or Moodle may not get.
type Unmatched struct {
	model.Member
	spreadsheet.Mismatch
	Score model.Score
}

// CheckExport checks the whole class of a gradebook, whichever page of it was read.
// Each list holds at most limit entries, which bounds the time in a large class that has no IDs.
func (s *Service) CheckExport(ctx context.Context, book Gradebook, limit int) (ExportCheck, error) {
	check := ExportCheck{ClassID: book.Class.ID, Duplicates: findDuplicates(book.Learners), NoIDs: true}
	if len(check.Duplicates) > limit {
		check.Duplicates, check.MoreDuplicates = check.Duplicates[:limit], true
	}
	people := make([]spreadsheet.Learner, len(book.Learners))
	for i, learner := range book.Learners {
		people[i] = spreadsheetLearner(learner)
		check.NoIDs = check.NoIDs && !people[i].HasID()
		if learner.ClaimWaits() {
			check.Claims++
		}
	}
	mismatches := spreadsheet.Mismatches(people)
	left := slices.DeleteFunc(slices.Clone(book.Learners), func(m model.Member) bool {
		return mismatches[m.AccountName] == spreadsheet.Mismatch{}
	})
	for size := limit + 1; len(left) > 0 && len(check.Unmatched) <= limit; size *= 2 {
		batch := left[:min(size, len(left))]
		left = left[len(batch):]
		grades, err := s.store.Read(ctx).Grades(book.Assignments, userIDs(batch))
		if err != nil {
			return ExportCheck{}, err
		}
		for _, learner := range batch {
			unmatched := Unmatched{Member: learner, Mismatch: mismatches[learner.AccountName]}
			for _, grade := range grades[learner.UserID] {
				unmatched.Score += grade.Score
			}
			if unmatched.Score > 0 {
				check.Unmatched = append(check.Unmatched, unmatched)
			}
		}
	}
	if len(check.Unmatched) > limit {
		check.Unmatched, check.MoreUnmatched = check.Unmatched[:limit], true
	}
	return check, nil
}
