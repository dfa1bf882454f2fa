package api

import (
	"cmp"
	"context"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// grade is how one learner did on one assignment.
type grade struct {
	Assignment int64          `json:"assignment" doc:"The id of the assignment."`
	Due        *time.Time     `json:"due" doc:"The due time, including the learner's extension, or null if they have none."`
	Extension  int            `json:"extension_days"`
	Score      float64        `json:"score" doc:"The points that the learner has earned."`
	Points     int            `json:"points" doc:"The points that can be earned. Excused problems are left out."`
	Problems   []problemGrade `json:"problems"`
	Clock
}

// problemGrade is how one learner did on one problem of an assignment.
type problemGrade struct {
	Slug       string     `json:"slug"`
	Score      float64    `json:"score"`
	Points     int        `json:"points"`
	Tries      int        `json:"tries" doc:"How many tries were made since the assignment opened, in a mode that counts."`
	TriesLeft  *int       `json:"tries_left" doc:"How many tries remain, or null if the assignment does not limit them."`
	SolvedAt   *time.Time `json:"solved_at" doc:"When the first of those tries to be accepted was sent, or null."`
	Late       bool       `json:"late"`
	FixTakenAt *time.Time `json:"fix_taken_at" doc:"When the learner was first shown a fix on this problem, even outside the assignment, or null."`

	Overridden  bool    `json:"overridden" doc:"True if an instructor has set the points."`
	Earned      float64 `json:"earned" doc:"What the submissions earn, whatever an instructor has set."`
	Excused     bool    `json:"excused" doc:"True if the problem is left out of the grade's score and points."`
	Comment     string  `json:"comment" doc:"What an instructor wrote to the learner, as plain text. It is empty if there is none."`
	JudgeErrors int     `json:"judge_errors" doc:"The number of programs on which the judge failed, and which could earn points."`
}

func gradeOf(g model.Grade) grade {
	a := g.Assignment
	rendered := grade{
		Assignment: a.ID, Extension: g.ExtraDays, Clock: clockOf(g.Terms),
		Score: g.Score.Float(), Points: g.Points(),
	}
	if g.HasDue() {
		rendered.Due = new(g.Due())
	}
	for i, m := range g.Problems {
		problem := problemGrade{
			Slug: a.Problems[i].Slug, Score: m.Score.Float(), Points: a.Problems[i].Points,
			Tries: m.Tries, TriesLeft: triesLeft(g.Standing(i)), Late: m.Late, JudgeErrors: m.JudgeErrors,
			Overridden: m.Overridden(), Earned: m.Earned.Float(), Excused: m.Excused(), Comment: m.Comment(),
		}
		if m.Solved() {
			problem.SolvedAt = &m.SolvedAt
		}
		if m.FixTaken() {
			problem.FixTakenAt = &m.FixTakenAt
		}
		rendered.Problems = append(rendered.Problems, problem)
	}
	return rendered
}

type gradeRow struct {
	Learner Member  `json:"learner"`
	Score   float64 `json:"score"`
	Points  int     `json:"points"`
	Grades  []grade `json:"grades"`
}

// Scope is a class, or one of its assignments.
type Scope struct {
	ID         int64 `path:"id"`
	Assignment int64 `query:"assignment" doc:"If given, only the assignment with this id is included."`
}

type gradesRequest struct {
	Scope
	Paging
	Search string           `query:"search" maxLength:"200" doc:"Words that must all be in a learner's names, email address, IDs or section. Case and accents are ignored."`
	Sort   classroom.Column `query:"sort" default:"name" doc:"One of name, student_id, section and total, or an assignment's id, or that id and a problem's slug, as in 12:find-all."`
	Order  string           `query:"order" enum:"asc,desc" default:"asc"`
}

func (h handlers) listGrades(ctx context.Context, me model.User, in *gradesRequest) (list[gradeRow], error) {
	query := classroom.GradeQuery{Search: in.Search, Sort: in.Sort, Descending: in.Order == "desc"}
	book, err := h.app.Classroom.SearchGradebook(ctx, me, in.ID, in.Assignment, query, in.page())
	return listOf(model.List[classroom.Row]{Items: book.Rows, Next: book.Next}, func(row classroom.Row) gradeRow {
		rendered := gradeRow{
			Learner: memberOf(row.Member), Score: row.Total.Float(), Points: row.Points, Grades: []grade{},
		}
		for _, g := range row.Grades {
			rendered.Grades = append(rendered.Grades, gradeOf(g))
		}
		return rendered
	}), err
}

type extensionRequest struct {
	ID   int64 `path:"id"`
	User int64 `path:"user"`
	Body struct {
		Days    *int `json:"days,omitempty" doc:"How many whole days the learner gets after the due time. 0 takes them back. If absent, they are unchanged."`
		Minutes *int `json:"minutes,omitempty" doc:"How many minutes are added to the learner's time limit. 0 takes them back. If absent, they are unchanged."`
	}
}

func (h handlers) setExtension(ctx context.Context, me model.User, in *extensionRequest) (grade, error) {
	old, _, err := h.app.Classroom.HomeworkOf(ctx, me, in.ID, in.User)
	if err != nil {
		return grade{}, err
	}
	extension := model.Extension{
		AssignmentID: in.ID, UserID: in.User,
		Days: *cmp.Or(in.Body.Days, &old.ExtraDays), Minutes: *cmp.Or(in.Body.Minutes, &old.ExtraMinutes),
	}
	if err := h.app.Classroom.Extend(ctx, me, extension); err != nil {
		return grade{}, err
	}
	return h.learnersGrade(ctx, me, in.ID, in.User)
}

func (h handlers) learnersGrade(ctx context.Context, me model.User, assignmentID, userID int64) (grade, error) {
	homework, _, err := h.app.Classroom.HomeworkOf(ctx, me, assignmentID, userID)
	if err != nil {
		return grade{}, err
	}
	return gradeOf(homework.Grade), nil
}

type homework struct {
	Assignment assignment `json:"assignment"`
	Grade      grade      `json:"grade"`
}

func (h handlers) listMyAssignments(ctx context.Context, me model.User, in *Paging) (list[homework], error) {
	all, err := h.app.Classroom.Homework(ctx, me)
	if err != nil {
		return list[homework]{}, err
	}
	page, err := pageOf(all, in.page(), func(w classroom.Homework) int64 { return w.Assignment.ID })
	return listOf(page, homeworkOf), err
}
