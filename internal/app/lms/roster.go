package lms

import (
	"context"
	"errors"
	"strconv"
	"time"

	"golang.org/x/sync/singleflight"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

const (
	// rosterEvery is the least time between two readings that launches cause.
	rosterEvery = time.Hour
	// rosterTime bounds a reading, and rosterWait is how long an instructor's request waits for it.
	rosterTime, rosterWait = 10 * time.Minute, 20 * time.Second
	// waitingRosters is how many launches' requests can wait for Run.
	waitingRosters = 64
	// maxListed leaves room for a course's staff, and for people who have left it.
	maxListed = 2 * classroom.MaxLearners
)

// ReadRoster reads the list of a class that the user teaches from its platform.
// If that takes long, it returns with done unset and the reading goes on.
func (s *Service) ReadRoster(
	ctx context.Context, instructor model.User, classID int64,
) (roster model.LMSRoster, done bool, err error) {
	tied, err := classroom.TaughtTiedClass(s.store.Read(ctx), instructor, classID)
	if err == nil {
		err = checkRosterReadable(tied)
	}
	if err != nil {
		return roster, false, err
	}
	select {
	case result := <-s.startReading(context.WithoutCancel(ctx), tied):
		if roster = result.Val.(model.LMSRoster); result.Err == nil && roster.Failure != "" {
			return roster, true, model.Errorf(model.Conflict, "The class list could not be read. %s", roster.Failure)
		}
		return roster, true, result.Err
	case <-time.After(rosterWait):
		return roster, false, nil
	}
}

func checkRosterReadable(tied classroom.TiedClass) error {
	if tied.Course.RosterURL == "" {
		return model.Errorf(model.Conflict,
			"The LMS does not share its class list with kmpjudge. An admin of the LMS can allow that.")
	}
	return checkInUse(tied)
}

// requestRoster asks Run to read a class's list soon. If Run is too busy, the next launch asks again.
func (s *Service) requestRoster(classID int64) {
	select {
	case s.rosterRequests <- classID:
	default:
	}
}

// refreshRoster reads a class's list, unless that was tried a short while ago.
func (s *Service) refreshRoster(ctx context.Context, classID int64) error {
	db := s.store.Read(ctx)
	tied, tiedErr := classroom.FindTiedClass(db, classID)
	last, lastErr := db.LMSRoster(classID)
	due := checkRosterReadable(tied) == nil && s.store.Now().Sub(last.ReadAt).Abs() >= rosterEvery
	if err := errors.Join(tiedErr, lastErr); err != nil || !due {
		return err
	}
	return (<-s.startReading(ctx, tied)).Err
}

// startReading reads a class's list and stores the outcome, or joins the reading that is under way.
func (s *Service) startReading(ctx context.Context, tied classroom.TiedClass) <-chan singleflight.Result {
	return s.rosterReads.DoChan(strconv.FormatInt(tied.Class.ID, 10), func() (any, error) {
		roster, err := s.readRoster(ctx, tied)
		if err != nil {
			return roster, err
		}
		roster.ReadAt = s.store.Now()
		return roster, s.store.Write(ctx, func(tx store.Tx) error { return tx.SaveLMSRoster(roster) })
	})
}

// readRoster changes nothing until it has the whole list, so that a missing page never looks like people who left.
func (s *Service) readRoster(ctx context.Context, tied classroom.TiedClass) (model.LMSRoster, error) {
	db := s.store.Read(ctx)
	last, lastErr := db.LMSRoster(tied.Class.ID)
	// This is read first, because someone who joins while the pages are read may be on none of them.
	before, err := db.SubjectsInClass(tied.Class.ID, tied.Platform.Provider())
	if err := errors.Join(lastErr, err); err != nil {
		return last, err
	}
	limited, cancel := context.WithTimeout(ctx, rosterTime)
	defer cancel()
	listed, err := s.client(tied.Platform).Members(limited, tied.Course.RosterURL, maxListed)
	if err != nil {
		last.Failure = explain(err)
		return last, ctx.Err()
	}
	roster := model.LMSRoster{ClassID: tied.Class.ID, Absent: absentFrom(listed, before)}
	err = s.enrolStudents(ctx, tied, studentsOf(listed), &roster)
	if err != nil && !model.Is(err, model.Internal) { // such as a class that is full
		roster.Failure, err = model.AsError(err).Message, nil
	}
	return roster, err
}
