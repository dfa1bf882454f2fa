package api

import (
	"context"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// gradeSummary is how a whole class did.
type gradeSummary struct {
	Learners int `json:"learners"`
	ColumnAverage
	Assignments []assignmentSummary `json:"assignments"`
}

// ColumnAverage is the mean of a column of the gradebook.
type ColumnAverage struct {
	Points  int      `json:"points"`
	Average *float64 `json:"average" doc:"The mean score, or null if nobody counts. A learner who is excused from all of it is left out, and one who is excused from a part counts with their score scaled to the full points."`
}

type assignmentSummary struct {
	Assignment int64 `json:"assignment" doc:"The id of the assignment."`
	ColumnAverage
	JudgeErrors int              `json:"judge_errors" doc:"The number of programs on which the judge failed, and which could earn points."`
	Problems    []problemAverage `json:"problems"`
}

type problemAverage struct {
	Slug string `json:"slug"`
	ColumnAverage
}

func averageOf(average classroom.Average, points int) ColumnAverage {
	if average.Learners == 0 {
		return ColumnAverage{Points: points}
	}
	return ColumnAverage{points, new(average.Score().Float())}
}

func (h handlers) getGradeSummary(ctx context.Context, me model.User, in *Scope) (gradeSummary, error) {
	book, err := h.app.Classroom.Gradebook(ctx, me, in.ID, in.Assignment, model.Page{Limit: 1})
	if err != nil {
		return gradeSummary{}, err
	}
	summary, err := h.app.Classroom.SummarizeGrades(ctx, me, book)
	assignments := each(summary.Assignments, func(s classroom.AssignmentSummary) assignmentSummary {
		problems := make([]problemAverage, len(s.Problems))
		for i, problem := range s.Assignment.Problems {
			problems[i] = problemAverage{problem.Slug, averageOf(s.Problems[i], problem.Points)}
		}
		return assignmentSummary{s.Assignment.ID, averageOf(s.Sum, s.Assignment.Points()), s.JudgeErrors, problems}
	})
	return gradeSummary{len(book.Learners), averageOf(summary.Total, book.Points()), assignments}, err
}
