package server_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"kmpjudge/internal/app/apptest"
	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

type role int

// The learner owns the work that the table asks for, and the instructor wrote the problems and teaches her.
// The other instructor teaches the other learner.
const (
	visitor role = iota
	guest
	learner
	otherLearner
	instructor
	otherInstructor
	admin
	disabled // an admin until then
	roleCount
)

var roleNames = [roleCount]string{
	"visitor", "guest", "learner-ada", "learner-bob", "instructor-cy", "instructor-di", "admin-eve", "disabled-fay",
}

const (
	secretInput  = "SECRETSECRETS"
	openInput    = "QQQQQZQQ"
	openAnswer   = "0 1 2 3 4 0 1 2"
	draftTitle   = "An unpublished idea"
	sentOutput   = "7 7 7 7 7 7 7 7"
	explanation  = "For those who solved it"
	hiddenText   = "A hidden remark"
	secretText   = "HUSHHUSH" // in apptest.SearchSecret
	draftTopic   = "An unpublished lesson"
	invitedEmail = "invited@example.edu"
	filedSource  = "filed_with_the_problem"
	// Each is one word, which highlighting leaves whole.
	adasSource = "written_by_one_learner"
	bobsSource = "written_by_another"
	adasOutput = "printed_by_one_learner"
)

// markers are texts that these roles see somewhere, and that no other role may see anywhere.
var markers = map[string][]role{
	secretInput:                {instructor, admin},
	secretText:                 {instructor, admin},
	adasSource:                 {learner, instructor, admin},
	adasOutput:                 {learner, instructor, admin},
	bobsSource:                 {otherLearner, otherInstructor, admin},
	openAnswer:                 {instructor, admin},
	explanation:                {instructor, admin},
	hiddenText:                 {learner, instructor, otherInstructor, admin}, // she wrote it, so it is in her export
	draftTitle:                 {instructor, admin},
	openInput:                  {learner, instructor, admin},
	sentOutput:                 {learner, instructor, admin},
	roleNames[learner]:         {learner, instructor, otherInstructor, admin}, // over her hidden comment
	roleNames[otherLearner]:    {otherLearner, otherInstructor, admin},
	roleNames[instructor]:      {instructor, admin},
	roleNames[otherInstructor]: {otherInstructor, admin},
	roleNames[admin]:           {admin},
	roleNames[disabled]:        {admin},
	draftTopic:                 {instructor, admin},
	invitedEmail:               {instructor, admin},
	filedSource:                {},
	"argon2id":                 {},
}

// world is a site with someone in every role, and something behind every route.
type world struct {
	*site
	users [roleCount]model.User
	// fill puts real ids and secrets in place of the {names} in a row.
	fill *strings.Replacer
}

func newWorld(t *testing.T) *world {
	t.Helper()
	w := &world{site: newSite(t)}
	ctx := t.Context()
	spare := w.User(t, "spare", model.Learner)
	for who, role := range map[role]model.Role{
		learner: model.Learner, otherLearner: model.Learner, instructor: model.Instructor,
		otherInstructor: model.Instructor, admin: model.Admin, disabled: model.Admin,
	} {
		user := model.User{
			Name: roleNames[who], NameKey: roleNames[who], Role: role, Disabled: who == disabled,
			PasswordHash: spare.PasswordHash, ActiveAt: w.Now(),
		}
		apptest.OK(t, w.db.Write(ctx, func(tx store.Tx) error { return tx.AddUser(&user) }))
		w.users[who] = user
	}
	const borders = "---\ntitle: Borders\n---\nA lesson.\n\n## Tables\n\n```question table\nXYX\n```\n"
	apptest.OK(t, w.Authoring.Sync(ctx, fstest.MapFS{"01-borders/topic.md": {Data: []byte(borders)}}))

	open, shown, draft := apptest.TableDraft("open", openInput), apptest.TableDraft("shown",
		"ABA"), apptest.TableDraft("draft")
	open.Topic, open.Tests = "borders", append(open.Tests,
		authoring.TestDraft{Input: secretInput, Use: model.SecretTest})
	open.Explanation = explanation
	draft.Topic, draft.Title, draft.Published = "borders", draftTitle, false
	unready := apptest.SearchDraft("unready")
	unready.Title, unready.Published = draftTitle, false
	for _, problem := range []authoring.Draft{open, shown, draft, apptest.TableDraft("edited"), apptest.SearchDraft("search"), unready} {
		w.Problem(t, w.users[instructor], problem)
	}

	ada := w.users[learner]
	attempt, revealed := w.Start(t, ada, "open"), w.Start(t, ada, "shown")
	submission := apptest.Must(w.Practice.Submit(ctx, ada, attempt.ID, sentOutput))(t)
	apptest.Must(w.Practice.Reveal(ctx, ada, revealed.ID))(t)
	quiz := apptest.Must(w.Practice.StartQuiz(ctx, ada, "borders", model.SkipQuiz))(t)
	w.issue(model.APIToken, ada)
	_, reset, err := w.Accounts.NewResetToken(ctx, w.users[admin], spare.ID)
	apptest.OK(t, err)
	w.addTopics()
	w.AddToolKey(t)
	w.fill = strings.NewReplacer(append(slices.Concat(w.addClasses(), w.addSharedWork(), w.addRoster(), w.addPackages()),
		"{attempt}", fmt.Sprint(attempt.ID), "{revealed}", fmt.Sprint(revealed.ID),
		"{submission}", fmt.Sprint(submission.ID),
		"{program}", w.judgedProgram(), "{queued}",
		fmt.Sprint(w.Send(t, w.users[otherLearner], "search", bobsSource).ID),
		"{quiz}", fmt.Sprint(quiz.ID), "{question}", fmt.Sprint(quiz.Current().ID),
		"{hidden}", w.hiddenComment(hiddenText), "{regretted}", w.hiddenComment("Oops"),
		"{learner}", fmt.Sprint(ada.ID), "{spare}", fmt.Sprint(spare.ID),
		"{token}", fmt.Sprint(apptest.Must(w.Accounts.Tokens(ctx, ada))(t)[0].ID),
		"{tied}", w.addTiedClass(),
		"{reset}", reset, "{password}", apptest.Password,
	)...)
	return w
}

// judgedProgram adds a wrong program of the learner's, with its diagnosis, and returns its id.
// Any later one stays in the queue.
func (w *world) judgedProgram() string {
	// The queue is another App's, because an App whose queue has stopped is shutting down, and gives no help.
	other := w.Reopen(w.t, w.judge)
	defer other.RunQueue(w.t, 1)()
	id, report := other.Send(w.t, w.users[learner], "search", adasSource).ID, apptest.SkipsOverlapsReport()
	report.Counterexample.Got = adasOutput
	w.judge.Next(w.t).End(report)
	apptest.Must(other.Programs.Diagnose(w.t.Context(), w.users[learner], id))(w.t)
	return fmt.Sprint(id)
}

// hiddenComment adds a comment of the learner's and returns its id. If it were shown, her name would be public.
func (w *world) hiddenComment(body string) string {
	ctx := w.t.Context()
	comment := apptest.Must(w.Course.Comment(ctx, w.users[learner], "borders", 0, body))(w.t)
	apptest.Must(w.Course.SetCommentState(ctx, w.users[instructor], "borders", comment.ID, model.Hidden))(w.t)
	return fmt.Sprint(comment.ID)
}

// credentials are new for each request, since some routes end a session, or the guest who has it.
func (w *world) credentials(who role, path string) []option {
	user := w.users[who]
	switch who {
	case visitor:
		return nil
	case guest:
		user = w.Guest(w.t).User
	}
	if isAPI(path) {
		return []option{bearer(w.issue(model.APIToken, user))}
	}
	return []option{w.as(user)}
}

// try sends a row's request.
func (w *world) try(r row, options ...option) reply {
	return w.send(r.method(), w.fill.Replace(r.path()), w.fill.Replace(r.body), options...)
}
