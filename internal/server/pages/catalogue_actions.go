package pages

import (
	"context"
	"errors"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

// catalogueKind lets problems and topics share handlers. The page at listPath lists them, and the page of each
// is at prefix + its slug.
type catalogueKind struct{ noun, listPath, prefix string }

var (
	problemKind = catalogueKind{"problem", "/teach", "/problems/"}
	topicKind   = catalogueKind{"topic", "/teach/topics", "/topics/"}
)

// move redirects to the button that was pressed, so that it keeps the focus and can be pressed again.
func (kind catalogueKind) move(move func(context.Context, model.User, string, model.Direction) error) handler {
	return func(r *request) error {
		slug, direction := r.Param("slug"), r.PostForm("direction")
		if err := move(r.ctx, r.User, slug, model.Direction(direction)); err != nil {
			return err
		}
		return r.redirect(kind.listPath + "#" + direction + "-" + slug)
	}
}

// setStatus asks first if the change would harm an assignment.
// It redirects to the item's row if the button was in the list, and otherwise to the item's page.
func (s *Site) setStatus(
	kind catalogueKind,
	warn func(context.Context, model.User, string, model.Publication) (authoring.Warning, error),
	set func(context.Context, model.User, string, model.Publication) error,
) handler {
	return func(r *request) error {
		slug, state, from := r.Param("slug"), r.PostForm("status"), r.PostForm("from")
		back, done := kind.prefix+slug, "?done="+kind.noun+"-"+state
		if from == "list" {
			back, done = kind.listPath+"#status-"+slug, ""
		}
		view := withdrawalView{Noun: kind.noun, State: model.Publication(state), From: from, Back: back}
		warning, err := warn(r.ctx, r.User, slug, view.State)
		if err := view.ask(r, warning, err); errors.Is(err, errUnconfirmed) {
			return s.renderRefusal(r, "withdrawal", view, err)
		} else if err != nil {
			return err
		}
		if err := set(r.ctx, r.User, slug, view.State); err != nil {
			return err
		}
		return r.redirect(back + done)
	}
}

func (s *Site) copyProblem(r *request) error {
	problem, err := s.app.Authoring.CopyProblem(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	return r.redirect("/teach/problems/" + problem.Slug + "?done=problem-copied")
}

func (s *Site) copyTopic(r *request) error {
	topic, err := s.app.Authoring.CopyTopic(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	return r.redirect("/teach/topics/" + topic.Slug + "?done=topic-copied")
}
