package pages

import (
	"strings"

	"kmpjudge/internal/app/lms"
	"kmpjudge/internal/model"
)

// returnView is the form that takes an instructor's choice back to their LMS.
type returnView struct {
	URL, JWT  string
	Cancelled bool
}

// choices reads what the token in the path offers. That token alone decides, whoever is signed in.
func (s *Site) choices(r *request) (lms.Choices, error) {
	choices, err := s.app.LMS.Choices(r.ctx, r.Param("token"))
	r.setFramers(choices.Framers)
	r.User, r.frame = model.User{}, frameView{Bare: true}
	return choices, err
}

func (s *Site) chooseForm(r *request) error {
	choices, err := s.choices(r)
	if err != nil {
		return err
	}
	return s.render(r, "lti_choose", chooseViewOf(choices, lms.Selection{}, ""))
}

func (s *Site) choose(r *request) error {
	choices, err := s.choices(r)
	if err != nil {
		return err
	}
	action, selection := r.PostForm("action"), readSelection(r)
	again := func(refusal error) error {
		return s.renderRefusal(r, "lti_choose", chooseViewOf(choices, selection, r.PostForm("search")), refusal)
	}
	switch {
	case action == "cancel":
		selection = lms.Selection{}
	case action != "add":
		return again(nil)
	case selection.Empty():
		return again(model.Errorf(model.Invalid, "Tick at least one thing to link to, or choose Cancel."))
	}
	answer, err := s.app.LMS.Choose(r.ctx, r.Param("token"), selection, r.origin()+launchPath)
	if err != nil {
		return again(err)
	}
	policy := r.Writer.Header().Get("Content-Security-Policy")
	r.Header("Content-Security-Policy",
		strings.Replace(policy, "form-action 'self'", "form-action "+choices.ReturnOrigin, 1))
	return s.render(r, "lti_return", returnView{choices.ReturnURL, answer, selection.Empty()})
}

func readSelection(r *request) lms.Selection {
	selection := lms.Selection{
		Topics: r.PostFormArray("topic"), Problems: r.PostFormArray("problem"),
		Separate: r.PostForm("separate") != "", Title: r.PostForm("title"),
	}
	for _, id := range r.PostFormArray("assignment") {
		selection.Assignments = append(selection.Assignments, parseID(id))
	}
	return selection
}
