package pages

import (
	"cmp"
	"errors"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// assignmentID is the assignment that ?assignment= narrows a page to, or 0.
func (r *request) assignmentID() int64 { return parseID(r.Query("assignment")) }

type gradesView struct {
	classroom.Gradebook
	Summary classroom.GradeSummary
	Query   classroom.GradeQuery
	// Chosen is the assignment shown alone, or 0.
	Chosen    int64
	Uncounted []classroom.Uncounted
	Check     classroom.ExportCheck
	Outbox    model.OutboxSize
	// Continued is set on every page of rows but the first.
	Continued bool
	// A column of details is shown only if somebody has that detail.
	HasStudentIDs, HasSections bool
}

func (s *Site) grades(r *request) (err error) {
	view := gradesView{Chosen: r.assignmentID(), Continued: r.page().Cursor != 0, Query: classroom.GradeQuery{
		Search: strings.TrimSpace(r.Query("search")), Descending: r.Query("order") == "desc",
		Sort: cmp.Or(classroom.Column(r.Query("sort")), classroom.NameColumn),
	}}
	view.Gradebook, err = s.app.Classroom.SearchGradebook(r.ctx, r.User, r.id(), view.Chosen, view.Query, r.page())
	if errors.Is(err, classroom.ErrNoSuchColumn) { // as after choosing another assignment
		return r.redirect(r.Request.URL.Path + view.link(classroom.NameColumn, false, 0))
	} else if err != nil {
		return err
	}
	if view.Summary, err = s.app.Classroom.SummarizeGrades(r.ctx, r.User, view.Gradebook); err != nil {
		return err
	}
	if view.Uncounted, err = s.app.Classroom.Uncounted(r.ctx, r.User, r.id()); err != nil {
		return err
	}
	if view.Check, err = s.app.Classroom.CheckExport(r.ctx, view.Gradebook, peopleToCheck); err != nil {
		return err
	}
	if view.Class.InLMS {
		view.Check.Unmatched, view.Check.MoreUnmatched = nil, false // its grades need no file
		if view.Outbox, err = s.app.LMS.ClassOutbox(r.ctx, r.User, r.id()); err != nil {
			return err
		}
	}
	view.HasStudentIDs = slices.ContainsFunc(view.Learners, func(m model.Member) bool { return m.StudentID != "" })
	view.HasSections = slices.ContainsFunc(view.Learners, func(m model.Member) bool { return m.Section != "" })
	return s.render(r, "grades", view)
}

// link is the query for the same assignment and search, in some order and from some place.
func (v gradesView) link(sort classroom.Column, descending bool, cursor int64) string {
	query := url.Values{"sort": {string(sort)}}
	if descending {
		query.Set("order", "desc")
	}
	if v.Chosen != 0 {
		query.Set("assignment", strconv.FormatInt(v.Chosen, 10))
	}
	if v.Query.Search != "" {
		query.Set("search", v.Query.Search)
	}
	if cursor != 0 {
		query.Set("cursor", strconv.FormatInt(cursor, 10))
	}
	return "?" + query.Encode()
}

// PageLink leads to the rows after a cursor.
func (v gradesView) PageLink(cursor int64) string {
	return v.link(v.Query.Sort, v.Query.Descending, cursor)
}

// columnHeading is a heading that sorts the gradebook. Sorted is its aria-sort, or "".
type columnHeading struct{ Title, Link, Sorted string }

// Heading links to the column's ascending order, or to its descending order if that is the present one.
func (v gradesView) Heading(title string, column classroom.Column) columnHeading {
	heading := columnHeading{Title: title, Link: v.link(column, column == v.Query.Sort && !v.Query.Descending, 0)}
	if column == v.Query.Sort {
		if heading.Sorted = "ascending"; v.Query.Descending {
			heading.Sorted = "descending"
		}
	}
	return heading
}

func (v gradesView) ProblemHeading(problem model.AssignedProblem) columnHeading {
	return v.Heading(problem.Title, classroom.ProblemColumn(problem.AssignmentID, problem.Slug))
}

func (v gradesView) SumHeading(assignmentID int64) columnHeading {
	return v.Heading("Sum", classroom.AssignmentColumn(assignmentID))
}
