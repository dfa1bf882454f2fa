package course

import (
	"context"
	"errors"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Outline returns the course with the viewer's own progress.
func (s *Service) Outline(ctx context.Context, viewer model.User) (Outline, error) {
	outlines, err := s.outlines(s.store.Read(ctx), viewer, viewer.ID)
	return outlines[viewer.ID], err
}

// outlines returns an Outline for each user, as the viewer may see it. More users take no more queries.
func (s *Service) outlines(db store.Reader, viewer model.User, userIDs ...int64) (map[int64]Outline, error) {
	topics, topicsErr := db.Topics()
	problems, problemsErr := db.ProblemsFor(viewer)
	progress, progressErr := db.Progress(userIDs...)
	completions, completionsErr := db.Completions(userIDs...)
	quizzes, quizzesErr := db.Quizzes(userIDs...)
	if err := errors.Join(topicsErr, problemsErr, progressErr, completionsErr, quizzesErr); err != nil {
		return nil, err
	}
	dropUnpublishedRequirements(topics)
	progressOf := groupBy(progress, func(p model.Progress) int64 { return p.UserID })
	quizzesOf := groupBy(quizzes, func(q model.Quiz) int64 { return q.UserID })

	byUser := make(map[int64]Outline, len(userIDs))
	for _, userID := range userIDs {
		byUser[userID] = newOutline(topics, problems, progressOf[userID], userID == viewer.ID)
	}
	for _, completion := range completions {
		if section := byUser[completion.UserID].sectionByID(completion.TopicID); section != nil {
			section.complete(completion, quizzesOf[completion.UserID], s.store.Now())
		}
	}
	return byUser, nil
}

// newOutline leaves a class-only problem out of someone else's outline until they try it: it may be for another class.
func newOutline(topics []model.Topic, problems []model.Problem, progress []model.Progress, own bool) Outline {
	progressOn := byProblem(progress)
	var outline Outline
	byTopic := map[int64]Entries{}
	for _, problem := range problems {
		switch entry := (Entry{Problem: problem, Progress: progressOn[problem.ID]}); {
		case !problem.Published, problem.ClassOnly() && !own && entry.Progress.Tries == 0:
		case problem.TopicID == nil:
			outline.WithoutTopic = append(outline.WithoutTopic, entry)
		default:
			byTopic[*problem.TopicID] = append(byTopic[*problem.TopicID], entry)
		}
	}
	for _, topic := range topics {
		for i, entry := range byTopic[topic.ID] {
			byTopic[topic.ID][i].Optional = entry.ClassOnly() || slices.Contains(topic.Optional, entry.Slug)
		}
		sections := &outline.unlisted
		if topic.Published {
			sections = &outline.Sections
		}
		*sections = append(*sections, Section{Topic: topic, Problems: byTopic[topic.ID]})
	}
	return outline
}

func byProblem(progress []model.Progress) map[int64]model.Progress {
	rows := make(map[int64]model.Progress, len(progress))
	for _, row := range progress {
		rows[row.ProblemID] = row
	}
	return rows
}

// dropUnpublishedRequirements keeps a topic from naming one that learners cannot open.
func dropUnpublishedRequirements(topics []model.Topic) {
	published := map[string]bool{}
	for _, topic := range topics {
		published[topic.Slug] = topic.Published
	}
	for i := range topics {
		topics[i].Requires = slices.DeleteFunc(topics[i].Requires, func(slug string) bool { return !published[slug] })
	}
}

func groupBy[T any](items []T, key func(T) int64) map[int64][]T {
	groups := map[int64][]T{}
	for _, item := range items {
		groups[key(item)] = append(groups[key(item)], item)
	}
	return groups
}
