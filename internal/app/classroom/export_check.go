package classroom

import (
	"context"
	"hash/maphash"
	"slices"
	"time"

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
	rows := s.checkRows(book.Learners)
	check := ExportCheck{
		ClassID: book.Class.ID, Claims: rows.claims, NoIDs: rows.noIDs,
		Duplicates: rows.duplicates[:min(limit, len(rows.duplicates))], MoreDuplicates: len(rows.duplicates) > limit,
	}
	left := slices.DeleteFunc(slices.Clone(book.Learners), func(m model.Member) bool {
		return rows.mismatches[m.AccountName] == spreadsheet.Mismatch{}
	})
	for size := limit + 1; len(left) > 0 && len(check.Unmatched) <= limit; size *= 2 {
		batch := left[:min(size, len(left))]
		left = left[len(batch):]
		grades, err := s.store.Read(ctx).Grades(book.Assignments, userIDs(batch))
		if err != nil {
			return ExportCheck{}, err
		}
		for _, learner := range batch {
			unmatched := Unmatched{Member: learner, Mismatch: rows.mismatches[learner.AccountName]}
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

// rowCheck is the part of an ExportCheck that does not depend on grades. It is shared, so it is never changed.
type rowCheck struct {
	claims     int
	noIDs      bool
	duplicates []Duplicate
	mismatches map[string]spreadsheet.Mismatch
}

// cachedRowChecks is how many classes' checks are kept.
const cachedRowChecks = 32

var rowsSeed = maphash.MakeSeed()

// checkRows keeps its result by a hash of the rows, because in a large class it takes longer than the gradebook.
func (s *Service) checkRows(learners []model.Member) rowCheck {
	var hash maphash.Hash
	hash.SetSeed(rowsSeed)
	for _, learner := range learners {
		learner.GradeRevision, learner.CreatedAt = 0, time.Time{}
		maphash.WriteComparable(&hash, learner)
	}
	if check, found := s.rowChecks.Get(hash.Sum64()); found {
		return check
	}
	check := rowCheck{noIDs: true, duplicates: findDuplicates(learners)}
	people := make([]spreadsheet.Learner, len(learners))
	for i, learner := range learners {
		people[i] = spreadsheetLearner(learner)
		check.noIDs = check.noIDs && !people[i].HasID()
		if learner.ClaimWaits() {
			check.claims++
		}
	}
	check.mismatches = spreadsheet.Mismatches(people)
	s.rowChecks.Add(hash.Sum64(), check)
	return check
}
