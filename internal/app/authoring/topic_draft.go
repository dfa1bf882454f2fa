package authoring

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"kmpjudge/internal/app/lesson"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/text/plaintext"
)

// Limits on a topic.
const (
	maxSummaryLetters = 300
	maxMinutes        = 6000
	maxTestProblems   = 3
)

// TopicDraft is a topic as its author gives it.
type TopicDraft struct {
	// Slug is made from the title when it is empty. It cannot change later.
	Slug, Title, Summary string
	Lesson               string // Markdown
	// Minutes is 0 if it is not stated.
	Minutes int
	// Requires holds the slugs of the topics best done first, and Test those of the problems that its quizzes ask.
	Requires, Test []string
	// Optional holds the slugs of the problems that are not needed to complete it.
	Optional  []string
	Published bool
	// Revision is the revision of the topic that the author began from.
	Revision int
}

// checkTopic finds every error of a draft that can be found without the database.
func checkTopic(draft TopicDraft) (model.Topic, model.FieldErrors) {
	// A topic's names and lesson are held to the rules of a problem's names and statement.
	c := ValidatedDraft{Errors: model.FieldErrors{}}
	c.checkNames(Draft{Slug: draft.Slug, Title: draft.Title})
	topic := model.Topic{
		Slug: c.Problem.Slug, Title: c.Problem.Title, Minutes: draft.Minutes, Published: draft.Published,
		Summary: strings.Join(strings.Fields(plaintext.Clean(draft.Summary)), " "),
		Lesson:  c.checkText("lesson", "The lesson", draft.Lesson, maxStatementBytes),
	}
	if message := lesson.Check(topic.Lesson); message != "" {
		c.Errors["lesson"] = message
	}
	if topic.Title == "" {
		c.Errors["title"] = "Please give the topic a title."
	}
	if strings.TrimSpace(draft.Slug) == "" && topic.Slug == slugify("") {
		topic.Slug = "topic"
	}
	switch {
	case !isText(topic.Summary):
		c.Errors["summary"] = "The summary has a character that cannot be shown. Please type it again."
	case utf8.RuneCountInString(topic.Summary) > maxSummaryLetters:
		c.Errors["summary"] = fmt.Sprintf("A summary can have at most %d characters.", maxSummaryLetters)
	}
	if draft.Minutes < 0 || draft.Minutes > maxMinutes {
		c.Errors["minutes"] = fmt.Sprintf("The time must be a whole number of minutes, up to %d.", maxMinutes)
	}
	return topic, c.Errors
}

// checkRequires returns the prerequisites to store for a topic, which is the zero Topic if it is new.
// Those that the author cannot see stay as they were.
func checkRequires(
	topics []model.Topic, author model.User, old model.Topic, wanted []string,
) (requires []string, message string) {
	for _, slug := range wanted {
		if !slices.ContainsFunc(topics, func(t model.Topic) bool { return t.Slug == slug && t.VisibleTo(author) }) {
			return nil, fmt.Sprintf("There is no topic %.80q. Choose another topic to come before this one.", slug)
		}
	}
	later := dependants(topics, old.Slug)
	for _, topic := range topics {
		chosen := slices.Contains(wanted, topic.Slug)
		switch {
		case chosen && topic.ID == old.ID:
			return nil, "A topic cannot come after itself."
		case chosen && later[topic.Slug]:
			return nil, fmt.Sprintf("“%s” already comes after this topic, so it cannot come before it too.",
				topic.Title)
		case chosen, !topic.VisibleTo(author) && slices.Contains(old.Requires, topic.Slug):
			requires = append(requires, topic.Slug)
		}
	}
	return requires, ""
}

// dependants finds the topics that require one, directly or through others.
func dependants(topics []model.Topic, slug string) map[string]bool {
	found := map[string]bool{}
	for queue := []string{slug}; len(queue) > 0; queue = queue[1:] {
		for _, topic := range topics {
			if !found[topic.Slug] && slices.Contains(topic.Requires, queue[0]) {
				found[topic.Slug], queue = true, append(queue, topic.Slug)
			}
		}
	}
	return found
}

// checkSkipTest returns the problems to store as a topic's test, in the topic's order.
func checkSkipTest(candidates []model.Problem, wanted []string) (test []string, message string) {
	test = slugsAmong(candidates, wanted)
	for _, slug := range wanted {
		if !slices.Contains(test, slug) {
			return nil, fmt.Sprintf("%.80q is not one of this topic's by-hand problems.", slug)
		}
	}
	if len(test) > maxTestProblems {
		return nil, fmt.Sprintf("A topic's test can have at most %d problems.", maxTestProblems)
	}
	return test, ""
}

// checkOptional returns the problems to store as a topic's optional ones, in the topic's order.
func checkOptional(problems []model.Problem, wanted []string) (optional []string, message string) {
	optional = slugsAmong(problems, wanted)
	for _, slug := range wanted {
		if !slices.Contains(optional, slug) {
			return nil, fmt.Sprintf("%.80q is not one of this topic's problems.", slug)
		}
	}
	if len(optional) > 0 && len(optional) == len(problems) {
		return nil, "At least one problem must be needed, so that learners can complete the topic."
	}
	return optional, ""
}

func slugsAmong(problems []model.Problem, slugs []string) (found []string) {
	for _, problem := range problems {
		if slices.Contains(slugs, problem.Slug) {
			found = append(found, problem.Slug)
		}
	}
	return found
}

// topicProblems lists the problems of a topic that the author can choose among.
func topicProblems(db store.Reader, author model.User, topic model.Topic) ([]model.Problem, error) {
	problems, err := db.Problems()
	return slices.DeleteFunc(problems, func(p model.Problem) bool {
		return p.TopicID == nil || *p.TopicID != topic.ID || p.Archived || !p.VisibleTo(author)
	}), err
}

// quizCandidates picks out the problems that can be in a topic's test.
func quizCandidates(problems []model.Problem) []model.Problem {
	return slices.DeleteFunc(slices.Clone(problems), func(p model.Problem) bool { return !p.FitsTopicQuiz() })
}
