package pages

import (
	"errors"
	"slices"
	"strconv"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

// topicForm is the largest body that saves a topic. It is more than a lesson and a picture may have, so that
// after one that is too large the form comes back and is not lost.
const topicForm = 16 << 20

// topicFormView is the form that adds or edits a topic, with the preview of its draft.
type topicFormView struct {
	Draft   authoring.TopicDraft
	Editing bool
	// Minutes is as typed.
	Minutes                  string
	Requires, Test, Optional []choice
	Preview                  model.Topic
	// Description is that of the picture to add.
	Description  string
	PictureAdded bool
	// Confirmation is set if saving would harm an assignment.
	Confirmation confirmation
}

// choice is a checkbox for a topic or a problem.
type choice struct {
	Slug, Title string
	State       model.Publication
	Chosen      bool
}

func (s *Site) newTopicForm(r *request) error {
	if err := r.User.NeedInstructor(); err != nil {
		return err
	}
	return s.renderTopicForm(r, topicFormView{}, nil)
}

func (s *Site) editTopicForm(r *request) error {
	draft, err := s.app.Authoring.TopicDraft(r.ctx, r.User, r.Param("slug"))
	if err != nil {
		return err
	}
	form := topicFormView{Draft: draft}
	if draft.Minutes != 0 {
		form.Minutes = strconv.Itoa(draft.Minutes)
	}
	return s.renderTopicForm(r, form, nil)
}

func readTopicForm(r *request) topicFormView {
	return topicFormView{Minutes: r.PostForm("minutes"), Description: r.PostForm("description"), Draft: authoring.TopicDraft{
		Slug: r.PostForm("slug"), Title: r.PostForm("title"), Summary: r.PostForm("summary"),
		Lesson: r.PostForm("lesson"), Minutes: readNumber(r.PostForm("minutes")),
		Requires: r.PostFormArray("requires"), Test: r.PostFormArray("test"), Optional: r.PostFormArray("optional"),
		Published: r.PostForm("published") != "", Revision: r.revision(),
	}}
}

// saveTopic carries out whichever button was pressed. Whatever goes wrong, the form comes back as it was sent.
func (s *Site) saveTopic(r *request) error {
	form, slug, action := readTopicForm(r), r.Param("slug"), r.action()
	if err := r.User.NeedInstructor(); model.Is(err, model.Unauthenticated) {
		return s.renderSignedOutTopicForm(r, form)
	} else if err != nil {
		return err
	}
	if action == "picture" || len(r.chosenFiles("picture")) > 0 { // a file that was chosen must not be dropped
		err := s.addPicture(r, &form)
		return s.renderTopicForm(r, form, err)
	}
	if action != "publish" && action != "draft" {
		return s.renderTopicForm(r, form, nil)
	}
	draft := form.Draft
	draft.Published = action == "publish"
	var topic model.Topic
	var err error
	if slug == "" {
		topic, err = s.app.Authoring.CreateTopic(r.ctx, r.User, draft)
	} else {
		topic, err = s.reviseTopic(r, draft, &form.Confirmation)
	}
	switch {
	case errors.Is(err, authoring.ErrTopicChanged):
		current, err := s.app.Authoring.TopicDraft(r.ctx, r.User, slug)
		if err != nil {
			return err
		}
		form.Draft.Revision, form.Draft.Published = current.Revision, current.Published
		return s.renderTopicForm(r, form, editConflict(authoring.ErrTopicChanged.Error()))
	case err != nil:
		return s.renderTopicForm(r, form, err)
	}
	return r.redirect("/topics/" + topic.Slug + "?done=topic-" + string(topic.Publication()))
}

// reviseTopic saves an edit. If the edit must be confirmed first, it fills in the question instead.
func (s *Site) reviseTopic(r *request, draft authoring.TopicDraft, question *confirmation) (model.Topic, error) {
	warning, err := s.app.Authoring.TopicEditWarning(r.ctx, r.User, r.Param("slug"), draft)
	if err := question.ask(r, warning, err); err != nil {
		return model.Topic{}, err
	}
	return s.app.Authoring.UpdateTopic(r.ctx, r.User, r.Param("slug"), draft)
}

func (s *Site) renderTopicForm(r *request, form topicFormView, refusal error) error {
	slug := r.Param("slug")
	topics, err := s.app.Authoring.Topics(r.ctx, r.User)
	if err != nil {
		return err
	}
	for _, topic := range topics {
		chosen := slices.Contains(form.Draft.Requires, topic.Slug)
		if topic.Slug != slug && (chosen || !topic.Archived) {
			form.Requires = append(form.Requires, choice{topic.Slug, topic.Title, topic.Publication(), chosen})
		}
	}
	if form.Editing = slug != ""; form.Editing {
		problems, err := s.app.Authoring.TopicProblems(r.ctx, r.User, slug)
		if err != nil {
			return err
		}
		for _, p := range problems {
			option := choice{p.Slug, p.Title, p.Publication(), slices.Contains(form.Draft.Optional, p.Slug)}
			form.Optional = append(form.Optional, option)
			if option.Chosen = slices.Contains(form.Draft.Test, p.Slug); p.FitsTopicQuiz() {
				form.Test = append(form.Test, option)
			}
		}
	}
	if form.Preview, err = s.app.Authoring.PreviewTopic(r.User, form.Draft); err != nil {
		return err
	}
	return s.renderRefusal(r, "topic_form", form, refusal)
}

// renderSignedOutTopicForm shows only what was sent, so the checkboxes are labelled with their slugs.
func (s *Site) renderSignedOutTopicForm(r *request, form topicFormView) error {
	ticked := func(slugs []string) (choices []choice) {
		for _, slug := range slugs {
			choices = append(choices, choice{slug, slug, model.Published, true})
		}
		return choices
	}
	form.Editing = r.Param("slug") != ""
	form.Requires, form.Test = ticked(form.Draft.Requires), ticked(form.Draft.Test)
	form.Optional = ticked(form.Draft.Optional)
	return s.renderRefusal(r, "topic_form", form, model.Errorf(model.Unauthenticated,
		"You are signed out, so nothing was saved. Sign in again in another tab, then save this page."))
}
