package api

import (
	"context"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

type exportCheckRequest struct {
	ID         int64 `path:"id"`
	Assignment int64 `query:"assignment" doc:"Count the points of this assignment only."`
}

type exportCheck struct {
	Claims     int         `json:"claims" doc:"How many claims wait for an answer."`
	Duplicates []duplicate `json:"duplicates" doc:"Pairs of rows that may be one person, the likeliest first."`
	Unmatched  []unmatched `json:"unmatched" doc:"The learners who have points that Canvas or Moodle may not get."`
}

type duplicate struct {
	Keep   Member `json:"keep"`
	Other  Member `json:"other"`
	Reason string `json:"reason" enum:"claim,same_id,same_name,named_after_id,similar_name"`
}

type unmatched struct {
	Member
	Score       float64 `json:"score"`
	NoID        bool    `json:"no_id" doc:"True if the files would have only their name."`
	NotInCanvas bool    `json:"not_in_canvas" doc:"True if the Canvas file leaves them out."`
	NotInMoodle bool    `json:"not_in_moodle" doc:"True if the Moodle file leaves them out."`
}

func (h handlers) checkExport(ctx context.Context, me model.User, in *exportCheckRequest) (exportCheck, error) {
	book, err := h.app.Classroom.Gradebook(ctx, me, in.ID, in.Assignment, model.Page{Limit: 1})
	if err != nil {
		return exportCheck{}, err
	}
	check, err := h.app.Classroom.CheckExport(ctx, book, classroom.MaxLearners)
	return exportCheck{
		Claims: check.Claims,
		Duplicates: each(check.Duplicates, func(d classroom.Duplicate) duplicate {
			return duplicate{memberOf(d.Keep), memberOf(d.Other), d.Likeness.String()}
		}),
		Unmatched: each(check.Unmatched, func(u classroom.Unmatched) unmatched {
			return unmatched{memberOf(u.Member), u.Score.Float(), u.NoID, u.NotInCanvas, u.NotInMoodle}
		}),
	}, err
}
