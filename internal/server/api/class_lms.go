package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/model"
)

type classLMS struct {
	Platform string          `json:"platform" doc:"The name of the LMS."`
	Disabled bool            `json:"disabled" doc:"True while an admin has disabled the platform."`
	Outage   string          `json:"outage" doc:"Why the LMS is not taking scores, or empty."`
	Links    []gradedLink    `json:"links"`
	Roster   lmsRoster       `json:"roster"`
	Left     []Member        `json:"left" doc:"The learners who were no longer in the course when its list was last read."`
	Unlinked []unlinkedEntry `json:"unlinked" doc:"The learners whom the LMS does not know. No scores are sent for them."`
}

type gradedLink struct {
	ID         int64         `json:"id"`
	Title      string        `json:"title"`
	Assignment int64         `json:"assignment" doc:"The id of the assignment whose grades it gets."`
	Sent       int           `json:"sent"`
	Waiting    int           `json:"waiting"`
	Refused    int           `json:"refused"`
	Unsent     []unsentScore `json:"unsent" doc:"The first 200 scores that were refused or that wait, in that order."`
}

type unsentScore struct {
	Learner Member           `json:"learner"`
	State   model.ScoreState `json:"state" enum:"waiting,refused"`
	Reason  string           `json:"reason" doc:"Why the last try failed, or empty."`
	Remedy  string           `json:"remedy" doc:"What to do about a refusal, or empty."`
	NextTry *time.Time       `json:"next_try" doc:"The earliest time of the next try. It is null if none is planned."`
}

type lmsRoster struct {
	ReadAt  *time.Time `json:"read_at" doc:"When the list was last read or tried, or null."`
	Failure string     `json:"failure" doc:"Why it could not be read then, or empty."`
	Listed  int        `json:"listed" doc:"How many students it had."`
	Added   int        `json:"added" doc:"How many of them were new to the class."`
	Matched int        `json:"matched" doc:"How many of them took an imported row that nobody had used."`
}

type unlinkedEntry struct {
	Member
	Likely *int64 `json:"likely" doc:"The id of a learner from the LMS who may be the same person, or null."`
}

func lmsRosterOf(r model.LMSRoster) lmsRoster {
	rendered := lmsRoster{Failure: r.Failure, Listed: r.Listed, Added: r.Added, Matched: r.Matched}
	if !r.ReadAt.IsZero() {
		rendered.ReadAt = &r.ReadAt
	}
	return rendered
}

func gradedLinkOf(link lms.LinkStatus) gradedLink {
	return gradedLink{
		link.ID, link.Title, *link.AssignmentID, link.Sent, link.Waiting, link.Refused,
		each(link.Unsent, func(s lms.UnsentScore) unsentScore {
			return unsentScore{memberOf(s.Learner), s.State, s.Reason, s.Remedy, s.DueAt}
		}),
	}
}

func (h handlers) getClassLMS(ctx context.Context, me model.User, in *byID) (classLMS, error) {
	s, err := h.app.LMS.ClassStatus(ctx, me, in.ID, model.MaxPageSize)
	return classLMS{
		Platform: s.Platform.Name, Disabled: s.Platform.Disabled, Outage: s.Outage.Reason,
		Links: each(s.Links, gradedLinkOf), Roster: lmsRosterOf(s.Roster), Left: each(s.Left, memberOf),
		Unlinked: each(s.Unlinked, func(u classroom.Unlinked) unlinkedEntry {
			entry := unlinkedEntry{Member: memberOf(u.Member)}
			if u.Likely != nil {
				entry.Likely = &u.Likely.UserID
			}
			return entry
		}),
	}, err
}

type sendAgainRequest struct {
	ID   int64 `path:"id"`
	Body scoreChoice
}

type scoreChoice struct {
	LinkID int64 `json:"link,omitempty" doc:"The id of one link. Leave it out for all."`
	UserID int64 `json:"learner,omitempty" doc:"The id of one learner. Leave it out for all."`
	Sent   bool  `json:"sent,omitempty" doc:"True to include the scores that have arrived."`
}

type queuedScores struct {
	Queued int `json:"queued" doc:"How many scores will be sent again."`
}

func (h handlers) sendScoresAgain(ctx context.Context, me model.User, in *sendAgainRequest) (queuedScores, error) {
	queued, err := h.app.LMS.SendAgain(ctx, me, in.ID, model.ScoreFilter(in.Body))
	return queuedScores{queued}, err
}

type rosterReading struct {
	Done   bool      `json:"done" doc:"False if the list is long and is still being read. The counts are then zero."`
	Roster lmsRoster `json:"roster"`
}

func (h handlers) readLMSRoster(ctx context.Context, me model.User, in *byID) (rosterReading, error) {
	roster, done, err := h.app.LMS.ReadRoster(ctx, me, in.ID)
	return rosterReading{done, lmsRosterOf(roster)}, err
}
