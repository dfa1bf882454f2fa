package classroom

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// StuckTries is how many tries without success count as being stuck.
const StuckTries = 3

// Insight is what a class finds hard, in one assignment or in all its practice.
type Insight struct {
	Class model.Class
	// Opened lists the assignments that have opened.
	// Assignment is the one that is reported on, or nil for all practice.
	Opened     []model.Assignment
	Assignment *model.Assignment
	Learners   int
	// Mistakes has the most common first.
	Mistakes []CommonMistake
	// Faults sorts the learners' failed programs by where they went wrong.
	Faults model.FaultCounts
	// Problems lists the assignment's problems. With no assignment, it lists in course order those that anyone tried.
	Problems []ProblemRate
	// Stuck has those with the most tries first.
	Stuck      []StuckLearner
	NotStarted []model.Member
}

// CommonMistake is a mistake with the learners who made it. An output with alternative causes does not count.
type CommonMistake struct {
	task.Mistake
	Learners []model.Member
}

// ProblemRate is how a class did on one problem.
type ProblemRate struct {
	Slug, Title string
	// Tried and Solved count learners, and Tries all their tries.
	Tried, Solved, Tries int
}

// MeanTries is the number of tries for each learner who tried.
func (p ProblemRate) MeanTries() float64 { return float64(p.Tries) / float64(max(p.Tried, 1)) }

// StuckLearner is a learner with the unsolved problem that they have tried most.
type StuckLearner struct {
	model.Member
	Slug, Title string
	Tries       int
}

// Insight reports on a class's work on one assignment, or on all its practice if assignmentID is 0.
func (s *Service) Insight(ctx context.Context, instructor model.User, classID, assignmentID int64) (Insight, error) {
	db := s.store.Read(ctx)
	book, err := s.blankGradebook(db, instructor, classID, assignmentID)
	if err != nil {
		return Insight{}, err
	}
	insight := Insight{Class: book.Class, Opened: book.Opened, Learners: len(book.Learners)}
	if assignmentID != 0 {
		insight.Assignment = &book.Assignments[0]
	}
	ids := userIDs(book.Learners)
	// The reads run in parallel, because each takes tens of milliseconds in a large class.
	var (
		reading            sync.WaitGroup
		made               []store.MadeMistake
		madeErr, faultsErr error
	)
	reading.Go(func() { made, madeErr = db.MadeMistakes(insight.Assignment, ids) })
	reading.Go(func() { insight.Faults, faultsErr = db.FaultCounts(insight.Assignment, ids) })
	problems, summaries, summariesErr := s.summariesIn(db, insight.Assignment, book.Learners)
	reading.Wait()
	if err := errors.Join(summariesErr, madeErr, faultsErr); err != nil {
		return Insight{}, err
	}
	insight.Mistakes = commonMistakes(made, book.Learners)
	insight.summarize(problems, summaries, book.Learners)
	return insight, nil
}

// summariesIn returns the problems to report on, with a summary of each learner's submissions to them.
func (s *Service) summariesIn(
	db store.Reader, assignment *model.Assignment, learners []model.Member,
) ([]model.AssignedProblem, []store.SubmissionSummary, error) {
	if assignment != nil {
		summaries, err := s.assignmentSummaries(db, *assignment, learners)
		return assignment.Problems, summaries, err
	}
	course, courseErr := db.Problems()
	summaries, summariesErr := db.PracticeSummaries(userIDs(learners))
	var problems []model.AssignedProblem
	for _, problem := range course {
		// A class-only problem that nobody here has tried may be for another class.
		tried := func(s store.SubmissionSummary) bool { return s.ProblemID == problem.ID }
		if problem.Public() || problem.Published && slices.ContainsFunc(summaries, tried) {
			problems = append(problems, model.AssignedProblem{
				ProblemID: problem.ID, Slug: problem.Slug, Title: problem.Title,
			})
		}
	}
	return problems, summaries, errors.Join(courseErr, summariesErr)
}

func (s *Service) assignmentSummaries(
	db store.Reader, assignment model.Assignment, learners []model.Member,
) (summaries []store.SubmissionSummary, err error) {
	scores, err := s.scores.scores(db, []model.Assignment{assignment}, learners)
	for _, learner := range learners {
		for i, problem := range scores[0].byLearner[learner.UserID].byProblem {
			if problem.begun {
				summaries = append(summaries, store.SubmissionSummary{
					UserID: learner.UserID, ProblemID: assignment.Problems[i].ProblemID,
					Tries: int(problem.tries), Solved: problem.solved,
				})
			}
		}
	}
	return summaries, err
}

// summarize fills in Problems, Stuck and NotStarted.
func (in *Insight) summarize(
	problems []model.AssignedProblem, summaries []store.SubmissionSummary, learners []model.Member,
) {
	in.Problems = make([]ProblemRate, len(problems))
	rates := make(map[int64]*ProblemRate, len(problems))
	for i, problem := range problems {
		in.Problems[i] = ProblemRate{Slug: problem.Slug, Title: problem.Title}
		rates[problem.ProblemID] = &in.Problems[i]
	}
	started, stuck := map[int64]bool{}, map[int64]StuckLearner{}
	for _, summary := range summaries {
		started[summary.UserID] = true
		rate := rates[summary.ProblemID]
		if rate == nil || summary.Tries == 0 {
			continue
		}
		rate.Tried, rate.Tries = rate.Tried+1, rate.Tries+summary.Tries
		if summary.Solved {
			rate.Solved++
		} else if summary.Tries >= max(StuckTries, stuck[summary.UserID].Tries+1) {
			stuck[summary.UserID] = StuckLearner{Slug: rate.Slug, Title: rate.Title, Tries: summary.Tries}
		}
	}
	for _, learner := range learners {
		if worst, ok := stuck[learner.UserID]; ok {
			worst.Member = learner
			in.Stuck = append(in.Stuck, worst)
		} else if !started[learner.UserID] {
			in.NotStarted = append(in.NotStarted, learner)
		}
	}
	slices.SortStableFunc(in.Stuck, func(a, b StuckLearner) int { return cmp.Compare(b.Tries, a.Tries) })
	if in.Assignment == nil {
		in.Problems = slices.DeleteFunc(in.Problems, func(p ProblemRate) bool { return p.Tried == 0 })
	}
}

func commonMistakes(made []store.MadeMistake, learners []model.Member) (common []CommonMistake) {
	mistakesOf := map[int64][]string{}
	for _, m := range made {
		mistakesOf[m.UserID] = append(mistakesOf[m.UserID], m.Mistake)
	}
	makers := map[string][]model.Member{}
	for _, learner := range learners {
		for _, id := range mistakesOf[learner.UserID] {
			makers[id] = append(makers[id], learner)
		}
	}
	for _, mistake := range task.Mistakes() {
		if who := makers[mistake.ID]; len(who) > 0 {
			common = append(common, CommonMistake{mistake, who})
		}
	}
	slices.SortStableFunc(common, func(a, b CommonMistake) int { return cmp.Compare(len(b.Learners), len(a.Learners)) })
	return common
}
