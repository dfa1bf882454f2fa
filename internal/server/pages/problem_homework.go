package pages

import (
	"fmt"
	"slices"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// timeUpShownFor is how long a problem's pages still say that time is up, if the quiz has closed as well.
const timeUpShownFor = time.Hour

// assignedView is a problem as part of one of the learner's assignments.
type assignedView struct {
	classroom.Homework
	Own model.Standing
}

// Needed reports whether the problem can still earn points, now or after Start.
func (v assignedView) Needed() bool { return !v.Over() && !v.Own.Settled() }

// FirstCounted is the first of some modes that the assignment accepts, or empty.
func (v assignedView) FirstCounted(modes []model.Mode) model.Mode {
	if i := slices.IndexFunc(modes, v.Assignment.Counts); i >= 0 {
		return modes[i]
	}
	return ""
}

// assignedIn lists the running assignments that have a problem.
func (s *Site) assignedIn(r *request, problemID int64) (assigned []assignedView, _ error) {
	all, err := s.app.Classroom.Homework(r.ctx, r.User)
	for _, homework := range all {
		if homework.Closed && (!homework.TimeUp || s.app.Now().Sub(homework.Ends()) > timeUpShownFor) {
			continue
		}
		if grade := homework.ProblemGrade(problemID); grade != nil {
			own := model.Standing{Terms: homework.Terms, ProblemGrade: *grade}
			assigned = append(assigned, assignedView{homework, own})
		}
	}
	return assigned, err
}

// showOnlyAssigned takes off a problem's pages the earlier work that an assignment needs to be done again.
func (v *problemView) showOnlyAssigned() {
	for _, assigned := range v.Homework {
		if assigned.Assignment.Previewed() {
			v.Item.Copyable = false // A learner has no instructor's tools.
		}
		if !assigned.Needed() {
			continue
		}
		v.Needed, v.SolvedEarlier, v.Progress = true, v.SolvedEarlier || v.Progress.Solved(), model.Progress{}
		v.Recent = slices.DeleteFunc(v.Recent, func(s model.Submission) bool {
			return s.CreatedAt.Before(assigned.Assignment.OpensAt) || s.CreatedAt.Before(assigned.StartedAt)
		})
	}
}

// NextAssigned is another problem that is still to do in an assignment that this one is in, or nil.
func (v problemView) NextAssigned() *model.AssignedProblem {
	for _, homework := range v.Homework {
		if next := homework.Next(); next != nil && next.ProblemID != v.Problem.ID {
			return next
		}
	}
	return nil
}

// TriesLimited reports whether any assignment limits the tries at the problem.
func (v problemView) TriesLimited() bool {
	return slices.ContainsFunc(v.Homework, func(a assignedView) bool { return a.Needed() && a.Own.Limited() })
}

// BeforeSending says, for each assignment, what a submission in a mode would cost or why it would not count.
func (v problemView) BeforeSending(mode model.Mode) (notes []string) {
	for _, a := range v.Homework {
		switch title := a.Assignment.Title; {
		case a.Own.Settled():
		case a.NeedsStart():
			notes = append(notes,
				fmt.Sprintf("You have not started “%s”, so what you send now is only practice.", title))
		case a.TimeUp:
			notes = append(notes,
				fmt.Sprintf("Your time for “%s” is up, so what you send now is only practice.", title))
		case !a.Assignment.Counts(mode):
			notes = append(notes,
				fmt.Sprintf("“%s” does not accept this way of solving, so it is only practice.", title))
		case a.Own.Limited():
			notes = append(notes, triesNote(a.Own))
		}
	}
	return notes
}

// AfterVerdict says, for each assignment, why a submission did not count or how many tries it left.
func (v problemView) AfterVerdict(submission model.Submission) (notes []string) {
	for _, a := range v.Homework {
		switch why := a.WhyPractice(submission.Outcome()); {
		case a.Own.Settled():
		case why != "":
			notes = append(notes, why)
		case a.Own.Limited() && !a.Over():
			notes = append(notes, triesNote(a.Own))
		}
	}
	return notes
}

func triesNote(s model.Standing) string {
	if s.OutOfTries() {
		return fmt.Sprintf("You have no tries left at this problem for “%s”.", s.Assignment.Title)
	}
	return fmt.Sprintf("You have %s left at this problem for “%s”.",
		phrase.Count(s.TriesLeft(), "try", "tries"), s.Assignment.Title)
}

// markAssigned marks a problem of a list if one of the learner's assignments still needs it.
func markAssigned(entry *course.Entry, homework []classroom.Homework) {
	entry.Assigned = slices.ContainsFunc(homework, func(h classroom.Homework) bool {
		grade := h.ProblemGrade(entry.ID)
		return grade != nil && !h.Over() && model.Standing{Terms: h.Terms, ProblemGrade: *grade}.Workable()
	})
}

// outlineWithHomework is the course with its assigned problems marked, and the assignments that are running.
func (s *Site) outlineWithHomework(r *request) (course.Outline, []classroom.Homework, error) {
	outline, err := s.app.Course.Outline(r.ctx, r.User)
	if err != nil {
		return outline, nil, err
	}
	homework, err := s.runningHomework(r)
	lists := []course.Entries{outline.WithoutTopic}
	for _, section := range outline.Sections {
		lists = append(lists, section.Problems)
	}
	for _, entries := range lists {
		for i := range entries {
			markAssigned(&entries[i], homework)
		}
	}
	return outline, homework, err
}
