package pages

import (
	"cmp"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
)

var errUnconfirmed = model.Errorf(model.Conflict,
	"Nothing was saved yet. This change affects an assignment, so please read the warning below.")

// confirmation asks whether to go on with a change that takes something away from an assignment.
type confirmation struct {
	authoring.Warning
	// Action is the value of the button that was pressed.
	Action string
}

// ask takes the result of looking for a warning. It fails with errUnconfirmed if there is one, unless the form was
// sent with the button under it.
func (c *confirmation) ask(r *request, warning authoring.Warning, err error) error {
	if err != nil || warning.Empty() || r.PostForm("confirmed") != "" {
		return err
	}
	*c = confirmation{warning, r.action()}
	return errUnconfirmed
}

// action is the value of the button that was pressed on the form for a problem or a topic.
func (r *request) action() string { return cmp.Or(r.PostForm("confirmed"), r.PostForm("action")) }

// withdrawalView is the page that asks before a problem or a topic is unpublished or archived.
type withdrawalView struct {
	confirmation
	Noun  string
	State model.Publication
	// From is sent again with the form. Back is where the button was.
	From, Back string
}
