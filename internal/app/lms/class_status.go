package lms

import (
	"context"
	"errors"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// ClassStatus is how a class's grades and people stand with its platform.
type ClassStatus struct {
	classroom.TiedClass
	Outage Outage
	Links  []LinkStatus
	Roster model.LMSRoster
	// Left has the learners who were no longer in the course when its list was last read.
	Left     []model.Member
	Unlinked []classroom.Unlinked
}

// LinkStatus is how the scores of one graded link stand.
type LinkStatus struct {
	model.LMSLink
	Sent, Waiting, Refused int
	// Unsent has the first of the scores that were refused or that wait.
	Unsent []UnsentScore
}

// UnsentScore is a score that has not arrived, with its learner.
type UnsentScore struct {
	model.LMSScore
	Learner model.Member
}

// ClassStatus reports on a class that the user teaches. It names at most limit unsent scores of each link.
func (s *Service) ClassStatus(
	ctx context.Context, instructor model.User, classID int64, limit int,
) (status ClassStatus, err error) {
	db := s.store.Read(ctx)
	if status.TiedClass, err = classroom.TaughtTiedClass(db, instructor, classID); err != nil {
		return status, err
	}
	learners, unlinked, learnersErr := status.Learners(db)
	links, linksErr := db.LMSLinks(classID)
	status.Roster, err = db.LMSRoster(classID)
	if err := errors.Join(learnersErr, linksErr, err); err != nil {
		return status, err
	}
	byID, absent := make(map[int64]model.Member, len(learners)), map[int64]bool{}
	for _, userID := range status.Roster.Absent {
		absent[userID] = true
	}
	for _, learner := range learners {
		if byID[learner.UserID] = learner; absent[learner.UserID] {
			status.Left = append(status.Left, learner)
		}
	}
	status.Unlinked = unlinked
	for _, link := range links {
		if link.AssignmentID == nil {
			continue
		}
		own, err := linkStatus(db, link, byID, limit)
		if err != nil {
			return status, err
		}
		if status.Links = append(status.Links, own); own.Waiting > 0 {
			status.Outage = s.lane(status.Platform.ID).current()
		}
	}
	return status, nil
}

func linkStatus(db store.Reader, link model.LMSLink, learners map[int64]model.Member, limit int) (LinkStatus, error) {
	counts, countErr := db.CountScores(link.ID)
	rows, err := db.UnsentScores(link.ID, limit)
	status := LinkStatus{
		LMSLink: link, Sent: counts[model.ScoreSent], Waiting: counts[model.ScoreWaiting],
		Refused: counts[model.ScoreRefused],
	}
	for _, row := range rows {
		if learner, found := learners[row.UserID]; found {
			status.Unsent = append(status.Unsent, UnsentScore{row, learner})
		}
	}
	if err := errors.Join(countErr, err); err != nil || link.Title != "" {
		return status, err
	}
	assignment, err := db.Assignment(*link.AssignmentID) // LTI does not require a link to have a title
	status.Title = assignment.Title
	return status, err
}

// ClassOutbox counts the scores that have not arrived from a class that the user teaches.
func (s *Service) ClassOutbox(ctx context.Context, instructor model.User, classID int64) (model.OutboxSize, error) {
	db := s.store.Read(ctx)
	if _, err := classroom.TaughtTiedClass(db, instructor, classID); err != nil {
		return model.OutboxSize{}, err
	}
	return db.OutboxSize(classID)
}

// SendAgain puts some of a class's scores in the queue once more, and counts them.
func (s *Service) SendAgain(
	ctx context.Context, instructor model.User, classID int64, filter model.ScoreFilter,
) (queued int, err error) {
	var tied classroom.TiedClass
	err = s.store.Write(ctx, func(tx store.Tx) error {
		if tied, err = classroom.TaughtTiedClass(tx.Reader, instructor, classID); err != nil {
			return err
		}
		if err := checkInUse(tied); err != nil {
			return err
		}
		queued, err = tx.QueueScores(classID, filter)
		return err
	})
	if err == nil && queued > 0 {
		s.lane(tied.Platform.ID).update((*Outage).hurry)
	}
	return queued, err
}

// checkInUse fails if nothing may pass between a class and its platform.
func checkInUse(tied classroom.TiedClass) error {
	switch {
	case tied.Platform.Disabled:
		return model.Errorf(model.Conflict,
			"The connection to this LMS is disabled. An admin of kmpjudge can enable it.")
	case tied.Class.Archived:
		return model.Errorf(model.Conflict, "This class is archived. Please restore it in its settings first.")
	}
	return nil
}
