package classroom

import (
	"errors"
	"maps"
	"math"
	"reflect"
	"slices"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
)

// scoreCacheBytes holds about 70 assignments, each with 3,000 learners and 10 problems.
const scoreCacheBytes = 48 << 20

// problemScore is the little that the whole class's views need of a model.ProblemGrade. It takes 12 bytes.
type problemScore struct {
	// score is in hundredths of a point.
	score int32
	tries int32
	// begun is set once a submission counts, even if it has no verdict.
	begun, solved, excused bool
}

// learnerScores is one learner's grade for one assignment, in that form.
type learnerScores struct {
	// revision is the learner's GradeRevision.
	revision    int64
	byProblem   []problemScore
	judgeErrors int
}

func scoresOf(learner model.Member, grade model.Grade) learnerScores {
	scores := learnerScores{revision: learner.GradeRevision, byProblem: make([]problemScore, len(grade.Problems))}
	for i, problem := range grade.Problems {
		scores.byProblem[i] = problemScore{
			score: int32(problem.Score), tries: int32(problem.Tries),
			solved: problem.Solved(), excused: problem.Excused(),
			begun: problem.Solved() || problem.Tries+problem.Waiting+problem.JudgeErrors > 0,
		}
		scores.judgeErrors += problem.JudgeErrors
	}
	return scores
}

// assignmentScores is a class's scores for an assignment, by user id. Once it is in the cache it is never changed.
type assignmentScores struct {
	assignment model.Assignment
	byLearner  map[int64]learnerScores
}

func (a assignmentScores) bytes() int {
	const overhead = 120 // of a learner's entry in the map, roughly
	return (len(a.byLearner) + 1) * (overhead + 12*len(a.assignment.Problems))
}

func (a assignmentScores) lacks(learner model.Member) bool {
	scores, ok := a.byLearner[learner.UserID]
	return !ok || scores.revision != learner.GradeRevision
}

// scoreCache keeps the scores of the assignments that were looked at last. Nothing has to tell it of a change:
// a score is used only while its assignment and its learner's revision are those that it was computed from.
type scoreCache struct {
	mu              sync.Mutex
	byID            *simplelru.LRU[int64, assignmentScores]
	bytes, maxBytes int
}

func newScoreCache(maxBytes int) *scoreCache {
	c := &scoreCache{maxBytes: maxBytes}
	// This fails only for a size below 1.
	c.byID, _ = simplelru.NewLRU(math.MaxInt, func(_ int64, old assignmentScores) { c.bytes -= old.bytes() })
	return c
}

func (c *scoreCache) get(assignment model.Assignment) (scores assignmentScores, ok bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if scores, ok = c.byID.Get(assignment.ID); ok && reflect.DeepEqual(scores.assignment, assignment) {
		return scores, true
	}
	return assignmentScores{assignment: assignment}, false
}

func (c *scoreCache) put(scores assignmentScores) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.byID.Remove(scores.assignment.ID)
	c.byID.Add(scores.assignment.ID, scores)
	for c.bytes += scores.bytes(); c.bytes > c.maxBytes; {
		c.byID.RemoveOldest()
	}
}

// scores returns up-to-date scores of some learners for each of some assignments, in order.
// The learners must have been read before this call, so that no score is older than its revision.
func (c *scoreCache) scores(
	db store.Reader, assignments []model.Assignment, learners []model.Member,
) ([]assignmentScores, error) {
	all := make([]assignmentScores, len(assignments))
	// An edited assignment needs every learner graded, which must not happen to the others too.
	var unknown, outdated []*assignmentScores
	for i, assignment := range assignments {
		var known bool
		if all[i], known = c.get(assignment); !known {
			unknown = append(unknown, &all[i])
		} else if slices.ContainsFunc(learners, all[i].lacks) {
			outdated = append(outdated, &all[i])
		}
	}
	return all, errors.Join(c.refresh(db, unknown, learners), c.refresh(db, outdated, learners))
}

// refresh grades the learners whom any of some assignments' scores lack, and stores the result.
func (c *scoreCache) refresh(db store.Reader, stale []*assignmentScores, learners []model.Member) error {
	var lacking []model.Member
	for _, learner := range learners {
		if slices.ContainsFunc(stale, func(a *assignmentScores) bool { return a.lacks(learner) }) {
			lacking = append(lacking, learner)
		}
	}
	assignments := make([]model.Assignment, len(stale))
	for i, scores := range stale {
		fresh := make(map[int64]learnerScores, len(learners))
		maps.Copy(fresh, scores.byLearner)
		assignments[i], scores.byLearner = scores.assignment, fresh
	}
	err := gradeEach(db, assignments, lacking, func(learner int, grades []model.Grade) {
		for i, grade := range grades {
			stale[i].byLearner[lacking[learner].UserID] = scoresOf(lacking[learner], grade)
		}
	})
	if err != nil {
		return err
	}
	for _, scores := range stale {
		c.put(*scores)
	}
	return nil
}
