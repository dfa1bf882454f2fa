package store

import "kmpjudge/internal/model"

// Topics lists all topics, drafts included, in course order and without their lessons.
func (r Reader) Topics() ([]model.Topic, error) {
	return all[model.Topic](r.db.Omit("lesson").Order("position, id"))
}

// Topic finds a topic by its slug.
func (r Reader) Topic(slug string) (model.Topic, error) {
	return one[model.Topic](r.db.Where("slug = ?", slug), "topic")
}

// TopicFor finds a topic that the viewer may open.
func (r Reader) TopicFor(viewer model.User, slug string) (model.Topic, error) {
	topic, err := r.Topic(slug)
	if err == nil && !topic.VisibleTo(viewer) {
		return model.Topic{}, model.NoSuch("topic")
	}
	return topic, err
}

// SaveTopic adds a topic that has no ID yet, and overwrites one that has.
func (tx Tx) SaveTopic(topic *model.Topic) error {
	if topic.ID == 0 {
		return tx.db.Create(topic).Error
	}
	return tx.overwrite(topic)
}

// TopicByID finds a topic, without its lesson.
func (r Reader) TopicByID(id int64) (model.Topic, error) {
	return one[model.Topic](r.db.Omit("lesson").Where("id = ?", id), "topic")
}

// TopicIsPublished reports whether there is a published topic with a slug.
func (r Reader) TopicIsPublished(slug string) (bool, error) {
	var count int64
	err := r.db.Model(&model.Topic{}).Where("slug = ? AND published", slug).Count(&count).Error
	return count > 0, err
}

// PublishedLessons lists the Markdown of the published topics, in course order.
func (r Reader) PublishedLessons() ([]string, error) {
	var lessons []string
	err := r.db.Model(&model.Topic{}).Where("published").Order("position, id").Pluck("lesson", &lessons).Error
	return lessons, err
}
