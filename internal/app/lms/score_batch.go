package lms

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const (
	// reviewedAtOnce is how many grades are worked out in one transaction, for which all other writers wait.
	reviewedAtOnce = 100
	// sentAtOnce is how many requests one platform is sent at a time.
	sentAtOnce = 8
	// batchTime bounds a batch, whose requests may each wait in turn for an access token.
	batchTime = 45 * time.Second
)

// reviewRows works out the grades of some rows, and stores which of them have something to send.
// It shares its transaction with them, so no change can fall between reading a grade and clearing its row's mark.
func reviewRows(tx store.Tx, rows []model.LMSScore, visit func(*outgoing)) error {
	byAssignment := map[int64][]model.LMSScore{}
	for _, row := range rows {
		byAssignment[row.AssignmentID] = append(byAssignment[row.AssignmentID], row)
	}
	for _, id := range slices.Sorted(maps.Keys(byAssignment)) {
		grades, err := gradesOf(tx.Reader, id, byAssignment[id])
		if err != nil {
			return err
		}
		for _, row := range byAssignment[id] {
			o := outgoing{row: row}
			if own := grades[row.UserID]; len(own) > 0 {
				o.score = scoreOf(row, own[0])
			}
			visit(&o)
			if err := tx.SaveReviewedScore(o.row); err != nil {
				return err
			}
		}
	}
	return nil
}

// gradesOf grades the learners of those rows that have somewhere to go.
func gradesOf(db store.Reader, assignmentID int64, rows []model.LMSScore) (map[int64][]model.Grade, error) {
	var userIDs []int64
	for _, row := range rows {
		if row.Subject != "" {
			userIDs = append(userIDs, row.UserID)
		}
	}
	if assignmentID == 0 || len(userIDs) == 0 {
		return map[int64][]model.Grade{}, nil
	}
	assignment, err := db.Assignment(assignmentID)
	if err != nil {
		return nil, err
	}
	return db.Grades([]model.Assignment{assignment}, userIDs)
}

// batch is the scores that go to one platform at the same time.
type batch struct {
	platform model.Platform
	scores   []outgoing
	// looked counts the rows that were looked at, and news is set if one of them has a new score.
	looked int
	news   bool
}

// takeBatch reviews some changed rows, and then stamps at most room of the scores that are due.
// The stamps are on disk before anything is sent, so they go on rising after a kill.
func (s *Service) takeBatch(ctx context.Context, platformID int64, room int) (b batch, err error) {
	err = s.store.Write(ctx, func(tx store.Tx) error {
		now := s.store.Now().Truncate(time.Millisecond) // as a stamp is sent
		if b.platform, err = tx.Platform(platformID); err != nil || b.platform.Disabled {
			return err
		}
		changed, err := tx.ChangedScores(b.platform, reviewedAtOnce)
		if err != nil {
			return err
		}
		b.looked = len(changed)
		err = reviewRows(tx, changed, func(o *outgoing) { b.news = o.review(now) || b.news })
		if err != nil || room == 0 {
			return err
		}
		due, err := tx.DueScores(b.platform, room)
		if err != nil {
			return err
		}
		b.looked += len(due)
		return reviewRows(tx, due, func(o *outgoing) {
			if o.review(now); o.stamp(now) {
				b.scores = append(b.scores, *o)
			}
		})
	})
	return b, err
}

// post sends a batch's scores, and returns the error of each. For a link with no line item it only looks for one.
func (s *Service) post(ctx context.Context, b batch) []error {
	ctx, cancel := context.WithTimeout(ctx, batchTime)
	defer cancel()
	client, errs, searches := s.client(b.platform), make([]error, len(b.scores)), map[int64]func() error{}
	var requests sync.WaitGroup
	for i, o := range b.scores {
		if o.row.LineItem != "" {
			requests.Go(func() { errs[i] = client.SendScore(ctx, o.row.LineItem, o.message()) })
			continue
		}
		if searches[o.row.LinkID] == nil {
			searches[o.row.LinkID] = sync.OnceValue(func() error { return s.findLineItem(ctx, client, o) })
		}
		search := searches[o.row.LinkID]
		requests.Go(func() { errs[i] = search() })
	}
	requests.Wait()
	return errs
}

// record stores how a batch went.
func (s *Service) record(ctx context.Context, b batch, errs []error) error {
	return s.store.Write(ctx, func(tx store.Tx) error {
		now, mended := s.store.Now(), map[int64]bool{}
		for i, o := range b.scores {
			if errs[i] != nil {
				o.failed(errs[i], now)
			} else if o.row.LineItem != "" {
				if o.row.State == model.ScoreRefused {
					mended[o.row.LinkID] = true
				}
				o.arrived(now)
			}
			if err := tx.SaveTriedScore(o.row); err != nil {
				return err
			}
		}
		for linkID := range mended { // as when its assignment has been published
			if err := tx.HurryRefusedScores(linkID); err != nil {
				return err
			}
		}
		return nil
	})
}
