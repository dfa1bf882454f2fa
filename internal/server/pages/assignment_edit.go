package pages

import (
	"errors"
	"slices"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

func (s *Site) renderAssignmentForm(r *request, form assignmentFormView, classID int64, refusal error) (err error) {
	if form.Class, err = s.app.Classroom.Class(r.ctx, r.User, classID); err != nil {
		return err
	}
	outline, err := s.app.Course.Outline(r.ctx, r.User)
	if err != nil {
		return err
	}
	sections, err := s.app.Classroom.SectionNames(r.ctx, r.User, classID)
	if err != nil {
		return err
	}
	form.listProblems(outline)
	form.listSections(sections)
	return s.renderRefusal(r, "assignment_form", form, refusal)
}

func (s *Site) newAssignmentForm(r *request) error {
	class, err := s.app.Classroom.Class(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	return s.renderAssignmentForm(r, assignmentFormOf(classroom.NewDraft(class, s.app.Now())), class.ID, nil)
}

func (s *Site) createAssignment(r *request) error {
	form := readAssignmentForm(r)
	if _, err := s.app.Classroom.CreateAssignment(r.ctx, r.User, r.id(), form.Draft); err != nil {
		return s.renderAssignmentForm(r, form, r.id(), err)
	}
	return r.redirect(classPath(r.id()) + "?done=assigned")
}

func (s *Site) editAssignmentForm(r *request) error {
	stored, err := s.app.Classroom.Assignment(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	return s.renderStoredAssignment(r, stored, nil)
}

func (s *Site) renderStoredAssignment(r *request, stored model.Assignment, changes *changesView) error {
	form := assignmentFormOf(classroom.DraftOf(stored))
	form.Stored, form.Changes = stored, changes
	return s.renderAssignmentForm(r, form, stored.ClassID, nil)
}

func (s *Site) updateAssignment(r *request) error {
	stored, err := s.app.Classroom.Assignment(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	form := readAssignmentForm(r)
	keepOrder(form.Draft.Problems, stored)
	changes, refusal := s.app.Classroom.ChangesOfEdit(r.ctx, r.User, r.id(), form.Draft)
	form.Changes = r.unconfirmed(changes, form.Draft, "assignment", "Save and change the grades")
	if refusal == nil && form.Changes == nil {
		if _, refusal = s.app.Classroom.UpdateAssignment(r.ctx, r.User, r.id(), form.Draft); refusal == nil {
			return r.redirect(classPath(stored.ClassID) + "?done=assigned")
		}
	}
	form.Stored = stored
	if errors.Is(refusal, classroom.ErrChanged) {
		form.Draft.Revision, refusal = form.Stored.Revision, editConflict(refusal.Error())
	}
	return s.renderAssignmentForm(r, form, form.Stored.ClassID, refusal)
}

// keepOrder restores the stored order of the problems, unless one was added. The form always sends them
// in course order, but the API may have set another.
func keepOrder(chosen []classroom.DraftProblem, stored model.Assignment) {
	place := func(p classroom.DraftProblem) int {
		return slices.IndexFunc(stored.Problems, func(old model.AssignedProblem) bool { return old.Slug == p.Slug })
	}
	if !slices.ContainsFunc(chosen, func(p classroom.DraftProblem) bool { return place(p) < 0 }) {
		slices.SortFunc(chosen, func(a, b classroom.DraftProblem) int { return place(a) - place(b) })
	}
}

func (s *Site) deleteAssignment(r *request) error {
	stored, err := s.app.Classroom.Assignment(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	changes, err := s.app.Classroom.ChangesOfDeletion(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	if ask := r.unconfirmed(changes, stored.ID, "delete", "Delete the assignment and its grades"); ask != nil {
		return s.renderStoredAssignment(r, stored, ask)
	}
	deleted, err := s.app.Classroom.DeleteAssignment(r.ctx, r.User, r.id())
	if err != nil {
		return err
	}
	return r.redirect(classPath(deleted.ClassID) + "?done=unassigned")
}
