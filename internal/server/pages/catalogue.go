package pages

import (
	"cmp"

	"kmpjudge/internal/model"
	"kmpjudge/internal/text/phrase"
)

// catalogueItem is a problem or a topic as an instructor manages it.
type catalogueItem struct {
	// Path is the page that learners see. The instructor's routes are under "/teach" + Path.
	Path, Slug, Title, Note string
	State                   model.Publication
	Editable, Copyable      bool
	ClassOnly               bool
	// First and Last are set at the ends of its list.
	First, Last bool
}

func problemItem(problem model.Problem, viewer model.User) catalogueItem {
	return catalogueItem{
		Path: "/problems/" + problem.Slug, Slug: problem.Slug, Title: problem.Title, State: problem.Publication(),
		Note:     authorNote(problem.AuthorID, viewer) + " · " + cmp.Or(problem.Task, "no built-in task"),
		Editable: problem.EditableBy(viewer), Copyable: problem.FullyVisibleTo(viewer), ClassOnly: problem.ClassOnly(),
	}
}

func topicItem(topic model.Topic, viewer model.User) catalogueItem {
	return catalogueItem{
		Path: "/topics/" + topic.Slug, Slug: topic.Slug, Title: topic.Title, State: topic.Publication(),
		Note: authorNote(topic.AuthorID, viewer), Editable: topic.EditableBy(viewer), Copyable: viewer.Teaches(),
	}
}

func authorNote(authorID *int64, viewer model.User) string {
	switch {
	case authorID == nil:
		return "Built in"
	case *authorID == viewer.ID:
		return "Yours"
	default:
		return "Another instructor's"
	}
}

// catalogueList holds items in the order in which they can be moved.
type catalogueList []catalogueItem

func (list *catalogueList) add(item catalogueItem) {
	item.First, item.Last = len(*list) == 0, true
	if !item.First {
		(*list)[len(*list)-1].Last = false
	}
	*list = append(*list, item)
}

type problemListView struct {
	// Groups has one for each topic that is in use, and then one for the other problems.
	Groups   []problemGroup
	Archived catalogueList
	// Written is set once an instructor has added a problem.
	Written bool
}

type problemGroup struct {
	// Topic has no Path if the problems are in no topic, or in one that the viewer cannot open.
	Topic    catalogueItem
	Problems catalogueList
}

func (s *Site) problemList(r *request) error {
	topics, err := s.app.Authoring.Topics(r.ctx, r.User)
	if err != nil {
		return err
	}
	problems, err := s.app.Course.Problems(r.ctx, r.User)
	if err != nil {
		return err
	}
	headings := map[int64]catalogueItem{0: {Title: "In no topic"}}
	for _, topic := range topics {
		headings[topic.ID] = topicItem(topic, r.User)
	}
	var view problemListView
	current := int64(-1)
	for _, problem := range problems {
		view.Written = view.Written || problem.AuthorID != nil
		if problem.Archived {
			view.Archived.add(problemItem(problem, r.User))
			continue
		}
		// Problems come topic by topic.
		if topicID := *cmp.Or(problem.TopicID, new(int64)); topicID != current {
			heading := cmp.Or(headings[topicID], catalogueItem{Title: "In another instructor's unpublished topic"})
			view.Groups, current = append(view.Groups, problemGroup{Topic: heading}), topicID
		}
		view.Groups[len(view.Groups)-1].Problems.add(problemItem(problem, r.User))
	}
	return s.render(r, "problem_list", view)
}

type topicListView struct{ Topics, Archived catalogueList }

func (s *Site) topicList(r *request) error {
	topics, err := s.app.Authoring.Topics(r.ctx, r.User)
	if err != nil {
		return err
	}
	outline, err := s.app.Course.Outline(r.ctx, r.User)
	if err != nil {
		return err
	}
	var view topicListView
	for _, topic := range topics {
		item := topicItem(topic, r.User)
		published := len(outline.SectionFor(topic).Problems)
		item.Note += " · " + phrase.Count(published, "published problem", "published problems")
		if topic.Archived {
			view.Archived.add(item)
		} else {
			view.Topics.add(item)
		}
	}
	return s.render(r, "topic_list", view)
}
