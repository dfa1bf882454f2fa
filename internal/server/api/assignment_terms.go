package api

import (
	"cmp"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// Terms are the fields of an assignment that an instructor sets. An edit keeps those that it leaves out.
type Terms struct {
	Title    string            `json:"title"`
	Opens    string            `json:"opens" required:"false" doc:"When the assignment opens: an RFC 3339 time, or a time like 2026-10-31T20:00 in the class's time zone. If absent, it is now in a new assignment, and unchanged in an edit."`
	Due      *string           `json:"due" doc:"When the assignment is due: an RFC 3339 time, or a time like 2026-10-31T20:00 in the class's time zone. Work sent during that minute is on time. It is null for an assignment that has no due time."`
	Late     latePolicy        `json:"late" required:"false" doc:"By default late work earns nothing. An edit keeps what it leaves out."`
	Modes    []model.Mode      `json:"modes" required:"false" enum:"answer,dataset,code" doc:"The modes in which a solution counts. If absent, it is all of them in a new assignment, and unchanged in an edit."`
	Withheld *withheld         `json:"withheld,omitempty" doc:"The kinds of help that are switched off while work can still earn points. If absent, they are unchanged in an edit."`
	Problems []assignedProblem `json:"problems"`

	Instructions  nullable[string]  `json:"instructions" required:"false" doc:"Markdown that learners read before they begin, or null. If absent, it is unchanged in an edit."`
	Tries         nullable[int]     `json:"tries" required:"false" minimum:"1" doc:"The most tries at each problem, over all of its inputs, or null for no limit. If absent, it is unchanged in an edit."`
	Minutes       nullable[int]     `json:"minutes" required:"false" minimum:"1" doc:"The time limit from when a learner starts, or null for none. If absent, it is unchanged in an edit."`
	PartialCredit *bool             `json:"partial_credit,omitempty" doc:"Give a wrong submission the share of the points that its right entries or tests make up. If absent, it is unchanged in an edit."`
	SectionDue    map[string]string `json:"section_due" required:"false" doc:"The due times of the sections that have their own, by the section's name. If absent, they are unchanged in an edit."`
}

type latePolicy struct {
	Days    *int  `json:"days,omitempty" doc:"For how many days after the due time late work still counts."`
	Percent *int  `json:"percent,omitempty" doc:"The percentage of a problem's points that late work loses."`
	Daily   *bool `json:"daily,omitempty" doc:"If true, that percentage is lost again for each day, or part of a day, that the work is late."`
}

func (l latePolicy) parse(old model.LatePolicy) model.LatePolicy {
	return model.LatePolicy{
		Days: *cmp.Or(l.Days, &old.Days), Percent: *cmp.Or(l.Percent, &old.Percent), Daily: *cmp.Or(l.Daily, &old.Daily),
	}
}

type withheld struct {
	Hints           bool  `json:"hints" required:"false" doc:"Withhold the problems' hints and explanations."`
	ShowMe          bool  `json:"show_me" required:"false" doc:"Do not let learners reveal the answer to an attempt."`
	Counterexamples bool  `json:"counterexamples" required:"false" doc:"Withhold the counterexamples for wrong programs. This withholds where, watch and fixes too."`
	Where           *bool `json:"where,omitempty" doc:"Withhold the lines at fault in a failed program. This withholds watch too. If absent, it is false in a new assignment, and unchanged in an edit."`
	Watch           *bool `json:"watch,omitempty" doc:"Do not let learners step through their programs. If absent, it is false in a new assignment, and unchanged in an edit."`
	Fixes           *bool `json:"fixes,omitempty" doc:"Withhold fixes for failed programs. If absent, it is true in a new assignment, and unchanged in an edit."`
}

func withheldOf(w model.Withheld) *withheld {
	return &withheld{w.Hints, w.ShowMe, w.Counterexamples, &w.Where, &w.Watch, &w.Fixes}
}

// parse takes from old the fields that are absent, because a client may be older than they are.
func (w *withheld) parse(old model.Withheld) model.Withheld {
	if w == nil {
		return old
	}
	return model.Withheld{
		Hints: w.Hints, ShowMe: w.ShowMe, Counterexamples: w.Counterexamples,
		Where: *cmp.Or(w.Where, &old.Where), Watch: *cmp.Or(w.Watch, &old.Watch), Fixes: *cmp.Or(w.Fixes, &old.Fixes),
	}
}

type assignedProblem struct {
	Slug   string `json:"slug"`
	Points int    `json:"points"`
}

// parse takes from old the fields that are absent, so that leaving one out never changes a grade.
func (t Terms) parse(revision int, old classroom.Draft) classroom.Draft {
	if t.Modes == nil {
		t.Modes = old.Modes
	}
	if t.SectionDue == nil {
		t.SectionDue = old.SectionDue
	}
	return classroom.Draft{
		Title: t.Title, Instructions: t.Instructions.or(old.Instructions), Revision: revision,
		Opens: t.Opens, Due: *cmp.Or(t.Due, new("")), NoDue: t.Due == nil, SectionDue: t.SectionDue, Late: t.Late.parse(old.Late),
		Tries: t.Tries.or(old.Tries), Minutes: t.Minutes.or(old.Minutes),
		PartialCredit: *cmp.Or(t.PartialCredit, &old.PartialCredit),
		Modes:         t.Modes, Withheld: t.Withheld.parse(old.Withheld),
		Problems: each(t.Problems, func(p assignedProblem) classroom.DraftProblem {
			return classroom.DraftProblem(p)
		}),
	}
}
