package pages

import (
	"net/url"
	"slices"
	"strings"

	"kmpjudge/internal/app/course"
	"kmpjudge/internal/app/lesson"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/markup"
)

// lessonView is what a topic's page and the pages of its steps share.
type lessonView struct {
	Topic    model.Topic
	Section  course.Section
	Outline  course.Outline
	Progress course.LessonProgress
	// Text is the part of the lesson that is on the page.
	Text richText
	// Refusal says why an answer was not checked, if its question is gone.
	Refusal string
}

func (s *Site) viewLesson(r *request, topic model.Topic, path string, sent reply) (view lessonView, err error) {
	if view.Outline, _, err = s.outlineWithHomework(r); err != nil {
		return view, err
	}
	if view.Progress, err = s.app.Course.LessonProgress(r.ctx, r.User, topic); err != nil {
		return view, err
	}
	view.Topic, view.Section, view.Refusal = topic, view.Outline.SectionFor(topic), sent.pageRefusal()
	view.Text = s.drawLesson(topic, view.Progress, path, sent)
	return view, nil
}

// StepPath is the address of one of the lesson's steps.
func (v lessonView) StepPath(step lesson.Step) string { return stepPath(v.Topic.Slug, step.Anchor) }

func stepPath(slug, anchor string) string {
	return "/topics/" + slug + "/steps/" + url.PathEscape(anchor)
}

// NextTopic is the topic to go on to after this one, or nil.
func (v lessonView) NextTopic() *course.Section { return v.Outline.TopicAfter(v.Section) }

type stepView struct {
	lessonView
	Step lesson.Step
	// Previous and Next are the neighbouring steps, and NextNeeded the next that is not optional. Each may be nil.
	Previous, Next, NextNeeded *lesson.Step
}

// resumeLesson leads to the step to go on from, or to the whole page of a lesson that has no steps.
func (s *Site) resumeLesson(r *request) error {
	topic, err := s.app.Course.TopicFor(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	progress, err := s.app.Course.LessonProgress(r.ctx, r.User, topic)
	if err != nil {
		return err
	}
	if step := progress.Resume(); step != nil {
		return r.redirect(stepPath(topic.Slug, step.Anchor))
	}
	return r.redirect("/topics/" + topic.Slug)
}

// moveToStep remembers the learner's place, and leads there. It is a form because opening a page stores nothing.
func (s *Site) moveToStep(r *request) error {
	topic, err := s.app.Course.TopicFor(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	to := r.PostForm("to")
	// The step can be read even if the place cannot be stored.
	err = s.app.Course.MoveToStep(r.ctx, r.User, topic, r.PostForm("from"), to)
	if err != nil && model.AsError(err).BelongsInLog() {
		_ = r.Error(err)
	}
	return r.redirect(stepPath(topic.Slug, to))
}

func (s *Site) step(r *request) error {
	topic, err := s.app.Course.TopicFor(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	step := s.app.Course.Lesson(topic).Step(r.Param("step"))
	if step == nil { // it may have been renamed since the link was made
		return s.resumeLesson(r)
	}
	view, err := s.viewStep(r, topic, *step, reply{})
	if err != nil {
		return err
	}
	return s.render(r, "step", view)
}

func (s *Site) answerInStep(r *request) error {
	topic, err := s.app.Course.TopicFor(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	sent, text := s.answerQuestion(r, topic), s.app.Course.Lesson(topic)
	_, step := text.Question(sent.key) // an edit may have moved the question
	if step == nil {
		step = text.Step(r.Param("step"))
	}
	if step == nil {
		return s.renderTopic(r, topicView{sent: sent}, nil)
	}
	view, err := s.viewStep(r, topic, *step, sent)
	if err != nil {
		return err
	}
	return s.renderRefusal(r, "step", view, sent.refusal)
}

func (s *Site) viewStep(r *request, topic model.Topic, step lesson.Step, sent reply) (stepView, error) {
	whole, err := s.viewLesson(r, topic, stepPath(topic.Slug, step.Anchor), sent)
	if err != nil {
		return stepView{}, err
	}
	view, steps := stepView{lessonView: whole, Step: step}, whole.Progress.Steps
	if step.Number > 1 {
		view.Previous = &steps[step.Number-2]
	}
	if step.Number < len(steps) {
		view.Next, view.NextNeeded = &steps[step.Number], whole.Progress.NextNeeded(step)
	}
	// The step's heading is the page's title.
	parts := slices.DeleteFunc(whole.Text.Parts[step.From:step.To], func(p richPart) bool { return p.Anchor != "" })
	view.Text = richText{Parts: parts}
	toWholePage := func(address string) string {
		if strings.HasPrefix(address, "#") {
			return "/topics/" + topic.Slug + address
		}
		return ""
	}
	for i, part := range parts {
		parts[i].HTML = markup.Relink(part.HTML, toWholePage)
		view.Text.HasVisualiser = view.Text.HasVisualiser || part.Visualiser != nil
	}
	return view, nil
}
