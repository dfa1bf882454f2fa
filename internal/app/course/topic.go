package course

import (
	"context"

	"kmpjudge/internal/model"
	"kmpjudge/internal/task"
)

// TopicFor finds a topic that the viewer may open, with its lesson. It fails during a quiz, and so closes the
// lesson, its questions and its comments.
func (s *Service) TopicFor(ctx context.Context, viewer model.User, slug string) (model.Topic, error) {
	topic, err := s.store.Read(ctx).TopicFor(viewer, slug)
	if err == nil {
		err = s.CheckStudy(ctx, viewer)
	}
	if err != nil {
		return model.Topic{}, err
	}
	return topic, nil
}

// LessonPath is the path of the paragraph that teaches a mistake, or "" if its topic is not published.
func (s *Service) LessonPath(ctx context.Context, mistake task.Mistake) (string, error) {
	if published, err := s.store.Read(ctx).TopicIsPublished(mistake.Topic); !published {
		return "", err
	}
	return "/topics/" + mistake.Topic + "#" + mistake.ID, nil
}
