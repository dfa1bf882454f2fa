package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/judge/similarity"
	"kmpjudge/internal/model"
)

type sharedWork struct {
	Programs  int           `json:"programs" doc:"How many learners sent a program."`
	Pairs     []programPair `json:"pairs" doc:"Those that share the most come first. A pair is evidence, not a verdict."`
	MorePairs int           `json:"more_pairs" doc:"How many more pairs there are than the 200 that can be listed."`
	TooShort  []int64       `json:"too_short" doc:"The learners whose programs have too little of their own to tell."`
	Common    []int64       `json:"common" doc:"The learners whose programs consist of what many in the class have."`
	Unpaired  []int64       `json:"unpaired" doc:"The other learners who sent a program and are in no listed pair."`
}

type closestPrograms struct {
	Program    sentProgram    `json:"program"`
	Classmates []closeProgram `json:"classmates" doc:"Every other program, the closest first."`
}

type closeProgram struct {
	Program   sentProgram `json:"program"`
	Closeness float64     `json:"closeness" doc:"From 0 to 1. It counts what is common too, and is no probability."`
}

type programPair struct {
	First  sentProgram       `json:"first" doc:"The one that was sent first."`
	Second sentProgram       `json:"second"`
	Kinds  []similarity.Kind `json:"kinds" enum:"fault,comment,name,literal,code,layout" doc:"What they share."`
}

type sentProgram struct {
	Learner    int64     `json:"learner" doc:"The account id."`
	Name       string    `json:"name"`
	Submission int64     `json:"submission" doc:"Their first accepted program, or their last if none was accepted."`
	SentAt     time.Time `json:"sent_at"`
}

type sharedPair struct {
	First    shownProgram     `json:"first" doc:"The one that was sent first."`
	Second   shownProgram     `json:"second"`
	Listed   bool             `json:"listed" doc:"Whether they share enough to be listed as a pair."`
	Evidence []sharedEvidence `json:"evidence" doc:"What is in both sources. For a listed pair, only what is rare."`
	Faults   []sharedFault    `json:"faults" doc:"The wrong outputs that a program of each learner gave."`
}

type shownProgram struct {
	Program  sentProgram `json:"program"`
	Language string      `json:"language"`
	Source   string      `json:"source"`
}

type sharedEvidence struct {
	Kind   similarity.Kind `json:"kind" enum:"comment,name,literal,code,layout"`
	First  []sourceRange   `json:"first" doc:"Where it is in the first source."`
	Second []sourceRange   `json:"second"`
	Others int             `json:"others" doc:"How many other programs have it, or the rarest piece of it."`
}

type sourceRange struct {
	Start     int `json:"start" doc:"In bytes of UTF-8, from 0."`
	End       int `json:"end" doc:"The byte after the last."`
	FirstLine int `json:"first_line" doc:"From 1."`
	LastLine  int `json:"last_line"`
}

type sharedFault struct {
	Input  string `json:"input"`
	Got    string `json:"got"`
	Others int    `json:"others" doc:"How many other learners had it."`
}

type sharedWorkRequest struct {
	ID   int64  `path:"id"`
	Slug string `path:"slug"`
}

type closestProgramsRequest struct {
	ID   int64  `path:"id"`
	Slug string `path:"slug"`
	User int64  `path:"user"`
}

type sharedPairRequest struct {
	ID    int64  `path:"id"`
	Slug  string `path:"slug"`
	User  int64  `path:"user"`
	Other int64  `path:"other"`
}

func sentProgramOf(p classroom.SentProgram) sentProgram {
	return sentProgram{p.Learner.UserID, p.Learner.Name(), p.SubmissionID, p.SentAt}
}

func (h handlers) getSharedWork(ctx context.Context, me model.User, in *sharedWorkRequest) (sharedWork, error) {
	work, err := h.app.Classroom.SharedWork(ctx, me, in.ID, in.Slug)
	id := func(m model.Member) int64 { return m.UserID }
	return sharedWork{
		Programs: work.Programs, MorePairs: work.MorePairs,
		TooShort: each(work.TooShort, id), Common: each(work.Common, id), Unpaired: each(work.Unpaired, id),
		Pairs: each(work.Pairs, func(p classroom.ProgramPair) programPair {
			return programPair{sentProgramOf(p.First), sentProgramOf(p.Second), p.Kinds}
		}),
	}, err
}

func (h handlers) getClosestPrograms(
	ctx context.Context, me model.User, in *closestProgramsRequest,
) (closestPrograms, error) {
	closest, err := h.app.Classroom.ClosestPrograms(ctx, me, in.ID, in.Slug, in.User)
	return closestPrograms{
		Program: sentProgramOf(closest.Program),
		Classmates: each(closest.Classmates, func(p classroom.CloseProgram) closeProgram {
			return closeProgram{sentProgramOf(p.SentProgram), p.Closeness}
		}),
	}, err
}

func (h handlers) getSharedPair(ctx context.Context, me model.User, in *sharedPairRequest) (sharedPair, error) {
	pair, err := h.app.Classroom.SharedPair(ctx, me, in.ID, in.Slug, in.User, in.Other)
	toRange := func(r similarity.Range) sourceRange { return sourceRange(r) }
	toShown := func(p classroom.ShownProgram) shownProgram {
		return shownProgram{sentProgramOf(p.SentProgram), p.Language, p.Source}
	}
	return sharedPair{
		First: toShown(pair.First), Second: toShown(pair.Second), Listed: pair.Listed,
		Evidence: each(pair.Evidence, func(e similarity.Evidence) sharedEvidence {
			return sharedEvidence{e.Kind, each(e.First, toRange), each(e.Second, toRange), e.Others}
		}),
		Faults: each(pair.Faults, func(f classroom.SharedFault) sharedFault { return sharedFault(f) }),
	}, err
}
