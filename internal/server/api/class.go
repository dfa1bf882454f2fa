package api

import (
	"context"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

type taughtClass struct {
	ID       int64  `json:"id"`
	Name     string `json:"name"`
	TimeZone string `json:"time_zone" example:"America/New_York"`
	Code     string `json:"code" doc:"Anyone who has this code may join the class, while joinable is true."`
	Joinable bool   `json:"joinable"`
	Archived bool   `json:"archived"`
	Revision int    `json:"revision" doc:"Send this with an edit, so that it cannot overwrite a newer one."`
}

func classOf(c model.Class) taughtClass {
	return taughtClass{
		ID: c.ID, Name: c.Name, TimeZone: c.TimeZone, Code: c.Code,
		Joinable: c.Joinable, Archived: c.Archived, Revision: c.Revision,
	}
}

func (h handlers) listClasses(ctx context.Context, me model.User, in *Paging) (list[taughtClass], error) {
	classes, err := h.app.Classroom.Classes(ctx, me)
	if err != nil {
		return list[taughtClass]{}, err
	}
	page, err := pageOf(classes, in.page(), func(c classroom.ClassSummary) int64 { return c.ID })
	return listOf(page, func(c classroom.ClassSummary) taughtClass { return classOf(c.Class) }), err
}

type newClass struct {
	Name     string `json:"name"`
	TimeZone string `json:"time_zone" required:"false" default:"UTC"`
}

func (h handlers) createClass(ctx context.Context, me model.User, in *struct{ Body newClass }) (taughtClass, error) {
	created, err := h.app.Classroom.Create(ctx, me, in.Body.Name, in.Body.TimeZone)
	return classOf(created), err
}

func (h handlers) getClass(ctx context.Context, me model.User, in *byID) (taughtClass, error) {
	found, err := h.app.Classroom.Class(ctx, me, in.ID)
	return classOf(found), err
}

type classRequest struct {
	ID   int64 `path:"id"`
	Body struct {
		Name     *string `json:"name,omitempty"`
		TimeZone *string `json:"time_zone,omitempty"`
		Joinable *bool   `json:"joinable,omitempty"`
		Archived *bool   `json:"archived,omitempty"`
		NewCode  bool    `json:"new_code,omitempty" doc:"Make a new join code. The old code and its link stop working."`
		Revision *int    `json:"revision,omitempty" doc:"The revision that you read before editing. If another one has been saved since, the edit is refused with a 409. If it is absent, this is not checked."`
	}
}

func (h handlers) updateClass(ctx context.Context, me model.User, in *classRequest) (taughtClass, error) {
	updated, err := h.app.Classroom.Update(ctx, me, in.ID, classroom.Settings(in.Body))
	return classOf(updated), err
}

type moveCourseRequest struct {
	ID   int64 `path:"id"`
	Body struct {
		To int64 `json:"to" doc:"The id of a class of yours that has no LMS course."`
	}
}

func (h handlers) moveCourse(ctx context.Context, me model.User, in *moveCourseRequest) (taughtClass, error) {
	target, err := h.app.Classroom.MoveCourse(ctx, me, in.ID, in.Body.To)
	return classOf(target), err
}

// joinedClass is a class as its learners see it.
type joinedClass struct {
	ID       int64  `json:"id"`
	Name     string `json:"name"`
	TimeZone string `json:"time_zone"`
}

func joinedClassOf(c model.Class) joinedClass { return joinedClass{c.ID, c.Name, c.TimeZone} }

func (h handlers) listMyClasses(ctx context.Context, me model.User, in *Paging) (list[joinedClass], error) {
	classes, err := h.app.Classroom.Joined(ctx, me)
	if err != nil {
		return list[joinedClass]{}, err
	}
	page, err := pageOf(classes, in.page(), func(c classroom.ClassSummary) int64 { return c.ID })
	return listOf(page, func(c classroom.ClassSummary) joinedClass { return joinedClassOf(c.Class) }), err
}

type joinRequest struct {
	Body struct {
		Code  string `json:"code" doc:"The class's join code, which its instructor gives out."`
		Claim string `json:"claim,omitempty" doc:"Your student ID, email or login on the class list. An instructor confirms it."`
	}
}

func (h handlers) joinClass(ctx context.Context, me model.User, in *joinRequest) (joinedClass, error) {
	joined, err := h.app.Classroom.JoinAndClaim(ctx, me, in.Body.Code, in.Body.Claim)
	return joinedClassOf(joined.Class), err
}
