package api

import (
	"context"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

// JSON writes a character in up to six bytes.
var topicBody = bodyLimit{8 * smallBodyBytes, "A lesson can have at most 64 KiB."}

// AuthoredTopic is what an author gives, both for a new topic and for an edit.
type AuthoredTopic struct {
	Slug     string   `json:"slug" required:"false" doc:"The topic's name in addresses. If it is absent, it is made from the title. It cannot change later."`
	Title    string   `json:"title"`
	Summary  string   `json:"summary" required:"false"`
	Lesson   string   `json:"lesson" required:"false" doc:"Markdown."`
	Minutes  int      `json:"minutes" required:"false" doc:"About how long the lesson and its problems take."`
	Requires []string `json:"requires" required:"false" doc:"The slugs of the topics that are best done first. They cannot form a cycle."`
	Test     []string `json:"test" required:"false" doc:"The slugs of up to three of the topic's by-hand problems, which its skip quiz asks."`
	Optional []string `json:"optional" required:"false" doc:"The slugs of the topic's problems that are not needed to complete it."`
}

type newTopic struct {
	AuthoredTopic
	Published *bool `json:"published,omitempty" doc:"Whether learners can see the topic. The default is true."`
}

type topicDraft struct {
	AuthoredTopic
	Published bool `json:"published" doc:"Whether learners can see the topic."`
	Revision  int  `json:"revision" doc:"The revision that you read before editing. If another one has been saved since, the edit is refused with a 409."`
}

func (a AuthoredTopic) parse(published bool, revision int) authoring.TopicDraft {
	return authoring.TopicDraft{
		Slug: a.Slug, Title: a.Title, Summary: a.Summary, Lesson: a.Lesson, Minutes: a.Minutes,
		Requires: a.Requires, Test: a.Test, Optional: a.Optional, Published: published, Revision: revision,
	}
}

func (h handlers) createTopic(ctx context.Context, me model.User, in *struct{ Body newTopic }) (topic, error) {
	published := in.Body.Published == nil || *in.Body.Published
	saved, err := h.app.Authoring.CreateTopic(ctx, me, in.Body.parse(published, 0))
	if err != nil {
		return topic{}, err
	}
	return h.getTopic(ctx, me, &bySlug{saved.Slug})
}

type replaceTopicRequest struct {
	Slug string `path:"slug"`
	Body topicDraft
}

func (h handlers) replaceTopic(ctx context.Context, me model.User, in *replaceTopicRequest) (topic, error) {
	if in.Body.Slug != "" && in.Body.Slug != in.Slug {
		return topic{}, model.FieldError(model.Invalid, "slug",
			"A topic's slug cannot change. Add a new topic instead.")
	}
	edited := in.Body.parse(in.Body.Published, in.Body.Revision)
	warning, err := h.app.Authoring.TopicEditWarning(ctx, me, in.Slug, edited)
	if err != nil {
		return topic{}, err
	}
	if _, err := h.app.Authoring.UpdateTopic(ctx, me, in.Slug, edited); err != nil {
		return topic{}, err
	}
	saved, err := h.getTopic(ctx, me, &bySlug{in.Slug})
	saved.Warning = warning.String()
	return saved, err
}

func (h handlers) getTopicDraft(ctx context.Context, me model.User, in *bySlug) (topicDraft, error) {
	d, err := h.app.Authoring.TopicDraft(ctx, me, in.Slug)
	given := AuthoredTopic{
		d.Slug, d.Title, d.Summary, d.Lesson, d.Minutes, array(d.Requires), array(d.Test), array(d.Optional),
	}
	return topicDraft{given, d.Published, d.Revision}, err
}

func (h handlers) copyTopic(ctx context.Context, me model.User, in *bySlug) (topic, error) {
	copied, err := h.app.Authoring.CopyTopic(ctx, me, in.Slug)
	if err != nil {
		return topic{}, err
	}
	return h.getTopic(ctx, me, &bySlug{copied.Slug})
}
