package api

import (
	"context"
	"time"

	"kmpjudge/internal/app/course"
	"kmpjudge/internal/model"
)

// TopicSummary is a topic as a list shows it.
type TopicSummary struct {
	Slug     string   `json:"slug"`
	Title    string   `json:"title"`
	Minutes  int      `json:"minutes" doc:"About how long the lesson and its problems take, or 0 if that is not known."`
	Requires []string `json:"requires" doc:"The slugs of the topics that are best done first."`
	Problems []string `json:"problems" doc:"The slugs of its published problems, in order."`
}

type topic struct {
	TopicSummary
	Warned
	Status          model.Publication `json:"status" enum:"draft,published,archived" doc:"An unpublished topic is visible only to those who may edit it."`
	Summary         string            `json:"summary"`
	Lesson          string            `json:"lesson" doc:"Markdown."`
	CreatedAt       time.Time         `json:"created_at"`
	UpdatedAt       time.Time         `json:"updated_at"`
	Completions     int               `json:"completions" doc:"How many people have completed the topic."`
	LastCompletedAt *time.Time        `json:"last_completed_at" doc:"When the topic was last completed by anyone, or null."`
	Votes
}

func (h handlers) listTopics(ctx context.Context, me model.User, in *Paging) (list[TopicSummary], error) {
	outline, err := h.app.Course.Outline(ctx, me)
	if err != nil {
		return list[TopicSummary]{}, err
	}
	page, err := pageOf(outline.Sections, in.page(), func(s course.Section) int64 { return s.ID })
	return listOf(page, topicSummaryOf), err
}

func (h handlers) getTopic(ctx context.Context, me model.User, in *bySlug) (topic, error) {
	outline, err := h.app.Course.Outline(ctx, me)
	if err != nil {
		return topic{}, err
	}
	found, err := h.app.Course.TopicFor(ctx, me, in.Slug)
	if err != nil {
		return topic{}, err
	}
	stats, err := h.app.Course.TopicStats(ctx, me, found)
	rendered := topic{
		TopicSummary: topicSummaryOf(outline.SectionFor(found)),
		Status:       found.Publication(), Summary: found.Summary, Lesson: found.Lesson,
		CreatedAt: found.CreatedAt.UTC(), UpdatedAt: found.UpdatedAt.UTC(),
		Completions: stats.Completions, Votes: votesOf(stats),
	}
	if stats.Completions > 0 {
		rendered.LastCompletedAt = inUTC(&stats.LastCompleted)
	}
	return rendered, err
}

func topicSummaryOf(section course.Section) TopicSummary {
	return TopicSummary{
		Slug: section.Slug, Title: section.Title, Minutes: section.Minutes, Requires: array(section.Requires),
		Problems: each(section.Problems, func(e course.Entry) string { return e.Slug }),
	}
}
