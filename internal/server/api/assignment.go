package api

import (
	"cmp"
	"context"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// Terms are the fields of an assignment that an instructor sets.
type Terms struct {
	Title    string            `json:"title"`
	Opens    string            `json:"opens" required:"false" doc:"When the assignment opens: an RFC 3339 time, or a time like 2026-10-31T20:00 in the class's time zone. The default is now."`
	Due      string            `json:"due" doc:"When the assignment is due: an RFC 3339 time, or a time like 2026-10-31T20:00 in the class's time zone. Work sent during that minute is on time."`
	Late     latePolicy        `json:"late" required:"false" doc:"If absent, late work earns nothing."`
	Modes    []model.Mode      `json:"modes" required:"false" enum:"answer,dataset,code" doc:"The modes in which a solution counts. The default is all of them."`
	Withheld withheld          `json:"withheld" required:"false" doc:"The kinds of help that are switched off while work can still earn points."`
	Problems []assignedProblem `json:"problems"`
}

type latePolicy struct {
	Days    int  `json:"days" required:"false" doc:"For how many days after the due time late work still counts."`
	Percent int  `json:"percent" required:"false" doc:"The percentage of a problem's points that late work loses."`
	Daily   bool `json:"daily" required:"false" doc:"If true, that percentage is lost again for each day, or part of a day, that the work is late."`
}

type withheld struct {
	Hints           bool  `json:"hints" required:"false" doc:"Withhold the problems' hints and explanations."`
	ShowMe          bool  `json:"show_me" required:"false" doc:"Do not let learners reveal the answer to an attempt."`
	Counterexamples bool  `json:"counterexamples" required:"false" doc:"Withhold the counterexamples for wrong programs. This withholds where, watch and fixes too."`
	Where           *bool `json:"where,omitempty" doc:"Withhold the lines at fault in a failed program. This withholds watch too. If absent, it is false in a new assignment, and unchanged in an edit."`
	Watch           *bool `json:"watch,omitempty" doc:"Do not let learners step through their programs. If absent, it is false in a new assignment, and unchanged in an edit."`
	Fixes           *bool `json:"fixes,omitempty" doc:"Withhold fixes for failed programs. If absent, it is true in a new assignment, and unchanged in an edit."`
}

func withheldOf(w model.Withheld) withheld {
	return withheld{w.Hints, w.ShowMe, w.Counterexamples, &w.Where, &w.Watch, &w.Fixes}
}

// parse takes from old the fields that are absent, because a client may be older than they are.
func (w withheld) parse(old model.Withheld) model.Withheld {
	return model.Withheld{
		Hints: w.Hints, ShowMe: w.ShowMe, Counterexamples: w.Counterexamples,
		Where: *cmp.Or(w.Where, &old.Where), Watch: *cmp.Or(w.Watch, &old.Watch), Fixes: *cmp.Or(w.Fixes, &old.Fixes),
	}
}

type assignedProblem struct {
	Slug   string `json:"slug"`
	Points int    `json:"points"`
}

// assignment can be edited and sent back as it was read.
type assignment struct {
	ID    int64 `json:"id" required:"false" readOnly:"true"`
	Class int64 `json:"class" required:"false" readOnly:"true" doc:"The id of the class."`
	Terms
	Revision int `json:"revision" doc:"The revision that you read before editing. If another one has been saved since, the edit is refused with a 409."`
}

func assignmentOf(a model.Assignment) assignment {
	return assignment{ID: a.ID, Class: a.ClassID, Revision: a.Revision, Terms: Terms{
		Title: a.Title, Opens: a.Local(a.OpensAt).Format(time.RFC3339), Due: a.Due().Format(time.RFC3339),
		Late: latePolicy(a.Late), Modes: a.Modes, Withheld: withheldOf(a.Withheld),
		Problems: each(a.Problems, func(p model.AssignedProblem) assignedProblem {
			return assignedProblem{p.Slug, p.Points}
		}),
	}}
}

func (t Terms) parse(revision int, old model.Withheld) classroom.Draft {
	if t.Modes == nil {
		t.Modes = model.Modes()
	}
	return classroom.Draft{
		Title: t.Title, Opens: t.Opens, Due: t.Due, Late: model.LatePolicy(t.Late), Modes: t.Modes,
		Withheld: t.Withheld.parse(old), Revision: revision,
		Problems: each(t.Problems, func(p assignedProblem) classroom.DraftProblem {
			return classroom.DraftProblem(p)
		}),
	}
}

type pageOfClass struct {
	ID int64 `path:"id"`
	Paging
}

func (h handlers) listAssignments(ctx context.Context, me model.User, in *pageOfClass) (list[assignment], error) {
	assignments, err := h.app.Classroom.Assignments(ctx, me, in.ID)
	if err != nil {
		return list[assignment]{}, err
	}
	page, err := pageOf(assignments, in.page(), func(a model.Assignment) int64 { return a.ID })
	return listOf(page, assignmentOf), err
}

type assignRequest struct {
	ID   int64 `path:"id"`
	Body Terms
}

func (h handlers) createAssignment(ctx context.Context, me model.User, in *assignRequest) (assignment, error) {
	saved, err := h.app.Classroom.CreateAssignment(ctx, me, in.ID, in.Body.parse(0, model.DefaultWithheld()))
	return assignmentOf(saved), err
}

func (h handlers) getAssignment(ctx context.Context, me model.User, in *byID) (assignment, error) {
	found, err := h.app.Classroom.Assignment(ctx, me, in.ID)
	return assignmentOf(found), err
}

type reassignRequest struct {
	ID   int64 `path:"id"`
	Body assignment
}

func (h handlers) replaceAssignment(ctx context.Context, me model.User, in *reassignRequest) (assignment, error) {
	// If someone saves after this read, the revision refuses the edit.
	old, err := h.app.Classroom.Assignment(ctx, me, in.ID)
	if err != nil {
		return assignment{}, err
	}
	saved, err := h.app.Classroom.UpdateAssignment(ctx, me, in.ID, in.Body.parse(in.Body.Revision, old.Withheld))
	return assignmentOf(saved), err
}

func (h handlers) deleteAssignment(ctx context.Context, me model.User, in *byID) (assignment, error) {
	deleted, err := h.app.Classroom.DeleteAssignment(ctx, me, in.ID)
	return assignmentOf(deleted), err
}
