package pages

import (
	"encoding/json"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/model"
)

// namedChanges is how many of the grades that go each way are listed.
const namedChanges = 8

// changesView asks an instructor to confirm a form that would change grades.
type changesView struct {
	classroom.GradeChanges
	// Token stands for what the form holds, so that a form that is edited again is asked about again.
	Token string
	// Form is the id of the form to send, and Button the words that confirm it.
	Form, Button string
}

// unconfirmed is nil if a form changes no grade, or if its instructor has confirmed it as it is now.
func (r *request) unconfirmed(changes classroom.GradeChanges, typed any, form, button string) *changesView {
	text, _ := json.Marshal(typed) // It is only strings, numbers and switches.
	token := model.Hash(form, string(text))
	if !changes.Any() || r.PostForm("confirmed") == token {
		return nil
	}
	return &changesView{changes, token, form, button}
}

// List cuts a list of changes short.
func (changesView) List(changes []classroom.GradeChange) shortList[classroom.GradeChange] {
	return shorten(changes, namedChanges)
}
