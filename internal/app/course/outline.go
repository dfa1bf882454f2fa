package course

import (
	"cmp"
	"slices"
	"time"

	"kmpjudge/internal/model"
)

// Section is a topic, without its lesson, and its problems. It requires only topics that are published.
type Section struct {
	model.Topic
	Problems Entries
	// Done is set once the learner has completed the topic, and Skipped if they passed the quiz that skips it.
	Done, Skipped bool
	// Review is their schedule of reviews. It is empty if the topic has none for them.
	Review model.Schedule
	// ReviewDue is set while a review is waiting.
	ReviewDue bool
}

// HasQuiz reports whether the topic has problems for a quiz to ask.
func (s Section) HasQuiz() bool {
	return slices.ContainsFunc(s.Problems, func(e Entry) bool { return e.ByHand() && e.Public() })
}

// CompletedBy reports whether a problem is the needed one whose solving completed the topic.
func (s Section) CompletedBy(problem model.Problem) bool {
	if !s.Done || !s.Problems.Complete() {
		return false
	}
	last := slices.MaxFunc(s.Problems.Needed(), func(a, b Entry) int {
		return cmp.Or(a.Progress.SolvedAt.Compare(*b.Progress.SolvedAt), a.Position-b.Position)
	})
	return last.ID == problem.ID
}

func (s *Section) complete(completion model.Completion, quizzes []model.Quiz, now time.Time) {
	s.Done = true
	s.Skipped = slices.ContainsFunc(quizzes, func(q model.Quiz) bool {
		return q.TopicID == s.ID && q.Kind == model.SkipQuiz && q.State == model.Passed
	})
	if s.HasQuiz() {
		s.Review = completion.Schedule(quizzes)
		s.ReviewDue = s.Review.IsDue(now)
	}
}

// Outline is the published course with one learner's progress on it.
type Outline struct {
	Sections []Section
	// WithoutTopic holds the problems that are in no topic.
	WithoutTopic Entries
	// unlisted holds the topics that are not published. Their problems are in none of the course's lists.
	unlisted []Section
}

// All lists every problem.
func (o Outline) All() Entries {
	var all Entries
	for _, section := range o.Sections {
		all = append(all, section.Problems...)
	}
	return append(all, o.WithoutTopic...)
}

// NotSkipped lists the problems that "continue" leads through: all but those of skipped topics.
func (o Outline) NotSkipped() Entries {
	o.Sections = slices.DeleteFunc(slices.Clone(o.Sections), func(s Section) bool { return s.Skipped })
	return o.All()
}

// ProblemAfter is the unsolved problem to go on to from the given one, or nil. It leaves the problem's topic only
// when that is done or needs no other problem, so that an earlier one is not left behind.
func (o Outline) ProblemAfter(problem model.Problem) *Entry {
	if section := o.SectionOf(problem); section != nil && !section.Done {
		if next := section.Problems.After(problem.Slug); next != nil {
			return next
		}
	}
	return o.NotSkipped().After(problem.Slug)
}

// Reviews lists the topics that have a review to come, soonest first.
func (o Outline) Reviews() []Section {
	reviews := slices.DeleteFunc(slices.Clone(o.Sections), func(s Section) bool { return s.Review.Due == nil })
	slices.SortStableFunc(reviews, func(a, b Section) int { return a.Review.Due.Compare(*b.Review.Due) })
	return reviews
}

// TopicAfter is the first topic after the given one that is not done, going round to the start; or nil.
func (o Outline) TopicAfter(section Section) *Section {
	i := slices.IndexFunc(o.Sections, func(s Section) bool { return s.ID == section.ID })
	o.Sections = slices.Concat(o.Sections[i+1:], o.Sections[:max(i, 0)])
	// A topic with no problems is never done, so only one that comes later is offered.
	return o.find(func(s Section) bool { return !s.Done && (len(s.Problems) > 0 || s.Position > section.Position) })
}

// Section finds a published topic by its slug, or returns nil.
func (o Outline) Section(slug string) *Section {
	return o.find(func(s Section) bool { return s.Slug == slug })
}

// SectionFor gives the section of a topic that the viewer has been allowed to open, published or not.
func (o Outline) SectionFor(topic model.Topic) Section {
	for _, section := range slices.Concat(o.Sections, o.unlisted) {
		if section.ID == topic.ID {
			return section
		}
	}
	return Section{Topic: topic}
}

// Choices lists the topics that an author can put a problem in: the published topics and the author's own drafts.
// The problem's current topic is always listed, whatever its state, so that saving the form does not move the problem.
func (o Outline) Choices(author model.User, current string) []Section {
	choices := slices.Clone(o.Sections)
	for _, section := range o.unlisted {
		switch {
		case section.EditableBy(author) && (!section.Archived || section.Slug == current):
			section.Title += " (" + string(section.Publication()) + ")"
			choices = append(choices, section)
		case section.Slug == current:
			choices = append(choices, Section{Topic: model.Topic{Slug: current, Title: "An unpublished topic"}})
		}
	}
	return choices
}

// SectionOf finds the published topic that a problem is in, or returns nil.
func (o Outline) SectionOf(problem model.Problem) *Section {
	if problem.TopicID == nil {
		return nil
	}
	return o.sectionByID(*problem.TopicID)
}

func (o Outline) sectionByID(id int64) *Section {
	return o.find(func(s Section) bool { return s.ID == id })
}

func (o Outline) find(matches func(Section) bool) *Section {
	if i := slices.IndexFunc(o.Sections, matches); i >= 0 {
		return &o.Sections[i]
	}
	return nil
}
