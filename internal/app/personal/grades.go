package personal

import (
	"context"
	"time"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

type grade struct {
	Class      string    `json:"class"`
	Assignment int64     `json:"assignment"`
	Title      string    `json:"title"`
	Due        time.Time `json:"due,omitzero"`
	Score      float64   `json:"score"`
	Points     int       `json:"points"`
	Problems   []mark    `json:"problems"`
}

type mark struct {
	Problem    string    `json:"problem"`
	Score      float64   `json:"score"`
	Points     int       `json:"points"`
	Tries      int       `json:"tries"`
	SolvedAt   time.Time `json:"solved_at,omitzero"`
	Late       bool      `json:"late"`
	Overridden bool      `json:"overridden"`
	Excused    bool      `json:"excused"`
	Comment    string    `json:"comment"`
}

// grades covers archived classes too, but no assignment that has yet to open.
func (e Export) grades(ctx context.Context, doc *document) error {
	db := e.Store.Read(ctx)
	classes, err := db.ClassesOf(e.User.ID, model.Learner)
	for _, class := range classes {
		assignments, err := db.Assignments(class.ID)
		if err != nil {
			return err
		}
		for _, assignment := range assignments {
			homework, err := e.Classroom.OwnHomework(ctx, e.User, assignment.ID)
			if err == nil {
				err = doc.item(gradeOf(homework))
			}
			if err != nil && !model.Is(err, model.NotFound) {
				return err
			}
		}
	}
	return err
}

func gradeOf(h classroom.Homework) grade {
	a := h.Assignment
	g := grade{
		Class: a.ClassName, Assignment: a.ID, Title: a.Title, Due: h.Due(), Score: h.Score.Float(), Points: h.Points(),
	}
	for i, m := range h.Problems {
		p := a.Problems[i]
		g.Problems = append(g.Problems, mark{
			p.Slug, m.Score.Float(), p.Points, m.Tries, m.SolvedAt.UTC(), m.Late,
			m.Overridden(), m.Excused(), m.Comment(),
		})
	}
	return g
}
