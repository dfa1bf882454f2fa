package pages

import (
	"net/url"
	"slices"
	"strconv"
	"strings"

	"kmpjudge/internal/app/course"
	"kmpjudge/internal/model"
	"kmpjudge/internal/text/plaintext"
)

// problemsView is one page of the list of problems, with the form that filters it.
type problemsView struct {
	Filter course.Filter
	// Topics, Difficulties and Modes are the form's choices.
	Topics       []*model.Topic
	Difficulties []string
	Modes        []model.Mode
	MaxSearch    int

	Rows []course.Listed
	// Matching counts the problems that the filter chooses, out of Total.
	Matching, Total int
	// Page counts from 1.
	Page, Pages int
}

func (s *Site) problems(r *request) error {
	problems, err := s.app.Course.ListProblems(r.ctx, r.User)
	if err != nil {
		return err
	}
	problems = slices.DeleteFunc(problems, func(p course.Listed) bool { return !p.InCourse() })
	view := problemsView{
		Filter: course.Filter{
			Search: strings.TrimSpace(plaintext.DecodeLossy(r.Query("search"))), Topic: r.Query("topic"),
			Difficulty: r.Query("difficulty"), Mode: model.Mode(r.Query("mode")), Solved: r.Query("solved"),
		},
		Difficulties: model.Difficulties(), Modes: model.Modes(), MaxSearch: course.MaxSearchLength,
		Total: len(problems),
	}
	for _, problem := range problems {
		if problem.Topic != nil && !slices.Contains(view.Topics, problem.Topic) {
			view.Topics = append(view.Topics, problem.Topic)
		}
	}
	if refusal := view.Filter.Check(); refusal != nil {
		return s.renderRefusal(r, "problems", view, refusal)
	}
	problems = slices.DeleteFunc(problems, func(p course.Listed) bool { return !view.Filter.Matches(p) })
	view.Matching, view.Pages = len(problems), max(1, (len(problems)+rowsPerPage-1)/rowsPerPage)
	// A shared address may name a page that this viewer's list does not reach.
	view.Page = min(max(1, readNumber(r.Query("page"))), view.Pages)
	view.Rows = problems[(view.Page-1)*rowsPerPage : min(view.Page*rowsPerPage, len(problems))]
	homework, err := s.runningHomework(r)
	if err != nil {
		return err
	}
	for i := range view.Rows {
		markAssigned(&view.Rows[i].Entry, homework)
	}
	return s.render(r, "problems", view)
}

// Filtered reports whether any filter is set.
func (v problemsView) Filtered() bool { return v.Filter != course.Filter{} }

// PagePath is the address of another page of the same list.
func (v problemsView) PagePath(page int) string {
	query := url.Values{"page": {strconv.Itoa(page)}}
	for name, value := range map[string]string{
		"search": v.Filter.Search, "topic": v.Filter.Topic, "difficulty": v.Filter.Difficulty,
		"mode": string(v.Filter.Mode), "solved": v.Filter.Solved,
	} {
		if value != "" {
			query.Set(name, value)
		}
	}
	return "/problems?" + query.Encode()
}
