package classroom

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// Column names a column that a gradebook can be sorted by.
type Column string

// The columns that every gradebook has.
const (
	NameColumn      Column = "name"
	StudentIDColumn Column = "student_id"
	SectionColumn   Column = "section"
	TotalColumn     Column = "total"
)

// AssignmentColumn is the column of an assignment's sum, as in "12".
func AssignmentColumn(assignmentID int64) Column { return Column(strconv.FormatInt(assignmentID, 10)) }

// ProblemColumn is the column of an assigned problem, as in "12:find-all".
func ProblemColumn(assignmentID int64, slug string) Column {
	return Column(fmt.Sprintf("%d:%s", assignmentID, slug))
}

// ErrNoSuchColumn is the error for sorting by a column that the gradebook does not have.
var ErrNoSuchColumn = model.Errorf(model.Invalid, "These grades cannot be sorted by that. Use name, student_id, "+
	"section, total, the id of an assignment that is shown, or that id and a problem's slug, as in 12:find-all.")

// GradeQuery chooses and orders a gradebook's rows. The zero value lists everyone by name.
type GradeQuery struct {
	// Search is words that must all be in a learner's names, email address, IDs or section.
	Search     string
	Sort       Column
	Descending bool
}

// sortKey is a learner's place in a column.
type sortKey struct {
	// blank is set for an empty detail or an excused score. Those come last in both directions.
	blank bool
	text  []byte
	score model.Score
	// byName is the learner's position in Gradebook.Learners. It breaks ties.
	byName int
}

func (q GradeQuery) compare(a, b sortKey) int {
	order := cmp.Or(bytes.Compare(a.text, b.text), cmp.Compare(a.score, b.score))
	switch {
	case a.blank && !b.blank:
		return 1
	case b.blank && !a.blank:
		return -1
	case order == 0 && q.Sort != NameColumn:
		return a.byName - b.byName
	case q.Descending:
		return -cmp.Or(order, a.byName-b.byName)
	}
	return cmp.Or(order, a.byName-b.byName)
}

// sortKeys returns a key for each of a gradebook's learners, in their order.
func (s *Service) sortKeys(db store.Reader, book Gradebook, column Column) ([]sortKey, error) {
	keyOf, err := s.keyFunc(db, book, column)
	if err != nil {
		return nil, err
	}
	keys := make([]sortKey, len(book.Learners))
	for i, learner := range book.Learners {
		keys[i] = keyOf(learner)
		keys[i].byName = i
	}
	return keys, nil
}

func (s *Service) keyFunc(db store.Reader, book Gradebook, column Column) (func(model.Member) sortKey, error) {
	collator, buffer := collate.New(language.Und, collate.Numeric), &collate.Buffer{}
	ofText := func(text string) sortKey {
		return sortKey{blank: text == "", text: collator.KeyFromString(buffer, text)}
	}
	switch column {
	case NameColumn:
		return func(model.Member) sortKey { return sortKey{} }, nil
	case StudentIDColumn:
		return func(m model.Member) sortKey { return ofText(m.StudentID) }, nil
	case SectionColumn:
		return func(m model.Member) sortKey { return ofText(m.Section) }, nil
	}
	assignments, position, err := book.scoreColumn(column)
	if err != nil {
		return nil, err
	}
	scores, err := s.scores.scores(db, assignments, book.Learners)
	return func(m model.Member) sortKey {
		sum := sumOf(scores, m.UserID)
		if position >= 0 {
			sum = scores[0].byLearner[m.UserID].problem(&assignments[0], position)
		}
		return sortKey{blank: sum.problems == 0, score: sum.score}
	}, err
}

// scoreColumn finds the assignments that a column adds up. The position is that of its one problem, or -1.
func (g Gradebook) scoreColumn(column Column) (assignments []model.Assignment, position int, err error) {
	if column == TotalColumn {
		return g.Assignments, -1, nil
	}
	for i, a := range g.Assignments {
		position = slices.IndexFunc(a.Problems, func(p model.AssignedProblem) bool {
			return ProblemColumn(a.ID, p.Slug) == column
		})
		if position >= 0 || AssignmentColumn(a.ID) == column {
			return g.Assignments[i : i+1], position, nil
		}
	}
	return nil, 0, ErrNoSuchColumn
}

// A cursor has the id of the last learner seen in its low bits, and above them the score that they then had. So the
// next page begins at the same place even if that score has changed. The largest total fits in the 31 bits left.
const cursorIDBits = 32

func cursorAt(key sortKey, userID int64) int64 { return int64(key.score)<<cursorIDBits | userID }

// pageOfLearners finds the learners on one page of a gradebook. It also sets the gradebook's Found and Next.
func (s *Service) pageOfLearners(
	db store.Reader, book *Gradebook, query GradeQuery, page model.Page,
) (shown []model.Member, err error) {
	query.Sort = cmp.Or(query.Sort, NameColumn)
	keys, err := s.sortKeys(db, *book, query.Sort)
	if err != nil {
		return nil, err
	}
	// If the cursor's learner has left the class, the list starts again.
	lastID := page.Cursor & (1<<cursorIDBits - 1)
	var last *sortKey
	if i := slices.IndexFunc(book.Learners, func(m model.Member) bool { return m.UserID == lastID }); i >= 0 {
		last = new(keys[i])
		last.score = model.Score(page.Cursor >> cursorIDBits)
	}
	matches := searchFilter(query.Search)
	keys = slices.DeleteFunc(keys, func(key sortKey) bool { return !matches(book.Learners[key.byName]) })
	book.Found = len(keys)
	keys = slices.DeleteFunc(keys, func(key sortKey) bool { return last != nil && query.compare(key, *last) <= 0 })
	slices.SortFunc(keys, query.compare)
	if page.Limit > 0 && len(keys) > page.Limit {
		keys = keys[:page.Limit]
		book.Next = cursorAt(keys[page.Limit-1], book.Learners[keys[page.Limit-1].byName].UserID)
	}
	for _, key := range keys {
		shown = append(shown, book.Learners[key.byName])
	}
	return shown, nil
}
