package server_test

import (
	"encoding/base64"
	"fmt"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/exchange/spreadsheet"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// What instructors have made in a world. Each function returns pairs of a {name} and what stands for it.

// addClasses gives each instructor a class.
func (w *world) addClasses() []string {
	t, cy := w.t, w.users[instructor]
	leaver, apiLeaver := w.Member(t, "leaver", model.Learner), w.Member(t, "api-leaver", model.Learner)
	class := w.Class(t, cy, w.users[learner], leaver, apiLeaver)
	w.Class(t, w.users[otherInstructor], w.users[otherLearner])
	assign := func() string { return fmt.Sprint(w.Assign(t, cy, class, apptest.Week("open")).ID) }
	return []string{
		"{class}", fmt.Sprint(class.ID), "{assignment}", assign(), "{dropped}", assign(), "{api-dropped}", assign(),
		"{leaver}", fmt.Sprint(leaver.ID), "{api-leaver}", fmt.Sprint(apiLeaver.ID),
		"{other-learner}", fmt.Sprint(w.users[otherLearner].ID),
		"{empty-code}", w.Class(t, w.Member(t, "host", model.Instructor)).Code,
	}
}

// addSharedWork has the learner and a classmate send the same program for an assignment of another class.
func (w *world) addSharedWork() []string {
	t, cy, classmate := w.t, w.users[instructor], w.Member(w.t, "classmate", model.Learner)
	problem := w.Problem(t, cy, apptest.SearchDraft("compared"))
	assignment := w.Assign(t, cy, w.Class(t, cy, w.users[learner], classmate), apptest.Week("compared"))
	w.Sent(t, w.users[learner], problem, model.WrongAnswer, adasSource)
	w.Sent(t, classmate, problem, model.WrongAnswer, adasSource)
	return []string{"{compared}", fmt.Sprint(assignment.ID), "{classmate}", fmt.Sprint(classmate.ID)}
}

// addTiedClass ties a class to a course whose platform shares no class list.
func (w *world) addTiedClass() string {
	class := w.Class(w.t, w.users[instructor])
	apptest.OK(w.t, w.db.Write(w.t.Context(), func(tx store.Tx) error {
		platform := model.Platform{Name: "Tied", Issuer: "https://tied.invalid"}
		if err := tx.SavePlatform(&platform); err != nil {
			return err
		}
		return tx.SaveLMSCourse(model.LMSCourse{ClassID: class.ID, PlatformID: platform.ID})
	}))
	return fmt.Sprint(class.ID)
}

func (w *world) addRoster() []string {
	ctx, teacher := w.t.Context(), w.users[instructor]
	class := apptest.Must(w.Classroom.Create(ctx, teacher, "Listed", "UTC"))(w.t)
	roster := spreadsheet.Roster{People: []spreadsheet.Entry{
		{Person: spreadsheet.Person{Email: invitedEmail}}, {Person: spreadsheet.Person{Login: "linked"}},
	}}
	lines := apptest.Must(w.Classroom.ImportRoster(ctx, teacher, class.ID, roster, false))(w.t).Rows
	return append(w.addClaims(), "{listed}", fmt.Sprint(class.ID), "{invited}", fmt.Sprint(lines[0].Member.UserID),
		"{welcome}", lines[1].Secret)
}

// addClaims makes a class in which two listed learners have also joined by code.
func (w *world) addClaims() []string {
	ctx, teacher := w.t.Context(), w.users[instructor]
	class := w.Class(w.t, teacher)
	names := []string{"{twice}", fmt.Sprint(class.ID)}
	for _, prefix := range []string{"", "api-"} {
		person := spreadsheet.Person{Login: prefix + "claimed"}
		roster := spreadsheet.Roster{People: []spreadsheet.Entry{{Person: person}}}
		row := apptest.Must(w.Classroom.ImportRoster(ctx, teacher, class.ID, roster, false))(w.t).Rows[0]
		claimant := w.Member(w.t, prefix+"claimant", model.Learner)
		apptest.Must(w.Classroom.JoinAndClaim(ctx, claimant, class.Code, row.Login))(w.t)
		names = append(names, "{"+prefix+"claimed}", fmt.Sprint(row.Member.UserID),
			"{"+prefix+"claimant}", fmt.Sprint(claimant.ID))
	}
	return names
}

func (w *world) addPackages() []string {
	for slug, published := range map[string]bool{"filed": true, "filed-draft": false} {
		draft := apptest.TableDraft(slug, "ABA")
		draft.Published, draft.Files = published, []model.ProblemFile{
			{Path: "attachments/tool.py", Content: []byte("pass")},
			{Path: "submissions/accepted/a.py", Content: []byte(filedSource)},
		}
		w.Problem(w.t, w.users[instructor], draft)
	}
	exported := apptest.Must(w.Authoring.Export(w.t.Context(), w.users[instructor], authoring.ExportRequest{Slug: "shown"}))(w.t)
	return []string{"{package}", base64.StdEncoding.EncodeToString(exported.Zip)}
}

func (w *world) addTopics() {
	for _, draft := range []authoring.TopicDraft{
		{Slug: "planned", Title: draftTopic}, {Title: "Tended", Requires: []string{"planned"}, Published: true},
	} {
		apptest.Must(w.Authoring.CreateTopic(w.t.Context(), w.users[instructor], draft))(w.t)
	}
}
