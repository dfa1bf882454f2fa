package practice

import (
	"math/rand/v2"
	"slices"

	"kmpjudge/internal/model"
	"kmpjudge/internal/store"
	"kmpjudge/internal/task"
)

const maxQuestions = 3

// quizProblems lists the topic's public by-hand problems, in order.
func quizProblems(db store.Reader, topic model.Topic) ([]model.Problem, error) {
	problems, err := db.Problems()
	problems = slices.DeleteFunc(problems, func(p model.Problem) bool {
		return !p.Public() || !p.ByHand() || p.TopicID == nil || *p.TopicID != topic.ID
	})
	if err == nil && len(problems) == 0 {
		err = model.Errorf(model.Conflict, "This topic has no problem that can be solved by hand, so it has no topic quiz.")
	}
	return problems, err
}

// chooseQuestions makes the attempts of a quiz. A review goes first to the problems on which the learner
// made mistakes, and its inputs are ones on which those mistakes would show.
func chooseQuestions(
	db store.Reader, user model.User, topic model.Topic, kind model.QuizKind,
) ([]model.Attempt, error) {
	problems, err := quizProblems(db, topic)
	if err != nil {
		return nil, err
	}
	var notes []model.MistakeNote
	if kind == model.ReviewQuiz {
		if notes, err = db.MistakeNotes(user.ID, rememberedNotes); err != nil {
			return nil, err
		}
		notes = slices.DeleteFunc(notes, func(n model.MistakeNote) bool { return n.Evidence == model.Avoided })
	}
	var mistakes []string
	for _, note := range notes {
		if !slices.Contains(mistakes, note.Mistake) {
			mistakes = append(mistakes, note.Mistake)
		}
	}
	var questions []model.Attempt
	for _, problem := range chooseProblems(problems, topic.Test, notes) {
		if err := checkFreeToAsk(db, user, problem); err != nil {
			return nil, err
		}
		exercise, err := taughtTask(db, problem)
		if err != nil {
			return nil, err
		}
		known, err := readKnownAnswers(db, user, problem)
		if err != nil {
			return nil, err
		}
		input := known.generate(func() *task.Instance {
			return exercise.ByHandExposing(rand.Uint64(), mistakes)
		})
		questions = append(questions, newAttempt(user, problem, exercise, model.AnswerMode, input))
	}
	return questions, nil
}

// chooseProblems picks up to maxQuestions problems: first those of the latest notes, then those that the topic names
// for its quizzes. If none of the named ones is available, the topic's last problems are used. The result is in the
// topic's order.
func chooseProblems(problems []model.Problem, named []string, notes []model.MistakeNote) []model.Problem {
	usual := slices.DeleteFunc(slices.Clone(problems),
		func(p model.Problem) bool { return !slices.Contains(named, p.Slug) })
	if len(usual) == 0 {
		usual = problems[max(0, len(problems)-maxQuestions):]
	}
	var wanted []int64
	for _, note := range notes {
		wanted = append(wanted, note.ProblemID)
	}
	for _, problem := range usual {
		wanted = append(wanted, problem.ID)
	}
	chosen := map[int64]bool{}
	for _, id := range wanted {
		inTopic := slices.ContainsFunc(problems, func(p model.Problem) bool { return p.ID == id })
		if inTopic && len(chosen) < maxQuestions {
			chosen[id] = true
		}
	}
	return slices.DeleteFunc(problems, func(p model.Problem) bool { return !chosen[p.ID] })
}
