package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// assignment can be edited and sent back as it was read.
type assignment struct {
	ID    int64 `json:"id" required:"false" readOnly:"true"`
	Class int64 `json:"class" required:"false" readOnly:"true" doc:"The id of the class."`
	Terms
	Revision int `json:"revision" doc:"The revision that you read before editing. If another one has been saved since, the edit is refused with a 409."`
}

func assignmentOf(a model.Assignment) assignment {
	sectionDue := map[string]string{}
	for section, due := range a.SectionDue {
		sectionDue[section] = a.Local(due).Format(time.RFC3339)
	}
	var due *string
	if a.HasDue() {
		due = new(a.Due().Format(time.RFC3339))
	}
	return assignment{ID: a.ID, Class: a.ClassID, Revision: a.Revision, Terms: Terms{
		Title: a.Title, Opens: a.Local(a.OpensAt).Format(time.RFC3339), Due: due,
		Late: latePolicy{&a.Late.Days, &a.Late.Percent, &a.Late.Daily}, Modes: a.Modes, Withheld: withheldOf(a.Withheld),
		Instructions: nullableOf(a.Instructions), Tries: nullableOf(a.Tries), Minutes: nullableOf(a.Minutes),
		PartialCredit: &a.PartialCredit, SectionDue: sectionDue,
		Problems: each(a.Problems, func(p model.AssignedProblem) assignedProblem {
			return assignedProblem{p.Slug, p.Points}
		}),
	}}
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
	defaults := classroom.Draft{Modes: model.Modes(), Withheld: model.DefaultWithheld()}
	saved, err := h.app.Classroom.CreateAssignment(ctx, me, in.ID, in.Body.parse(0, defaults))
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

// editedDraft completes an edit with the stored fields. If someone saves after they are read, the revision refuses it.
func (h handlers) editedDraft(ctx context.Context, me model.User, in *reassignRequest) (classroom.Draft, error) {
	old, err := h.app.Classroom.Assignment(ctx, me, in.ID)
	return in.Body.parse(in.Body.Revision, classroom.DraftOf(old)), err
}

func (h handlers) replaceAssignment(ctx context.Context, me model.User, in *reassignRequest) (assignment, error) {
	draft, err := h.editedDraft(ctx, me, in)
	if err != nil {
		return assignment{}, err
	}
	saved, err := h.app.Classroom.UpdateAssignment(ctx, me, in.ID, draft)
	return assignmentOf(saved), err
}

func (h handlers) deleteAssignment(ctx context.Context, me model.User, in *byID) (assignment, error) {
	deleted, err := h.app.Classroom.DeleteAssignment(ctx, me, in.ID)
	return assignmentOf(deleted), err
}
