package classroom

import (
	"context"
	"hash/maphash"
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
// Each list holds at most limit entries.
func (s *Service) CheckExport(ctx context.Context, book Gradebook, limit int) (ExportCheck, error) {
	rows := s.checkRows(book.Learners)
	check := ExportCheck{
		ClassID: book.Class.ID, Claims: rows.claims, NoIDs: rows.noIDs,
		Duplicates: rows.duplicates[:min(limit, len(rows.duplicates))], MoreDuplicates: len(rows.duplicates) > limit,
	}
	scores, err := s.scores.scores(s.store.Read(ctx), book.Assignments, book.Learners)
	if err != nil {
		return ExportCheck{}, err
	}
	for i := 0; i < len(book.Learners) && len(check.Unmatched) <= limit; i++ {
		learner := book.Learners[i]
		unmatched := Unmatched{learner, rows.mismatches[learner.AccountName], sumOf(scores, learner.UserID).score}
		if unmatched.Mismatch != (spreadsheet.Mismatch{}) && unmatched.Score > 0 {
			check.Unmatched = append(check.Unmatched, unmatched)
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
