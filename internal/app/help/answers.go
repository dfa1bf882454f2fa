package help

import (
	"slices"
	"strings"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

// These limits bound the work of comparing an input with those of a learner's open attempts.
const (
	maxOpenAttempts = 200
	maxInputBytes   = 64 << 10 // When compressed. Nobody can type a longer input into Run.
)

// Reveal decides whether the user may be shown the answer to one of their attempts.
func (r Rule) Reveal(db store.Reader, user model.User, attempt model.Attempt, problem model.Problem) (Offer, error) {
	if offer := r.On(problem).ShowMe; !offer.Offered || problem.EditableBy(user) {
		return offer, nil
	}
	if attempt.Task == "" {
		// One right output may have been a guess, and an answer that is shown can be passed on or put in a program.
		passed, err := db.HasAcceptedProgram(user.ID, problem.ID)
		return r.unless(!passed, "This input is one of the problem's own tests, so its answer is shown only after a "+
			"program of yours has passed them all."), err
	}
	// Show me closes the attempts at this problem. It would leave open one that has the same input at another.
	open, err := r.openAttempts(db, func(p model.AssignedProblem) bool { return p.ProblemID != problem.ID })
	return r.unless(hasInput(open, attempt.Input), "You also have this input in an assigned problem, so its answer "+
		"stays hidden until you finish that attempt. Take a new input here to use “Show me”."), err
}

// OnInput is On for running a program on an input of the user's own. The input of an attempt that can still earn
// points gets no answer, which would be Show me without the end of the attempt.
func (r Rule) OnInput(db store.Reader, problem model.Problem, input string) (Offers, error) {
	offers := r.On(problem)
	if !offers.Expected.Offered {
		return offers, nil
	}
	open, err := r.openAttempts(db, func(model.AssignedProblem) bool { return true })
	if hasInput(open, input) {
		offers.Expected = r.unless(true, "This is the input of your open attempt at an assigned problem, so its "+
			"answer is hidden here. Send your answer on the page of that attempt, or try another input.")
		offers.WatchOwn = offers.Expected
	}
	return offers, err
}

// Visualiser decides whether the visualiser may play a pattern and a text.
func (r Rule) Visualiser(db store.Reader, pattern, text string) (Offer, error) {
	open, err := r.openAttempts(db, func(p model.AssignedProblem) bool {
		return !r.On(model.Problem{ID: p.ProblemID}).ShowMe.Offered
	})
	plays := func(attempt store.TaskInput) bool {
		own, ok := playbackOf(attempt)
		return ok && own.Pattern == pattern && (own.Text == "" || own.Text == text)
	}
	return r.unless(slices.ContainsFunc(open, plays), "This is the input of your open attempt at an assigned problem, "+
		"and your instructor has turned “Show me” off. Please try another pattern."), err
}

func playbackOf(attempt store.TaskInput) (task.Playback, bool) {
	exercise, err := task.New(attempt.Task, attempt.Options)
	if err != nil {
		return task.Playback{}, false
	}
	instance, err := exercise.Read(attempt.Input)
	if err != nil {
		return task.Playback{}, false
	}
	return instance.Playback()
}

// openAttempts lists the user's open attempts at some of the problems that can still earn them points.
func (r Rule) openAttempts(db store.Reader, wanted func(model.AssignedProblem) bool) ([]store.TaskInput, error) {
	var problemIDs []int64
	for _, own := range r.terms {
		for _, problem := range own.Assignment.Problems {
			if wanted(problem) {
				problemIDs = append(problemIDs, problem.ProblemID)
			}
		}
	}
	if len(problemIDs) == 0 {
		return nil, nil
	}
	return db.OpenInputs(r.userID, problemIDs, maxInputBytes, maxOpenAttempts)
}

// hasInput ignores spacing.
func hasInput(attempts []store.TaskInput, input string) bool {
	words := strings.Fields(input)
	return slices.ContainsFunc(attempts, func(a store.TaskInput) bool {
		return slices.Equal(strings.Fields(a.Input), words)
	})
}

// WhyExplanationLocked says what the user must still do to read a problem's own explanation. It is empty if nothing.
func WhyExplanationLocked(db store.Reader, user model.User, problem model.Problem, solved bool) (string, error) {
	switch {
	case problem.Explanation == "" || problem.FullyVisibleTo(user):
		return "", nil
	case !problem.HasTask() && problem.TakesPrograms():
		// Its few datasets are the same for everyone, so a right output may have been guessed or passed on.
		if passed, err := db.HasAcceptedProgram(user.ID, problem.ID); err != nil || !passed {
			return "The explanation opens once a program of yours has passed every test.", err
		}
	case !solved:
		return UnsolvedExplanation, nil
	}
	return "", nil
}

// UnsolvedExplanation stands in for the explanation of a problem that is not solved yet.
const UnsolvedExplanation = "The explanation opens once you have solved this problem."
