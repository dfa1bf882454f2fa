package pages

import (
	"fmt"
	"slices"

	"kmpjudge/internal/app/authoring"
	"kmpjudge/internal/app/course"
	"kmpjudge/internal/app/practice"
	"kmpjudge/internal/model"
)

// recentSubmissions is how many of a learner's submissions are listed under a problem.
const recentSubmissions = 5

// problemView is what the pages of a problem and of its attempts share.
type problemView struct {
	course.Statement
	// ShowsByHand gives the statement the format and the examples of a worksheet, in place of a program's.
	// With FoldsPrograms, a program's follow in a fold.
	ShowsByHand, FoldsPrograms bool
	// Section is the problem's topic, or nil.
	Section *course.Section
	// Next is the unsolved problem that follows, and NextSection its topic. Either may be nil.
	Next        *course.Entry
	NextSection *course.Section
	// Completed is set if this problem completed its topic. NextTopic is then the topic to go on to, or nil.
	Completed bool
	NextTopic *course.Section
	// Offered holds the languages of a problem that takes programs. If there are none, NoPrograms says why.
	Offered    model.Languages
	NoPrograms *model.Error
	Recent     []model.Submission
	// Item is the problem for an instructor's tools.
	Item catalogueItem
	// Previewing is set while an instructor sees the problem as a learner.
	Previewing bool
	// Outdated counts the verdicts that a rejudge could change.
	Outdated int
	// TaskChoices are the tasks that the author could attach.
	TaskChoices []authoring.TaskChoice
	// CheckerNotes say what is doubtful about a checker that has just been saved.
	CheckerNotes []string
	// Homework lists the running assignments that have this problem.
	Homework []assignedView
	// Needed is set while one of them needs a solution. SolvedEarlier is then set if there is one that does not count.
	Needed, SolvedEarlier bool
}

func (s *Site) viewProblem(r *request, slug string) (problemView, error) {
	statement, err := s.app.Course.Statement(r.ctx, r.User, slug)
	if err != nil {
		return problemView{}, err
	}
	if err := s.app.Classroom.CheckPreview(r.ctx, r.User, statement.Problem); err != nil {
		return problemView{}, err
	}
	outline, err := s.app.Course.Outline(r.ctx, r.User)
	if err != nil {
		return problemView{}, err
	}
	problem := statement.Problem
	outdated, err := s.app.Programs.Outdated(r.ctx, r.User, problem)
	if err != nil {
		return problemView{}, err
	}
	recent, err := s.app.Practice.History(r.ctx, r.User, r.User, problem.ID, model.Page{Limit: recentSubmissions})
	if err != nil {
		return problemView{}, err
	}
	homework, err := s.assignedIn(r, problem.ID)
	view := problemView{
		Homework:  homework,
		Statement: statement, Section: outline.SectionOf(problem), Next: outline.ProblemAfter(problem),
		Recent: recent.Items, Item: problemItem(problem, r.User), Outdated: outdated,
	}
	view.showOnlyAssigned()
	if r.previews(view.Item) {
		view.asLearner()
	}
	view.Completed = view.Section != nil && !view.Previewing && !view.Needed && view.Section.CompletedBy(problem)
	if view.Completed {
		view.NextTopic = outline.TopicAfter(*view.Section)
	}
	if view.Next != nil {
		view.NextSection = outline.SectionOf(view.Next.Problem)
	}
	if err == nil && problem.TakesPrograms() {
		if view.Offered, err = s.app.Programs.Languages(r.ctx); model.Is(err, model.Unavailable) {
			view.NoPrograms, err = model.AsError(err), nil
		}
	}
	return view, err
}

// modeTabsView is a tab for each mode of a problem, with the one on this page marked.
type modeTabsView struct {
	Problem model.Problem
	Current model.Mode
}

func modeTabs(problem model.Problem, current model.Mode) modeTabsView {
	return modeTabsView{problem, current}
}

func (s *Site) problem(r *request) error {
	view, err := s.viewProblem(r, r.Param("slug"))
	if err != nil {
		return err
	}
	if !view.Problem.HasTask() && !view.Previewing && view.Problem.EditableBy(r.User) && r.User.Teaches() {
		offer, err := s.app.Authoring.TaskOffer(r.ctx, r.User, view.Problem.Slug)
		if err != nil {
			return err
		}
		view.TaskChoices = offer.Choices
	}
	view.CheckerNotes = s.checkerNotes(r)
	view.ShowsByHand = view.Problem.ByHand()
	view.FoldsPrograms = view.ShowsByHand && slices.Contains(view.Problem.AttemptModes(), model.DatasetMode)
	return s.render(r, "problem", view)
}

// ensureUser creates a guest user for a visitor who starts an attempt. Visitors who only read are not stored.
func (s *Site) ensureUser(r *request) error {
	if r.User.ID != 0 {
		return nil
	}
	guest, err := s.app.Accounts.StartGuest(r.ctx, r.Visitor)
	if err == nil {
		r.Visitor = guest
		r.setSession(guest.Session)
	}
	return err
}

func (s *Site) startAttempt(r *request) error {
	different := r.PostForm("different") != ""
	wanted := practice.StartRequest{
		Problem: r.Param("slug"), Mode: model.Mode(r.PostForm("mode")), Resume: !different, Different: different,
	}
	if _, err := s.app.Practice.Offered(r.ctx, r.User, wanted); err != nil {
		return err
	}
	if err := s.ensureUser(r); err != nil {
		return err
	}
	attempt, err := s.app.Practice.Start(r.ctx, r.User, wanted)
	if err != nil {
		return err
	}
	return r.redirect(attemptFormPath(attempt.ID))
}

func attemptPath(id int64) string { return fmt.Sprint("/attempts/", id) }

// attemptFormPath jumps to the form, because on a narrow screen the statement is above it.
func attemptFormPath(attemptID int64) string { return attemptPath(attemptID) + "#work" }
