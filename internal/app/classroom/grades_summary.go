package classroom

import (
	"context"

	"kmpjudge/internal/model"
)

// GradeSummary is what a gradebook says of the whole class.
type GradeSummary struct {
	Total Average
	// Assignments has one for each of the gradebook's, in order.
	Assignments []AssignmentSummary
}

// AssignmentSummary is how a class did on an assignment.
type AssignmentSummary struct {
	Assignment *model.Assignment
	Sum        Average
	// Problems has one for each of the assignment's, in order.
	Problems []Average
	// JudgeErrors counts the programs on which the judge failed, and which could earn points.
	JudgeErrors int
}

// Average is the mean of a gradebook's column. It leaves out learners who are excused from all of the column.
// One who is excused from a part counts with their score scaled to the full points.
type Average struct {
	Learners int
	sum      model.Score
}

// Score is the mean, to a hundredth of a point. It is 0 if there are no Learners.
func (a Average) Score() model.Score { return a.sum.Scale(a.Learners, 1) }

func (a *Average) add(sum scoreSum, fullPoints int) {
	if sum.problems > 0 {
		a.Learners, a.sum = a.Learners+1, a.sum+sum.score.Scale(sum.points, fullPoints)
	}
}

// scoreSum adds up those of a learner's problems that are not excused.
type scoreSum struct {
	score            model.Score
	points, problems int
}

func (s scoreSum) plus(other scoreSum) scoreSum {
	return scoreSum{s.score + other.score, s.points + other.points, s.problems + other.problems}
}

// problem is the sum of the one problem at a position of an assignment.
func (s learnerScores) problem(assignment *model.Assignment, position int) scoreSum {
	if s.byProblem[position].excused {
		return scoreSum{}
	}
	return scoreSum{model.Score(s.byProblem[position].score), assignment.Problems[position].Points, 1}
}

// sumOf adds up a learner's problems in some assignments.
func sumOf(assignments []assignmentScores, userID int64) (sum scoreSum) {
	for i := range assignments {
		scores := assignments[i].byLearner[userID]
		for position := range scores.byProblem {
			sum = sum.plus(scores.problem(&assignments[i].assignment, position))
		}
	}
	return sum
}

// SummarizeGrades sums up the whole class of a gradebook, whichever rows it shows.
func (s *Service) SummarizeGrades(ctx context.Context, instructor model.User, book Gradebook) (GradeSummary, error) {
	db := s.store.Read(ctx)
	if _, err := taughtClass(db, instructor, book.Class.ID); err != nil {
		return GradeSummary{}, err
	}
	scores, err := s.scores.scores(db, book.Assignments, book.Learners)
	if err != nil {
		return GradeSummary{}, err
	}
	var summary GradeSummary
	totals := make([]scoreSum, len(book.Learners))
	for i := range book.Assignments {
		assignment, points := &book.Assignments[i], book.Assignments[i].Points()
		part := AssignmentSummary{Assignment: assignment, Problems: make([]Average, len(assignment.Problems))}
		for row := range book.Learners {
			own, sum := scores[i].byLearner[book.Learners[row].UserID], scoreSum{}
			for position := range own.byProblem {
				problem := own.problem(assignment, position)
				part.Problems[position].add(problem, problem.points)
				sum = sum.plus(problem)
			}
			part.Sum.add(sum, points)
			part.JudgeErrors += own.judgeErrors
			totals[row] = totals[row].plus(sum)
		}
		summary.Assignments = append(summary.Assignments, part)
	}
	points := book.Points()
	for _, total := range totals {
		summary.Total.add(total, points)
	}
	return summary, nil
}
