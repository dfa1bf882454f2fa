package pages

import (
	"fmt"
	"slices"

	"kmpjudge/internal/app/classroom"
	"kmpjudge/internal/judge/similarity"
	"kmpjudge/internal/model"
)

// shownClosest is how many of the closest programs are offered beside a pair.
const shownClosest = 8

// sharedKinds has the words for several things of a kind, and for one.
var sharedKinds = map[similarity.Kind]struct{ several, one string }{
	similarity.Fault:   {several: "Wrong outputs"},
	similarity.Comment: {"Comments", "The same words in a comment"},
	similarity.Name:    {"Names", "The same unusual name"},
	similarity.Literal: {"Strings or numbers", "The same string or number"},
	similarity.Code:    {"Code", "The same code, apart from names and layout"},
	similarity.Layout:  {"Spacing", "The same irregular spacing"},
}

type sharedWorkView struct{ classroom.SharedWork }

func (s *Site) sharedWork(r *request) error {
	work, err := s.app.Classroom.SharedWork(r.ctx, r.User, r.id(), r.Query("problem"))
	if err != nil {
		return err
	}
	return s.render(r, "shared_work", sharedWorkView{work})
}

// KindName names the things of one kind that a pair shares.
func (sharedWorkView) KindName(kind similarity.Kind) string { return sharedKinds[kind].several }

// Names shortens a list of people.
func (sharedWorkView) Names(members []model.Member) shortList[model.Member] {
	return shorten(members, shownNames)
}

// ClosestPath leads to a learner's program beside the closest one.
func (v sharedWorkView) ClosestPath(userID int64) string {
	return closestPath(v.Assignment.ID, v.Problem.Slug, userID)
}

func closestPath(assignmentID int64, slug string, userID int64) string {
	return fmt.Sprintf("/teach/assignments/%d/shared-work/%s/%d", assignmentID, slug, userID)
}

// closestProgram finds the closest only when it is asked for, since finding everyone's would take quadratic time.
func (s *Site) closestProgram(r *request) error {
	closest, err := s.app.Classroom.ClosestPrograms(r.ctx, r.User, r.id(), r.Param("slug"), r.userID())
	if err != nil {
		return err
	}
	if len(closest.Classmates) == 0 {
		return model.Errorf(model.NotFound, "No classmate has sent a program for this problem yet.")
	}
	path := closestPath(r.id(), r.Param("slug"), r.userID())
	return r.redirect(fmt.Sprintf("%s/%d", path, closest.Classmates[0].Learner.UserID))
}

type sharedPairView struct {
	classroom.SharedPair
	Parts []sharedPart
	Sides []pairSide
}

// ClosestFew is the first of the closest programs, without those that share nothing.
func (v sharedPairView) ClosestFew() []classroom.CloseProgram {
	few := slices.Clone(v.Closest.Classmates[:min(len(v.Closest.Classmates), shownClosest)])
	return slices.DeleteFunc(few, func(p classroom.CloseProgram) bool { return p.Closeness == 0 })
}

// sharedPart is a piece of evidence, with the number that marks it in both programs.
type sharedPart struct {
	similarity.Evidence
	Number int
	Label  string
	// Quote is the beginning of it in the first program.
	Quote string
}

// pairSide is one of the two programs. ID begins the ids of its lines.
type pairSide struct {
	classroom.ShownProgram
	ID    string
	Lines []markedLine
}

func (s *Site) sharedPair(r *request) error {
	pair, err := s.app.Classroom.SharedPair(
		r.ctx, r.User, r.id(), r.Param("slug"), r.userID(), parseID(r.Param("other")))
	if err != nil {
		return err
	}
	view := sharedPairView{SharedPair: pair}
	var first, second []sourceMark
	for i, e := range pair.Evidence {
		part := sharedPart{e, i + 1, sharedKinds[e.Kind].one, quoteRange(pair.First.Source, e.First[0])}
		view.Parts = append(view.Parts, part)
		first, second = append(first, sourceMark{&part, e.First}), append(second, sourceMark{&part, e.Second})
	}
	view.Sides = []pairSide{
		{pair.First, "first", markLines(pair.First.Source, first)},
		{pair.Second, "second", markLines(pair.Second.Source, second)},
	}
	return s.render(r, "shared_pair", view)
}
